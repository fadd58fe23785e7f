import type { Check } from "../../engine/result.ts";
import type { Family, RuleChecks, Sheet } from "./sheet.ts";

export interface PlannedChapter {
  readonly title: string;
  readonly families: Family[];
  readonly rules: RuleChecks[];
}

interface Plan {
  /** Inputs that the designer worked out, after their operands. */
  readonly workedInputs: readonly Family[];
  readonly chapters: readonly PlannedChapter[];
}

/** Whether its condition was looked at. The others have only a reason, which the table of checks gives. */
export function wasDecided({ reason }: Check): boolean {
  return reason === undefined;
}

/** Lays the trace out as a hand calculation: a step before its first user, a check after its last step. */
export function planOf(sheet: Sheet): Plan {
  const { chapters: titles, order } = sheet.trace;
  const chapters = [...titles, sheet.notation.words.otherChecks].map(
    (title): PlannedChapter => ({ title, families: [], rules: [] }),
  );
  const placed = new Map<Family, number>();
  const place = (family: Family, chapter: number, into: Family[]): void => {
    if (placed.has(family)) return;
    placed.set(family, chapter);
    for (const used of family.members.flatMap((member) => sheet.step(member).uses)) {
      const needed = sheet.familyOf(used);
      if (!needed.head.input && (needed.head.chapter ?? chapter) === chapter) place(needed, chapter, into);
    }
    if (!sheet.isCopy(family)) into.push(family);
  };

  const workedInputs: Family[] = [];
  for (const family of sheet.families) {
    const isWorked = family.members.some((member) => sheet.step(member).working?.type === "formula");
    if (family.head.input && isWorked) place(family, -1, workedInputs);
  }

  const rank = ({ head }: Family): number => order.values.indexOf(head.id as string);
  const named = sheet.families.filter(({ head }) => head.id !== undefined).sort((a, b) => rank(a) - rank(b));
  for (const [index, { families }] of chapters.entries()) {
    for (const family of named) if (family.head.chapter === index) place(family, index, families);
  }

  for (const rule of sheet.rules) {
    const basis = [...new Set([...rule.basis].map((step) => sheet.familyOf(step)))].filter(({ head }) => !head.input);
    const last = Math.max(-1, ...basis.map((family) => placed.get(family) ?? -1));
    const index = last < 0 ? titles.length : last;
    const chapter = chapters[index] as PlannedChapter;
    for (const family of basis) place(family, index, chapter.families);
    if (rule.checks.some(wasDecided)) chapter.rules.push(rule);
  }

  // What is left serves only a summary.
  const closing = chapters[Math.max(titles.length - 1, 0)] as PlannedChapter;
  for (const family of sheet.families) if (!family.head.input) place(family, titles.length - 1, closing.families);
  return { workedInputs, chapters: chapters.filter(({ families, rules }) => families.length + rules.length > 0) };
}
