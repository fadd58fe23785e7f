import { formatUtilization } from "../calc/figure.ts";
import type { Language } from "../calc/text.ts";
import type { Check } from "../engine/result.ts";
import { inert } from "../output/escape.ts";
import { describeVerdict, STATUS_WORDS } from "../output/words.ts";
import { formatPoint, type Sweep, type SweepPoint, windowsOf } from "./sweep.ts";

const BAR_AT_LIMIT = 12;

export function describeWindows(sweep: Sweep): string {
  const { language, input } = sweep;
  const windows = windowsOf(sweep).map((ends) =>
    [...new Set(ends.map((end) => formatPoint(end, language)))].join(" … "),
  );
  if (windows.length === 0)
    return language === "en"
      ? `No point of the range of ${input} passes.`
      : `Ни в одной точке диапазона ${input} условия не выполнены.`;
  return `${language === "en" ? "The design passes at" : "Условия выполнены при"} ${input} = ${windows.join("; ")}`;
}

/** A check's utilization, or else its status. */
export function describeCell(check: Check | undefined, language: Language): string {
  if (!check || check.status === "not-applicable") return "–";
  const shown =
    check.utilization === undefined
      ? STATUS_WORDS[check.status][language]
      : formatUtilization(check.utilization, language);
  return check.failsGate ? `${shown}*` : shown;
}

export function describePoint({ status, error }: SweepPoint, language: Language): string {
  return describeVerdict({ status, hasReservations: false }, language) + (error ? `: ${error}` : "");
}

/** The checks that the input moves, and those that it leaves alone. */
export function splitChecks({ checks, points, language }: Sweep): { moving: string[]; steady: string[] } {
  const valid = points.filter(({ status }) => status !== "invalid");
  const moves = (name: string): boolean =>
    new Set(valid.map((point) => describeCell(point.checks.get(name), language))).size > 1;
  return { moving: checks.filter(moves), steady: checks.filter((name) => !moves(name)) };
}

export function sweepAsText(sweep: Sweep): string {
  const { language, points } = sweep;
  const { moving, steady } = splitChecks(sweep);
  const rows = [
    ["", ...moving.map((_, index) => `[${index + 1}]`)],
    ...points.map(({ figure, checks }) => [
      formatPoint(figure, language),
      ...moving.map((name) => describeCell(checks.get(name), language)),
    ]),
  ];
  const widths = (rows[0] as string[]).map((_, column) =>
    Math.max(...rows.map((row) => (row[column] as string).length)),
  );
  const lines = rows.map((row, index) => {
    const point = points[index - 1];
    const cells = row.map((cell, column) => cell.padEnd(widths[column] as number)).join("  ");
    return point ? `${cells}  ${barOf(point, moving)} ${describePoint(point, language)}` : cells;
  });
  const anyValid = points.find(({ status }) => status !== "invalid");
  const legend =
    language === "en"
      ? "* fails the gate. The bar is the highest utilization; | marks 1."
      : "* не проходит. Полоса — наибольшее использование; | отмечает 1.";
  return `${[
    ...moving.map((name, index) => `[${index + 1}] ${name}`),
    "",
    ...lines,
    "",
    legend,
    ...steady.map(
      (name) =>
        `${language === "en" ? "Unchanged" : "Не меняется"}: ${name} ${describeCell(anyValid?.checks.get(name), language)}`,
    ),
    describeWindows(sweep),
  ]
    .map((line) => inert(line).trimEnd())
    .join("\n")}\n`;
}

function barOf({ checks }: SweepPoint, names: readonly string[]): string {
  const highest = Math.max(0, ...names.map((name) => checks.get(name)?.utilization ?? 0));
  const bar = "█".repeat(Math.min(Math.ceil(highest * BAR_AT_LIMIT), 2 * BAR_AT_LIMIT)).padEnd(2 * BAR_AT_LIMIT);
  return `${bar.slice(0, BAR_AT_LIMIT)}|${bar.slice(BAR_AT_LIMIT)}`;
}

export function sweepAsCsv({ input, checks, points }: Sweep): string {
  const unit = points[0]?.figure.unit;
  const rows = [
    [unit === "1" ? input : `${input}, ${unit}`, "status", ...checks].map(quoted),
    ...points.map((point) => [
      point.figure.value,
      point.status,
      ...checks.map((name) => point.checks.get(name)?.utilization ?? point.checks.get(name)?.status ?? ""),
    ]),
  ];
  return rows.map((row) => `${row.join(",")}\r\n`).join("");
}

/** A spreadsheet would run a cell that begins like a formula. */
function quoted(text: string): string {
  return `"${inert(text)
    .replace(/^[-+=@]/, "'$&")
    .replaceAll('"', '""')}"`;
}
