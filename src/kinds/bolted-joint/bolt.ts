import { type Calc, fact, formula, override, value } from "../../calc/index.ts";
import { STEEL_TYPES } from "../../materials/metal-types.ts";
import { coarsePitches, nominalDiameter } from "../../materials/threads.ts";
import { bolts } from "./bolt-inputs.ts";
import { engagement } from "./inputs.ts";
import { grades, strengthClasses } from "./tables.ts";

const { material, strengthClass } = bolts;

export const diameter = value(
  "d",
  "mm",
  { en: "Thread diameter", ru: "Диаметр резьбы", internal: true },
  nominalDiameter(bolts.size),
);

const pitch = value(
  "P",
  "mm",
  { en: "Pitch", ru: "Шаг резьбы" },
  override(bolts.pitch, coarsePitches.lookUp("pitch", bolts.size)),
);

export const minorDiameter = value(
  "d_1",
  "mm",
  { en: "Minor diameter of the thread", ru: "Внутренний диаметр резьбы", mark: "restored" },
  formula`${diameter} - 1.082532 * ${pitch}`,
);

export const rootArea = value(
  "A",
  "mm2",
  { en: "Area of the weakest section", ru: "Площадь опасного сечения", ref: "(8.1)" },
  (calc) =>
    calc.has(bolts.waistDiameter)
      ? formula`pi * min(${minorDiameter}, ${bolts.waistDiameter})^2 / 4`
      : formula`pi * ${minorDiameter}^2 / 4`,
);

export const steel = fact<string>({ en: "Steel of the bolts", ru: "Сталь болтов", meanings: STEEL_TYPES }, (calc) => {
  if (calc.given(material.type)) return material.type;
  return calc.given(material.grade)
    ? grades.lookUp("steel", material.grade)
    : strengthClasses.lookUp("steel", strengthClass);
});

/** Class 8.8 is made of carbon steel as well as of alloy steel. */
export const isOfEitherSteel = (calc: Calc): boolean =>
  !calc.given(material.type) && !calc.given(material.grade) && calc.is(strengthClass, "8.8");

export const yieldStrength = value(
  "σ_т",
  "MPa",
  { en: "Yield strength", ru: "Предел текучести" },
  override(material.yieldStrength, strengthClasses.lookUp("yieldStrength", strengthClass)),
);

export const requiredNutClass = value(
  "",
  "1",
  {
    en: "Least class of the nut",
    ru: "Наименьший класс прочности гайки",
    ref: "8.4",
    mark: "restored",
    internal: true,
  },
  strengthClasses.lookUp("nutClass", strengthClass),
);

export const requiredEngagement = value(
  "[a]",
  "mm",
  { en: "Required depth of engagement", ru: "Требуемая глубина завинчивания", when: engagement, internal: true },
  (calc) => (calc.is(engagement.material.type, "cast-iron") ? formula`1.25 * ${diameter}` : diameter),
);
