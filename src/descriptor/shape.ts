import type { ErrorObject } from "ajv";
import { suggestion } from "../calc/nearest.ts";
import type { Text } from "../calc/text.ts";
import type { Validator } from "../rules/catalog.ts";
import { about, type Problems } from "./problems.ts";
import { plainData, type YamlNode } from "./yaml.ts";

/** What a key means and how to write it, where more is known than the schema says. */
export type KeyGuide = (path: readonly string[]) => Text | undefined;

const WANTED: Readonly<Record<string, Text>> = {
  object: { en: "a group of keys is expected here, indented below it", ru: "здесь ожидается группа ключей с отступом" },
  array: {
    en: 'a list is expected here; start each item with "- "',
    ru: "здесь ожидается список; начните каждый пункт с «- »",
  },
};
const ONE_VALUE: Text = { en: "a single value is expected here", ru: "здесь ожидается одно значение" };

/** Validates against a JSON Schema, and says what is wrong in the user's terms and at their line. */
export function checkShape(
  root: YamlNode,
  validate: Validator,
  problems: Problems,
  guide: KeyGuide = () => undefined,
): void {
  if (validate(plainData(root))) return;
  for (const error of validate.errors ?? []) {
    // A choice of forms is reported once, as a whole.
    if (error.schemaPath.includes("/anyOf/") || error.keyword === "if") continue;
    const path = error.instancePath
      .split("/")
      .slice(1)
      .map((key) => key.replaceAll("~1", "/").replaceAll("~0", "~"));
    const node = path.reduce((parent, key) => parent.map?.get(key) ?? parent.list?.[Number(key)] ?? parent, root);
    const [offset, text] = explain(error, node, path, guide);
    problems.error(offset, text);
  }
}

function explain(error: ErrorObject, node: YamlNode, path: readonly string[], guide: KeyGuide): [number, Text] {
  const here = (text: Text): Text => (path.length > 0 ? about(path.join("."), text) : text);
  switch (node.text?.trim() === "" && error.keyword !== "type" ? "minLength" : error.keyword) {
    case "additionalProperties": {
      const key: string = error.params.additionalProperty;
      const remedy = suggestion(key, Object.keys(error.parentSchema?.properties ?? {}));
      const text = { en: `unknown key "${key}"; ${remedy.en}`, ru: `неизвестный ключ «${key}»; ${remedy.ru}` };
      return [node.map?.get(key)?.keyOffset ?? node.offset, here(text)];
    }
    case "required": {
      const missing = [...path, error.params.missingProperty];
      const remedy = guide(missing) ?? { en: "add it", ru: "добавьте его" };
      const name = missing.join(".");
      const text = { en: `${name} is missing; ${remedy.en}`, ru: `не задано ${name}; ${remedy.ru}` };
      return [Array.isArray(node.list) || node.keyOffset === 0 ? node.offset : node.keyOffset, text];
    }
    case "type":
      return [node.offset, here(WANTED[error.params.type] ?? ONE_VALUE)];
    case "enum": {
      if (node.text === undefined) return [node.offset, here(ONE_VALUE)];
      const remedy = suggestion(node.text, new Set(error.params.allowedValues.map(String)));
      return [
        node.offset,
        here({ en: `"${node.text}" is not allowed; ${remedy.en}`, ru: `«${node.text}» недопустимо; ${remedy.ru}` }),
      ];
    }
    case "minProperties":
    case "minItems":
    case "minLength":
      return [node.offset, here({ en: "this is empty; fill it in", ru: "значение пусто; заполните его" })];
    default: {
      const remedy = guide(path) ?? { en: error.message ?? "", ru: error.message ?? "" };
      return [
        node.offset,
        here({
          en: `"${node.text ?? "…"}" cannot be read; ${remedy.en}`,
          ru: `не удаётся прочитать «${node.text ?? "…"}»; ${remedy.ru}`,
        }),
      ];
    }
  }
}
