import { below, formula, value } from "../../calc/index.ts";
import { spokes, wheel } from "./inputs.ts";
import { plateThickness as t } from "./material.ts";

const { height: h, width: b } = spokes;

const r = value(
  "r",
  "mm",
  { en: "Pitch radius", ru: "Радиус начальной окружности" },
  formula`${spokes.pitchDiameter} / 2`,
);

export const spokeForce = value(
  "F",
  "N",
  { en: "Force on one spoke", ru: "Усилие на одну спицу" },
  formula`${wheel.torque} / ${r} * min(1, 4 / ${spokes.count})`,
);

export const spokeMoment = value(
  "M",
  "N*mm",
  {
    en: "Bending moment in a spoke at the hub",
    ru: "Изгибающий момент в спице у ступицы",
    departure: {
      en: "For up to four spokes the textbook's arm is the spoke's length; the pitch radius is taken, on the safe side. For more, its 4T/a is read as the moment.",
      ru: "При числе спиц до четырёх плечом в учебнике служит длина спицы; в запас принят радиус начальной окружности. При большем числе выражение 4T/a прочитано как момент.",
    },
  },
  formula`${spokeForce} * ${r}`,
);

const W = value("W", "mm3", { en: "Section modulus of a spoke", ru: "Момент сопротивления сечения спицы" }, (calc) => {
  const solid = formula`${b} * ${h}^2 / 6`;
  const isTube = below(calc.get(t), Math.min(calc.get(h), calc.get(b)));
  return isTube ? formula`${solid} - (${b} - 2 * ${t}) * (${h} - 2 * ${t})^3 / (6 * ${h})` : solid;
});

export const spokeStress = value(
  "σ",
  "MPa",
  { en: "Bending stress in a spoke", ru: "Напряжение изгиба в спице" },
  formula`${spokeMoment} / ${W}`,
);
