import { digitsToTellApart, formatFigure, formatUtilization } from "../calc/figure.ts";
import { keyAt } from "../calc/kind.ts";
import type { Language } from "../calc/text.ts";
import type { Waiver } from "../descriptor/waivers.ts";
import { escapeMarkdown, inert, markdownTable } from "../output/escape.ts";
import { describeVerdict, STATUS_WORDS } from "../output/words.ts";
import type { Change, CheckState, ComponentDiff, DesignDiff, Diff, InputState } from "./changes.ts";

const WORDS = {
  en: {
    head: ["Component", "What", "Before", "After"],
    none: "No design has changed since",
    title: "Changes since",
    component: "component",
    input: "input",
    verdict: "verdict",
    utilization: "utilization",
    waiver: "waiver",
    from: "from",
    error: "error",
  },
  ru: {
    head: ["Компонент", "Что", "Было", "Стало"],
    none: "Ни одна конструкция не изменилась после",
    title: "Изменения после",
    component: "компонент",
    input: "исходная величина",
    verdict: "итог",
    utilization: "использование",
    waiver: "разрешение",
    from: "из",
    error: "ошибка",
  },
};
const NOTHING = "—";

type Row = readonly [component: string, what: string, before: string, after: string];

export function diffAsText({ designs, base, language }: Diff): string {
  if (designs.length === 0) return `${WORDS[language].none} ${inert(base)}.\n`;
  const paragraphs = designs.map((design) => [
    headingOf(design, language),
    ...design.errors.map((error) => `  ${WORDS[language].error}: ${error}`),
    ...rowsOf(design, language).map(
      ([component, what, before, after]) => `  ${component}: ${what}: ${before} → ${after}`,
    ),
  ]);
  return `${paragraphs.map((lines) => lines.map(inert).join("\n")).join("\n\n")}\n`;
}

export function diffAsMarkdown({ designs, base, language }: Diff): string {
  const words = WORDS[language];
  if (designs.length === 0) return `${words.none} ${escapeMarkdown(base)}.\n`;
  const sections = designs.flatMap((design) => [
    `### ${escapeMarkdown(headingOf(design, language))}`,
    ...design.errors.map((error) => `- ${words.error}: ${escapeMarkdown(error)}`),
    ...(design.components.length > 0 ? [markdownTable(words.head, rowsOf(design, language))] : []),
  ]);
  return `${[`## ${words.title} ${escapeMarkdown(base)}`, ...sections].join("\n\n")}\n`;
}

function sides<T>({ before, after }: Change<T>, show: (side: T) => string): [string, string] {
  return [before === undefined ? NOTHING : show(before), after === undefined ? NOTHING : show(after)];
}

function headingOf({ file, status }: DesignDiff, language: Language): string {
  const verdicts = sides(status, (each) => describeVerdict({ status: each, hasReservations: false }, language));
  return `${file}: ${[...new Set(verdicts)].join(" → ")}`;
}

function rowsOf({ components }: DesignDiff, language: Language): Row[] {
  return components.flatMap((component) =>
    changesOf(component, language).map((cells): Row => [component.id, ...cells]),
  );
}

function changesOf({ kind, inputs, checks, waivers }: ComponentDiff, language: Language): [string, string, string][] {
  const words = WORDS[language];
  const isVerdict = ({ before, after }: Change<CheckState>): boolean =>
    before?.status !== after?.status || before?.severity !== after?.severity;
  const checkRow = (change: ComponentDiff["checks"][number]): [string, string, string] => [
    `${isVerdict(change) ? words.verdict : words.utilization} ${keyAt(change.rule, change.at)}`,
    ...checkSides(change, isVerdict(change), language),
  ];
  return [
    ...(kind.before === kind.after ? [] : [[words.component, ...sides(kind, String)] as [string, string, string]]),
    ...inputs.map((change): [string, string, string] => [
      `${words.input} ${change.input}`,
      ...inputSides(change, language),
    ]),
    ...checks.filter(isVerdict).map(checkRow),
    ...checks.filter((change) => !isVerdict(change)).map(checkRow),
    ...waivers.map((change): [string, string, string] => [words.waiver, ...sides(change, describeWaiver)]),
  ];
}

function inputSides(change: Change<InputState>, language: Language): [string, string] {
  const [a, b] = [change.before?.value, change.after?.value];
  const digits = typeof a === "object" && typeof b === "object" ? digitsToTellApart(a.value, b.value) : undefined;
  return sides(change, ({ value = "?", from }) => {
    const shown = typeof value === "object" ? formatFigure(value, language, digits) : String(value);
    return from ? `${shown} (${WORDS[language].from} ${from})` : shown;
  });
}

function checkSides(change: Change<CheckState>, withStatus: boolean, language: Language): [string, string] {
  const [a = 0, b = 0] = [change.before?.utilization, change.after?.utilization];
  const looksSame = !withStatus && formatUtilization(a, language) === formatUtilization(b, language);
  const withSeverity = change.before && change.after && change.before.severity !== change.after.severity;
  return sides(change, ({ status, severity, utilization }) => {
    const figure =
      utilization &&
      (looksSame
        ? formatFigure({ value: utilization, unit: "1" }, language, digitsToTellApart(a, b, 3))
        : formatUtilization(utilization, language));
    return (
      [withStatus && STATUS_WORDS[status][language], withSeverity && `(${severity})`, figure]
        .filter(Boolean)
        .join(" ") || NOTHING
    );
  });
}

function describeWaiver({ rule, at, reason, approvedBy, expires, upTo, covers, file }: Waiver): string {
  const terms = [approvedBy, `covers ${covers}`, expires && `expires ${expires}`, upTo && `upTo ${upTo}`, file];
  return `${keyAt(rule, at)}: ${reason} (${terms.filter(Boolean).join(", ")})`;
}
