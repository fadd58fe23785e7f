import { LANGUAGES } from "../calc/text.ts";
import { UNIT_NAMES } from "../calc/units.ts";
import { CATEGORIES, SEVERITIES } from "../rules/definitions.ts";
import { DIALECT, type JsonSchema } from "./json-schema.ts";

const STRING = { type: "string" };
const STRINGS = { type: "array", items: STRING };
const NUMBER = { type: "number" };
const BOOLEAN = { type: "boolean" };
const COUNT = { type: "integer", minimum: 0 };
const POSITION = { line: { type: "integer", minimum: 1 }, column: { type: "integer", minimum: 1 } };
const FIGURE = { $ref: "#/definitions/figure" };
const SETTING = { anyOf: [FIGURE, STRING, BOOLEAN] };
const SEVERITY = { enum: SEVERITIES };
const WAIVABLE = ["fail", "not-checked", "out-of-range"];
const CHECK_STATUSES = ["pass", "not-applicable", "waived", ...WAIVABLE];
const DESIGN_STATUSES = ["pass", "fail", "invalid"];

/** Open to more fields: a later release may add some, and a reader should let them pass. */
function object(
  required: Record<string, JsonSchema>,
  optional: Record<string, JsonSchema> = {},
): Record<string, unknown> {
  return { type: "object", required: Object.keys(required), properties: { ...required, ...optional } };
}

function listOf(items: JsonSchema): JsonSchema {
  return { type: "array", items };
}

function countsOf(names: readonly string[]): JsonSchema {
  return object(Object.fromEntries(names.map((name) => [name, COUNT])));
}

const VERDICT = { status: { enum: DESIGN_STATUSES }, hasReservations: BOOLEAN, totals: countsOf(CHECK_STATUSES) };

const CHECK = object(
  {
    rule: STRING,
    title: STRING,
    source: STRING,
    severity: SEVERITY,
    category: { enum: CATEGORIES },
    status: { enum: CHECK_STATUSES },
    failsGate: BOOLEAN,
    condition: STRING,
    ...POSITION,
  },
  {
    at: STRING,
    originalStatus: { enum: WAIVABLE },
    regraded: object({ from: SEVERITY }, { reason: STRING }),
    actual: FIGURE,
    relation: { enum: ["<", "<=", ">", ">=", "==", "!=", "in", "multiple-of"] },
    limit: FIGURE,
    utilization: NUMBER,
    reason: STRING,
    missing: STRINGS,
    adjust: STRINGS,
    advice: STRING,
    suggestions: listOf(
      object(
        { input: STRING, value: SETTING, status: { enum: ["pass", "not-applicable"] }, breaks: STRINGS },
        { now: SETTING },
      ),
    ),
    noRemedyIn: listOf(object({ input: STRING }, { obstacle: object({ at: FIGURE, message: STRING }) })),
    waiver: object(
      { rule: STRING, reason: STRING, approvedBy: STRING, covers: { enum: WAIVABLE } },
      { at: STRING, expires: STRING, upTo: NUMBER, file: STRING },
    ),
  },
);

const COMPONENT = object(
  {
    id: STRING,
    kind: STRING,
    ...POSITION,
    values: { type: "object", additionalProperties: FIGURE },
    checks: listOf(CHECK),
  },
  { title: STRING, notes: STRING },
);

const DESIGN = object(
  {
    file: STRING,
    ...VERDICT,
    diagnostics: listOf(object({ severity: SEVERITY, message: STRING, ...POSITION })),
    components: listOf(COMPONENT),
  },
  { isFault: { const: true }, project: { type: "object", additionalProperties: STRING } },
);

export const resultSchema: JsonSchema = {
  $schema: DIALECT,
  title: "normcheck result",
  ...object(
    {
      formatVersion: { const: 1 },
      language: { enum: LANGUAGES },
      designs: listOf(DESIGN),
      ...VERDICT,
      designTotals: countsOf(DESIGN_STATUSES),
    },
    { directory: STRING, shard: object({ index: COUNT, count: COUNT, of: STRING }) },
  ),
  definitions: { figure: object({ value: NUMBER, unit: { enum: UNIT_NAMES } }) },
};
