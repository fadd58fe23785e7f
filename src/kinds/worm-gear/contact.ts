import {
  above,
  type Calc,
  type Definition,
  formula,
  noted,
  numberOf,
  outOfRange,
  override,
  value,
} from "../../calc/index.ts";
import { TERMS } from "../../methods/gears/terms.ts";
import { torque } from "./forces.ts";
import { centerDistance, shift } from "./geometry.ts";
import { factors, sizes, wheel, worm } from "./inputs.ts";
import { fatigueCycles, loadFactor as K } from "./load-factors.ts";
import { isIron, isTinBronze, rim, wormHardness } from "./material.ts";
import { slidingSpeed } from "./motion.ts";
import { ironContactStresses, tinContactStresses } from "./tables.ts";

const NHE = value("N_HE", "1", { ...TERMS.contactCycles, ref: "(3.90)", mark: "restored" }, (calc) =>
  fatigueCycles(calc, 4),
);

export const contactLifeFactor = value(
  "K_HL",
  "1",
  { ...TERMS.contactLifeFactor, ref: "(3.89)", when: isTinBronze },
  formula`(1e7 / min(max(${NHE}, 1e7), 2.5e8))^(1 / 8)`,
);

const basicStress = value(
  "[σ_H]^0",
  "MPa",
  { en: "Allowable contact stress at 10⁷ cycles", ru: "Допускаемое контактное напряжение при 10⁷ циклов" },
  tinContactStresses.lookUp(rim, wormHardness),
);

function forIron(calc: Calc): Definition<number> {
  if (calc.is(worm.treatment, "carburized")) return ironContactStresses.lookUp("stress", slidingSpeed);
  return outOfRange({
    en: "for iron, table 3.30 is known only with a carburized worm; give factors.allowableContactStress",
    ru: "для чугуна табл. 3.30 известна только при цементованном червяке; задайте factors.allowableContactStress",
  });
}

const TINLESS = { en: "Table 3.30, БрАЖ9-4.", ru: "Табл. 3.30, БрАЖ9-4." };

function forTinlessBronze(calc: Calc): Definition<number> {
  const vs = numberOf("m/s", slidingSpeed);
  if (calc.is(wormHardness, "hard") && !above(calc.get(vs), 8))
    return noted("remark", TINLESS, formula`300 - 25 * ${vs}`.gives("MPa"));
  return outOfRange({
    en: "table 3.30 covers БрАЖ9-4 only with a hardened worm, sliding at up to 8 m/s",
    ru: "табл. 3.30 охватывает БрАЖ9-4 только при закалённом червяке и скорости скольжения до 8 м/с",
  });
}

export const allowableContactStress = value(
  "[σ_H]",
  "MPa",
  { ...TERMS.allowableContactStress, ref: "(3.88)" },
  override(factors.allowableContactStress, (calc) => {
    if (isTinBronze(calc)) return formula`${basicStress} * ${contactLifeFactor}`;
    return isIron(calc) ? forIron : forTinlessBronze;
  }),
);

const NEGATIVE_SHIFT = {
  en: "The source ignores that a negative shift makes the worm's working diameter smaller, and so understates the stress by up to 5 %.",
  ru: "Источник не учитывает, что отрицательное смещение уменьшает начальный диаметр червяка, и занижает напряжение на величину до 5 %.",
};

const r = value(
  "r_d",
  "1",
  { en: "Diameter of the wheel over the worm's", ru: "Отношение диаметров колеса и червяка" },
  (calc) =>
    calc.get(shift) < 0
      ? noted("departure", NEGATIVE_SHIFT, formula`${wheel.teeth} / (${sizes.diameterFactor} + 2 * ${shift})`)
      : formula`${wheel.teeth} / ${sizes.diameterFactor}`,
);

const T2 = numberOf("N*mm", torque.at("wheel"));

export const contactStress = value(
  "σ_H",
  "MPa",
  { ...TERMS.contactStress, ref: "(3.76′)" },
  formula`170 / ${r} * sqrt(((${r} + 1) / ${numberOf("mm", centerDistance)})^3 * ${T2} * ${K})`.gives("MPa"),
);

export const requiredCenterDistance = value(
  "[a_w]",
  "mm",
  { en: "Required centre distance", ru: "Требуемое межосевое расстояние", ref: "(3.75′)" },
  formula`(${r} + 1) * cbrt((170 / (${r} * ${numberOf("MPa", allowableContactStress)}))^2 * ${T2} * ${K})`.gives("mm"),
);
