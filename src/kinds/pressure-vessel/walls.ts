import {
  type Amount,
  above,
  assume,
  below,
  type Calc,
  type Cell,
  constant,
  type Formula,
  fact,
  formula,
  largest,
  type Text,
  type Value,
  type ValueOptions,
  value,
} from "../../calc/index.ts";
import { corrosionAllowance, heads, nozzles, SHELL, shell } from "./inputs.ts";

const D = shell.innerDiameter;

function allowanceOf(minus: Cell<number>, per?: ValueOptions["per"]): Value<number> {
  const label = { en: "Sum of the allowances", ru: "Сумма прибавок к толщине" };
  return value("c", "mm", { ...label, per, internal: true }, formula`${corrosionAllowance} + ${minus}`);
}

export const shellAllowance = allowanceOf(shell.minusAllowance);

export const shellWall = value(
  "e",
  "mm",
  { en: "Shell thickness less the allowances", ru: "Толщина обечайки за вычетом прибавок", internal: true },
  formula`${shell.thickness} - ${shellAllowance}`,
);

export const headAllowance = allowanceOf(heads.minusAllowance, heads);

export const headWall = value(
  "e_1",
  "mm",
  { en: "Head thickness less the allowances", ru: "Толщина днища за вычетом прибавок", per: heads, internal: true },
  formula`${heads.thickness} - ${headAllowance}`,
);

export const dishHeight = value(
  "H",
  "mm",
  { en: "Height of the dish", ru: "Высота выпуклой части", per: heads, internal: true },
  (calc) => {
    if (calc.is(heads.type, "elliptical")) return assume(heads.height, formula`${D} / 4`);
    return calc.is(heads.type, "flat") ? constant(0, "mm") : formula`${D} / 2`;
  },
);

export const nozzleAllowance = allowanceOf(nozzles.minusAllowance, nozzles);

export const nozzleWall = value(
  "e_ш",
  "mm",
  {
    en: "Nozzle thickness less the allowances",
    ru: "Толщина штуцера за вычетом прибавок",
    per: nozzles,
    internal: true,
  },
  formula`${nozzles.thickness} - ${nozzleAllowance}`,
);

export const isNamedApart = fact(
  { en: "The head's name is not the shell's", ru: "Имя днища отличается от имени обечайки", per: heads },
  (calc) => calc.part !== SHELL,
);

export const isOnCurvedWall = fact(
  {
    en: "The nozzle stands on the shell or a convex head",
    ru: "Штуцер стоит на обечайке или выпуклом днище",
    per: nozzles,
  },
  (calc) => {
    const wall = calc.get(nozzles.location);
    return wall === SHELL || (calc.parts(heads).includes(wall) && !calc.is(heads.type.at(wall), "flat"));
  },
);

/** The shell, lengthened at both ends by the flange and a share of the dish of its deepest head. */
export function lengthWithHeads(calc: Calc, share: (height: Cell<number>) => Formula): Amount {
  const ends = calc.parts(heads).map((name) => formula`${heads.flangeLength.at(name)} + ${share(dishHeight.at(name))}`);
  return ends.length > 0 ? formula`${shell.length} + 2 * ${largest(ends)}` : shell.length;
}

export function shellLimit(calc: Calc): Text | undefined {
  if (!above(calc.get(shellWall) / calc.get(D), above(calc.get(D), 200) ? 0.1 : 0.3)) return undefined;
  return {
    en: "the shell is too thick for the method: (s − c)/D is above 0.1, or 0.3 for D up to 200 mm",
    ru: "обечайка слишком толста для методики: (s − c)/D более 0,1, а при D до 200 мм — более 0,3",
  };
}

export function headLimit(calc: Calc, head = calc.part): Text | undefined {
  const wall = calc.get(headWall.at(head)) / calc.get(D);
  if (calc.is(heads.type.at(head), "flat")) {
    if (!above(wall, 0.11)) return undefined;
    return {
      en: "the method covers flat heads with (s1 − c)/D up to 0.11",
      ru: "методика охватывает плоские днища с (s1 − c)/D до 0,11",
    };
  }
  const dish = calc.get(dishHeight.at(head)) / calc.get(D);
  if (!(below(wall, 0.002) || above(wall, 0.1) || below(dish, 0.2) || above(dish, 0.5))) return undefined;
  return {
    en: "the method covers convex heads with (s1 − c)/D of 0.002–0.1 and H/D of 0.2–0.5",
    ru: "методика охватывает выпуклые днища с (s1 − c)/D = 0,002–0,1 и H/D = 0,2–0,5",
  };
}

export function nozzleLimit(calc: Calc): Text | undefined {
  const wall = calc.get(nozzles.location);
  if (above(calc.get(nozzles.innerDiameter) / calc.get(D), wall === SHELL ? 1 : 0.6)) {
    return {
      en: "the method covers openings up to D in the shell and 0.6·D in a head",
      ru: "методика охватывает отверстия диаметром до D в обечайке и до 0,6·D в днище",
    };
  }
  return wall === SHELL ? shellLimit(calc) : headLimit(calc, wall);
}
