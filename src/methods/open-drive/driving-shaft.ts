import { type Cell, formula, quantity, type Values, value } from "../../calc/index.ts";
import { deviationOf, powerOf, torqueOf } from "../transmission.ts";

const POWER = { en: "Power on the driving shaft", ru: "Мощность на ведущем валу" };
const TORQUE = { en: "Torque on the driving shaft", ru: "Крутящий момент на ведущем валу" };

/** How a belt or a chain is loaded. The kind must ask for exactly one of `power` and `torque`. */
export const drivingShaft = {
  power: quantity("N", "kW", { ...POWER, optional: true, plausible: [0.005, 3000] }),
  torque: quantity("T_1", "N*m", { ...TORQUE, optional: true, plausible: [0.05, 1e5] }),
  speed: quantity("n_1", "rpm", {
    en: "Speed of the driving shaft",
    ru: "Частота вращения ведущего вала",
    plausible: [0.1, 3e4],
  }),
  nominalRatio: quantity("u_ном", "1", {
    en: "Specified ratio",
    ru: "Заданное передаточное число",
    min: 1,
    optional: true,
  }),
};

const { speed: n1, nominalRatio } = drivingShaft;

export const power = value("N", "kW", POWER, (calc) =>
  calc.given(drivingShaft.power) ? drivingShaft.power : powerOf(drivingShaft.torque, n1),
);

export const torque = value("T_1", "N*m", TORQUE, (calc) =>
  calc.given(drivingShaft.torque) ? drivingShaft.torque : torqueOf(drivingShaft.power, n1),
);

/** What follows from a transmission's actual ratio. */
export function drivenShaftOf(ratio: Cell<number>): Values<"ratioDeviation" | "drivenSpeed"> {
  return {
    ratioDeviation: value(
      "Δu",
      "%",
      { en: "Deviation of the ratio", ru: "Отклонение передаточного числа" },
      deviationOf(ratio, nominalRatio),
    ),
    drivenSpeed: value(
      "n_2",
      "rpm",
      { en: "Speed of the driven shaft", ru: "Частота вращения ведомого вала" },
      formula`${n1} / ${ratio}`,
    ),
  };
}
