import { constant, formula, noted, override, value } from "../../calc/index.ts";
import { distanceInPitches } from "./distance.ts";
import { adjustment, FACTORS, factors, fluctuating, inclination, lubrication, shifts } from "./inputs.ts";
import { adjustmentFactors, distanceFactors, inclinationFactors, lubricationMethods, shiftFactors } from "./tables.ts";

const TOP_OF_RANGE = {
  en: "The source gives 1.25 to 1.5 for a fluctuating load; 1.5 is taken.",
  ru: "При переменной нагрузке источник даёт 1,25–1,5; принято 1,5.",
};

export const loadFactor = value(
  "K_1",
  "1",
  { ...FACTORS.loadFactor, ref: "2.4.6" },
  override(factors.loadFactor, (calc) =>
    calc.get(fluctuating) ? noted("remark", TOP_OF_RANGE, constant(1.5)) : constant(1),
  ),
);

export const adjustmentFactor = value(
  "K_2",
  "1",
  { en: "Factor of the adjustment", ru: "Коэффициент способа регулировки натяжения" },
  adjustmentFactors.lookUp("factor", adjustment),
);

export const distanceFactor = value(
  "K_3",
  "1",
  { en: "Factor of the centre distance", ru: "Коэффициент межосевого расстояния" },
  distanceFactors.lookUp("factor", distanceInPitches),
);

export const inclinationFactor = value(
  "K_4",
  "1",
  { en: "Factor of the inclination", ru: "Коэффициент наклона передачи" },
  inclinationFactors.lookUp("factor", inclination),
);

export const lubricationFactor = value(
  "K_5",
  "1",
  { en: "Factor of the lubrication", ru: "Коэффициент характера смазки" },
  lubricationMethods.lookUp("lubricationFactor", lubrication.type),
);

export const shiftFactor = value(
  "K_6",
  "1",
  { en: "Factor of the shifts", ru: "Коэффициент режима работы" },
  shiftFactors.lookUp("factor", shifts),
);

export const serviceFactor = value(
  "K_э",
  "1",
  { en: "Service factor", ru: "Коэффициент эксплуатации", ref: "2.4.6" },
  formula`${loadFactor} * ${adjustmentFactor} * ${distanceFactor} * ${inclinationFactor} * ${lubricationFactor} * ${shiftFactor}`,
);
