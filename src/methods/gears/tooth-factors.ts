import {
  above,
  below,
  type Cell,
  type Formula,
  formula,
  noted,
  numberOf,
  outOfRange,
  override,
  type Value,
  value,
} from "../../calc/index.ts";
import { gear, gears } from "./gear-inputs.ts";
import { inFigure, TERMS } from "./terms.ts";

export function zoneFactorOf(βb: Cell<number>, pressureAngle: Cell<number>): Value<number> {
  const departure = {
    en: "The exact zone factor of ГОСТ 21354 replaces the source's 1.76·cos β, which is 1 % lower at 16° and 4 % at 35°.",
    ru: "Вместо 1,76·cos β из источника взята точная формула ГОСТ 21354; приближённая ниже на 1 % при 16° и на 4 % при 35°.",
  };
  return value(
    "Z_H",
    "1",
    { ...TERMS.zoneFactor, ref: "(3.28)", mark: "restored", departure },
    formula`sqrt(2 * cos(${βb}) / sin(2 * ${pressureAngle}))`,
  );
}

export function helixFactorOf(β: Cell<number>): Value<number> {
  return value(
    "Y_β",
    "1",
    { en: "Helix factor", ru: "Коэффициент наклона зуба", ref: "(3.50)" },
    formula`max(1 - ${numberOf("deg", β)} / 140, 0.7)`,
  );
}

const BEYOND_GRAPH = outOfRange({
  en: "the form factor is known from 12 equivalent teeth up and for shifts within ±0.6; give the gear's formFactor",
  ru: "коэффициент формы зуба известен при эквивалентном числе зубьев от 12 и смещении в пределах ±0,6; задайте formFactor",
});

/** A fit to a graph of the source, which `adapt` may turn into that of another kind of tooth. */
export function formFactorOf(
  figure: string,
  zv: Cell<number>,
  x: Cell<number>,
  adapt = (fit: Formula): Formula => fit,
): Value<number> {
  const z = formula`min(${zv}, 100)`;
  const fit = noted("restored", undefined, adapt(formula`3.47 + 13.2 / ${z} - 29.7 * ${x} / ${z} + 0.092 * ${x}^2`));
  return value(
    "Y_F",
    "1",
    { ...TERMS.formFactor, per: gears, ref: inFigure(figure) },
    override(gear.formFactor, (calc) =>
      below(calc.get(zv), 12) || above(Math.abs(calc.get(x)), 0.6) ? BEYOND_GRAPH : fit,
    ),
  );
}
