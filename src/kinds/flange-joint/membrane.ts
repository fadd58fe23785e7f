import { type Cell, formula, type Text, value } from "../../calc/index.ts";
import { flange, inputs } from "./inputs.ts";
import { axialLoad, EACH, actingMoment as M, actingPressure as p } from "./loads.ts";

const { innerDiameter: D, hubThickness: S0 } = flange;
const c = inputs.corrosionAllowance;

/** The axial membrane stress in one section, on the sides that the external moment stretches and compresses. */
export type Sides = readonly [Cell<number>, Cell<number>];

function membraneStresses(s: Cell<number>, index: string, section: Text): Sides {
  const area = formula`pi * (${D} + ${s}) * (${s} - ${c})`;
  const bending = formula`4 * abs(${M}) / (${D} + ${s})`;
  const label = (en: string, ru: string): Text => ({
    en: `Axial membrane stress ${section.en}, ${en} side`,
    ru: `Меридиональное мембранное напряжение ${section.ru}, ${ru} сторона`,
  });
  return [
    value(
      `σ_${index}мм^+`,
      "MPa",
      { ...label("stretched", "растянутая"), ...EACH },
      formula`(${axialLoad} + ${bending}) / ${area}`,
    ),
    value(
      `σ_${index}мм^−`,
      "MPa",
      { ...label("compressed", "сжатая"), ...EACH },
      formula`(${axialLoad} - ${bending}) / ${area}`,
    ),
  ];
}

export const atHubEnd = membraneStresses(S0, "0", { en: "at the hub's end", ru: "в сечении S₀" });
export const atHubBase = membraneStresses(flange.hubBaseThickness, "1", {
  en: "at the hub's base",
  ru: "в сечении S₁",
});

export const hoopMembraneStress = value(
  "σ_0мо",
  "MPa",
  { en: "Hoop membrane stress at the hub's end", ru: "Окружное мембранное напряжение в сечении S₀", ...EACH },
  formula`${p} * ${D} / (2 * (${S0} - ${c}))`,
);

export const axialMembraneStress = value(
  "σ_0мм",
  "MPa",
  {
    en: "Largest axial membrane stress at the hub's end",
    ru: "Наибольшее меридиональное мембранное напряжение в сечении S₀",
    ...EACH,
  },
  formula`max(abs(${atHubEnd[0]}), abs(${atHubEnd[1]}))`,
);
