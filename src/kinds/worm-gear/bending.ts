import { constant, formula, noted, override, value } from "../../calc/index.ts";
import { TERMS } from "../../methods/gears/terms.ts";
import { torque } from "./forces.ts";
import { pitchDiameter as d, leadAngle as γ } from "./geometry.ts";
import { duty, factors, sizes, wheel } from "./inputs.ts";
import { fatigueCycles, loadFactor } from "./load-factors.ts";
import { isIron, rim, wormHardness } from "./material.ts";
import { formFactors, oneWayStresses, reversingStresses } from "./tables.ts";

export const equivalentTeeth = value(
  "z_v",
  "1",
  { ...TERMS.equivalentTeeth, ref: "(3.87)" },
  formula`${wheel.teeth} / cos(${γ})^3`,
);

export const formFactor = value(
  "Y_F",
  "1",
  TERMS.formFactor,
  override(factors.formFactor, formFactors.lookUp("factor", equivalentTeeth)),
);

const NFE = value("N_FE", "1", { ...TERMS.bendingCycles, mark: "restored" }, (calc) => fatigueCycles(calc, 9));

const NINTH_ROOT = {
  en: "The source's example takes a sixth root. Its own bound, 0.54 at 25·10⁷ cycles, fixes the ninth.",
  ru: "В примере источника взят корень шестой степени. Из его же предела 0,54 при 25·10⁷ циклов следует девятая.",
};

export const bendingLifeFactor = value("K_FL", "1", { ...TERMS.bendingLifeFactor, ref: "(3.93)" }, (calc) =>
  isIron(calc) ? constant(1) : noted("departure", NINTH_ROOT, formula`(1e6 / min(max(${NFE}, 1e6), 2.5e8))^(1 / 9)`),
);

const basicStress = value(
  "[σ_F]^0",
  "MPa",
  { en: "Basic allowable bending stress", ru: "Исходное допускаемое напряжение изгиба" },
  (calc) => (calc.get(duty.reversing) ? reversingStresses : oneWayStresses).lookUp(rim, wormHardness),
);

export const allowableBendingStress = value(
  "[σ_F]",
  "MPa",
  { ...TERMS.allowableBendingStress, ref: "(3.92)" },
  override(factors.allowableBendingStress, formula`${basicStress} * ${bendingLifeFactor}`),
);

export const bendingStress = value(
  "σ_F",
  "MPa",
  { ...TERMS.bendingStress, ref: "(3.77)" },
  formula`2 * ${torque.at("wheel")} * cos(${γ}) * ${formFactor} * ${loadFactor} / (1.2 * ${d.at("worm")} * ${d.at("wheel")} * ${sizes.module})`,
);
