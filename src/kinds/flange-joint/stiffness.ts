import { assume, type Cell, constant, type Formula, formula, override, value } from "../../calc/index.ts";
import { ringArm as a, boltArm as b, betaV, pressureArm as e, lambda, ringRatio } from "./factors.ts";
import { gasketFactor as m, seatingLoad, gasketCompliance as yп } from "./gasket.ts";
import { gasket } from "./gasket-inputs.ts";
import {
  gasketDiameter as Dсп,
  boltDiameter as d,
  shellLength as l0,
  loadDiameter,
  loose,
  boltTemperature as tб,
  ringTemperature as tк,
  flangeTemperature as tф,
} from "./geometry.ts";
import { bolts, flange, ring } from "./inputs.ts";
import { boltSteel, flangeSteel, ringSteel } from "./material.ts";
import { rootAreas } from "./tables.ts";

const { outerDiameter: Dн, thickness: h, hubThickness: S0 } = flange;
const { circleDiameter: Dб, count: n } = bolts;
const hк = ring.thickness;

const rootArea = value(
  "f_б",
  "mm2",
  { en: "Area of one bolt", ru: "Площадь сечения болта" },
  override(bolts.rootArea, rootAreas.lookUp("area", bolts.size)),
);

export const boltArea = value(
  "A_б",
  "mm2",
  { en: "Area of all bolts", ru: "Суммарная площадь сечения болтов", mark: "restored" },
  formula`${n} * ${rootArea}`,
);

const gripLength = value(
  "L_б0",
  "mm",
  { en: "Distance between the nuts' faces", ru: "Расстояние между опорными поверхностями гаек" },
  assume(bolts.gripLength, (calc) =>
    calc.get(loose) ? formula`2 * ${h} + 2 * ${hк} + ${gasket.thickness}` : formula`2 * ${h} + ${gasket.thickness}`,
  ),
);

export const boltLength = value(
  "L_б",
  "mm",
  { en: "Effective bolt length", ru: "Расчётная длина болта", mark: "restored" },
  (calc) => formula`${gripLength} + ${calc.is(bolts.type, "stud") ? 0.56 : 0.28} * ${d}`,
);

export const boltCompliance = value(
  "y_б",
  "mm/N",
  { en: "Compliance of the bolts", ru: "Податливость болтов", mark: "restored" },
  formula`${boltLength} / (${boltSteel.modulus20} * ${boltArea})`,
);

/** The angular compliances at a modulus E, in rad/(N·mm). */
export const yф = (E: Cell<number>): Formula => formula`0.91 * ${betaV} / (${E} * ${lambda} * ${l0} * ${S0}^2)`;
export const yк = (E: Cell<number>): Formula => formula`1 / (${E} * ${hк}^3 * 1.28 * lg(${ringRatio}))`;

export const flangeCompliance = value(
  "y_фb",
  "mm/N",
  {
    en: "Compliance of the flange on the bolts' arm",
    ru: "Податливость фланца, приведённая к плечу b",
    mark: "restored",
  },
  formula`${yф(flangeSteel.modulus20)} * ${b}^2`,
);

export const ringCompliance = value(
  "y_кa",
  "mm/N",
  {
    en: "Compliance of the ring on its arm",
    ru: "Податливость кольца, приведённая к плечу a",
    when: loose,
    mark: "restored",
  },
  formula`${yк(ringSteel.modulus20)} * ${a}^2`,
);

const pressureCompliance = value(
  "y_фe",
  "mm/N",
  { en: "Compliance of the flange between the arms e and b", ru: "Податливость фланца, приведённая к плечам e и b" },
  formula`${yф(flangeSteel.modulus20)} * ${e} * ${b}`,
);

export const stiffnessFactor = value(
  "α",
  "1",
  {
    en: "Stiffness factor for pressure and axial force",
    ru: "Коэффициент жёсткости при нагружении давлением и осевой силой",
    mark: "restored",
  },
  (calc) =>
    calc.get(loose)
      ? constant(1)
      : formula`1 - (${yп} - 2 * ${pressureCompliance}) / (${yп} + ${boltCompliance} + 2 * ${flangeCompliance})`,
);

