import { expect, it } from "vitest";
import { check } from "../src/index.ts";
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
