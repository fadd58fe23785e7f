import type { Note } from "../../calc/trace.ts";
import { describeLowering } from "../../output/words.ts";
import { distinct, groupBy } from "../collections.ts";
import { type Content, joined, markup } from "../markup.ts";
import { symbolMarkup, withSymbols } from "../math/symbol.ts";
import type { Notation } from "../notation.ts";
import { groupLabel } from "./cells.ts";
import { describeWaiver } from "./checks.ts";
import { FEW_PARTS, type PartChoice } from "./parts.ts";
import type { RuleChecks, Sheet } from "./sheet.ts";

export const TOPICS = [
  "waivers",
  "unconfirmedData",
  "overrides",
  "defaults",
  "restoredData",
  "departures",
  "notChecked",
] as const;
export type Topic = (typeof TOPICS)[number];

export interface Caveat {
  readonly text: Content;
  /** The checks that it bears on. */
  readonly checks: Content;
}

/** What one component's signer must know, and which checks each item bears on. */
export function caveatsOf(sheet: Sheet, choice: PartChoice): Record<Topic, Caveat[]> {
  const steps = sheet.families.flatMap(({ members }) => members);
  const noted = (type: Note["type"]): { readonly index: number; readonly text: string | undefined }[] =>
    steps.flatMap((index) =>
      sheet.step(index).notes.flatMap((note) => (note.type === type ? { index, text: note.text } : [])),
    );
  const caveat = (text: Content, about: readonly number[]): Caveat => ({
    text,
    checks: numbersOf(
      sheet.rules.filter(({ basis }) => about.some((index) => basis.has(index))),
      sheet.notation,
    ),
  });
  const byFigure = (type: Note["type"]): Caveat[] =>
    [...groupBy(noted(type), ({ index }) => sheet.familyOf(index)).values()].map((notes) => {
      const about = distinct(notes.map(({ index }) => index));
      const why = distinct(notes.flatMap(({ text }) => text ?? [])).map(
        (text) => markup` <span class="aside">— ${withSymbols(text)}</span>`,
      );
      return caveat(markup`${describeFigures(sheet, about)}${why}`, about);
    });
  const byText = (type: Note["type"]): Caveat[] =>
    [...groupBy(noted(type), ({ text }) => text)].map(([text, notes]) => {
      const about = notes.map(({ index }) => index);
      return caveat(markup`${names(sheet, about)} — ${withSymbols(text ?? sheet.notation.words.formulas)}`, about);
    });
  const general = (texts: readonly string[]): Caveat[] =>
    texts.map((text) => ({ text: withSymbols(text), checks: undefined }));
  const told = new Set(noted("departure").map(({ text }) => text));
  return {
    waivers: [...waiversOf(sheet, choice), ...loweredRules(sheet)],
    unconfirmedData: byFigure("unconfirmed"),
    overrides: byFigure("override"),
    defaults: byFigure("default"),
    restoredData: byText("restored"),
    departures: [...byText("departure"), ...general(sheet.trace.departures.filter((text) => !told.has(text)))],
    notChecked: general(sheet.trace.notChecked),
  };
}

function waiversOf({ rules, notation }: Sheet, choice: PartChoice): Caveat[] {
  return rules.flatMap((rule) =>
    [...groupBy(rule.checks, ({ waiver }) => waiver && describeWaiver(waiver, notation))].flatMap(([terms, checks]) => {
      const parts = checks.flatMap((check) => choice.labelOf(check) ?? []).join(", ");
      return terms
        ? {
            text: markup`<b>${checks[0].title}</b>${parts && ` (${parts})`}. ${terms}`,
            checks: numbersOf([rule], notation),
          }
        : [];
    }),
  );
}

function loweredRules({ rules, notation }: Sheet): Caveat[] {
  return rules.flatMap((rule) => {
    const [check] = rule.checks;
    const lowering = describeLowering(check, notation.language);
    return lowering ? { text: markup`<b>${check.title}</b>: ${lowering}`, checks: numbersOf([rule], notation) } : [];
  });
}

/** "checks 2, 5–9" */
function numbersOf(rules: readonly RuleChecks[], { words }: Notation): Content {
  if (rules.length === 0) return undefined;
  const link = ({ anchor, number }: RuleChecks): Content => markup`<a href="#${anchor}">${number}</a>`;
  const runs = [...groupBy(rules, (rule) => rule.number - rules.indexOf(rule)).values()].map((run) =>
    run.length > 2 ? joined([run[0], ...run.slice(-1)].map(link), "–") : joined(run.map(link), ", "),
  );
  return markup`${rules.length > 1 ? words.bearsOn : words.bearsOnOne} ${joined(runs, ", ")}`;
}

function names(sheet: Sheet, steps: readonly number[]): Content {
  const firsts = [...groupBy(steps, (index) => sheet.familyOf(index)).values()].map(([first]) => first);
  const alike = [...groupBy(firsts, (index) => `${sheet.step(index).symbol} ${sheet.step(index).label}`).values()];
  const name = (index: number): Content => sheet.link(index, sheet.step(index).at);
  return joined(
    alike.map(([first], place) => markup`<span class="whole">${name(first)}${place < alike.length - 1 && ","}</span>`),
    " ",
  );
}

/** "Rope: Number of ends m = 2", with each part's figure where there are few. */
function describeFigures(sheet: Sheet, steps: readonly number[]): Content {
  const { notation } = sheet;
  const [first] = steps as [number];
  const head = sheet.step(first);
  const group = groupLabel(sheet, head);
  const label = group.endsWith(head.label) ? group : [group, head.label].filter(Boolean).join(": ");
  const results = [
    ...groupBy(
      steps.map((index) => sheet.step(index)),
      (step) => notation.result(step),
    ),
  ];
  const figures = results.slice(0, FEW_PARTS).map(([result, alike]) => {
    const parts = alike
      .slice(0, FEW_PARTS)
      .flatMap(({ per, at }) => (at === undefined ? [] : sheet.partLabel(per, at)));
    return parts.length > 0 ? `${result} (${parts.join(", ")}${alike.length > FEW_PARTS ? ", …" : ""})` : result;
  });
  const listed = [...figures, ...(results.length > FEW_PARTS ? ["…"] : [])].join("; ");
  const symbol = head.symbol ? markup` ${symbolMarkup(head.symbol)}\u00a0=` : listed && " —";
  return markup`<a href="#${sheet.anchorOf(first)}">${label}</a>${symbol} ${listed}`;
}
