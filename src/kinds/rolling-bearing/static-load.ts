import { constant, formula, override, value } from "../../calc/index.ts";
import { governingPeak } from "../../methods/load-spectrum.ts";
import { bearingAxialLoad as Fa, net } from "./axial-load.ts";
import {
  atTabulatedAngle,
  basicStaticRating,
  bearingType,
  contactAngle,
  isOpposed,
  isThrust,
  isType,
} from "./bearing.ts";
import { conicalAxialFactor, conicalRadialFactor, isConical } from "./equivalent-load.ts";
import { doubled, radialLoad } from "./inputs.ts";
import { duty, peakFactor } from "./service-inputs.ts";
import { conicalFactors, duties, staticBallFactors } from "./tables.ts";

export const staticRating = value(
  "C′_0",
  "N",
  { en: "Static load rating of the support", ru: "Статическая грузоподъёмность опоры" },
  (calc) => (calc.get(doubled) ? formula`2 * ${basicStaticRating}` : basicStaticRating),
);

const shortOverload = value(
  "K_п",
  "1",
  { en: "Peak load over the stated one", ru: "Коэффициент перегрузки" },
  override(peakFactor, duties.lookUp("peak", duty)),
);

const Kп = value("K′_п", "1", { en: "Largest overload", ru: "Наибольшая перегрузка" }, governingPeak(shortOverload));

const X0 = value(
  "X_0",
  "1",
  { en: "Static radial factor", ru: "Коэффициент радиальной статической нагрузки" },
  (calc) => {
    if (isType(calc, "radial-ball")) return constant(0.6);
    return constant(calc.get(isOpposed) ? 0.5 : 1);
  },
);

const conicalFactor = value(
  "k_Y0",
  "1",
  { en: "Static factor of cot α", ru: "Множитель при ctg α для статической нагрузки" },
  conicalFactors.lookUp("Y0", bearingType),
);

const Y0 = value(
  "Y_0",
  "1",
  { en: "Static axial factor of one bearing", ru: "Коэффициент осевой статической нагрузки одного подшипника" },
  (calc) => {
    if (isConical(calc)) return formula`${conicalAxialFactor} * ${conicalFactor} / ${conicalRadialFactor}`;
    if (!isType(calc, "angular-ball")) return constant(isType(calc, "radial-ball") ? 0.5 : 0);
    return atTabulatedAngle(staticBallFactors.lookUp("Y0", contactAngle));
  },
);

export const staticLoad = value(
  "P_0",
  "N",
  { en: "Equivalent static load", ru: "Эквивалентная статическая нагрузка", ref: "(6.13)" },
  (calc) => {
    if (isThrust(calc)) return formula`${Kп} * ${Fa}`;
    const Fr = net(calc, radialLoad);
    const axial = calc.get(doubled) ? formula`2 * ${Y0} * ${Fa}` : formula`${Y0} * ${Fa}`;
    return formula`${Kп} * max(${X0} * ${Fr} + ${axial}, ${Fr})`;
  },
);
