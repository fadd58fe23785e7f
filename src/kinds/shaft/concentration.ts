import {
  atMost,
  type Calc,
  type Cell,
  constant,
  type Definition,
  equal,
  fact,
  formula,
  largest,
  noted,
  outOfRange,
  override,
  type Text,
  type Value,
  value,
} from "../../calc/index.ts";
import { isAlloySteel, tensileStrength as σв } from "./material.ts";
import { fillets, fits, keyways, type Stress, sizeFactors, splines, surfaces, threads } from "./raiser-tables.ts";
import { sections } from "./section-inputs.ts";
import { shoulderDiameter as D, outerDiameter as d, isAtStep } from "./section-shape.ts";

const { fillet, keyway, spline, concentration, fit, hardeningFactor: β } = sections;

const NOTCHES = ["fillet", "keyway", "spline", "thread", "concentration"] as const;
type Notch = (typeof NOTCHES)[number];

const STRESSES = {
  bending: { index: "σ", en: "in bending", ru: "при изгибе" },
  torsion: { index: "τ", en: "in torsion", ru: "при кручении" },
};

const LOW_STEP: Text = {
  en: "The step is lower than the fillet's radius; h/r = 1 is taken, which is on the safe side.",
  ru: "Высота уступа меньше радиуса галтели; в запас принято h/r = 1.",
};

const HIGH_STEP: Text = {
  en: "table 5.11 ends at h/r = 5; enlarge the fillet, or give concentration in its place",
  ru: "табл. 5.11 заканчивается на h/r = 5; увеличьте галтель или задайте вместо неё concentration",
};

const ALLOY_SIZE_FACTOR: Text = {
  en: "The note to table 5.16 is only half legible. Alloy steel takes the lower row in bending too, about 15 % on the safe side of the source's example.",
  ru: "Примечание к табл. 5.16 читается не полностью. Для легированной стали и при изгибе принята нижняя строка, примерно на 15 % в запас по сравнению с примером источника.",
};

const notchesOf = (calc: Calc): Notch[] => NOTCHES.filter((notch) => calc.given(sections[notch]));

export const isFitAlone = fact(
  { en: "A fit is the only stress raiser", ru: "Посадка — единственный концентратор", per: sections },
  (calc) => calc.given(fit) && notchesOf(calc).length === 0,
);

export const isStepDescribed = fact(
  { en: "Any step here has its stress raiser stated", ru: "Концентратор на переходе ступеней задан", per: sections },
  (calc) => calc.given(fillet) || calc.given(concentration) || !calc.get(isAtStep),
);

function factor(symbol: string, label: Text, definition: Definition<number>): Value<number> {
  return value(symbol, "1", { ...label, per: sections }, definition);
}

const relativeRadius = factor(
  "r/d",
  { en: "Relative radius of the fillet", ru: "Относительный радиус галтели" },
  formula`${fillet.radius} / ${d}`,
);

const relativeStep = factor(
  "h/r",
  { en: "Relative height of the step", ru: "Относительная высота уступа" },
  formula`(${D} - ${d}) / (2 * ${fillet.radius})`,
);

const surfaceFactor = factor(
  "K_п′",
  { en: "Surface factor", ru: "Коэффициент состояния поверхности" },
  surfaces.lookUp(sections.roughness, σв),
);

function factorIn(stress: Stress, symbol: string, { en, ru }: Text, definition: Definition<number>): Value<number> {
  return factor(symbol, { en: `${en} ${STRESSES[stress].en}`, ru: `${ru} ${STRESSES[stress].ru}` }, definition);
}

