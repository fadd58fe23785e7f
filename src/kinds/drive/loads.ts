import { formula, type Value, value } from "../../calc/index.ts";
import { powerOf } from "../../methods/transmission.ts";
import { bearingEfficiency, efficiency, stageEfficiency } from "./efficiency.ts";
import { loadBasis, shafts } from "./inputs.ts";
import { line, MOTOR, stages } from "./line.ts";
import { maxTorqueRatio, motorSpeed, motorTorque } from "./motor.ts";
import { outputTorque } from "./output.ts";
import { ratio, totalRatio } from "./ratios.ts";

// A speed needs only the ratios before it, so a stage may work out its ratio or efficiency from the speed that it is given.
export const speed: Value<number> = value("n", "rpm", { en: "Speed", ru: "Частота вращения", per: line }, (calc) =>
  calc.part === MOTOR ? motorSpeed : formula`${speed.at(calc.get(shafts.drivenBy))} / ${ratio}`,
);

export const torque: Value<number> = value("T", "N*m", { en: "Torque", ru: "Крутящий момент", per: line }, (calc) => {
  if (calc.part !== MOTOR) return formula`${torque.at(calc.get(shafts.drivenBy))} * ${ratio} * ${stageEfficiency}`;
  return calc.is(loadBasis, "motor") ? motorTorque : formula`${outputTorque} / (${totalRatio} * ${efficiency})`;
});

export const inputTorque = value(
  "T_вх",
  "N*m",
  { en: "Torque on the driven wheel", ru: "Момент на ведомом звене", per: stages },
  formula`${torque} / ${bearingEfficiency}`,
);

export const power = value("N", "kW", { en: "Power", ru: "Мощность", per: line }, powerOf(torque, speed));

// The floor acts only where the load would stall the motor, which `motor-power` reports.
export const peakFactor = value(
  "K_п",
  "1",
  {
    en: "Overload that the motor can put on the drive",
    ru: "Коэффициент перегрузки по максимальному моменту двигателя",
  },
  formula`max(1, ${maxTorqueRatio} * ${motorTorque} / ${torque.at(MOTOR)})`,
);
