import { type Definition, formula, override, value } from "../../calc/index.ts";
import { torqueOf } from "../../methods/transmission.ts";
import { efficiency } from "./efficiency.ts";
import { MAX_RATIO, MOTOR_POWER, MOTOR_SPEED, motor, STARTING_RATIO } from "./inputs.ts";
import { outputPower } from "./output.ts";
import { motors } from "./tables.ts";

function rated(figure: "power" | "speed" | "startingTorqueRatio" | "maxTorqueRatio"): Definition<number> {
  const catalogued = override(motor[figure], motors.lookUp(figure, motor.type));
  return (calc) => (calc.given(motor.type) ? catalogued : motor[figure]);
}

export const requiredPower = value(
  "N_э",
  "kW",
  { en: "Power required of the motor", ru: "Потребная мощность двигателя", ref: "(1.7)", mark: "restored" },
  formula`${outputPower} / ${efficiency}`,
);

export const motorPower = value("N", "kW", MOTOR_POWER, rated("power"));

export const motorSpeed = value("n_э", "rpm", MOTOR_SPEED, rated("speed"));

export const motorTorque = value(
  "T_ном",
  "N*m",
  { en: "Rated torque of the motor", ru: "Номинальный момент двигателя" },
  torqueOf(motorPower, motorSpeed),
);

export const startingTorqueRatio = value("λ_п", "1", STARTING_RATIO, rated("startingTorqueRatio"));

export const maxTorqueRatio = value("λ_max", "1", { ...MAX_RATIO, internal: true }, rated("maxTorqueRatio"));

export const motorShaftDiameter = value(
  "d_1",
  "mm",
  { en: "Diameter of the motor's shaft", ru: "Диаметр вала двигателя" },
  motors.lookUp("shaftDiameter", motor.type),
);
