import { fact, formula, value } from "../../calc/index.ts";
import { filletLimits, legLimits, metalResistanceOf } from "../../methods/welds/fillet.ts";
import { discStress, hubArea } from "./disc.ts";
import { disc, spokes, welding, wheel } from "./inputs.ts";
import { plateThickness, shearStressLimit, steel, strengths } from "./material.ts";
import { spokeForce, spokeMoment } from "./spokes.ts";

const { height: h, width: b } = spokes;

export const hasFillets = fact(
  { en: "The welds to the hub are fillets", ru: "Швы у ступицы угловые" },
  (calc) => calc.has(spokes) || !calc.get(disc.fullPenetration),
);

const FILLETS = { when: hasFillets };
const weld = { steel, strengths, welding, ...FILLETS };

export const leg = value("K", "mm", { en: "Leg of the weld", ru: "Катет шва", ...FILLETS, internal: true }, (calc) =>
  calc.has(disc) ? disc.weld.leg : spokes.weld.leg,
);

export const metalResistance = metalResistanceOf(steel, welding, FILLETS);
export const { penetration, weldMetalLimit } = filletLimits(weld, leg, metalResistance);

const Ww = value(
  "W_w",
  "mm3",
  { en: "Section modulus of the weld round a spoke", ru: "Момент сопротивления шва по контуру спицы" },
  formula`${penetration} * ${leg} * (${b} * ${h} + ${h}^2 / 3)`,
);

const Aw = value(
  "A_w",
  "mm2",
  { en: "Area of the welds that take the shear", ru: "Площадь швов, воспринимающих поперечную силу" },
  formula`2 * ${penetration} * ${leg} * ${h}`,
);

export const weldMetalStress = value(
  "τ_f",
  "MPa",
  { en: "Stress in the weld metal", ru: "Напряжение по металлу шва", mark: "restored", ...FILLETS },
  (calc) =>
    calc.has(disc)
      ? formula`${wheel.torque} / (2 * ${disc.weld.count} * ${penetration} * ${leg} * ${hubArea})`
      : formula`sqrt((${spokeMoment} / ${Ww})^2 + (${spokeForce} / ${Aw})^2)`,
);

export const hubWeldStress = value(
  "τ_ш",
  "MPa",
  { en: "Stress in the welds to the hub", ru: "Напряжение в швах у ступицы", internal: true },
  (calc) => (calc.get(hasFillets) ? weldMetalStress : discStress),
);

export const hubWeldLimit = value(
  "[τ_ш]",
  "MPa",
  { en: "Limit of stress in the welds to the hub", ru: "Допускаемое напряжение в швах у ступицы", internal: true },
  (calc) => (calc.get(hasFillets) ? weldMetalLimit : shearStressLimit),
);

export const { minimumLeg, maximumLeg, leastLeg } = legLimits(
  weld,
  formula`min(${plateThickness}, ${wheel.hubThickness})`,
  formula`max(${plateThickness}, ${wheel.hubThickness})`,
);
