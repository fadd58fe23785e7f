import { formula, override, value } from "../../calc/index.ts";
import { gravity } from "../../methods/gravity.ts";
import { SHAFT_LOAD, TANGENTIAL_FORCE } from "../../methods/open-drive/terms.ts";
import { massPerMetre as q } from "./chain.ts";
import { centerDistance as a } from "./distance.ts";
import { FACTORS, factors, inclination } from "./inputs.ts";
import { power, chainSpeed as v } from "./kinematics.ts";
import { loadFactor as K1 } from "./service.ts";
import { sagFactors } from "./tables.ts";

export const tangentialForce = value(
  "F_t",
  "N",
  { ...TANGENTIAL_FORCE, ref: "(2.49)", mark: "restored" },
  formula`${power} / ${v}`,
);

export const sagFactor = value(
  "k_f",
  "1",
  FACTORS.sagFactor,
  override(factors.sagFactor, sagFactors.lookUp("factor", inclination)),
);

export const sagTension = value(
  "F_f",
  "N",
  { en: "Tension from the sag", ru: "Натяжение от провисания цепи", ref: "(2.47)", mark: "restored" },
  formula`${sagFactor} * ${q} * ${gravity} * ${a}`,
);

export const centrifugalTension = value(
  "F_v",
  "N",
  { en: "Centrifugal tension", ru: "Натяжение от центробежных сил", ref: "(2.48)", mark: "restored" },
  formula`${q} * ${v}^2`,
);

export const tightTension = value(
  "F_Σ",
  "N",
  {
    en: "Tension of the tight strand",
    ru: "Натяжение ведущей ветви",
    ref: "(2.47)",
    mark: "restored",
    departure: {
      en: "The source drops the centrifugal tension below 12 m/s. It is always counted here.",
      ru: "При скорости до 12 м/с источник не учитывает центробежное натяжение. Здесь оно учтено всегда.",
    },
  },
  formula`${K1} * ${tangentialForce} + ${sagTension} + ${centrifugalTension}`,
);

export const shaftLoad = value(
  "R",
  "N",
  {
    ...SHAFT_LOAD,
    ref: "(2.50)",
    mark: "restored",
    departure: {
      en: "Formula (2.50) ignores shocks and is printed for ψ ≤ 40°. The sum of both strands' tensions (clause 2.4.5) is taken where it is larger, at any inclination.",
      ru: "Формула (2.50) не учитывает толчков и дана для ψ ≤ 40°. Если сумма натяжений обеих ветвей (п. 2.4.5) больше, принимается она, при любом наклоне.",
    },
  },
  formula`max(1.2 * ${tangentialForce}, ${K1} * ${tangentialForce} + 2 * ${sagTension})`,
);
