import { formula, override, value } from "../../calc/index.ts";
import { drivingShaft, torque } from "../open-drive/driving-shaft.ts";
import { TANGENTIAL_FORCE } from "../open-drive/terms.ts";
import { DUTY_FACTOR, duty, dutyFactor as givenDutyFactor, motorGroup, shifts, smallPulley } from "./inputs.ts";
import { dutyFactors } from "./tables.ts";

export { power, torque } from "../open-drive/driving-shaft.ts";

const { diameter: d1 } = smallPulley;

export const beltSpeed = value(
  "v",
  "m/s",
  { en: "Belt speed", ru: "Скорость ремня", ref: "(2.4)", mark: "restored" },
  formula`pi * ${d1} * ${drivingShaft.speed}`,
);

export const tangentialForce = value(
  "F_t",
  "N",
  { ...TANGENTIAL_FORCE, ref: "(2.13)", mark: "restored" },
  formula`2 * ${torque} / ${d1}`,
);

export const dutyFactor = value(
  "C_p",
  "1",
  DUTY_FACTOR,
  override(givenDutyFactor, (calc) => dutyFactors[calc.get(motorGroup)].lookUp(duty, shifts)),
);
