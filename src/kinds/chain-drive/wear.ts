import { assume, formula, noted, numberOf, override, value } from "../../calc/index.ts";
import { drivingShaft } from "../../methods/open-drive/driving-shaft.ts";
import { bearingArea, pitch } from "./chain.ts";
import { distanceInPitches as at } from "./distance.ts";
import {
  chain,
  ELONGATION,
  FACTORS,
  factors,
  allowedElongation as givenElongation,
  largeSprocket,
  lubrication,
  smallSprocket,
} from "./inputs.ts";
import { isOiledContinuously, power, tooFewTeeth, ratio as u, chainSpeed as v } from "./kinematics.ts";
import { oilingFactor as Kс } from "./lubrication.ts";
import { loadFactor as K1, serviceFactor as Kэ } from "./service.ts";
import { allowablePressures, continuousViscosities, intermittentViscosities, rowFactors } from "./tables.ts";
import { tangentialForce } from "./tensions.ts";

const { speed: n1 } = drivingShaft;
const { teeth: z1 } = smallSprocket;

export const rowFactor = value(
  "K_m",
  "1",
  { en: "Factor of the rows", ru: "Коэффициент числа рядов" },
  rowFactors.lookUp("factor", chain.rows),
);

export const pressure = value(
  "p",
  "MPa",
  { en: "Pressure in the joints", ru: "Давление в шарнирах" },
  formula`${tangentialForce} / (${bearingArea} * ${rowFactor})`,
);

export const designPressure = value(
  "p_р",
  "MPa",
  { en: "Design pressure in the joints", ru: "Расчётное давление в шарнирах", ref: "(2.51)" },
  formula`${pressure} * ${Kэ}`,
);

const pressureOfPitch = allowablePressures.lookUp(pitch, n1);

const ordinaryPressure = value(
  "[p]_табл",
  "MPa",
  { en: "Allowable pressure of an ordinary chain", ru: "Допускаемое давление для цепи нормальной точности" },
  pressureOfPitch,
);

export const allowablePressure = value(
  "[p]",
  "MPa",
  FACTORS.allowablePressure,
  override(
    factors.allowablePressure,
    (calc) =>
      tooFewTeeth(calc, "2.28", "factors.allowablePressure") ??
      (calc.get(chain.highPrecision) ? formula`1.3 * ${ordinaryPressure}` : pressureOfPitch),
  ),
);

export const allowablePower = value(
  "[N]",
  "kW",
  { en: "Allowable power", ru: "Допускаемая мощность", ref: "(2.51)" },
  formula`${allowablePressure} * ${bearingArea} * ${v} * ${rowFactor} / ${Kэ}`,
);

export const requiredPitch = value(
  "t_ор",
  "mm",
  { en: "Pitch needed, as a guide", ru: "Ориентировочный шаг цепи", ref: "(2.52)", mark: "restored" },
  formula`183 * cbrt(10 * ${numberOf("kW", power)} * ${Kэ}
    / (0.28 * ${numberOf("MPa", allowablePressure)} * ${z1} * ${numberOf("rpm", n1)} * ${rowFactor}))`.gives("mm"),
);

const RIDING_OFF = {
  en: "The source allows 3 % on any sprocket. A worn chain rides off a large one sooner, so the chain makers' limit of 200/z₂ % applies too.",
  ru: "Источник допускает 3 % при любой звёздочке. С большой звёздочки изношенная цепь соскакивает раньше, поэтому учтён и предел изготовителей цепей 200/z₂ %.",
};

export const allowedElongation = value(
  "Δt",
  "%",
  ELONGATION,
  assume(givenElongation, noted("departure", RIDING_OFF, formula`min(3 %, 200 % / ${largeSprocket.teeth})`)),
);

const ILLEGIBLE_INDEX = {
  en: "The last factor of (2.53) is either K₁ or Kэ; the larger is taken.",
  ru: "Последний множитель в (2.53) — либо K₁, либо Kэ; принят больший.",
};

export const wearFactor = value(
  "K_и",
  "1",
  { ...FACTORS.wearFactor, ref: "(2.53)" },
  override(factors.wearFactor, noted("unconfirmed", ILLEGIBLE_INDEX, formula`max(${K1}, ${Kэ})`)),
);

export const wearLife = value(
  "T",
  "h",
  { en: "Life of the chain by wear", ru: "Срок службы цепи по износу", ref: "(2.53)", mark: "restored" },
  formula`5200 * ${numberOf("%", allowedElongation)} * ${Kс} * sqrt(${z1}) * cbrt(${at} * ${u})
    / (${numberOf("MPa", pressure)} * cbrt(${numberOf("m/s", v)}) * ${wearFactor})`.gives("h"),
);

export const requiredViscosity50 = value(
  "[ν_50]",
  "mm2/s",
  {
    en: "Least viscosity of the oil at 50 °C",
    ru: "Наименьшая вязкость масла при 50 °C",
    when: (calc) => !calc.is(lubrication.type, "grease"),
  },
  (calc) => (isOiledContinuously(calc) ? continuousViscosities : intermittentViscosities).lookUp(pressure, v),
);
