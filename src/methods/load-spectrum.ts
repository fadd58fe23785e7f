import {
  type Amount,
  above,
  below,
  type Calc,
  type Cell,
  constant,
  type Formula,
  formula,
  largest,
  type Operand,
  parts,
  quantity,
  smallest,
  sum,
  value,
} from "../calc/index.ts";

/** In ratios alone, so that one spectrum fits every component of a drive, whatever its speed. */
export const spectrum = parts(
  {
    en: "Load spectrum",
    ru: "Циклограмма нагружения",
    optional: true,
    hint: {
      en: "The stated load is the largest that acts for long, and every load is scaled by a step's ratio.",
      ru: "Расчётной считается наибольшая длительно действующая нагрузка; на ступени все нагрузки умножаются на её долю.",
    },
  },
  {
    loadRatio: quantity("r", "1", {
      en: "Load, as a share of the stated one",
      ru: "Нагрузка ступени в долях расчётной",
      min: 0,
    }),
    timeShare: quantity("s", "1", { en: "Share of the running time", ru: "Доля времени работы" }),
    speedRatio: quantity("w", "1", {
      en: "Speed, as a share of the stated one",
      ru: "Частота вращения на ступени в долях расчётной",
      default: 1,
    }),
  },
);

export interface SpectrumStep {
  readonly r: Amount;
  readonly s: Amount;
  readonly w: Amount;
}

/** Without a spectrum there is one step: the stated load and speed, all the time. */
export function stepsOf(calc: Calc): SpectrumStep[] {
  if (!calc.has(spectrum)) return [{ r: constant(1), s: constant(1), w: constant(1) }];
  const { loadRatio, timeShare, speedRatio } = spectrum;
  return calc.parts(spectrum).map((name) => ({ r: loadRatio.at(name), s: timeShare.at(name), w: speedRatio.at(name) }));
}

export const totalTimeShare = value(
  "Σs",
  "1",
  { en: "Sum of the time shares", ru: "Сумма долей времени", when: spectrum, internal: true },
  (calc) => sum(calc.across(spectrum, spectrum.timeShare), "1"),
);

export const gapToStatedLoad = value(
  "Δr",
  "1",
  {
    en: "Least distance of a step from the stated load",
    ru: "Наименьшее отклонение нагрузки ступени от расчётной",
    when: spectrum,
    internal: true,
  },
  (calc) => smallest(stepsOf(calc).map(({ r }) => formula`abs(${r} - 1)`)),
);

export const pace = value(
  "w_ср",
  "1",
  { en: "Mean speed over the stated one", ru: "Средняя относительная частота вращения", internal: true },
  (calc) =>
    sum(
      stepsOf(calc).map(({ s, w }) => formula`${s} * ${w}`),
      "1",
    ),
);

export const topSpeedRatio = value(
  "w_max",
  "1",
  { en: "Top speed over the stated one", ru: "Наибольшая относительная частота вращения", internal: true },
  (calc) => largest([1, ...calc.across(spectrum, spectrum.speedRatio)]),
);

export const topLoadRatio = value(
  "r_max",
  "1",
  { en: "Top load over the stated one", ru: "Наибольшая относительная нагрузка", internal: true },
  (calc) => largest([1, ...calc.across(spectrum, spectrum.loadRatio)]),
);

/** A step above the peak factor raises it, but does not stand in for a missing one. */
export function governingPeak(peakFactor: Cell<number>): (calc: Calc) => Formula {
  return (calc) => largest([peakFactor, ...calc.across(spectrum, spectrum.loadRatio)]);
}

export function isOverload(calc: Calc, { r }: SpectrumStep): boolean {
  return above(calc.get(r), 1);
}

export const hasLighterStep = (calc: Calc): boolean => stepsOf(calc).some(({ r }) => below(calc.get(r), 1));

export interface Running {
  readonly speed: Cell<number>;
  readonly life: Cell<number>;
}

function revolutionsOf({ s, w }: SpectrumStep, { speed, life }: Running): Formula {
  return formula`${speed} * ${w} * ${s} * ${life}`;
}

export function revolutions(steps: readonly SpectrumStep[], running: Running): Formula {
  return sum(
    steps.map((step) => revolutionsOf(step, running)),
    "1",
  );
}

/** The revolutions at the stated load that do the same damage as these steps. */
export function equivalentRevolutions(steps: readonly SpectrumStep[], exponent: Operand, running: Running): Formula {
  return sum(
    steps.map((step) => formula`${step.r}^${exponent} * ${revolutionsOf(step, running)}`),
    "1",
  );
}

export function overloadRevolutions(calc: Calc, running: Running): Formula {
  return revolutions(
    stepsOf(calc).filter((step) => isOverload(calc, step)),
    running,
  );
}
