import { LIMITS } from "../calc/limits.ts";
import { suggestion } from "../calc/nearest.ts";
import type { Text } from "../calc/text.ts";
import { validate as validateDescriptor } from "../generated/validators/descriptor.ts";
import type { Catalog, Method } from "../rules/catalog.ts";
import { PROJECT_KEYS } from "../schema/descriptor-schema.ts";
import { type Entry, EntryReader } from "./entries.ts";
import { guideTo } from "./input-guide.ts";
import { type Position, type Problem, Problems } from "./problems.ts";
import type { Reference } from "./references.ts";
import { checkShape } from "./shape.ts";
import { readWaivers, type WrittenWaiver } from "./waivers.ts";
import { readYaml, textAt, type YamlNode } from "./yaml.ts";

export type Project = Readonly<Partial<Record<(typeof PROJECT_KEYS)[number], string>>>;

export interface Component {
  readonly id: string;
  readonly offset: number;
  readonly method: Method;
  readonly title: string | undefined;
  readonly notes: string | undefined;
  /** By path: `sections.shoulder.diameter`. */
  readonly entries: ReadonlyMap<string, Entry>;
  readonly references: readonly Reference[];
  readonly waivers: readonly WrittenWaiver[];
}

/** A design file, read as far as it can be without resolving its references. */
export interface Descriptor {
  readonly text: string;
  readonly project: Project | undefined;
  /** A component whose kind is unknown is here as `undefined`. */
  readonly components: ReadonlyMap<string, Component | undefined>;
  readonly problems: readonly Problem[];
  position(offset: number): Position;
}

const KIND_KEY = /(?:^ *|[{,] *)"?kind"?:/gm;

const TOO_MANY_COMPONENTS = {
  en: `the file has more components than the limit of ${LIMITS.components}; split it`,
  ru: `компонентов в файле больше предельных ${LIMITS.components}; разделите его`,
};

const REMEDIES = new Map<string | undefined, Text>([
  ["normcheck", { en: 'start the file with "normcheck: 1"', ru: "начните файл строкой «normcheck: 1»" }],
  ["components", { en: "add at least one component under it", ru: "добавьте в него хотя бы один компонент" }],
  ["kind", { en: 'say what it is, as in "kind: rope-drum"', ru: "укажите вид, например «kind: rope-drum»" }],
  ["expires", { en: "write a date like 2027-06-30 or 30.06.2027", ru: "пишите дату как 2027-06-30 или 30.06.2027" }],
]);

export async function readDescriptor(text: string, catalog: Catalog): Promise<Descriptor> {
  const problems = new Problems();
  // A count of `kind` keys refuses an oversized file without the seconds that parsing it would take.
  const isOversized = text.length > 10 * LIMITS.components && (text.match(KIND_KEY)?.length ?? 0) > LIMITS.components;
  const { root, position } = readYaml(isOversized ? "" : text, problems);
  const nodes = root?.map?.get("components")?.map ?? new Map<string, YamlNode>();
  const components = new Map<string, Component | undefined>();
  if (isOversized || nodes.size > LIMITS.components) {
    problems.error(0, TOO_MANY_COMPONENTS);
    return { text, project: undefined, components, problems: problems.all, position };
  }
  if (root) checkShape(root, validateDescriptor, problems, (path) => REMEDIES.get(path.at(-1)));
  for (const [id, node] of nodes) {
    const method = await methodOf(node, catalog, problems);
    components.set(id, method && readComponent(id, node, method, problems));
  }
  return { text, project: readProject(root?.map?.get("project")), components, problems: problems.all, position };
}

async function methodOf(component: YamlNode, catalog: Catalog, problems: Problems): Promise<Method | undefined> {
  const node = component.map?.get("kind");
  if (node?.text === undefined) return undefined;
  const method = await catalog.load(node.text);
  if (method) return method;
  const remedy = suggestion(node.text, catalog.names);
  problems.error(node.offset, {
    en: `unknown kind "${node.text}"; ${remedy.en}`,
    ru: `неизвестный вид «${node.text}»; ${remedy.ru}`,
  });
  return undefined;
}

function readComponent(id: string, node: YamlNode, method: Method, problems: Problems): Component {
  checkShape(node, method.validate, problems, guideTo(method.kind));
  const reader = new EntryReader(problems);
  reader.readComponent(node, method.kind);
  return {
    id,
    offset: node.keyOffset,
    method,
    title: textAt(node, "title"),
    notes: textAt(node, "notes"),
    entries: reader.entries,
    references: reader.references,
    waivers: readWaivers(node.map?.get("waivers"), method, problems),
  };
}

function readProject(node: YamlNode | undefined): Project | undefined {
  return (
    node?.map &&
    Object.fromEntries(PROJECT_KEYS.flatMap((key) => (textAt(node, key) ? [[key, textAt(node, key)]] : [])))
  );
}

/** Where an input is written, else the nearest group around it, else the component. */
export function offsetOf({ entries, offset }: Component, path: string): number {
  for (let known = path; known !== ""; known = known.slice(0, Math.max(known.lastIndexOf("."), 0))) {
    const entry = entries.get(known);
    if (entry) return entry.offset;
  }
  return offset;
}
