import { above, below, type Calc, constant, derivedParts, fact, formula, outOfRange, value } from "../../calc/index.ts";
import { base, bendingMoment as M, force as N } from "./inputs.ts";
import { isISection, plateStrengths } from "./material.ts";
import { section } from "./section-inputs.ts";
import { isBent, leverArm } from "./shaft.ts";
import { panelsOnFourSides, panelsOnThreeSides } from "./tables.ts";

const { width: B, length: L } = base;
const { support, depth, span } = base.panels;

const LIFTS = outOfRange({
  en: "the base lifts, as 6M exceeds N·L, and anchor bolts are not covered; lengthen the plate",
  ru: "база отрывается от фундамента (6M больше N·L), а анкерные болты не рассчитываются; удлините плиту",
});

const PANELS = { en: "Panels of the plate", ru: "Участки плиты" };

const arePanelsDescribed = fact({ ...PANELS, when: base.panels }, () => true);

/** A column without a base has none, but a base without them has panels that are unknown. */
export const panels = derivedParts(PANELS, base.panels, (calc) =>
  calc.given(base) && calc.get(arePanelsDescribed) ? calc.parts(base.panels) : [],
);

export const requiredBaseArea = value(
  "A_тр",
  "mm2",
  { en: "Area of plate that the force alone needs", ru: "Площадь плиты, требуемая по продольной силе" },
  formula`${N} / ${base.bearingResistance}`,
);

export const basePressure = value(
  "p",
  "MPa",
  { en: "Largest pressure under the plate", ru: "Наибольшее давление под плитой" },
  (calc) => (isBent(calc) ? formula`${N} / (${B} * ${L}) + 6 * ${M} / (${B} * ${L}^2)` : formula`${N} / (${B} * ${L})`),
);

function lifts(calc: Calc): boolean {
  return above(6 * calc.get(M), calc.get(N) * calc.get(L));
}

export const contactPressure = value(
  "q",
  "MPa",
  { en: "Pressure taken all over the plate", ru: "Давление, принятое по всей плите", internal: true },
  (calc) => (lifts(calc) ? LIFTS : basePressure),
);

const k = value(
  "k",
  "1",
  { en: "Moment coefficient", ru: "Коэффициент момента", per: panels, mark: "restored" },
  (calc) => {
    const isClosed = calc.is(support, "four-sides");
    const ratio = isClosed ? formula`max(${span}, ${depth}) / min(${span}, ${depth})` : formula`${depth} / ${span}`;
    if (above(calc.get(ratio), 2)) return constant(isClosed ? 0.125 : 0.133);
    return (isClosed ? panelsOnFourSides : panelsOnThreeSides).lookUp("factor", ratio);
  },
);

export const panelMoment = value(
  "M_p",
  "N",
  { en: "Moment per unit width", ru: "Изгибающий момент на единицу ширины", per: panels },
  (calc) => {
    const q = contactPressure;
    if (calc.is(support, "four-sides")) return formula`${k} * ${q} * min(${span}, ${depth})^2`;
    const isCantilever = calc.is(support, "cantilever") || below(calc.get(depth), calc.get(span) / 2);
    return isCantilever ? formula`${q} * ${depth}^2 / 2` : formula`${k} * ${q} * ${span}^2`;
  },
);

const plate = plateStrengths(base.thickness, { en: "base plate", ru: "опорная плита" });

export const requiredPlateThickness = value(
  "t_тр",
  "mm",
  { en: "Required thickness of the plate", ru: "Требуемая толщина плиты", per: panels, mark: "restored" },
  formula`sqrt(6 * ${panelMoment} / ${plate.normalStressLimit})`,
);

export const traverseForce = value(
  "N_t",
  "N",
  { en: "Force on the welds of the traverses", ru: "Усилие на швы траверс", when: base.traverse, internal: true },
  (calc) => {
    const fromBelow = formula`${contactPressure} * ${B} * ${L}`;
    if (!isBent(calc)) return fromBelow;
    return formula`max(${fromBelow}, ${N} + 2 * ${M} / ${isISection(calc) ? leverArm : section.axisDistance})`;
  },
);
