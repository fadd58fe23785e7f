import type { Language } from "../calc/text.ts";
import { readDescriptor } from "../descriptor/descriptor.ts";
import { type Member, Network } from "../engine/network.ts";
import { plainPolicy } from "../engine/policy.ts";
import type { Catalog } from "../rules/catalog.ts";

/** The first component of this kind in an example descriptor, resolved. */
export async function memberOfExample(
  text: string,
  kind: string,
  catalog: Catalog,
  language: Language,
): Promise<Member | undefined> {
  const design = {
    file: "example.yaml",
    descriptor: await readDescriptor(text, catalog),
    policy: plainPolicy(catalog),
    links: new Map(),
  };
  return new Network(design, language, false).resolve().find(({ component }) => component.method.kind.name === kind);
}
