import { formula, value } from "../../calc/index.ts";
import { carrierShift } from "./clearance.ts";
import { overlaps } from "./inputs.ts";

const { axialGap, diameter, flowAngle: α1, tolerance } = overlaps;
const EACH = { ref: "4.3.3", per: overlaps };

export const swirlShift = value(
  "Δ_1",
  "mm",
  {
    en: "Outward shift of the swirling flow",
    ru: "Радиальное смещение закрученного потока",
    ...EACH,
    mark: "restored",
  },
  formula`${axialGap}^2 / (${diameter} * tan(${α1})^2)`,
);

export const jetSpread = value(
  "Δ_2",
  "mm",
  { en: "Spread of the jet", ru: "Расширение струи", ...EACH },
  formula`0.05 * ${axialGap} / sin(${α1})`,
);

export const requiredOverlap = value(
  "[Δ]",
  "mm",
  { en: "Required overlap", ru: "Требуемая перекрыша", ...EACH },
  (calc) =>
    calc.is(overlaps.position, "tip")
      ? formula`${swirlShift} + ${jetSpread} + ${tolerance} + ${carrierShift}`
      : formula`-${swirlShift} + ${jetSpread} + ${tolerance} + ${carrierShift}`,
);
