import { assume, fact, formula, noted, override, value } from "../../calc/index.ts";
import { inputs } from "./inputs.ts";
import { nut, screw, thread } from "./screw-inputs.ts";
import { crestClearances, frictions, pressures, profiles } from "./tables.ts";

const { diameter: d, pitch: P, profile } = thread;
const Q = inputs.axialLoad;

const meanDepth = value(
  "k_2",
  "1",
  { en: "Drop to the mean diameter, in pitches", ru: "Разность наружного и среднего диаметров в шагах" },
  profiles.lookUp("mean", profile),
);
const rootDepth = value(
  "k_3",
  "1",
  { en: "Drop to the root diameter, in pitches", ru: "Разность наружного и внутреннего диаметров в шагах" },
  profiles.lookUp("root", profile),
);
const clearance = value(
  "a_c",
  "mm",
  { en: "Clearance at the crest", ru: "Зазор по вершине резьбы" },
  crestClearances.lookUp("clearance", P),
);
const β = value(
  "β",
  "deg",
  { en: "Angle of the working flank", ru: "Угол наклона рабочей стороны профиля" },
  profiles.lookUp("angle", profile),
);
const ψh = value(
  "ψ_h",
  "1",
  { en: "Working height of the profile, in pitches", ru: "Коэффициент рабочей высоты профиля" },
  profiles.lookUp("height", profile),
);

export const meanDiameter = value(
  "d_2",
  "mm",
  { en: "Mean diameter", ru: "Средний диаметр резьбы" },
  override(thread.meanDiameter, formula`${d} - ${meanDepth} * ${P}`),
);

export const rootDiameter = value(
  "d_3",
  "mm",
  { en: "Root diameter of the screw", ru: "Внутренний диаметр винта" },
  override(thread.rootDiameter, (calc) =>
    calc.is(profile, "trapezoidal")
      ? formula`${d} - ${rootDepth} * ${P} - 2 * ${clearance}`
      : formula`${d} - ${rootDepth} * ${P}`,
  ),
);

export const lead = value(
  "P_h",
  "mm",
  { en: "Lead", ru: "Ход резьбы", ref: "(9.6)" },
  formula`${P} * ${thread.starts}`,
);

export const leadAngle = value(
  "γ",
  "deg",
  { en: "Lead angle", ru: "Угол подъёма резьбы", ref: "(9.2)", mark: "restored" },
  formula`atan(${lead} / (pi * ${meanDiameter}))`,
);

const usualFriction = frictions.lookUp("friction", nut.material.type);
const tabulatedFriction = value(
  "f_табл",
  "1",
  { en: "Friction of the lubricated pair", ru: "Коэффициент трения смазанной пары" },
  usualFriction,
);
const f = value(
  "f",
  "1",
  { en: "Friction in the thread", ru: "Коэффициент трения в резьбе" },
  override(thread.friction, usualFriction),
);

export const frictionAngle = value(
  "φ′",
  "deg",
  { en: "Friction angle", ru: "Приведённый угол трения", ref: "(9.3)", mark: "restored" },
  formula`atan(${f} / cos(${β}))`,
);

export const mustSelfLock = fact(
  { en: "The screw must lock itself", ru: "Требуется самоторможение" },
  assume(inputs.selfLocking, (calc) => calc.is(inputs.application, "jack")),
);

const TABLE_FRICTION = {
  en: "A higher friction is cautious for the torques but not for holding the load, so self-locking is credited with no more than table 9.3 gives.",
  ru: "Повышенное трение идёт в запас для моментов, но не для удержания груза, поэтому в условии самоторможения оно не выше, чем в табл. 9.3.",
};
const VIBRATION = { en: "Vibration defeats self-locking.", ru: "При вибрациях самоторможение не гарантировано." };

export const lockingAngle = value(
  "φ′_0",
  "deg",
  { en: "Friction angle for self-locking", ru: "Угол трения для условия самоторможения", ref: "(9.3)" },
  (calc) => {
    const isCapped = calc.given(thread.friction) && !calc.is(nut.material.type, "cast-iron");
    const angle = isCapped
      ? noted("departure", TABLE_FRICTION, formula`atan(min(${f}, ${tabulatedFriction}) / cos(${β}))`)
      : frictionAngle;
    return calc.get(mustSelfLock) ? noted("remark", VIBRATION, angle) : angle;
  },
);

export const nutHeightRatio = value(
  "ψ_H",
  "1",
  { en: "Relative height of the nut", ru: "Коэффициент высоты гайки", ref: "(9.17)" },
  formula`${nut.height} / ${meanDiameter}`,
);

export const turns = value(
  "z",
  "1",
  { en: "Turns in the nut", ru: "Число витков в гайке", ref: "(9.17′)" },
  formula`${nut.height} / ${P}`,
);

export const threadPressure = value(
  "q",
  "MPa",
  { en: "Pressure in the thread", ru: "Давление в резьбе", ref: "(9.15)", mark: "restored" },
  formula`${Q} / (pi * ${meanDiameter} * ${ψh} * ${nut.height})`,
);

export const tabulatedPressure = value(
  "[q]_табл",
  "MPa",
  { en: "Allowable pressure of the pair", ru: "Допускаемое давление для пары материалов", internal: true },
  (calc) => pressures.lookUp(calc.get(screw.hardened) ? "hardened" : "soft", nut.material.type),
);

export const allowablePressure = value(
  "[q]",
  "MPa",
  { en: "Allowable pressure in the thread", ru: "Допускаемое давление в резьбе" },
  override(thread.allowablePressure, (calc) => {
    if (calc.is(inputs.duty, "occasional")) return formula`1.2 * ${tabulatedPressure}`;
    return calc.is(inputs.duty, "precision") ? formula`${tabulatedPressure} / 3` : tabulatedPressure;
  }),
);

export const requiredMeanDiameter = value(
  "[d_2]",
  "mm",
  { en: "Required mean diameter", ru: "Требуемый средний диаметр", ref: "(9.15)", mark: "restored" },
  formula`sqrt(${Q} / (pi * ${nutHeightRatio} * ${ψh} * ${allowablePressure}))`,
);
