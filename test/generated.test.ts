import { existsSync, readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { committedFiles } from "../scripts/generate/committed.ts";
import { loadBuiltInKinds } from "../scripts/generate/kinds.ts";

it("keeps generated files fresh; `npm run generate` renews them", async () => {
  const files = [...(await committedFiles(await loadBuiltInKinds()))];
  const stale = files.filter(([file, text]) => !existsSync(file) || readFileSync(file, "utf8") !== text);
  expect(stale.map(([file]) => file)).toEqual([]);
});
