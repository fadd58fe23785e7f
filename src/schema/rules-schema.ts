import { CATEGORIES, GUARD_STATUSES, SEVERITIES } from "../rules/definitions.ts";
import { closedObject, conditional, DIALECT, type JsonSchema } from "./json-schema.ts";

const STRING = { type: "string", minLength: 1 };
const STRINGS = { type: "array", items: STRING };
const TEXT = { $ref: "#/definitions/text" };
const DECISION = { status: { enum: GUARD_STATUSES }, reason: TEXT };

const INHERITED = {
  source: closedObject({ document: STRING, clause: STRING, formula: STRING, table: STRING, appendix: STRING }),
  severity: { enum: SEVERITIES },
  category: { enum: CATEGORIES },
  each: STRING,
  where: STRING,
  ifNone: TEXT,
  guards: { type: "array", items: { $ref: "#/definitions/guard" } },
  adjust: STRINGS,
};

function rule(own: Readonly<Record<string, JsonSchema>>): JsonSchema {
  const name = { type: "string", pattern: "^[a-z0-9]+(-[a-z0-9]+)*$" };
  return closedObject({ name, title: TEXT, ...own, ...INHERITED, require: STRING, advice: TEXT, cannotFail: STRING }, [
    "name",
    "title",
    "require",
  ]);
}

const CONSTRAINT = closedObject({ each: STRING, when: STRING, require: STRING, blame: STRING, message: TEXT }, [
  "require",
  "blame",
  "message",
]);

/** Chooses by a telling key, so that an error is reported against the form that was meant. */
function byKey(forms: Readonly<Record<string, JsonSchema>>, otherwise: JsonSchema): JsonSchema {
  return Object.entries(forms).reduceRight<JsonSchema>(
    (rest, [key, form]) => conditional({ required: [key] }, form, rest),
    otherwise,
  );
}

const BOTH_LANGUAGES = closedObject({ en: STRING, ru: STRING }, ["en", "ru"]);

const GUARD = byKey(
  {
    needs: closedObject({ needs: STRINGS }),
    unless: closedObject({ unless: STRING, ...DECISION }, ["status", "reason"]),
  },
  closedObject({ when: STRING, ...DECISION }, ["when", "status", "reason"]),
);

function ruleFile(
  entry: JsonSchema,
  own: Readonly<Record<string, JsonSchema>>,
  required: readonly string[] = [],
): object {
  const rules = { type: "array", minItems: 1, items: entry };
  return closedObject({ ...own, ...INHERITED, rules, constraints: { type: "array", items: CONSTRAINT } }, required);
}

const GROUP = { $ref: "#" };

/** The files in `rules/`. */
export const rulesSchema: JsonSchema = {
  $schema: DIALECT,
  title: "normcheck rules",
  ...ruleFile(byKey({ rules: GROUP, include: closedObject({ ...INHERITED, include: STRING }) }, rule({})), {}),
  definitions: { text: BOTH_LANGUAGES, guard: GUARD },
};

/** The same for a company's own rules, which name their kind, include nothing, and may be in one language. */
export const packSchema: JsonSchema = {
  $schema: DIALECT,
  title: "normcheck rule pack",
  ...ruleFile(byKey({ rules: GROUP }, rule({ kind: STRING })), { kind: STRING }, ["rules"]),
  definitions: { text: conditional({}, BOTH_LANGUAGES, STRING), guard: GUARD },
};
