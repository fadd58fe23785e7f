import { expect, it } from "vitest";
import { check, renderHtml } from "../src/index.ts";
import { THIN_DRUM } from "./support/command.ts";

it.each([
  ["today", "01.01.2027"],
  ["today", ""],
  ["today", new Date(0)],
  ["shard", { index: 0, count: 2 }],
  ["shard", { index: 3, count: 2 }],
  ["allowIncomplete", "false"],
  ["failOn", "warnings"],
  ["language", "de"],
])("rejects the option %s: %j", async (name, given) => {
  await expect(check({ text: THIN_DRUM }, { [name]: given })).rejects.toThrow(`the option ${name} must be`);
});

it("rejects a report's option in another case", async () => {
  const { designs } = await check({ text: THIN_DRUM }, { trace: true });
  await expect(renderHtml(designs[0], { units: "KGF" })).rejects.toThrow("the option units must be si or kgf");
});
