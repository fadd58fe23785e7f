import { type Calc, type Definition, derivedParts, formula, override, solution, value } from "../../calc/index.ts";
import { steel, yieldStrength } from "./bolt.ts";
import { bolts } from "./bolt-inputs.ts";
import { boltShear as Sб } from "./group.ts";
import { chosen, joint, plates } from "./inputs.ts";
import { usual } from "./ranges.ts";
import { crushingShares, type End } from "./tables.ts";

const d0 = bolts.shankDiameter;
const i = joint.planes;
const { material, thickness: h } = plates;

export const isSheared = (calc: Calc): boolean => calc.is(bolts.fit, "fitted") && calc.get(Sб) > 0;

/** Absent, not empty, where no parts are given: their crushing is then not checked. */
const givenParts = solution({ en: "Parts on the shank", ru: "Детали на стержне", when: plates }, (calc) =>
  calc.parts(plates),
);

export const crushedParts = derivedParts({ en: "Part", ru: "Деталь" }, plates, (calc) =>
  isSheared(calc) ? calc.get(givenParts) : [],
);

export const shearStress = value(
  "τ",
  "MPa",
  { en: "Shear stress", ru: "Напряжение среза", ref: "(8.11)", mark: "restored" },
  formula`4 * ${Sб} / (pi * ${d0}^2 * ${i})`,
);

export const allowableShearStress = value(
  "[τ]",
  "MPa",
  { en: "Allowable shear stress", ru: "Допускаемое напряжение среза" },
  override(chosen.allowableShearStress, usual.allowableShearStress),
);

export const requiredShankDiameter = value(
  "[d_0]",
  "mm",
  { en: "Required shank diameter", ru: "Требуемый диаметр стержня", ref: "(8.12)", mark: "restored" },
  formula`sqrt(4 * ${Sб} / (pi * ${i} * ${allowableShearStress}))`,
);

export const crushingStress = value(
  "σ_см",
  "MPa",
  { en: "Crushing stress", ru: "Напряжение смятия", ref: "(8.13), (8.14)", per: plates, mark: "restored" },
  (calc) => (calc.get(plates.cover) ? formula`${Sб} / (2 * ${d0} * ${h})` : formula`${Sб} / (${d0} * ${h})`),
);

function weakerOfBoltAndPart(end: End): Definition<number> {
  const ofBolt = value(
    "k_б",
    "1",
    { en: "Share of the bolt's yield strength", ru: "Доля предела текучести болта" },
    crushingShares.lookUp(end, steel),
  );
  const ofPart = value(
    "k_д",
    "1",
    { en: "Share of the part's strength", ru: "Доля предела текучести (прочности) детали", per: plates },
    crushingShares.lookUp(end, material.type),
  );
  return (calc) => {
    const strength = calc.is(material.type, "cast-iron") ? material.tensileStrength : material.yieldStrength;
    return formula`min(${ofBolt} * ${yieldStrength}, ${ofPart} * ${strength})`;
  };
}

export const allowableCrushingStress = value(
  "[σ_см]",
  "MPa",
  { en: "Allowable crushing stress", ru: "Допускаемое напряжение смятия", ref: "8.5.2", per: plates },
  override(plates.allowableStress, weakerOfBoltAndPart("usual")),
);

export const largestCrushingStress = value(
  "[σ_см]_max",
  "MPa",
  {
    en: "Largest recommended crushing stress",
    ru: "Наибольшее рекомендуемое напряжение смятия",
    ref: "8.5.2",
    per: plates,
    when: plates.allowableStress,
    internal: true,
  },
  weakerOfBoltAndPart("bound"),
);
