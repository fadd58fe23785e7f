import { type Calc, type Cell, formula, override, value } from "../../calc/index.ts";
import { flow } from "./inputs.ts";
import { whenNew } from "./leakage.ts";
import { lastDrop, previousDrop } from "./pressures.ts";
import { fin, material, rubbing, seal, step } from "./seal-inputs.ts";
import { finMaterials } from "./tables.ts";
import { hasStatorFins, hasSteps, isFlexible, isRadial } from "./type.ts";

const { height: hг, thickness: b0 } = fin;

function dropAcross(calc: Calc, length: "long" | "short"): Cell<number> {
  return calc.is(fin.last, length) ? lastDrop : previousDrop;
}

export const longFinStress = value(
  "σ_дл",
  "MPa",
  { en: "Bending stress in a long fin", ru: "Напряжение изгиба в длинном гребне", ref: "3.3.2", when: hasSteps },
  (calc) => formula`3 * ${dropAcross(calc, "long")} * (${hг} / ${b0})^2`,
);

export const shortFinStress = value(
  "σ_кор",
  "MPa",
  { en: "Bending stress in a short fin", ru: "Напряжение изгиба в коротком гребне", ref: "3.3.5", when: hasSteps },
  (calc) => {
    const drop = dropAcross(calc, "short");
    const load = calc.is(seal.type, "stepped-multi") ? formula`1.7 * ${drop}` : drop;
    return formula`3 * ${load} * ((${hг} - ${step.height}) / ${b0})^2`;
  },
);

export const finStress = value(
  "σ",
  "MPa",
  { en: "Bending stress in the fins", ru: "Напряжение изгиба в гребнях", ref: "3.3.2, 3.3.5" },
  (calc) => {
    if (hasSteps(calc)) return formula`max(${longFinStress}, ${shortFinStress})`;
    const load = whenNew.isClosePair(calc) ? formula`1.7 * (${flow.inletPressure} - ${flow.outletPressure})` : lastDrop;
    return formula`3 * ${load} * (${hг} / ${b0})^2`;
  },
);

export const allowableFinStress = value(
  "[σ]",
  "MPa",
  { en: "Allowable stress of the fins", ru: "Допускаемое напряжение в гребнях", ref: "3.3.1" },
  (calc) => formula`${material.yieldStrength} / ${calc.is(fin.location, "stator") ? 1.5 : 2}`,
);

export const maxFinTemperature = value(
  "[T]",
  "degC",
  { en: "Highest working temperature of the fins", ru: "Наибольшая рабочая температура гребней", ref: "3.4.2" },
  override(material.maxTemperature, finMaterials.lookUp("maxTemperature", material.grade)),
);

export const requiredGrooveDepth = value(
  "[h_к]",
  "mm",
  {
    en: "Required depth of the thermal grooves",
    ru: "Требуемая глубина тепловых канавок",
    ref: "3.5.2",
    when: (calc) => isRadial(calc) && hasStatorFins(calc) && calc.is(rubbing.thermalCompensation, "grooves"),
  },
  (calc) => {
    if (isFlexible(calc) || calc.is(material.grade, "Л68")) return formula`0.025 * ${seal.diameter}`;
    return formula`${calc.is(material.grade, "МНЦ15-20") ? 0.05 : 0.075} * ${seal.diameter}`;
  },
);
