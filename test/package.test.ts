import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { projectWith } from "./support/manual.ts";

const PROGRAM = `import { check, renderHtml, type Check } from "normcheck";

const { designs } = await check({ text: "" }, { language: "ru", trace: true });
const checks: Check[] = designs.flatMap(({ components }) => components.flatMap((each) => each.checks));
const html: string = await renderHtml(designs[0], { layout: "eskd" });
// @ts-expect-error: there is no such language
await check("designs", { language: "de" });
`;

it("gives its types to a program and to a plugin", () => {
  const plugin = readFileSync("examples/company/plugins/clevis-pin.mjs", "utf8");
  const { shell } = projectWith({ "program.ts": PROGRAM, "plugin.mjs": plugin });
  const flags = "--noEmit --strict --skipLibCheck --allowJs --checkJs --module nodenext --target es2022";
  expect(shell(`tsc ${flags} program.ts plugin.mjs`)).toMatchObject({ status: 0, stdout: "" });
});
