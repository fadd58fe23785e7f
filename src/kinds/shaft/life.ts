import { equal, value } from "../../calc/index.ts";
import { overloadRevolutions, revolutions, stepsOf } from "../../methods/load-spectrum.ts";
import { requiredLife, speed } from "./inputs.ts";

export const running = { speed, life: requiredLife };

export const statedLoadCycles = value(
  "N_1",
  "1",
  {
    en: "Revolutions under the stated load",
    ru: "Число оборотов при расчётной нагрузке",
    when: requiredLife,
    internal: true,
  },
  (calc) =>
    revolutions(
      stepsOf(calc).filter(({ r }) => equal(calc.get(r), 1)),
      running,
    ),
);

export const overloadCycles = value(
  "N_п",
  "1",
  { en: "Revolutions under overloads", ru: "Число оборотов при перегрузках", when: requiredLife },
  (calc) => overloadRevolutions(calc, running),
);
