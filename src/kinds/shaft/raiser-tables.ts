import {
  type Axis,
  byKey,
  type Grid,
  grid,
  linear,
  type Row,
  restored,
  table,
  unconfirmed,
  upTo,
} from "../../calc/index.ts";

export type Stress = "bending" | "torsion";

type Source = Pick<Parameters<typeof grid>[0], "en" | "ru" | "mark" | "departure">;

const TENSILE_STRENGTHS = [500, 700, 900, 1200];

function byStrength(source: Source, rowAxis: Axis, rows: readonly Row[]): Grid {
  return grid({ ...source, unit: "1", by: [rowAxis, linear("MPa")], heads: TENSILE_STRENGTHS }, rows);
}

/** The source prints the columns for bending and those for torsion side by side. */
function sideBySide({ en, ru, mark }: Source, rowAxis: Axis, rows: readonly Row[]): Record<Stress, Grid> {
  const half = (source: Source, from: number): Grid =>
    byStrength(source, rowAxis, rows.map(([head, ...entries]) => [head, ...entries.slice(from, from + 4)]));
  return {
    bending: half({ en: `${en}, bending`, ru: `${ru}, изгиб`, mark }, 0),
    torsion: half({ en: `${en}, torsion`, ru: `${ru}, кручение`, mark }, 4),
  };
}

/** A row whose head is only half legible. */
function doubtful([head, ...entries]: Row): Row {
  return [head, ...entries.map((entry) => (typeof entry === "number" ? unconfirmed(entry) : entry))];
}

function filletBlock(stepRatio: number, rows: readonly Row[]): Record<Stress, Grid> & { readonly stepRatio: number } {
  const name = { en: `Table 5.11, h/r = ${stepRatio}`, ru: `Табл. 5.11, h/r = ${stepRatio}` };
  return { stepRatio, ...sideBySide({ ...name, mark: "restored" }, linear("1", { above: "edge" }), rows) };
}

/** Rows are r/d. */
export const fillets = [
  filletBlock(1, [
    [0.01, 1.35, 1.4,  1.45, 1.5,    1.3,  1.3,  1.3,  1.3],
    [0.02, 1.45, 1.5,  1.55, 1.6,    1.35, 1.35, 1.4,  1.4],
    [0.03, 1.65, 1.7,  1.8,  1.9,    1.4,  1.45, 1.45, 1.5],
    [0.05, 1.6,  1.7,  1.8,  1.9,    1.45, 1.45, 1.5,  1.55],
    [0.1,  1.45, 1.55, 1.65, 1.8,    1.4,  1.4,  1.45, 1.5],
  ]),
  filletBlock(2, [
    [0.01, 1.55, 1.6,  1.65, 1.7,    1.4,  1.4,  1.45, 1.45],
    [0.02, 1.8,  1.9,  2.0,  2.15,   1.55, 1.6,  1.65, 1.7],
    [0.03, 1.8,  1.95, 2.05, 2.25,   1.55, 1.6,  1.65, 1.7],
    [0.05, 1.75, 1.9,  2.0,  2.2,    1.6,  1.6,  1.65, 1.75],
  ]),
  filletBlock(3, [
    [0.01, 1.9,  2.0,  2.1,  2.2,    1.55, 1.6,  1.65, 1.75],
    [0.02, 1.95, 2.1,  2.2,  2.4,    1.6,  1.7,  1.75, 1.85],
    [0.03, 1.95, 2.1,  2.25, 2.45,   1.65, 1.7,  1.75, 1.9],
  ]),
  filletBlock(5, [
    [0.01, 2.1,  2.25, 2.35, 2.6,    2.2,  2.3,  2.4,  2.6],
    [0.02, 2.15, 2.3,  2.45, 2.65,   2.1,  2.15, 2.25, 2.4],
  ]),
];

export const keyways = sideBySide({ en: "Table 5.12", ru: "Табл. 5.12", mark: "read" }, byKey(), [
  ["end-mill", 1.6, 1.9,  2.15, 2.5,   1.4, 1.7, 2.05, 2.4],
  ["disk",     1.4, 1.55, 1.7,  1.9,   1.4, 1.7, 2.05, 2.4],
]);

const TABLE_5_13 = { en: "Table 5.13", ru: "Табл. 5.13", mark: "unconfirmed" } as const;

export const splines = sideBySide(TABLE_5_13, byKey(), [
  ["straight", 1.45, 1.6, 1.7, 1.75,   2.25, 2.45, 2.65, 2.8],
  ["involute", 1.45, 1.6, 1.7, 1.75,   1.45, 1.5,  1.55, 1.6],
]);

export const threads = table(
  {
    ...TABLE_5_13,
    departure: {
      en: "Table 5.13 has no factor for a thread in torsion. That for bending is used, which is on the safe side.",
      ru: "В табл. 5.13 нет коэффициента для резьбы при кручении. В запас принят коэффициент для изгиба.",
    },
    by: linear("MPa"),
    columns: { factor: "1" },
  }, [
  [500,  1.8],
  [700,  2.2],
  [900,  2.45],
  [1200, 2.9],
]);

export const surfaces = byStrength({ en: "Table 5.14", ru: "Табл. 5.14", mark: "read" }, upTo("um"), [
  [0.32, 1,    1,    1,    1],
  [2.5,  1.05, 1.1,  1.15, 1.25],
  [12.5, 1.2,  1.25, 1.35, 1.5],
]);

function fit(name: string, rows: readonly Row[]): Record<Stress, Grid> {
  const source = { en: `Table 5.15, ${name}`, ru: `Табл. 5.15, ${name}`, mark: "read" } as const;
  return sideBySide(source, linear("mm", { below: "edge", above: "edge" }), rows);
}

export const fits = {
  press: fit("H7/r6", [
    doubtful([30, 2.5,  3.0,            3.5,  4.25,   1.9,  2.2,  2.5, 3.0]),
    [50,          3.05, 3.65,           4.3,  5.2,    2.25, 2.6,  3.1, 3.6],
    [100,         3.3,  restored(3.95), 4.6,  5.6,    2.4,  2.8,  3.2, restored(3.8)],
  ]),
  transition: fit("H7/k6", [
    doubtful([30, 1.9,  2.25,           2.6,  3.2,    1.5,  1.75, 2.0, 2.3]),
    [50,          2.3,  2.75,           3.2,  3.9,    1.9,  2.15, 2.5, 2.8],
    [100,         2.45, 2.95,           3.45, 4.2,    1.9,  2.2,  2.5, 2.9],
  ]),
  sliding: fit("H7/h6", [
    doubtful([30, 1.6,  1.95,           2.3,  2.75,   1.4,  1.6,  1.8, restored(2.1)]),
    [50,          2.0,  2.4,            2.8,  3.4,    1.6,  1.85, 2.1, 2.4],
    [100,         2.15, 2.55,           3.0,  3.6,    1.7,  1.95, 2.2, 2.6],
  ]),
};

/** The upper row is for carbon steel in bending; the lower one for all else. */
export const sizeFactors = table(
  {
    en: "Table 5.16",
    ru: "Табл. 5.16",
    mark: "read",
    by: linear("mm", { below: "edge" }),
    columns: { upper: "1", lower: "1" },
  }, [
  [15,          0.95, 0.85],
  doubtful([25, 0.9,  0.8]),
  doubtful([35, 0.85, 0.75]),
  [50,          0.8,  0.7],
  [100,         0.7,  0.6],
]);
