import { LANGUAGES } from "../calc/text.ts";
import { SEVERITIES } from "../rules/definitions.ts";
import { statement, WAIVER } from "./descriptor-schema.ts";
import { closedObject, conditional, DIALECT, type JsonSchema } from "./json-schema.ts";

function paths(description: string): JsonSchema {
  return { description, type: "array", items: { type: "string", minLength: 1 } };
}

const SEVERITY = { enum: SEVERITIES };

export const configSchema: JsonSchema = {
  $schema: DIALECT,
  title: "normcheck.config.yaml",
  ...closedObject({
    normcheck: { description: "The version of this format.", enum: [1, "1"] },
    include: paths("The files, folders and globs to check when the command names none."),
    exclude: paths("What to leave out of folders and globs."),
    report: {
      description: "Defaults for the flags of `normcheck report`.",
      ...closedObject({
        out: statement("The folder for reports."),
        lang: { enum: LANGUAGES },
        layout: { enum: ["plain", "eskd"] },
        units: { enum: ["si", "kgf"] },
        templates: statement("A folder with your logo, CSS and partials."),
        pdf: { type: ["boolean", "string"] },
      }),
    },
    rules: {
      description: "Another severity for a rule, by its id. Lowering one needs a reason.",
      type: "object",
      additionalProperties: conditional(
        {},
        closedObject({ severity: SEVERITY, reason: statement("Why.") }, ["severity"]),
        SEVERITY,
      ),
    },
    waivers: {
      type: "array",
      items: closedObject(
        {
          paths: paths("The designs that it covers."),
          component: statement("Narrows it to one component's id."),
          ...WAIVER,
        },
        ["paths", "rule", "reason", "approvedBy"],
      ),
    },
    packs: paths("Files with your own rules."),
    plugins: paths("Modules that add kinds. They are code, and run with your rights."),
  }),
};
