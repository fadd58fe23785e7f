import { above, type Calc, type Definition, equal, sum, value } from "../../calc/index.ts";
import { revolutions, stepsOf } from "../../methods/load-spectrum.ts";
import { requiredLife, speed } from "./inputs.ts";

function revolutionsWhere(isCounted: (loadRatio: number) => boolean): Definition<number> {
  return (calc: Calc) => {
    const steps = stepsOf(calc).filter(({ r }) => isCounted(calc.get(r)));
    return sum(
      steps.map((step) => revolutions(step, speed, requiredLife)),
      "1",
    );
  };
}

export const statedLoadCycles = value(
  "N_1",
  "1",
  {
    en: "Revolutions under the stated load",
    ru: "Число оборотов при расчётной нагрузке",
    when: requiredLife,
    internal: true,
  },
  revolutionsWhere((ratio) => equal(ratio, 1)),
);

export const overloadCycles = value(
  "N_п",
  "1",
  { en: "Revolutions under overloads", ru: "Число оборотов при перегрузках", when: requiredLife },
  revolutionsWhere((ratio) => above(ratio, 1)),
);
