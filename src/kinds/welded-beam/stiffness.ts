import { assume, constant, formula, value } from "../../calc/index.ts";
import { service } from "./forces.ts";
import { deflectionRatio, span as L, material, pointLoad } from "./inputs.ts";
import { isMoving } from "./layout.ts";
import { endInertiaX, inertiaX } from "./section.ts";
import { endSection } from "./section-inputs.ts";

const { modulus: E } = material;

const e = value(
  "e",
  "mm",
  {
    en: "From a support to a wheel of the centred pair",
    ru: "Расстояние от опоры до колеса при симметричной установке",
  },
  formula`(${L} - ${pointLoad.wheelBase}) / 2`,
);

const w = value(
  "w",
  "m3",
  { en: "Deflection factor of the point load", ru: "Коэффициент прогиба от сосредоточенной нагрузки" },
  (calc) =>
    calc.given(pointLoad.wheelBase)
      ? formula`max(${L}^3 / 48, ${e} * (3 * ${L}^2 - 4 * ${e}^2) / 24)`
      : formula`${L}^3 / 48`,
);

const ξ = formula`${endSection.length} / ${L}`;

/** By Mohr's integral. Exact for the uniform load, and used for the point load too. */
const s = value(
  "s",
  "1",
  { en: "Share of the narrowed ends in the deflection", ru: "Доля изменённых участков в прогибе", mark: "restored" },
  formula`12.8 * ${ξ}^3 - 9.6 * ${ξ}^4`,
);

export const deflection = value("f", "mm", { en: "Deflection", ru: "Прогиб" }, (calc) => {
  const uniform = formula`5 * ${service.q} * ${L}^4 / 384`;
  const load = calc.given(pointLoad) ? formula`${uniform} + ${service.P} * ${w}` : uniform;
  return calc.given(endSection)
    ? formula`${load} * (${s} / (${E} * ${endInertiaX}) + (1 - ${s}) / (${E} * ${inertiaX}))`
    : formula`${load} / (${E} * ${inertiaX})`;
});

export const spanOverDeflection = value(
  "n_0",
  "1",
  { en: "Span over the allowed deflection", ru: "Отношение пролёта к предельному прогибу", internal: true },
  assume(deflectionRatio, (calc) => constant(isMoving(calc) ? 600 : 400)),
);

export const deflectionLimit = value(
  "[f]",
  "mm",
  { en: "Allowed deflection", ru: "Предельный прогиб", ref: "(1.22)" },
  formula`${L} / ${spanOverDeflection}`,
);
