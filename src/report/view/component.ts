import { toSvg } from "../../drawing/svg.ts";
import { groupBy } from "../collections.ts";
import { Markup } from "../markup.ts";
import type { TableView } from "./cells.ts";
import { type CheckCard, type CheckRow, checkCard, checkRows } from "./checks.ts";
import { partTables } from "./part-tables.ts";
import type { PartChoice } from "./parts.ts";
import { planOf } from "./plan.ts";
import type { Family, RuleChecks, Sheet } from "./sheet.ts";
import { type StepView, stepView } from "./steps.ts";
import { inputTables, summaryTables } from "./tables.ts";

export interface Heading {
  readonly anchor: string;
  readonly number: string;
  readonly title: string;
}

interface PictureView {
  readonly caption: string;
  readonly svg: Markup;
}

/** Any part of it may be empty. They are printed in this order. */
interface Blocks {
  readonly checks: readonly (CheckRow & { readonly section: string | undefined })[];
  readonly pictures: readonly PictureView[];
  readonly tables: readonly TableView[];
  readonly steps: readonly StepView[];
  readonly results: readonly TableView[];
  readonly cards: readonly CheckCard[];
}

export interface ComponentView extends Heading {
  readonly id: string;
  readonly kind: string;
  readonly scope: string;
  readonly source: string;
  readonly hasRecommendations: boolean;
  readonly notes: string | undefined;
  readonly sections: readonly (Heading & Blocks)[];
}

/** After the checks and the inputs. */
const FIRST_CHAPTER = 3;
const EMPTY: Blocks = { checks: [], pictures: [], tables: [], steps: [], results: [], cards: [] };

export function componentView(sheet: Sheet, choice: PartChoice): ComponentView {
  const { anchor, number, title, component, trace } = sheet;
  const { words } = sheet.notation;
  const { workedInputs, chapters } = planOf(sheet);
  const sectionOf = (rule: RuleChecks): string | undefined => {
    const index = chapters.findIndex(({ rules }) => rules.includes(rule));
    return index < 0 ? undefined : `${number}.${FIRST_CHAPTER + index}`;
  };
  const checks = sheet.rules.flatMap((rule) =>
    checkRows(sheet, choice, rule).map((row) => ({ ...row, section: sectionOf(rule) })),
  );
  const sections: (Partial<Blocks> & { title: string })[] = [
    { title: words.checks, checks },
    {
      title: words.inputs,
      pictures: picturesOf(sheet),
      tables: inputTables(sheet, choice),
      steps: workedInputs.map((family) =>
        stepView(
          sheet,
          family,
          family.members.filter((member) => !family.head.input || sheet.step(member).working?.type === "formula"),
        ),
      ),
    },
    ...chapters.map((chapter) => ({
      title: chapter.title,
      steps: chapter.families
        .map((family) => stepView(sheet, family, choice.worked(family, chapter.rules)))
        .filter(({ isEmpty }) => !isEmpty),
      results: partTables(sheet, choice, tabulated(sheet, choice, chapter.families), chapter),
      cards: chapter.rules.map((rule) => checkCard(sheet, choice, rule)),
    })),
    ...trace.summaries
      .filter(({ steps }) => steps.length > 0)
      .map(({ title, steps }) => ({ title, tables: summaryTables(sheet, choice, steps) })),
  ];
  return {
    anchor,
    number: String(number),
    title,
    id: component.id,
    kind: trace.kindTitle,
    scope: trace.scope,
    source: sheet.mainSource,
    hasRecommendations: checks.some(({ isRecommendation }) => isRecommendation),
    notes: component.notes,
    sections: sections.map((section, index) => ({
      ...EMPTY,
      ...section,
      anchor: `${anchor}-${index + 1}`,
      number: `${number}.${index + 1}`,
    })),
  };
}

/** Those that come as a table of parts, unless a summary holds that whole table. */
function tabulated(sheet: Sheet, choice: PartChoice, families: readonly Family[]): Family[] {
  const summed = new Set(sheet.trace.summaries.flatMap(({ steps }) => steps.map((step) => sheet.familyOf(step))));
  const sets = groupBy(families, ({ head }) => head.per);
  return [...sets].flatMap(([set, own]) =>
    choice.isTabulated(set) && !own.every((each) => summed.has(each)) ? own : [],
  );
}

function picturesOf({ anchor, number, trace, notation }: Sheet): PictureView[] {
  return trace.pictures.map((picture, index) => ({
    caption: `${notation.words.figure}\u00a0${number}.${index + 1} — ${picture.title}`,
    svg: new Markup(
      toSvg(picture, { id: `${anchor}-figure${index + 1}`, showFigure: (figure) => notation.figure(figure) }),
    ),
  }));
}