const tiltedFlange = value(
  "y_н",
  "mm/N",
  { en: "Compliance of the flange under an external moment", ru: "Податливость фланца при внешнем изгибающем моменте" },
  (calc) => formula`(pi / 4)^3 * ${loadDiameter(calc)} * ${b}^2 / (${flangeSteel.modulus20} * ${Dн} * ${h}^3)`,
);

const tiltedByPressure = value(
  "y_нe",
  "mm/N",
  {
    en: "Compliance of the flange under an external moment, with the arm e",
    ru: "Податливость фланца при внешнем изгибающем моменте с учётом плеча e",
  },
  (calc) =>
    formula`(pi / 4)^3 * ${loadDiameter(calc)} * ${b} * (${b} + ${e} - ${e}^2 / ${Dсп}) / (${flangeSteel.modulus20} * ${Dн} * ${h}^3)`,
);

const tiltedRing = value(
  "y_нк",
  "mm/N",
  { en: "Compliance of the ring under an external moment", ru: "Податливость кольца при внешнем изгибающем моменте" },
  formula`(pi / 4)^3 * ${Dб} * ${a}^2 / (${ringSteel.modulus20} * ${ring.outerDiameter} * ${hк}^3)`,
);

export const momentStiffnessFactor = value(
  "α_M",
  "1",
  {
    en: "Stiffness factor for an external moment",
    ru: "Коэффициент жёсткости при нагружении внешним моментом",
    mark: "restored",
  },
  (calc) => {
    const clamp = calc.get(loose) ? formula`${boltCompliance} + 2 * ${tiltedRing}` : boltCompliance;
    return formula`(${clamp} + 2 * ${tiltedByPressure}) / (${clamp} + ${yп} * (${Dб} / ${Dсп})^2 + 2 * ${tiltedFlange})`;
  },
);

const hotCompliance = formula`${yп} + ${boltCompliance} * ${boltSteel.modulus20} / ${boltSteel.modulus} + 2 * ${flangeCompliance} * ${flangeSteel.modulus20} / ${flangeSteel.modulus}`;

export const jointStiffness = value(
  "γ",
  "N/mm",
  { en: "Stiffness of the joint", ru: "Жёсткость фланцевого соединения", mark: "restored" },
  (calc) =>
    calc.get(loose)
      ? formula`1 / (${hotCompliance} + 2 * ${ringCompliance} * ${ringSteel.modulus20} / ${ringSteel.modulus})`
      : formula`1 / ${hotCompliance}`,
);

const flangeGrowth = formula`${flangeSteel.expansion} * ${h} * (${tф} - 20 degC)`;
const ringGrowth = formula`${ringSteel.expansion} * ${hк} * (${tк} - 20 degC)`;

export const thermalLoad = value(
  "Q_t",
  "N",
  { en: "Load from restrained expansion", ru: "Нагрузка от стеснённости температурных деформаций", mark: "restored" },
  (calc) => {
    const [growth, clamped] = calc.get(loose)
      ? [formula`${flangeGrowth} + ${ringGrowth}`, formula`${h} + ${hк}`]
      : [flangeGrowth, h];
    return formula`2 * ${jointStiffness} * (${growth} - ${boltSteel.expansion} * ${clamped} * (${tб} - 20 degC))`;
  },
);

export const boltSpacingFactor = value(
  "C_F",
  "1",
  {
    en: "Factor for the plate's bending between bolts",
    ru: "Коэффициент, учитывающий изгиб тарелки между болтами",
    mark: "restored",
  },
  formula`max(1, sqrt((pi * ${Dб} / ${n}) / (2 * ${d} + 6 * ${h} / (${m} + 0.5))))`,
);

export const leastBoltLoad = value(
  "P_б2",
  "N",
  {
    en: "Least bolt load, to seat the gasket and tighten the bolts",
    ru: "Нагрузка на болты для обжатия прокладки и начальной затяжки",
    mark: "restored",
  },
  formula`max(${seatingLoad}, 0.4 * ${boltArea} * ${boltSteel.allowable20})`,
);
