import { readdirSync } from "node:fs";
import { casesOf } from "../../scripts/cases.ts";

export { casesOf };

/** KINDS=shaft,key-joint narrows a run to those kinds. */
export const KINDS = process.env.KINDS?.split(",") ?? readdirSync("src/kinds");

export function validCasesOf(kind: string) {
  return casesOf(kind).filter((each) => !each.invalid);
}
