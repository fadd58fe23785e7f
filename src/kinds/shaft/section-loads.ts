import {
  type Amount,
  above,
  assume,
  type Calc,
  constant,
  type Definition,
  type Formula,
  fact,
  formula,
  sum,
  type Value,
  value,
} from "../../calc/index.ts";
import { governingPeak } from "../../methods/load-spectrum.ts";
import { peakFactor } from "./inputs.ts";
import { axialForce } from "./loads.ts";
import { allowableBendingStress, torqueFactor } from "./material.ts";
import { loads, segments } from "./model-inputs.ts";
import { freePlanes, hasFreeLoads, plane } from "./reactions.ts";
import { sections } from "./section-inputs.ts";
import { innerDiameter as d1, coreDiameter as dP, polarSectionModulus, sectionModulus } from "./section-shape.ts";
import { type Cut, momentAt } from "./statics.ts";
import { torqueAt } from "./twist.ts";

/** In N·mm. */
const ROUNDING_NOISE = 0.001;

function freeMomentAt(calc: Calc, cut: Cut): Formula {
  const moments = freePlanes(calc).map((actions) => formula`abs(${momentAt(calc, actions, cut)})`);
  return sum(moments, "N*m");
}

function totalOf(calc: Calc, y: Amount, z: Amount, free: Amount): Formula {
  const directed = formula`sqrt(${y}^2 + ${z}^2)`;
  return hasFreeLoads(calc) ? formula`${directed} + ${free}` : directed;
}

export function totalMomentAt(calc: Calc, cut: Cut): Formula {
  const [y, z] = [momentAt(calc, plane(calc, "y"), cut), momentAt(calc, plane(calc, "z"), cut)];
  return totalOf(calc, y, z, freeMomentAt(calc, cut));
}

/** A moment or a torque jumps at a load, and the section takes the larger. */
function worseSide(calc: Calc, quantityAt: typeof torqueAt): Cut["side"] {
  const on = (side: Cut["side"]): number => calc.get(quantityAt(calc, { x: sections.position, side }));
  return above(on("right"), on("left")) ? "right" : "left";
}

const sideOfMoment = fact<Cut["side"]>(
  {
    en: "Side of the section on which the moment is taken",
    ru: "Сторона сечения, с которой взят момент",
    per: sections,
    meanings: { left: { en: "just left of it", ru: "слева" }, right: { en: "just right of it", ru: "справа" } },
  },
  (calc) => worseSide(calc, totalMomentAt),
);

const cutOf = (calc: Calc): Cut => ({ x: sections.position, side: calc.get(sideOfMoment) });

function momentIn(axis: "y" | "z"): Value<number> {
  const label = { en: `Bending moment in x${axis}`, ru: `Изгибающий момент в плоскости x${axis}` };
  return value(`M_${axis}`, "N*m", { ...label, per: sections }, (calc) =>
    momentAt(calc, plane(calc, axis), cutOf(calc)),
  );
}

const [momentY, momentZ] = [momentIn("y"), momentIn("z")];

const freeMoment = value(
  "M_м",
  "N*m",
  { en: "Bending moment from the couplings", ru: "Изгибающий момент от муфт", per: sections },
  (calc) => freeMomentAt(calc, cutOf(calc)),
);

function modelledOr(stated: Definition<number>, modelled: (calc: Calc) => Formula): Definition<number> {
  return (calc) => {
    if (!calc.given(segments)) return stated;
    const found = modelled(calc);
    return calc.get(found) < ROUNDING_NOISE ? constant(0, "N*m") : found;
  };
}

export const bendingMoment = value(
  "M",
  "N*m",
  { en: "Bending moment", ru: "Суммарный изгибающий момент", ref: "(5.1)", per: sections },
  modelledOr(sections.bendingMoment, (calc) => totalOf(calc, momentY, momentZ, freeMoment)),
);

export const torque = value(
  "T",
  "N*m",
  { en: "Torque", ru: "Крутящий момент", per: sections },
  modelledOr(sections.torque, (calc) => torqueAt(calc, { x: sections.position, side: worseSide(calc, torqueAt) })),
);

export const reducedMoment = value(
  "M_пр",
  "N*m",
  { en: "Reduced moment", ru: "Приведённый момент", ref: "(5.2)", per: sections },
  formula`sqrt(${bendingMoment}^2 + (${torqueFactor} * ${torque})^2)`,
);

export const requiredDiameter = value(
  "[d]",
  "mm",
  { en: "Diameter required by the reduced moment", ru: "Диаметр по приведённому моменту", ref: "(5.3)", per: sections },
  (calc) => {
    const plain =
      calc.get(d1) > 0
        ? formula`cbrt(${reducedMoment} / (0.1 * ${allowableBendingStress} * (1 - (${d1} / ${dP})^4)))`
        : formula`cbrt(${reducedMoment} / (0.1 * ${allowableBendingStress}))`;
    return calc.given(sections.keyway) ? formula`1.05 * ${plain}` : plain;
  },
);

export const bendingStress = value(
  "σ",
  "MPa",
  { en: "Bending stress", ru: "Напряжение изгиба", ref: "(5.10)", per: sections },
  formula`${bendingMoment} / ${sectionModulus}`,
);

export const torsionStress = value(
  "τ",
  "MPa",
  { en: "Torsional stress", ru: "Напряжение кручения", ref: "(5.10)", per: sections },
  formula`${torque} / ${polarSectionModulus}`,
);

const normalForce = value(
  "N",
  "N",
  { en: "Axial force in the section", ru: "Осевая сила в сечении", per: sections },
  assume(sections.axialForce, (calc) => {
    const forces = calc.across(loads, axialForce).filter((force) => calc.has(force));
    return sum(
      forces.map((force) => formula`abs(${force})`),
      "N",
    );
  }),
);

const area = value(
  "A",
  "mm2",
  { en: "Area of the section", ru: "Площадь сечения", per: sections },
  formula`pi * (${dP}^2 - ${d1}^2) / 4`,
);

const governingPeakFactor = value(
  "K_п",
  "1",
  { en: "Governing peak factor", ru: "Расчётный коэффициент перегрузки" },
  governingPeak(peakFactor),
);

export const peakStress = value(
  "σ_экв",
  "MPa",
  {
    en: "Equivalent stress at the peak load",
    ru: "Эквивалентное напряжение при перегрузке",
    ref: "(5.24′)",
    per: sections,
    when: peakFactor,
  },
  formula`${governingPeakFactor} * sqrt((${bendingStress} + ${normalForce} / ${area})^2 + 3 * ${torsionStress}^2)`,
);
