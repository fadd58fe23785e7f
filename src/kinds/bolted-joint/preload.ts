import {
  assume,
  type Calc,
  constant,
  type Formula,
  formula,
  override,
  sum,
  type Value,
  value,
} from "../../calc/index.ts";
import { diameter as d } from "./bolt.ts";
import { bolts } from "./bolt-inputs.ts";
import { boltShear, boltTension } from "./group.ts";
import { chosen, joint, pattern } from "./inputs.ts";
import { usual } from "./ranges.ts";

const { boltCompliance: λб, partsCompliance: λд } = joint;

export const isTight = (calc: Calc): boolean => !calc.is(bolts.tightening, "none");
export const isPulled = (calc: Calc): boolean => calc.get(externalLoad) > 0;
const isHeldByFriction = (calc: Calc): boolean => calc.is(bolts.fit, "clearance") && calc.get(boltShear) > 0;
/** With a pattern the demand of friction is part of the external load. */
const hasOwnSlipMargin = (calc: Calc): boolean => !calc.has(pattern) && isHeldByFriction(calc);

const friction = value(
  "f",
  "1",
  { en: "Friction in the joint", ru: "Коэффициент трения в стыке" },
  override(chosen.friction, usual.friction),
);

export const frictionLoad = value(
  "Q_s",
  "N",
  {
    en: "Clamping force that friction needs",
    ru: "Сила прижатия, необходимая для передачи сдвига трением",
    ref: "(8.9)",
    when: isHeldByFriction,
  },
  formula`${boltShear} / (${friction} * ${joint.planes})`,
);

export const externalLoad: Value<number> = value(
  "Q",
  "N",
  { en: "External load on the bolt", ru: "Внешняя нагрузка на болт", ref: "(8.22)", mark: "restored" },
  (calc) => {
    if (!calc.has(pattern)) return boltTension;
    return isHeldByFriction(calc)
      ? formula`max(0 N, ${boltTension} + ${frictionLoad})`
      : formula`max(0 N, ${boltTension})`;
  },
);

export const externalLoadFactor = value(
  "χ",
  "1",
  {
    en: "Share of the external load that reaches the bolt",
    ru: "Коэффициент внешней нагрузки",
    ref: "(8.4)",
    when: isPulled,
  },
  (calc) => {
    if (!isTight(calc)) return constant(1);
    return calc.given(λб)
      ? formula`${λд} / (${λб} + ${λд})`
      : override(chosen.externalLoadFactor, usual.externalLoadFactor);
  },
);

export const tightnessFactor = value(
  "K",
  "1",
  {
    en: "Margin against opening",
    ru: "Коэффициент запаса плотности стыка",
    ref: "(8.5)",
    when: (calc) => isTight(calc) && isPulled(calc),
  },
  override(chosen.tightnessFactor, usual.tightnessFactor),
);

export const slipFactor = value(
  "K_с",
  "1",
  { en: "Margin against slip", ru: "Коэффициент запаса по сдвигу", ref: "(8.10)", when: hasOwnSlipMargin },
  override(chosen.slipFactor, usual.slipFactor),
);

export const requiredPreload = value(
  "[Q_0]",
  "N",
  { en: "Required preload", ru: "Требуемая сила затяжки", ref: "(8.5), (8.10)", when: isTight },
  (calc) => {
    const demands: Formula[] = [];
    if (isPulled(calc)) demands.push(formula`${tightnessFactor} * ${externalLoad}`);
    if (hasOwnSlipMargin(calc)) demands.push(formula`${slipFactor} * ${frictionLoad}`);
    return sum(demands, "N");
  },
);

export const preload = value("Q_0", "N", { en: "Preload", ru: "Сила затяжки", when: isTight }, (calc) =>
  calc.given(bolts.tighteningTorque)
    ? formula`${bolts.tighteningTorque} / (0.2 * ${d})`
    : assume(bolts.preload, requiredPreload),
);

export const tighteningTorque = value(
  "T_0",
  "N*m",
  { en: "Tightening torque", ru: "Момент завинчивания", when: isTight, mark: "restored" },
  formula`0.2 * ${preload} * ${d}`,
);

export const designLoad = value(
  "Q_р",
  "N",
  { en: "Design load of the bolt", ru: "Расчётная нагрузка на болт", ref: "(8.3), (8.6)–(8.8)" },
  (calc) => {
    const shares: Formula[] = [];
    if (isTight(calc)) shares.push(formula`1.3 * ${preload}`);
    if (isPulled(calc)) shares.push(formula`${externalLoadFactor} * ${externalLoad}`);
    return sum(shares, "N");
  },
);
