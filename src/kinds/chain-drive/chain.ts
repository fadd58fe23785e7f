import { type Calc, type Cell, type Definition, fact, override, value } from "../../calc/index.ts";
import { rollerChains, toothedChains } from "./catalogue-tables.ts";
import { CHAIN_TYPES, chain, PROPERTIES } from "./inputs.ts";

export const chainType = fact<keyof typeof CHAIN_TYPES>(
  { en: "Type of the chain", ru: "Тип цепи", meanings: CHAIN_TYPES },
  (calc) => {
    if (!calc.given(chain.designation)) return chain.type;
    return rollerChains.keys.includes(calc.get(chain.designation)) ? "roller" : "toothed";
  },
);

export const isRoller = (calc: Calc): boolean => calc.is(chainType, "roller");
export const isToothed = (calc: Calc): boolean => calc.is(chainType, "toothed");

function catalogued(input: Cell<number>, entry: Definition<number>): Definition<number> {
  return (calc) => (calc.given(chain.designation) ? override(input, entry) : input);
}

function ofEitherType(property: "pitch" | "breakingLoad" | "massPerMetre"): Definition<number> {
  return catalogued(chain[property], (calc) =>
    isRoller(calc)
      ? rollerChains.lookUp(property, chain.designation)
      : toothedChains.lookUp(property, chain.designation),
  );
}

export const pitch = value("t", "mm", PROPERTIES.pitch, ofEitherType("pitch"));

export const breakingLoad = value("Q", "N", PROPERTIES.breakingLoad, ofEitherType("breakingLoad"));

export const massPerMetre = value("q", "kg/m", PROPERTIES.massPerMetre, ofEitherType("massPerMetre"));

export const bearingArea = value(
  "S_оп",
  "mm2",
  { ...PROPERTIES.bearingArea, when: isRoller, internal: true },
  catalogued(chain.bearingArea, rollerChains.lookUp("bearingArea", chain.designation)),
);

export const chainWidth = value(
  "B",
  "mm",
  { ...PROPERTIES.width, when: isToothed, internal: true },
  catalogued(chain.width, toothedChains.lookUp("width", chain.designation)),
);
