import { below, type Calc, constant, fact, formula, noted, override, value } from "../../calc/index.ts";
import { rollerChains } from "./catalogue-tables.ts";
import { breakingLoad, isRoller, pitch } from "./chain.ts";
import { chain, requiredSafety as givenSafety, links, REQUIRED_SAFETY, requiredLife } from "./inputs.ts";
import { chainSpeed } from "./kinematics.ts";
import { methodFactor } from "./lubrication.ts";
import { loadFactor } from "./service.ts";
import { requiredSafeties } from "./tables.ts";
import { tightTension } from "./tensions.ts";

const OFFSET_LINK = {
  en: "An odd number of links needs an offset link, which is weaker by a fifth.",
  ru: "При нечётном числе звеньев нужно переходное звено, прочность которого ниже на 20 %.",
};

const hasOffsetLink = (calc: Calc): boolean =>
  isRoller(calc) && calc.has(links) && Math.round(calc.get(links)) % 2 === 1;

export const safetyFactor = value(
  "n",
  "1",
  { en: "Margin against breaking", ru: "Запас прочности цепи", ref: "(2.54)", mark: "restored" },
  (calc) =>
    hasOffsetLink(calc)
      ? noted("remark", OFFSET_LINK, formula`0.8 * ${breakingLoad} / ${tightTension}`)
      : formula`${breakingLoad} / ${tightTension}`,
);

export const tableLife = value(
  "L_табл",
  "h",
  { en: "Life with which table 2.30 is entered", ru: "Приведённый срок службы для табл. 2.30", when: isRoller },
  formula`${requiredLife} * ${loadFactor} / ${methodFactor}`,
);

const chainGroup = fact<string>({ en: "Group of the chain in table 2.30", ru: "Группа цепи в табл. 2.30" }, (calc) => {
  if (calc.given(chain.designation)) return rollerChains.lookUp("group", chain.designation);
  return below(calc.get(pitch), 19.05) ? "A" : "C";
});

const TOOTHED_MARGIN = {
  en: "The source gives 20 to 25 for a toothed chain above 4 m/s, and nothing below; 20 is used throughout.",
  ru: "Для зубчатой цепи источник даёт 20–25 при скорости выше 4 м/с и ничего при меньшей; всюду принято 20.",
};

export const requiredSafety = value(
  "[n]",
  "1",
  REQUIRED_SAFETY,
  override(givenSafety, (calc) =>
    isRoller(calc)
      ? requiredSafeties[calc.get(chainGroup) as keyof typeof requiredSafeties].lookUp(tableLife, chainSpeed)
      : noted("departure", TOOTHED_MARGIN, constant(20)),
  ),
);
