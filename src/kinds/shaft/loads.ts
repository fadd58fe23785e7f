import {
  below,
  type Calc,
  constant,
  type Definition,
  fact,
  formula,
  noted,
  override,
  sum,
  type Text,
  value,
} from "../../calc/index.ts";
import { misalignmentForce, misalignmentMoment } from "../../methods/coupling-loads.ts";
import { rotation } from "./inputs.ts";
import { loads } from "./model-inputs.ts";

const { element, workingDiameter: dw, helixAngle: β } = loads;

export const isMesh = (calc: Calc): boolean => calc.is(element, "gear", "worm");

export function loadsOfType(calc: Calc, ...elements: readonly string[]): string[] {
  return calc.parts(loads).filter((name) => elements.includes(calc.get(element.at(name))));
}

export function loadsWithTorque(calc: Calc): string[] {
  return calc.parts(loads).filter((name) => calc.given(loads.torque.at(name)));
}

function totalTorque(role: "input" | "output"): Definition<number> {
  return (calc) => {
    const names = loadsWithTorque(calc).filter((name) => calc.is(loads.role.at(name), role));
    const torques = names.map((name) => loads.torque.at(name));
    return sum(torques, "N*m");
  };
}

export const inputTorque = value(
  "ΣT_вх",
  "N*m",
  { en: "Sum of the input torques", ru: "Сумма подводимых моментов", internal: true },
  totalTorque("input"),
);

export const outputTorque = value(
  "ΣT_вых",
  "N*m",
  { en: "Sum of the output torques", ru: "Сумма снимаемых моментов", internal: true },
  totalTorque("output"),
);

export const torqueImbalance = value(
  "ΔT",
  "%",
  { en: "Imbalance of the torques", ru: "Невязка крутящих моментов", when: (calc) => loadsWithTorque(calc).length > 0 },
  formula`1 - min(${inputTorque}, ${outputTorque}) / max(${inputTorque}, ${outputTorque})`,
);

const BALANCED: Text = {
  en: "The torques in and out differ by the losses. The smaller are raised to match, so that the shaft is rated on the larger.",
  ru: "Подводимый и снимаемый моменты различаются на величину потерь. Меньшие увеличены до равновесия, и вал рассчитан на больший.",
};

export const balancedTorque = value(
  "T",
  "N*m",
  { en: "Balanced torque", ru: "Расчётный крутящий момент на детали", per: loads, when: loads.torque, internal: true },
  (calc) => {
    const [own, other] = calc.is(loads.role, "input") ? [inputTorque, outputTorque] : [outputTorque, inputTorque];
    if (!below(calc.get(own), calc.get(other))) return loads.torque;
    return noted("departure", BALANCED, formula`${loads.torque} * ${other} / ${own}`);
  },
);

const MESH = { per: loads, when: isMesh, ref: "5.1.1" };

export const tangentialForce = value(
  "F_t",
  "N",
  { en: "Tangential force", ru: "Окружная сила", ...MESH },
  formula`2 * ${balancedTorque} / ${dw}`,
);

export const radialForce = value("F_r", "N", { en: "Radial force", ru: "Радиальная сила", ...MESH }, (calc) =>
  calc.given(β)
    ? override(loads.radialForce, formula`${tangentialForce} * tan(${loads.pressureAngle}) / cos(${β})`)
    : loads.radialForce,
);

export const axialForce = value("F_a", "N", { en: "Axial force", ru: "Осевая сила", per: loads }, (calc) =>
  calc.given(β) ? override(loads.axialForce, formula`${tangentialForce} * tan(${β})`) : loads.axialForce,
);

const isCoupling = (calc: Calc): boolean => calc.is(element, "coupling");

const bendsItsShaft = (calc: Calc): boolean =>
  isCoupling(calc) && !calc.given(loads.force) && calc.is(loads.couplingType, "gear");

export const couplingForce = value(
  "F_м",
  "N",
  {
    en: "Force from the coupling, in any direction",
    ru: "Сила от муфты, произвольного направления",
    ref: "5.1.1",
    per: loads,
    when: (calc) => isCoupling(calc) && !bendsItsShaft(calc),
  },
  (calc) => (calc.given(loads.force) ? loads.force : misalignmentForce(balancedTorque, loads.pitchDiameter)),
);

export const couplingMoment = value(
  "M_м",
  "N*m",
  {
    en: "Moment from the coupling, in any plane",
    ru: "Изгибающий момент от муфты, в произвольной плоскости",
    ref: "5.1.1",
    per: loads,
    when: bendsItsShaft,
  },
  misalignmentMoment(balancedTorque),
);

export const forceX = value(
  "F_x",
  "N",
  { en: "Force along x", ru: "Проекция силы на ось x", per: loads, when: axialForce, internal: true },
  (calc) => (calc.is(loads.axialDirection, "left") ? formula`-${axialForce}` : axialForce),
);

export const hasGear = fact(
  { en: "The shaft carries a gear", ru: "На валу есть зубчатое колесо" },
  (calc) => loadsOfType(calc, "gear").length > 0,
);

export const sense = value(
  "s",
  "1",
  {
    en: "Sense of the tangential force: 1 from +y towards +z",
    ru: "Знак окружной силы: 1 при направлении от +y к +z",
    per: loads,
    when: isMesh,
    internal: true,
  },
  (calc) => constant(calc.is(loads.role, "input") === calc.is(rotation, "positive") ? 1 : -1),
);
