import { formula, value } from "../../calc/index.ts";
import { gravity } from "../../methods/gravity.ts";
import { bowParameter } from "./clearance.ts";
import { flow, segment } from "./inputs.ts";
import { criticalRatio, pressureBefore } from "./pressures.ts";

const { width: B, thickness: A, overhang: C, chord } = segment;
const pz = flow.outletPressure;

export const requiredPlay = value(
  "[s]",
  "mm",
  { en: "Required radial play", ru: "Требуемый радиальный люфт", ref: "3.6.2" },
  formula`0.0016 * ${bowParameter}`,
);

export const segmentInletPressure = value(
  "p_с",
  "MPa",
  { en: "Pressure before the segment", ru: "Давление перед сегментом", ref: "3.6.4" },
  pressureBefore(segment.throttles),
);

export const segmentPressureRatio = value(
  "e",
  "1",
  { en: "Ratio of pressures across the segment", ru: "Отношение давлений на сегменте", ref: "3.6.4" },
  (calc) => formula`max(${pz} / ${segmentInletPressure}, ${criticalRatio(calc, segment.throttles)})`,
);

const [pс, e] = [segmentInletPressure, segmentPressureRatio];

export const seatingForce = value(
  "N",
  "N",
  { en: "Force that seats the segment", ru: "Усилие, прижимающее сегмент", ref: "3.6.4", mark: "restored" },
  formula`(0.33 * (1 + ${e} - 2 * ${e}^2) / (1 + ${e}) * ${pс} * ${B} - (${pс} - ${pz}) * ${C}) * ${chord}`,
);

export const frictionForce = value(
  "F",
  "N",
  { en: "Friction on the segment's face", ru: "Сила трения по торцу сегмента", ref: "3.6.5" },
  formula`${segment.friction} * (${pс} - ${pz}) * ${A} * ${chord}`,
);

export const requiredSpringForce = value(
  "[P_пр]",
  "N",
  { en: "Required force of the springs", ru: "Требуемое усилие пружин", ref: "3.6.6" },
  formula`2 * ${segment.mass} * ${gravity}`,
);
