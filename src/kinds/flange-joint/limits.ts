import {
  above,
  below,
  type Calc,
  fact,
  formula,
  joinTexts,
  type Missing,
  outOfRange,
  type Text,
  value,
} from "../../calc/index.ts";
import { diameterRatio, hubLengthRatio, hubRatio, isWeldNeck, loadDiameter } from "./geometry.ts";
import { bolts, flange, inputs } from "./inputs.ts";
import { boltSteel, flangeSteel, ringSteel } from "./material.ts";
import { requiredHubLength } from "./proportions.ts";

const { innerDiameter: D, outerDiameter: Dн, thickness: h, hubThickness: S0, hubLength: l } = flange;

const plateRatio = value(
  "2h/(D_н − D)",
  "1",
  { en: "Thickness of the plate over its width", ru: "Отношение толщины тарелки к её ширине" },
  formula`2 * ${h} / (${Dн} - ${D})`,
);

const hubSlope = value(
  "i",
  "1",
  { en: "Slope of the hub", ru: "Уклон втулки" },
  formula`(${flange.hubBaseThickness} - ${S0}) / ${l}`,
);

function standsOnThinnerShell(calc: Calc): boolean {
  return !isWeldNeck(calc) && calc.has(inputs.shellThickness) && below(calc.get(inputs.shellThickness), calc.get(S0));
}

const SHAPE_LIMITS: readonly (Text & { isBroken(calc: Calc): boolean })[] = [
  {
    isBroken: (calc) => above(calc.get(diameterRatio), 5),
    en: "the plate's outer diameter is more than 5 times its bore",
    ru: "наружный диаметр тарелки более чем в 5 раз превышает внутренний",
  },
  {
    isBroken: (calc) => below(calc.get(plateRatio), 0.25),
    en: "the plate is thinner than a quarter of its width",
    ru: "толщина тарелки меньше четверти её ширины",
  },
  {
    isBroken: (calc) => isWeldNeck(calc) && above(calc.get(hubSlope), 0.4),
    en: "the hub's slope is above 0.4",
    ru: "уклон втулки больше 0,4",
  },
  {
    isBroken: (calc) => isWeldNeck(calc) && above(calc.get(hubRatio), 5),
    en: "S₁/S₀ is above 5, where the graphs end",
    ru: "S₁/S₀ больше 5, за пределами графиков",
  },
  {
    isBroken: (calc) => isWeldNeck(calc) && above(calc.get(hubLengthRatio), 2),
    en: "l/l₀ is above 2, where the graphs end",
    ru: "l/l₀ больше 2, за пределами графиков",
  },
  {
    isBroken: (calc) => standsOnThinnerShell(calc) && below(calc.get(l), calc.get(requiredHubLength)),
    en: "the straight hub is too short to act with its own thickness: give the shell's as flange.hubThickness",
    ru: "прямая втулка слишком коротка, чтобы учитывать её толщину: задайте в flange.hubThickness толщину обечайки",
  },
  {
    isBroken: (calc) => above(calc.get(loadDiameter(calc)), calc.get(bolts.circleDiameter)),
    en: "the ring bears on the collar outside the bolt circle",
    ru: "кольцо опирается на бурт за болтовой окружностью",
  },
];

function unlessBroken(broken: readonly Text[]): true | Missing {
  if (broken.length === 0) return true;
  return outOfRange(joinTexts(broken, "; "));
}

export const shapeCovered = fact(
  {
    en: "The method covers this shape: K ≤ 5, 2h/(Dн − D) ≥ 0.25; for a tapered hub, i ≤ 0.4, β ≤ 5, x ≤ 2",
    ru: "Размеры в пределах применимости: K ≤ 5, 2h/(Dн − D) ≥ 0,25; для конической втулки i ≤ 0,4, β ≤ 5, x ≤ 2",
  },
  (calc) => unlessBroken(SHAPE_LIMITS.filter(({ isBroken }) => isBroken(calc))),
);

const PROPERTIES = [flangeSteel, ringSteel, boltSteel].flatMap(({ allowable, modulus, expansion }) => [
  allowable,
  modulus,
  expansion,
]);

/** The properties stand behind the limit below, so it asks copies of them that belong to no chapter. */
const PROBES = PROPERTIES.map(({ symbol, unit = "1", options, definition }) =>
  value(symbol, unit, options, definition),
);

export function beyondTheTables(calc: Calc): Text | undefined {
  const lacking = PROBES.filter((probe) => !calc.inRange(probe)).map(({ options }) => options);
  if (lacking.length === 0) return undefined;
  return {
    en: `the tables end below the part's temperature, so give in its material: ${lacking.map(({ en }) => en.toLowerCase()).join(", ")}`,
    ru: `температура детали выше табличных; задайте в её материале: ${lacking.map(({ ru }) => ru.toLowerCase()).join(", ")}`,
  };
}

export const designCovered = fact(
  {
    en: "The method covers this shape and these temperatures",
    ru: "Размеры и температуры в пределах применимости расчёта",
  },
  (calc) => {
    // Asking for a property that is out of range makes this fact so too, for the same reason.
    for (const property of PROPERTIES) calc.has(property);
    return calc.get(shapeCovered);
  },
);
