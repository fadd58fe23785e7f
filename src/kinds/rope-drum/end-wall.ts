import { assume, formula, value } from "../../calc/index.ts";
import { endWall, rope, shell } from "./inputs.ts";
import { c2, c3, c4, shearFactor as U, radialMomentFactor as ε, axialMomentFactor as ρ } from "./joint.ts";
import { allowableStress, axialLoad as H } from "./material.ts";
import { radius as R } from "./shell.ts";

const { thickness: δ, pitch: t } = shell;
const { tension: T } = rope;
const { thickness: Sт } = endWall;

export const endWallAllowableStress = value(
  "[σ]_т",
  "MPa",
  { en: "Allowable stress of the end wall", ru: "Допускаемое напряжение торцевой стенки", internal: true },
  assume(endWall.allowableStress, allowableStress),
);

export const endWallLoadFactor = value(
  "f",
  "1",
  { en: "Load factor of the end wall", ru: "Коэффициент нагрузки торцевой стенки", ref: "(21)", mark: "restored" },
  formula`${ε} * ${δ} / ${Sт} + ${U} * sqrt(${δ} / ${R})`,
);

export const endWallRadialStress = value(
  "σ_r",
  "MPa",
  { en: "Radial stress at the rim", ru: "Радиальное напряжение у обода", ref: "(19)", mark: "restored" },
  formula`${endWallLoadFactor} * ${T} / (${Sт} * ${t}) + ${ρ} * ${H} / ${Sт}^2`,
);

export const endWallHoopStress = value(
  "σ_t",
  "MPa",
  { en: "Hoop stress at the rim", ru: "Окружное напряжение у обода", ref: "(20)", mark: "restored" },
  formula`${c2} * ${endWallRadialStress} + 0.67 * ${H} / ${Sт}^2`,
);

export const endWallRimStress = value(
  "σ_э",
  "MPa",
  { en: "Equivalent stress at the rim", ru: "Эквивалентное напряжение у обода", ref: "(18)", mark: "restored" },
  formula`sqrt(${endWallRadialStress}^2 - ${endWallRadialStress} * ${endWallHoopStress} + ${endWallHoopStress}^2)`,
);

export const endWallHubStress = value(
  "σ_ст",
  "MPa",
  { en: "Stress at the hub", ru: "Напряжение у ступицы", ref: "(23)", mark: "restored" },
  formula`0.89 * ${c3} * ${endWallLoadFactor} * ${T} / (${Sт} * ${t}) + (${c4} - ${ρ} * ${c3}) * ${H} / ${Sт}^2`,
);
