import { formula, value } from "../../calc/index.ts";
import { powerOf, torqueOf } from "../../methods/transmission.ts";
import { OUTPUT_POWER, OUTPUT_SPEED, OUTPUT_TORQUE, output } from "./inputs.ts";

const { linearSpeed: v, drumDiameter: D, chainPitch: t, sprocketTeeth: z } = output;

export const outputSpeed = value("n_в", "rpm", { ...OUTPUT_SPEED, ref: "(1.5), (1.6)", mark: "restored" }, (calc) => {
  if (calc.given(output.speed)) return output.speed;
  return calc.given(D) ? formula`${v} / (pi * ${D})` : formula`${v} / (${z} * ${t})`;
});

export const outputPower = value("N_в", "kW", { ...OUTPUT_POWER, ref: "(1.1)–(1.3)", mark: "restored" }, (calc) => {
  if (calc.given(output.power)) return output.power;
  return calc.given(output.torque) ? powerOf(output.torque, outputSpeed) : formula`${output.force} * ${v}`;
});

export const outputTorque = value("T_в", "N*m", OUTPUT_TORQUE, (calc) =>
  calc.given(output.torque) ? output.torque : torqueOf(outputPower, outputSpeed),
);
