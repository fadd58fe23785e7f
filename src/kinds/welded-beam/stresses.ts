import { type Amount, type Calc, type Cell, type Formula, formula, value } from "../../calc/index.ts";
import { bendingMoment } from "./forces.ts";
import { lateralMoment, pointLoad, rail, torque } from "./inputs.ts";
import { isBox, isWheelOverWeb } from "./layout.ts";
import { bottomThickness, leverArm, type Section, sectionAtSupport, webs } from "./section.ts";
import { section } from "./section-inputs.ts";

const { flangeWidth: bf, flangeThickness: tf, webHeight: hw, webThickness: tw, webSpacing: b1 } = section;

export const torsionStress = value(
  "τ_t",
  "MPa",
  {
    en: "Shear stress in a web from the torque",
    ru: "Касательное напряжение в стенке от кручения",
    internal: true,
    when: isBox,
  },
  formula`${torque} / (2 * ${b1} * ${leverArm} * ${tw})`,
);

export const localLength = value(
  "z",
  "mm",
  {
    en: "Length over which a wheel's load spreads",
    ru: "Условная длина распределения давления колеса",
    when: isWheelOverWeb,
  },
  (calc) => {
    const width = isBox(calc) ? formula`min(${bf}, 10 * ${tf})` : sectionAtSupport(calc).topWidth;
    return formula`min(3.25 * cbrt((${rail.inertia} + ${width} * ${tf}^3 / 12) / ${tw}), 0.4 * ${hw} / 1.04)`;
  },
);

export const localStress = value(
  "σ_loc",
  "MPa",
  { en: "Local stress under a wheel", ru: "Местное напряжение под колесом", ref: "(2.18)", when: isWheelOverWeb },
  formula`${pointLoad.localFactor} * ${pointLoad.force} / (${localLength} * ${tw})`,
);

/** The horizontal moment is taken to vary along the span as the vertical one does. */
function lateralMomentBeside(M: Amount): Amount {
  return M === bendingMoment ? lateralMoment : formula`${lateralMoment} * (${M} / ${bendingMoment})`;
}

const isBentSideways = (calc: Calc): boolean => calc.get(lateralMoment) > 0;

/** `φ` reduces the section for lateral buckling. */
export function topFlangeStress(calc: Calc, at: Section, M: Amount, φ?: Cell<number>): Formula {
  const vertical = φ ? formula`${M} / (${φ} * ${at.sectionModulusTop})` : formula`${M} / ${at.sectionModulusTop}`;
  return isBentSideways(calc) ? formula`${vertical} + ${lateralMomentBeside(M)} / ${at.sectionModulusY}` : vertical;
}

export function bottomFlangeStress(calc: Calc, at: Section, M: Amount): Formula {
  const vertical = formula`${M} / ${at.sectionModulusBottom}`;
  return isBox(calc) && isBentSideways(calc)
    ? formula`${vertical} + ${lateralMomentBeside(M)} / ${at.sectionModulusY}`
    : vertical;
}

export function webEdgeStress(calc: Calc, at: Section, M: Amount, edge: "top" | "bottom"): Formula {
  const arm = edge === "top" ? formula`${at.toTop} - ${tf}` : formula`${at.toBottom} - ${bottomThickness}`;
  const vertical = formula`${M} * ${arm} / ${at.inertiaX}`;
  return isBox(calc) && isBentSideways(calc)
    ? formula`${vertical} + ${lateralMomentBeside(M)} * (${b1} + ${tw}) / (2 * ${at.inertiaY})`
    : vertical;
}

export function withTorsion(calc: Calc, shearStress: Formula): Formula {
  return isBox(calc) ? formula`${shearStress} + ${torsionStress}` : shearStress;
}

export function meanShearStress(calc: Calc, Q: Amount): Formula {
  return withTorsion(calc, formula`${Q} / (${webs(calc)} * ${hw})`);
}
