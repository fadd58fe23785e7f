import type { DesignResult } from "../../engine/result.ts";
import { governingCheck } from "../../engine/verdict.ts";
import type { Notation } from "../notation.ts";
import { type Outcome, outcomeOf } from "./checks.ts";
import { PartChoice } from "./parts.ts";
import { Sheet } from "./sheet.ts";
import { type Badge, verdictOf } from "./status.ts";

/** A design's line in `index.html`. */
interface CatalogueRow {
  readonly file: string;
  readonly title: string;
  readonly verdict: Badge;
  readonly governing: Outcome | undefined;
  /** Whose check that is, where the design has several. */
  readonly component: string | undefined;
  readonly error: string | undefined;
  /** The address of its reports without the extension; an invalid design has none. */
  readonly link: string | undefined;
  readonly hasPdf: boolean;
}

export function catalogueRow(design: DesignResult, name: string, hasPdf: boolean, notation: Notation): CatalogueRow {
  const { file, project, components, diagnostics, status } = design;
  const governing = governingCheck(components.flatMap(({ checks }) => checks));
  const owner = components.find(({ checks }) => governing && checks.includes(governing));
  const part = owner && governing && new PartChoice(new Sheet(owner, 1, notation)).labelOf(governing);
  return {
    file,
    title: project?.title ?? components[0]?.title ?? name,
    verdict: verdictOf(design, notation),
    governing: governing && outcomeOf(governing, part, notation),
    component: components.length > 1 ? (owner?.title ?? owner?.id) : undefined,
    error: diagnostics.find(({ severity }) => severity === "error")?.message,
    link: status === "invalid" ? undefined : encodeURIComponent(name),
    hasPdf,
  };
}
