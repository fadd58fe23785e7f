import { type Cell, formula, type Recipe, type Value, value } from "../../calc/index.ts";
import { RIM_WIDTH } from "./pulleys.ts";

interface GroovedRim {
  readonly count: Cell<number>;
  readonly section: Cell<string>;
  readonly grooves: { lookUp(column: "e" | "f", section: Cell<string>): Recipe<number> };
  readonly ref: string;
}

export function rimWidthOf({ count, section, grooves, ref }: GroovedRim): Value<number> {
  const e = value("e", "mm", { en: "Pitch of the grooves", ru: "Шаг канавок" }, grooves.lookUp("e", section));
  const f = value(
    "f",
    "mm",
    { en: "From the outer groove to the face", ru: "Расстояние от оси крайней канавки до торца" },
    grooves.lookUp("f", section),
  );
  return value("M", "mm", { ...RIM_WIDTH, ref, mark: "restored" }, formula`(${count} - 1) * ${e} + 2 * ${f}`);
}
