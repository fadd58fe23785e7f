import {
  atMost,
  type Calc,
  type Cell,
  type Definition,
  fact,
  formula,
  omitted,
  outOfRange,
  override,
  type Value,
  value,
} from "../../calc/index.ts";
import * as given from "./inputs.ts";
import {
  chainSizes,
  gearSizes,
  hubLengths,
  oldhamSizes,
  pinSizes,
  type SizeColumn,
  sliderSizes,
  tyreSizes,
} from "./tables.ts";

const { type, ratedTorque, shaftDiameter, limits, hub } = given;

const SIZES = {
  pin: pinSizes,
  tyre: tyreSizes,
  gear: gearSizes,
  chain: chainSizes,
  oldham: oldhamSizes,
  slider: sliderSizes,
  other: undefined,
};

export const tabulatedRating = value(
  "T_табл",
  "N*m",
  { en: "Rating of the size in the table", ru: "Номинальный момент типоразмера по таблице", internal: true },
  (calc) => SIZES[calc.get(type)]?.lookUp("rating", ratedTorque) ?? omitted(),
);

/** The designer's figure at `path`, or else the size's entry in `column`. */
function givenOrListed(input: Cell<number>, path: string, column: SizeColumn): Definition<number> {
  return override(input, (calc) => {
    const sizes = SIZES[calc.get(type)];
    if (sizes?.columnHeads.includes(column) && calc.inRange(tabulatedRating))
      return sizes.lookUp(column, tabulatedRating);
    return outOfRange({
      en: `the source's tables have no such figure for this coupling; give ${path} from its catalogue`,
      ru: `в таблицах источника нет такого значения для этой муфты; задайте ${path} по каталогу`,
    });
  });
}

function limit(name: keyof typeof limits & SizeColumn): Value<number> {
  const input = limits[name];
  const { en, ru } = input.options;
  return value(input.symbol, input.unit, { en, ru }, givenOrListed(input, `limits.${name}`, name));
}

export const maxSpeed = limit("speed");
export const maxBore = limit("bore");
export const maxPeakTorque = limit("peakTorque");
export const maxRadial = limit("radial");
export const maxAngular = limit("angular");
export const maxAxial = limit("axial");

export const outerDiameter = value(
  "D",
  "mm",
  {
    en: "Outer diameter of the coupling",
    ru: "Наружный диаметр муфты",
    internal: true,
    when: (calc) => calc.is(type, "pin"),
  },
  givenOrListed(given.outerDiameter, "outerDiameter", "outerDiameter"),
);

export const pitchDiameter = value(
  "D_1",
  "mm",
  {
    en: "Diameter at which the torque passes",
    ru: "Диаметр приложения окружной силы",
    when: (calc) => calc.is(type, "pin", "chain"),
  },
  (calc) =>
    calc.is(type, "pin") ? givenOrListed(given.pitchDiameter, "pitchDiameter", "pitchDiameter") : given.pitchDiameter,
);

export const toothSpacing = value(
  "A",
  "mm",
  {
    en: "Distance between the hubs' toothed rims",
    ru: "Расстояние между зубчатыми венцами втулок",
    internal: true,
    when: (calc) => calc.is(type, "gear"),
  },
  givenOrListed(given.toothSpacing, "toothSpacing", "toothSpacing"),
);

export const hubLength = value("l_ст", "mm", { en: "Hub length", ru: "Длина ступицы полумуфты" }, (calc) =>
  calc.given(hub.series) ? hubLengths.lookUp(hub.series, shaftDiameter) : hub.length,
);

const isUnlistedGear = (calc: Calc): boolean => calc.is(type, "gear") && !calc.inRange(tabulatedRating);

export const tenthOfRating = value(
  "T_0.1",
  "N*m",
  {
    en: "A tenth of the stated rating",
    ru: "Десятая часть заданного номинального момента",
    internal: true,
    when: isUnlistedGear,
  },
  formula`${ratedTorque} / 10`,
);

const boreAtTenth = value(
  "d_0.1",
  "mm",
  {
    en: "Largest bore of the size rated at that tenth",
    ru: "Наибольшая расточка типоразмера с вдесятеро меньшим моментом",
  },
  gearSizes.lookUp("bore", tenthOfRating),
);

export const isTenfold = fact(
  {
    en: "The rating is the tenfold figure printed in table 31",
    ru: "Номинальный момент взят из табл. 31 завышенным вдесятеро",
    when: isUnlistedGear,
  },
  (calc) => calc.inRange(boreAtTenth) && atMost(calc.get(shaftDiameter), calc.get(boreAtTenth)),
);
