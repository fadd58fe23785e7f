import { formula, value } from "../../calc/index.ts";
import { eitherMember } from "../../methods/gears/duty.ts";
import { TERMS } from "../../methods/gears/terms.ts";
import { ratio as u, workingDiameter } from "./geometry.ts";
import { duty, LABELS, members } from "./inputs.ts";
import { efficiency as η } from "./motion.ts";

const ω = formula`2 * pi * ${duty.speed}`;
const per = members;

export const power = value("N_1", "kW", { ...LABELS.power, ref: "(3.81)" }, (calc) =>
  calc.given(duty.power) ? duty.power : formula`${ω} * ${duty.wheelTorque} / (${u} * ${η})`,
);

export const torque = value(
  "T",
  "N*m",
  { ...TERMS.torque, per, ref: "(3.81)" },
  eitherMember(formula`${power} / ${ω}`, (calc) =>
    calc.given(duty.power) ? formula`${duty.power} * ${u} * ${η} / ${ω}` : duty.wheelTorque,
  ),
);

export const tangentialForce = value(
  "F_t",
  "N",
  { ...TERMS.tangentialForce, per },
  formula`2 * ${torque} / ${workingDiameter}`,
);

export const axialForce = value(
  "F_a",
  "N",
  { ...TERMS.axialForce, per },
  eitherMember(tangentialForce.at("wheel"), tangentialForce.at("worm")),
);

export const radialForce = value("F_r", "N", TERMS.radialForce, formula`${tangentialForce.at("wheel")} * tan(20 deg)`);
