import { constant, formula, noted, value } from "../../calc/index.ts";
import { isWeldNeck, loose, vesselProportions } from "./geometry.ts";
import { bolts, inputs, ring } from "./inputs.ts";
import { EACH, isTest, isThermal } from "./loads.ts";
import { boltSteel } from "./material.ts";
import { tighteningFactors } from "./tables.ts";

export const thermalFactor = value(
  "K_т",
  "1",
  {
    en: "Factor for counting the thermal load",
    ru: "Коэффициент учёта температурной нагрузки",
    ...EACH,
    internal: true,
    departure: {
      en: "The guide always allows the factor 1.3, and is up to 30 % unsafe. As in the standard, it applies only with the thermal load, and the joint must also pass without both.",
      ru: "В пособии коэффициент 1,3 применяется всегда, что до 30 % не в запас. Здесь, как в стандарте, он действует только вместе с температурной нагрузкой, а соединение проверяется и без них.",
    },
  },
  (calc) => constant(isThermal(calc) ? 1.3 : 1),
);

const serviceFactor = value("K_р", "1", { en: "Service factor", ru: "Коэффициент условий работы", ...EACH }, (calc) =>
  constant(isTest(calc) ? 1.35 : 1),
);

const tighteningFactor = value(
  "K_з",
  "1",
  { en: "Factor of the tightening", ru: "Коэффициент условий затяжки" },
  tighteningFactors.lookUp("factor", bolts.tightening),
);

const boltFactors = formula`${serviceFactor} * ${tighteningFactor} * ${thermalFactor}`;

export const boltLimitAssembly = value(
  "[σ]_б^м",
  "MPa",
  { en: "Allowable bolt stress at assembly", ru: "Допускаемое напряжение болтов при затяжке", ...EACH },
  formula`1.2 * ${boltFactors} * ${boltSteel.allowable20}`,
);

export const boltLimitOperating = value(
  "[σ]_б^р",
  "MPa",
  { en: "Allowable bolt stress in operation", ru: "Допускаемое напряжение болтов в рабочих условиях", ...EACH },
  (calc) => formula`${boltFactors} * ${isTest(calc) ? boltSteel.allowable20 : boltSteel.allowable}`,
);

const SHAKEDOWN = {
  en: "The guide's limit for a flange with no tapered hub is illegible. 3.9·[σ] is the safest reading that standard flanges pass; it is granted only to them and to flanges of their proportions.",
  ru: "Предел для фланцев без конической втулки в пособии не читается. 3,9·[σ] — самое осторожное прочтение, при котором проходят стандартные фланцы; оно допущено только для них и для фланцев тех же пропорций.",
};

export const hubEndLimitFactor = value(
  "k_σ",
  "1",
  {
    en: "Factor on the allowable stress at the hub's end",
    ru: "Коэффициент к допускаемому напряжению в сечении S₀",
    ...EACH,
  },
  (calc) => {
    if (isWeldNeck(calc)) return constant(3.9);
    if (calc.get(inputs.standardSize) || calc.get(vesselProportions))
      return noted("unconfirmed", SHAKEDOWN, constant(3.9));
    return noted("departure", SHAKEDOWN, formula`1.5 * ${thermalFactor}`);
  },
);

export const rotationFactor = value(
  "K_Θ",
  "1",
  {
    en: "Factor on the allowable rotation",
    ru: "Коэффициент увеличения допускаемого угла поворота",
    ...EACH,
    internal: true,
  },
  (calc) => constant(isTest(calc) ? 1.3 : 1),
);

export const allowableRingRotation = value(
  "[Θ]_к",
  "rad",
  {
    en: "Allowable rotation of the ring",
    ru: "Допускаемый угол поворота кольца",
    when: loose,
    internal: true,
    mark: "unconfirmed",
    departure: {
      en: "The guide seems to print 0.002 rad, which every ordinary ring would fail. 0.02 rad is allowed, unless the designer gives less.",
      ru: "В пособии, по-видимому, напечатано 0,002 рад, чему не удовлетворяет ни одно обычное кольцо. Допускается 0,02 рад, если не задано меньше.",
    },
  },
  ring.allowableRotation,
);