/** Within a block of table 5.11 by r/d, then between the blocks by h/r. */
function filletFactor(stress: Stress): Definition<number> {
  const blocks = fillets.map(({ stepRatio, [stress]: factors }) => {
    const lookUp = factors.lookUp(relativeRadius, σв);
    const label = { en: `Factor for h/r = ${stepRatio}`, ru: `Коэффициент для h/r = ${stepRatio}` };
    return { h: stepRatio, lookUp, K: factorIn(stress, `K_${STRESSES[stress].index}${stepRatio}`, label, lookUp) };
  });
  return (calc) => {
    const ratio = calc.get(relativeStep);
    const next = blocks.findIndex(({ h }) => atMost(ratio, h));
    const [low, high] = [blocks[next - 1], blocks[next]];
    if (!high) return outOfRange(HIGH_STEP);
    if (equal(ratio, high.h)) return high.lookUp;
    if (!low) return noted("remark", LOW_STEP, high.lookUp);
    return formula`${low.K} + (${high.K} - ${low.K}) * (${relativeStep} - ${low.h}) / (${high.h} - ${low.h})`;
  };
}

/** The worst of a section's notches; 1 where it is plain. */
function notchFactor(stress: Stress): Value<number> {
  const K = `K_${STRESSES[stress].index}`;
  const of = (suffix: string, en: string, ru: string, definition: Definition<number>): Value<number> =>
    factorIn(stress, K + suffix, { en: `Factor of the ${en}`, ru: `Коэффициент концентрации ${ru}` }, definition);
  const notches: Record<Notch, Cell<number>> = {
    fillet: of("г", "fillet", "от галтели", filletFactor(stress)),
    keyway: of("п", "keyway", "от шпоночного паза", keyways[stress].lookUp(keyway.cutter, σв)),
    spline: of("ш", "splines", "от шлицев", splines[stress].lookUp(spline.profile, σв)),
    thread: of("р", "thread", "от резьбы", threads.lookUp("factor", σв)),
    concentration: concentration[stress],
  };
  return of("", "worst notch", "наибольший", (calc) => {
    const present = notchesOf(calc).map((notch) => notches[notch]);
    return present.length > 0 ? largest(present) : constant(1);
  });
}

function sizeFactor(stress: Stress): Value<number> {
  const tabulated = (calc: Calc): Definition<number> => {
    const lower = sizeFactors.lookUp("lower", d);
    if (stress === "torsion") return lower;
    if (!isAlloySteel(calc)) return sizeFactors.lookUp("upper", d);
    return noted("departure", ALLOY_SIZE_FACTOR, noted("unconfirmed", undefined, lower));
  };
  const label = { en: "Size factor", ru: "Масштабный коэффициент" };
  return factorIn(stress, `ε_${STRESSES[stress].index}`, label, override(sections.sizeFactor[stress], tabulated));
}

function fitFactor(stress: Stress): Value<number> {
  const label = { en: "Factor of the fit", ru: "Коэффициент концентрации от посадки" };
  return factorIn(stress, `(K/ε)_${STRESSES[stress].index}`, label, (calc) => {
    const word = calc.get(fit);
    return fits[word === "bearing" ? "press" : word][stress].lookUp(d, σв);
  });
}

function totalFactor(stress: Stress): Value<number> {
  const { index, en, ru } = STRESSES[stress];
  const [K, ε, ofFit] = [notchFactor(stress), sizeFactor(stress), fitFactor(stress)];
  const label = { en: `Total stress concentration ${en}`, ru: `Суммарный коэффициент концентрации ${ru}` };
  const options = { ...label, ref: "(5.15), (5.16)", per: sections, when: isStepDescribed };
  return value(`K_${index}D`, "1", options, (calc) => {
    const [byNotch, byFit] = calc.given(β)
      ? [formula`${K} / (${β} * ${ε})`, formula`${ofFit} / ${β}`]
      : [formula`(${K} + ${surfaceFactor} - 1) / ${ε}`, ofFit];
    if (!calc.given(fit)) return byNotch;
    return notchesOf(calc).length > 0 ? largest([byNotch, byFit]) : byFit;
  });
}

export const bendingConcentration = totalFactor("bending");
export const torsionConcentration = totalFactor("torsion");
