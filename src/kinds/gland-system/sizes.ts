import { above, type Calc, type Cell, type Formula, formula, noted, numberOf, value } from "../../calc/index.ts";
import { wearFactorOf } from "../../methods/seal-flow.ts";
import { chambers, gland } from "./inputs.ts";
import { pressureAt, throttlesAt } from "./positions.ts";
import { innerPressure } from "./pressures.ts";

const { position, pressure, throttles, nozzles: m } = chambers;

const FED_FROM_INSIDE = {
  en: "For a chamber fed from inside the source gives no formula. It is derived in the same way: the whole inflow, expanded to the chamber's pressure, or the outflow to chamber 1 if that is larger.",
  ru: "Для камеры, питаемой изнутри, источник формулы не даёт. Она выведена так же: весь приток, расширенный до давления камеры, либо отток в камеру 1, если он больше.",
};

export const wearFactor = wearFactorOf((calc) => calc.is(gland.sealType, "straight"));

export const wornGapArea = value(
  "F_з",
  "mm2",
  { en: "Area of the worn gap", ru: "Площадь зазора с учётом износа", ref: "6.5.1" },
  formula`${wearFactor} * pi * ${gland.diameter} * ${gland.clearance}`,
);

const outerPressure = value(
  "p_i−1",
  "kPa",
  { en: "Pressure on the hall's side", ru: "Давление со стороны машинного зала", per: chambers },
  (calc) => pressureAt(calc.get(position) - 1),
);

const innerThrottles = value(
  "z_i+1",
  "1",
  {
    en: "Fins of the compartment on the cylinder's side",
    ru: "Число гребней отсека со стороны цилиндра",
    per: chambers,
  },
  (calc) => throttlesAt(calc.get(position) + 1),
);

const inPascals = (cell: Cell<number>): Formula => numberOf("Pa", cell);
const [pOuter, p, pInner] = [inPascals(outerPressure), inPascals(pressure), inPascals(innerPressure)];

function load(outer: Formula, inner: Formula, z: Cell<number>): Formula {
  return formula`sqrt(abs(${outer}^2 - ${inner}^2) / (max(${outer}, ${inner}) * ${z}))`;
}

const isFedFromInside = (calc: Calc): boolean =>
  calc.get(position) === 2 && above(calc.get(innerPressure), calc.get(pressure));

const outerLoad = value(
  "q_i",
  "1",
  {
    en: "Load of the compartment on the hall's side, in √Pa",
    ru: "Нагрузка отсека со стороны зала, √Па",
    per: chambers,
  },
  load(pOuter, p, throttles),
);

const innerLoad = value(
  "q_i+1",
  "1",
  {
    en: "Load of the compartment on the cylinder's side, in √Pa",
    ru: "Нагрузка отсека со стороны цилиндра, √Па",
    per: chambers,
  },
  (calc) =>
    isFedFromInside(calc)
      ? noted("departure", FED_FROM_INSIDE, formula`sqrt((${pInner}^2 - ${p}^2) / (${p} * ${innerThrottles}))`)
      : load(p, pInner, innerThrottles),
);

export const requiredArea = value(
  "[F_к]",
  "cm2",
  {
    en: "Required cross-section of the chamber",
    ru: "Требуемое проходное сечение камеры",
    ref: "6.5.1",
    mark: "restored",
    per: chambers,
    when: (calc) => calc.get(position) <= 2,
  },
  (calc) => {
    const Q = isFedFromInside(calc) ? formula`max(${outerLoad}, ${innerLoad})` : formula`${outerLoad} + ${innerLoad}`;
    return formula`${wornGapArea} * ${Q} / (${m} * sqrt(2 * ${inPascals(gland.permittedUnevenness)}))`;
  },
);

export const requiredPipeFlow = value(
  "[G_тр]",
  "kg/s",
  {
    en: "Flow that the pipe must carry",
    ru: "Требуемая пропускная способность трубопровода",
    ref: "6.1.3",
    per: chambers,
  },
  formula`2 * ${chambers.pipe.nominalFlow}`,
);
