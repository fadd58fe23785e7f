import {
  above,
  atLeast,
  atMost,
  below,
  type Cell,
  constant,
  type Definition,
  type Formula,
  formula,
  method,
  noted,
  value,
} from "../../calc/index.ts";
import {
  gasketDiameter as Dсп,
  isWeldNeck,
  diameterRatio as K,
  shellLength as l0,
  loadDiameter,
  loose,
  ringContactDiameter,
  hubLengthRatio as x,
  hubRatio as β,
} from "./geometry.ts";
import { type HubFactors, watersFactors } from "./hub-factors.ts";
import { bolts, flange, ring } from "./inputs.ts";

const { innerDiameter: D, thickness: h, hubThickness: S0, hubBaseThickness: S1 } = flange;

const PLATE_FACTOR = { en: "Factor of the plate", ru: "Коэффициент тарелки", mark: "restored" } as const;
const numerator = formula`${K}^2 * (1 + 8.55 * lg(${K})) - 1`;

function bendingFactor(ratio: Cell<number>): Formula {
  return formula`(0.69 + 5.72 * ${ratio}^2 * lg(${ratio}) / (${ratio}^2 - 1)) / (${ratio} - 1)`;
}

export const betaT = value("β_T", "1", PLATE_FACTOR, formula`${numerator} / ((1.05 + 1.945 * ${K}^2) * (${K} - 1))`);
export const betaU = value("β_U", "1", PLATE_FACTOR, formula`${numerator} / (1.36 * (${K}^2 - 1) * (${K} - 1))`);
export const betaY = value("β_Y", "1", PLATE_FACTOR, bendingFactor(K));
export const betaZ = value("β_Z", "1", PLATE_FACTOR, formula`(${K}^2 + 1) / (${K}^2 - 1)`);

const HUB_FACTOR = { en: "Factor of the hub", ru: "Коэффициент втулки", mark: "restored" } as const;
const WATERS = {
  en: "graphs П2–П4, by the closed form of ASME VIII-1, table 2-7.1",
  ru: "графики П2–П4, по формулам ASME VIII-1, табл. 2-7.1",
};

function hubFactor(name: keyof HubFactors, ofStraightHub: number): Definition<number> {
  return (calc) =>
    isWeldNeck(calc) ? method(WATERS, watersFactors(calc.get(β), calc.get(x))[name]) : constant(ofStraightHub);
}

export const betaF = value("β_F", "1", HUB_FACTOR, hubFactor("βF", 0.91));
export const betaV = value("β_V", "1", HUB_FACTOR, hubFactor("βV", 0.55));

export const hubStressFactor = value(
  "f",
  "1",
  {
    en: "Rise of the bending stress at the hub's end",
    ru: "Коэффициент увеличения изгибных напряжений в сечении S₀",
    mark: "restored",
  },
  hubFactor("f", 1),
);

export const lambda = value(
  "λ",
  "1",
  { en: "Factor of the flange", ru: "Коэффициент фланца", mark: "restored" },
  formula`(${betaF} * ${h} + ${l0}) / (${betaT} * ${l0}) + ${betaV} * ${h}^3 / (${betaU} * ${l0} * ${S0}^2)`,
);

export const equivalentHubThickness = value(
  "S_э",
  "mm",
  { en: "Equivalent hub thickness", ru: "Эквивалентная толщина втулки", mark: "restored" },
  (calc) => (isWeldNeck(calc) ? formula`${S0} * (1 + (${β} - 1) * ${x} / (${x} + (1 + ${β}) / 4))` : S0),
);

export const reducedDiameter = value(
  "D^*",
  "mm",
  { en: "Reduced diameter", ru: "Приведённый диаметр фланца", mark: "restored" },
  (calc) => {
    if (!isWeldNeck(calc) || !below(calc.get(D), 20 * calc.get(S1))) return D;
    return formula`${D} + ${above(calc.get(hubStressFactor), 1) ? S0 : S1}`;
  },
);

const NEGATIVE_ARM = {
  en: "Where a gasket lies outside the ring's circle of contact the guide's arm b is negative. Its magnitude is taken, which is safe.",
  ru: "Если прокладка лежит за окружностью контакта кольца, плечо b по пособию отрицательно. В запас взята его абсолютная величина.",
};

export const boltArm = value(
  "b",
  "mm",
  { en: "Arm of the bolts' load", ru: "Плечо усилия в болтах", mark: "restored" },
  (calc) => {
    const Ds = loadDiameter(calc);
    return below(calc.get(Ds), calc.get(Dсп))
      ? noted("departure", NEGATIVE_ARM, formula`0.5 * (${Dсп} - ${Ds})`)
      : formula`0.5 * (${Ds} - ${Dсп})`;
  },
);

export const pressureArm = value(
  "e",
  "mm",
  { en: "Arm of the pressure's load", ru: "Плечо усилия от давления", mark: "restored" },
  formula`0.5 * (${Dсп} - ${D} - ${equivalentHubThickness})`,
);

export const ringArm = value(
  "a",
  "mm",
  { en: "Arm of the load on the ring", ru: "Плечо усилия на кольце", when: loose, mark: "restored" },
  formula`0.5 * (${bolts.circleDiameter} - ${ringContactDiameter})`,
);

export const ringRatio = value(
  "K_к",
  "1",
  { en: "Ratio of the ring's diameters", ru: "Отношение диаметров кольца", when: loose, internal: true },
  formula`${ring.outerDiameter} / ${ring.innerDiameter}`,
);

export const ringBetaY = value(
  "β_Yк",
  "1",
  {
    en: "Factor of the ring",
    ru: "Коэффициент кольца",
    when: loose,
    mark: "restored",
    departure: {
      en: "The guide uses one factor for the collar and the ring. The ring's own diameters are used here.",
      ru: "В пособии один коэффициент для бурта и кольца. Здесь он найден по диаметрам самого кольца.",
    },
  },
  bendingFactor(ringRatio),
);

export const allowableRotation = value(
  "[Θ]",
  "rad",
  { en: "Allowable rotation of the flange", ru: "Допускаемый угол поворота фланца", mark: "restored" },
  (calc) => {
    if (!isWeldNeck(calc) || atLeast(calc.get(D), 2000)) return constant(0.013, "rad");
    return atMost(calc.get(D), 400) ? constant(0.006, "rad") : formula`0.006 + 0.007 * (${D} - 400 mm) / (1600 mm)`;
  },
);
