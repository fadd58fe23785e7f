import type { RunContext } from "../engine/result.ts";
import type { Writer } from "./writer.ts";

export function formatJson(data: unknown): string {
  return `${JSON.stringify(data, undefined, 2)}\n`;
}

/** The verdict comes last, since it is known last. */
export function jsonWriter({ formatVersion, language, directory, shard }: RunContext): Writer {
  const opening = `{${fields({ formatVersion, language, directory, shard })},\n  "designs": [`;
  let isFirst = true;
  const lead = (separator: string): string => {
    const text = isFirst ? opening : separator;
    isFirst = false;
    return text;
  };
  return {
    // Nesting it as deep as it will stand indents it, at no cost.
    design: (design) => lead(",") + JSON.stringify([[design]], undefined, 2).slice("[\n  [".length, -"\n  ]\n]".length),
    end: ({ status, hasReservations, designTotals, totals }) =>
      `${lead("")}\n  ],${fields({ status, hasReservations, designTotals, totals })}\n}\n`,
  };
}

function fields(object: object): string {
  return JSON.stringify(object, undefined, 2).slice(1, -2);
}
