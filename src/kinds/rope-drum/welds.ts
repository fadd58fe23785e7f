import { formula, value } from "../../calc/index.ts";
import { rope, shell } from "./inputs.ts";
import { shearFactor as U, radialMomentFactor as ε, axialMomentFactor as ρ } from "./joint.ts";
import { axialLoad } from "./material.ts";
import { radius as R } from "./shell.ts";

const { thickness: δ, pitch: t } = shell;
const { tension: T } = rope;

export const weldRadialMoment = value(
  "M_1",
  "N",
  {
    en: "Moment per length of seam, from the rope's pressure",
    ru: "Погонный момент в шве от давления каната",
    ref: "(24)",
    mark: "restored",
  },
  formula`${ε} * ${δ} * ${T} / (6 * ${t})`,
);

export const weldAxialMoment = value(
  "M_2",
  "N",
  {
    en: "Moment per length of seam, from the axial load",
    ru: "Погонный момент в шве от осевой нагрузки",
    ref: "(25)",
    mark: "restored",
  },
  formula`${ρ} * ${axialLoad} / 6`,
);

export const weldRadialShear = value(
  "Q",
  "N/mm",
  { en: "Shear per length of seam", ru: "Погонная поперечная сила в шве", ref: "(26)", mark: "restored" },
  formula`${U} * sqrt(${δ} / ${R}) * ${T} / ${t}`,
);
