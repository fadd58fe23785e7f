import { Group, inputOf, Parts } from "../../src/calc/inputs.ts";

/** Walks a component beside its kind's declarations: every input that it gives, groups included. */
export function givenInputs(group, data, prefix = "") {
  return Object.entries(data).flatMap(([key, written]) => {
    if (!Object.hasOwn(group.fields, key)) return [];
    const input = inputOf(group.fields[key]);
    const path = prefix + key;
    const own = { path, input, written };
    if (input instanceof Parts) {
      return [own, ...Object.entries(written).flatMap(([name, part]) => givenInputs(input, part, `${path}.${name}.`))];
    }
    return input instanceof Group ? [own, ...givenInputs(input, written, `${path}.`)] : [own];
  });
}

export function givenFigures(kind, component) {
  return givenInputs(kind.root, component)
    .filter(({ input, written }) => input.unit && typeof written !== "object")
    .map(({ path, input, written }) => {
      const [number, unit = "1"] = String(written).split(" ");
      return { path, input, value: Number(number), unit };
    });
}

export function write(value, unit) {
  return unit === "1" ? value : `${value} ${unit}`;
}
