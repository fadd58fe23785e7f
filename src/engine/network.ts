import { Input } from "../calc/inputs.ts";
import { LIMITS } from "../calc/limits.ts";
import { INVALID, type Missing } from "../calc/missing.ts";
import { suggestion } from "../calc/nearest.ts";
import type { Language } from "../calc/text.ts";
import { type Session, type Slot, Worksheet } from "../calc/worksheet.ts";
import { type Component, type Descriptor, offsetOf } from "../descriptor/descriptor.ts";
import { type Problem, Problems, Refusal } from "../descriptor/problems.ts";
import type { Reference } from "../descriptor/references.ts";
import { ComponentInputs } from "./inputs.ts";
import type { Policy } from "./policy.ts";
import { findTarget } from "./targets.ts";
import { validateComponent } from "./validate.ts";

/** A descriptor together with the files that it takes from. */
export interface Design {
  readonly file: string;
  readonly descriptor: Descriptor;
  readonly policy: Policy;
  /** By the path as its references spell it. */
  readonly links: ReadonlyMap<string, Design | Refusal>;
}

export interface Member {
  readonly design: Design;
  readonly component: Component;
  readonly worksheet: Worksheet;
}

const CHAIN_TOO_LONG = new Refusal({
  en: `the chain of references is longer than the limit of ${LIMITS.chainLinks}; refer to where the figure is stated`,
  ru: `цепочка ссылок длиннее предельных ${LIMITS.chainLinks} звеньев; сошлитесь туда, где величина задана`,
});

/** The components of one design, and those of other files that they turn out to need, wired by their references. */
export class Network {
  /** What resolving the design's own inputs showed to be wrong. */
  readonly problems = new Problems();
  private readonly problemsElsewhere = new Map<Design, Problems>();
  private readonly members = new Map<Component, Member>();
  private readonly session: Session;
  private linksOpen = 0;

  constructor(
    private readonly design: Design,
    language: Language,
    keepsTrace: boolean,
  ) {
    this.session = { language, keepsTrace, pending: [] };
  }

  /** The design's own components, in the order of the file, with every input resolved and checked. */
  resolve(ids: readonly string[] = [...this.design.descriptor.components.keys()]): Member[] {
    const components = ids.map((id) => this.design.descriptor.components.get(id));
    const own = components.flatMap((component) => (component ? this.memberOf(this.design, component) : []));
    // Iterating a Map visits what is added meanwhile, which is how components of other files get checked too.
    for (const { design, component, worksheet } of this.members.values()) {
      validateComponent(component, worksheet, this.problemsOf(design));
    }
    return own;
  }

  /** Figures from an invalid file must not pass for sound ones. */
  reportFaultsElsewhere(): void {
    for (const [design, { all }] of this.problemsElsewhere) {
      const fault = [...design.descriptor.problems, ...all].find(({ severity }) => severity === "error");
      if (fault) this.problems.error(this.firstLinkTo(design), invalidFile(design, fault).text);
    }
  }

  get otherDesigns(): Design[] {
    return [...this.problemsElsewhere.keys()];
  }

  private problemsOf(design: Design): Problems {
    if (design === this.design) return this.problems;
    const problems = this.problemsElsewhere.get(design) ?? new Problems();
    this.problemsElsewhere.set(design, problems);
    return problems;
  }

  private memberOf(design: Design, component: Component): Member {
    const known = this.members.get(component);
    if (known) return known;
    const follow = (reference: Reference): Slot | Refusal | Missing => this.follow(reference, design);
    const inputs = new ComponentInputs(component, follow, this.problemsOf(design), (chain) => this.reportCycle(chain));
    const member = {
      design,
      component,
      worksheet: new Worksheet(component.id, component.method.kind, inputs, this.session),
    };
    this.members.set(component, member);
    return member;
  }

  private follow({ file, target }: Reference, from: Design): Slot | Refusal | Missing {
    const linked = file === undefined ? from : (from.links.get(file) as Design | Refusal);
    if (linked instanceof Refusal) return linked;
    // A link back to this file must see it as it is being checked, perhaps with an input changed.
    const design = linked.file === this.design.file ? this.design : linked;
    const { components, problems } = design.descriptor;
    const fault = design === from ? undefined : problems.find(({ severity }) => severity === "error");
    if (fault && design !== this.design) return invalidFile(design, fault);
    const id = componentId(target, components);
    if (id instanceof Refusal) return id;
    const component = components.get(id);
    if (!component) return INVALID;
    const { worksheet } = this.memberOf(design, component);
    const found = findTarget(target.slice(id.length + 1), worksheet);
    if (found instanceof Refusal) return found;
    if (this.linksOpen === LIMITS.chainLinks) return CHAIN_TOO_LONG;
    this.linksOpen++;
    const slot = worksheet.slot(found.cell, found.at);
    this.linksOpen--;
    if (slot.result === INVALID) return INVALID;
    return slot.links < LIMITS.chainLinks ? slot : CHAIN_TOO_LONG;
  }

  private reportCycle(chain: readonly Slot[]): void {
    const links = chain.flatMap((slot) => {
      const name = slot.worksheet.nameOf(slot);
      const member = [...this.members.values()].find(({ worksheet }) => worksheet === slot.worksheet);
      return name && member ? { ...member, name, isInput: slot.cell instanceof Input } : [];
    });
    const blamed =
      links.find(({ isInput, design }) => isInput && design === this.design) ?? links.find(({ isInput }) => isInput);
    const names = links.map(
      ({ design, component, name }) => `${design === this.design ? "" : `${design.file}#`}${component.id}.${name}`,
    );
    const circle = [...names, names[0]].join(" → ");
    if (!blamed) throw new Error(`a calculation depends on itself: ${circle}`);
    this.problemsOf(blamed.design).error(offsetOf(blamed.component, blamed.name), {
      en: `a figure depends on itself: ${circle}; state one of these inputs outright`,
      ru: `величина зависит сама от себя: ${circle}; задайте одну из этих исходных величин числом`,
    });
  }

  private firstLinkTo(design: Design): number {
    const entries = [...this.design.descriptor.components.values()].flatMap((component) => [
      ...(component?.entries.values() ?? []),
    ]);
    const leadsThere = entries.find(
      ({ source }) => source.type === "from" && this.design.links.get(source.reference.file ?? "") === design,
    );
    return (leadsThere ?? entries.find(({ source }) => source.type === "from" || source.type === "calc"))?.offset ?? 0;
  }
}

/** The longest beginning of the target that is a component's id. */
function componentId(target: string, components: ReadonlyMap<string, unknown>): string | Refusal {
  for (let end = target.lastIndexOf("."); end > 0; end = target.lastIndexOf(".", end - 1)) {
    if (components.has(target.slice(0, end))) return target.slice(0, end);
  }
  const [typed = ""] = target.split(".");
  const remedy = suggestion(typed, components.keys());
  return new Refusal({
    en: `there is no component "${typed}"; ${remedy.en}`,
    ru: `компонента «${typed}» нет; ${remedy.ru}`,
  });
}

function invalidFile({ file, descriptor }: Design, { offset, text }: Problem): Refusal {
  const place = `${file}:${descriptor.position(offset).line}`;
  return new Refusal({
    en: `it takes from a file that is invalid; mend ${place} first (${text.en})`,
    ru: `ссылка ведёт в файл с ошибкой; сначала исправьте ${place} (${text.ru})`,
  });
}
