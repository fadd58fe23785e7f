import { type Cell, type Definition, fact, formula, noted, type Recipe, type Value, value } from "../../calc/index.ts";
import { STEEL_TYPES } from "../../materials/metal-types.ts";
import { diameter as d, isOfEitherSteel, steel, yieldStrength as σт } from "./bolt.ts";
import { bolts } from "./bolt-inputs.ts";
import { type chosen, joint, loads } from "./inputs.ts";
import * as tables from "./tables.ts";

const SHARE = { en: "Share of the yield strength", ru: "Доля предела текучести" };

const LOADINGS = { constant: { en: "constant", ru: "постоянная" }, variable: { en: "variable", ru: "переменная" } };

const loading = fact<string>({ en: "Load", ru: "Нагрузка", meanings: LOADINGS }, (calc) =>
  calc.get(loads.variable) ? "variable" : "constant",
);

const demand = fact<string>(
  {
    en: "Demand on the joint",
    ru: "Условия работы стыка",
    meanings: {
      constant: { en: "a constant load", ru: "постоянная нагрузка" },
      variable: { en: "a variable load", ru: "переменная нагрузка" },
      sealed: { en: "it must seal", ru: "требуется герметичность" },
    },
  },
  (calc) => (calc.get(joint.sealed) ? "sealed" : calc.get(loading)),
);

function uncontrolledShareOf(row: Cell<string>): Definition<number> {
  return (calc) => (calc.get(loads.variable) ? tables.variableLoadShares : tables.constantLoadShares).lookUp(row, d);
}

function shareIfOf(type: keyof typeof STEEL_TYPES, symbol: string): Value<number> {
  const supposed = fact<string>({ en: "Possible steel", ru: "Возможная сталь", meanings: STEEL_TYPES }, () => type);
  return value(symbol, "1", SHARE, uncontrolledShareOf(supposed));
}

const [carbonShare, alloyShare] = [shareIfOf("carbon-steel", "k_1"), shareIfOf("alloy-steel", "k_2")];

const EITHER_STEEL = {
  en: "Class 8.8 may be of carbon or alloy steel, so the lower share is taken. Give the bolts' grade to settle it.",
  ru: "Класс 8.8 бывает из углеродистой и из легированной стали, поэтому взята меньшая доля. Чтобы уточнить, задайте марку стали.",
};

const uncontrolledShare = value("k_р", "1", SHARE, (calc) =>
  isOfEitherSteel(calc)
    ? noted("remark", EITHER_STEEL, formula`min(${carbonShare}, ${alloyShare})`)
    : uncontrolledShareOf(steel),
);

const UNTIGHTENED = {
  en: "The source gives no allowable stress for a bolt that is not tightened. That of controlled tightening is used, since nobody can overtighten it.",
  ru: "Для незатянутого болта допускаемого напряжения в источнике нет. Принято значение для контролируемой затяжки, так как перетянуть его нельзя.",
};

function shareOfYield(symbol: string, share: Recipe<number>): Recipe<number> {
  return formula`${value(symbol, "1", SHARE, share)} * ${σт}`;
}

/** One end of the source's range for each figure that the designer may choose. */
function endOfRanges(end: tables.End): Record<keyof typeof chosen, Definition<number>> {
  const isUsual = end === "usual";
  const ofCutThread = tables.concentrationFactors.lookUp(end, steel);
  const cut = value(
    "K_σн",
    "1",
    { en: "Stress concentration in a cut thread", ru: "Коэффициент концентрации в нарезанной резьбе" },
    ofCutThread,
  );
  const controlled = shareOfYield("k_р", tables.controlledShares.lookUp(end, steel));
  return {
    tightnessFactor: tables.tightnessFactors.lookUp(end, demand),
    slipFactor: tables.slipFactors.lookUp(end, loading),
    externalLoadFactor: tables.externalLoadFactors.lookUp(end, joint.type),
    friction: tables.frictions.lookUp(end, joint.surface),
    concentrationFactor: (calc) =>
      calc.is(bolts.thread, "rolled") ? formula`${isUsual ? 0.8 : 0.7} * ${cut}` : ofCutThread,
    allowableStress: (calc) => {
      if (calc.is(bolts.tightening, "uncontrolled")) return formula`${uncontrolledShare} * ${σт}`;
      return calc.is(bolts.tightening, "none") ? noted("departure", UNTIGHTENED, controlled) : controlled;
    },
    allowableShearStress: formula`${isUsual ? 0.2 : 0.3} * ${σт}`,
    allowablePreloadStress: shareOfYield("k_0", tables.preloadShares.lookUp(end, steel)),
  };
}

export const usual = endOfRanges("usual");
export const bounds = endOfRanges("bound");
