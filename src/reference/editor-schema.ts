import { type Input, NumberInput, WordInput } from "../calc/inputs.ts";
import type { Kind } from "../calc/kind.ts";
import type { Language } from "../calc/text.ts";
import { UNIT_NAMES, UNITS, type Unit, unitsLike } from "../calc/units.ts";
import { acceptsUnit, exampleOf } from "../descriptor/quantities.ts";
import { descriptorSchemaWith } from "../schema/descriptor-schema.ts";
import { closedObject, DIALECT, type JsonSchema } from "../schema/json-schema.ts";
import { componentSchema } from "../schema/kind-schema.ts";
import { describeInput } from "./inputs.ts";

type Definitions = Record<string, JsonSchema>;

const FROM = closedObject({ from: { type: "string", description: "COMPONENT.NAME, or FILE#COMPONENT.NAME" } }, [
  "from",
]);
const CALC = closedObject({ calc: { type: "string" }, with: { type: "object" } }, ["calc"]);

/** The published schema of a component of one kind. */
export function kindSchema(kind: Kind): JsonSchema {
  const definitions: Definitions = {};
  return { $schema: DIALECT, title: kind.definition.en, ...describedComponent(kind, "en", definitions), definitions };
}

/** The schema of a whole descriptor, which refers to each kind's own file. */
export function linkedSchema(kinds: readonly Kind[]): JsonSchema {
  return descriptorSchemaWith(new Map(kinds.map(({ name }) => [name, { $ref: `kinds/${name}.schema.json` }])));
}

/** The same in one self-contained file. */
export function wholeSchema(kinds: readonly Kind[], language: Language): JsonSchema {
  const definitions: Definitions = {};
  const components = new Map(kinds.map((kind) => [kind.name, describedComponent(kind, language, definitions)]));
  return { ...descriptorSchemaWith(components), definitions };
}

function describedComponent(kind: Kind, language: Language, definitions: Definitions): Record<string, unknown> {
  const define = (name: string, schema: JsonSchema): JsonSchema => {
    definitions[name] = schema;
    return { $ref: `#/definitions/${name}` };
  };
  return componentSchema(kind, {
    describe: (input) => describeInput(input, language),
    leaf(input) {
      if (!(input instanceof NumberInput)) return { anyOf: [wordSchema(input), define("from", FROM)] };
      const name = [
        UNITS[input.unit].measure,
        ...(input.options.scales ?? []),
        ...(input.unit === "%" ? ["percent"] : []),
      ].join("-");
      return { anyOf: [define(name, figureSchema(input)), define("from", FROM), define("calc", CALC)] };
    },
  });
}

/** Units have too many spellings to list, so this marks what is surely wrong: none at all, or one of another measure. */
function figureSchema(input: NumberInput): JsonSchema {
  if (input.unit === "1") return { anyOf: [{ type: "number" }, { type: "string", pattern: "\\d" }] };
  const isTemperature = (unit: Unit): boolean => UNITS[unit].dimension === UNITS.K.dimension;
  const foreign = UNIT_NAMES.filter(
    (unit) => unit !== "1" && !acceptsUnit(input, unit) && !(isTemperature(unit) && isTemperature(input.unit)),
  );
  const wrongUnits = foreign.map((unit) => unit.replace(/[*()]/g, "\\$&")).join("|");
  const units = [...unitsLike(input.unit), ...(input.options.scales ?? [])].filter((unit) => unit !== "1");
  return {
    type: "string",
    pattern: `^(?![-+\\d.,e ]*(${wrongUnits})?$).*\\d`,
    examples: units.map((unit) => exampleOf(unit, 10)),
  };
}

function wordSchema(input: Input<unknown>): JsonSchema {
  if (!(input instanceof WordInput)) return { enum: [true, false, "yes", "no", "да", "нет"] };
  if (!input.choices) return { anyOf: [{ type: "string" }, { type: "number" }] };
  return { enum: [...new Set([...input.choices, ...input.choices.map(Number).filter(Number.isFinite)])] };
}
