import { formula, value } from "../../calc/index.ts";
import { bendingMoment as M, reaction, serviceMoment } from "./forces.ts";
import { distributedLoad, material, span } from "./inputs.ts";
import { isBox } from "./layout.ts";
import { strengths } from "./material.ts";
import { webs } from "./section.ts";
import { section } from "./section-inputs.ts";
import { spanOverDeflection } from "./stiffness.ts";

const { normalStressLimit: R, shearStressLimit: Rs } = strengths;

export const requiredSectionModulus = value(
  "W_тр",
  "cm3",
  { en: "Required section modulus", ru: "Требуемый момент сопротивления" },
  formula`${M} / ${R}`,
);

export const requiredHeight = value(
  "h_min",
  "mm",
  {
    en: "Least depth for stiffness, were the beam fully stressed",
    ru: "Наименьшая высота по жёсткости при полном использовании прочности",
    ref: "(2.1), (2.2)",
  },
  (calc) => {
    const stressed = formula`${R} * ${serviceMoment} * ${span} * ${spanOverDeflection}`;
    return calc.get(distributedLoad) > 0
      ? formula`5 * ${stressed} / (24 * ${M} * ${material.modulus})`
      : formula`${stressed} / (6 * ${M} * ${material.modulus})`;
  },
);

export const optimalHeight = value(
  "h_опт",
  "mm",
  { en: "Depth of the lightest beam", ru: "Оптимальная высота", ref: "(2.6), (2.16)" },
  (calc) => formula`sqrt(1.5 * ${requiredSectionModulus} / ${webs(calc)})`,
);

export const requiredWebThickness = value(
  "t_w.тр",
  "mm",
  { en: "Web thickness that the shear asks for", ru: "Толщина стенки из условия среза", ref: "(2.10)" },
  (calc) => {
    const ofAllWebs = formula`1.5 * ${reaction} / (${section.webHeight} * ${Rs})`;
    return isBox(calc) ? formula`${ofAllWebs} / 2` : ofAllWebs;
  },
);
