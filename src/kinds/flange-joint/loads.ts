import { assume, type Calc, cases, constant, formula, value } from "../../calc/index.ts";
import { boltArm as b, pressureArm as e } from "./factors.ts";
import { gasketFactor as m } from "./gasket.ts";
import { gasket } from "./gasket-inputs.ts";
import { effectiveGasketWidth as b0, gasketDiameter as Dсп } from "./geometry.ts";
import { inputs, test } from "./inputs.ts";
import {
  boltSpacingFactor as CF,
  leastBoltLoad,
  thermalLoad,
  stiffnessFactor as α,
  momentStiffnessFactor as αM,
} from "./stiffness.ts";

export const conditions = cases(
  { en: "Condition", ru: "Расчётный режим" },
  {
    design: { en: "design loads", ru: "расчётные нагрузки" },
    thermal: { en: "with the thermal load", ru: "с температурной нагрузкой" },
    test: { en: "pressure test", ru: "испытание", when: (calc) => calc.has(test) },
  },
);

export const EACH = { per: conditions, mark: "restored" } as const;

export const isThermal = (calc: Calc): boolean => calc.part === "thermal";
export const isTest = (calc: Calc): boolean => calc.part === "test";

export const actingPressure = value(
  "p",
  "MPa",
  { en: "Pressure", ru: "Давление", per: conditions, internal: true },
  (calc) => (isTest(calc) ? test.pressure : inputs.pressure),
);

export const actingForce = value(
  "F",
  "N",
  { en: "Axial force", ru: "Осевая сила", per: conditions, internal: true },
  (calc) => (isTest(calc) ? assume(test.axialForce, inputs.axialForce) : inputs.axialForce),
);

export const actingMoment = value(
  "M",
  "N*m",
  { en: "Bending moment", ru: "Изгибающий момент", per: conditions, internal: true },
  (calc) => (isTest(calc) ? assume(test.bendingMoment, inputs.bendingMoment) : inputs.bendingMoment),
);

const Qt = value(
  "Q_t",
  "N",
  { en: "Thermal load counted", ru: "Учитываемая температурная нагрузка", per: conditions },
  (calc) => (isThermal(calc) ? thermalLoad : constant(0, "N")),
);

const QM = value(
  "Q_M",
  "N",
  { en: "Axial force equal to the moment", ru: "Осевая сила, эквивалентная моменту", ...EACH },
  formula`4 * abs(${actingMoment}) / ${Dсп}`,
);

export const pressureLoad = value(
  "Q_д",
  "N",
  { en: "Resultant of the pressure", ru: "Равнодействующая давления", ...EACH },
  formula`0.785 * ${Dсп}^2 * ${actingPressure}`,
);

export const sealingLoad = value(
  "R_п",
  "N",
  { en: "Load that keeps the gasket tight", ru: "Усилие на прокладке, необходимое для герметичности", ...EACH },
  formula`pi * ${Dсп} * ${b0} * ${m} * max(${actingPressure}, 0 MPa)`,
);

export const axialLoad = formula`${pressureLoad} + ${actingForce}`;

export const tightnessBoltLoad = value(
  "P_б1",
  "N",
  {
    en: "Bolt load for tightness",
    ru: "Нагрузка на болты, необходимая для герметичности",
    ...EACH,
    departure: {
      en: "The guide leaves the external moment out of the bolt loads and the membrane stresses, which is unsafe. The standard's terms are added.",
      ru: "В пособии внешний момент не входит в нагрузки на болты и мембранные напряжения, что не в запас. Добавлены слагаемые по стандарту.",
    },
  },
  formula`${α} * ${axialLoad} + ${sealingLoad} + ${αM} * ${QM} + max(0 N, -${Qt})`,
);

export const boltLoadAssembly = value(
  "P_б^м",
  "N",
  { en: "Bolt load at assembly", ru: "Нагрузка на болты при затяжке", ...EACH },
  formula`max(${tightnessBoltLoad}, ${leastBoltLoad})`,
);

export const boltLoadOperating = value(
  "P_б^р",
  "N",
  { en: "Bolt load in operation", ru: "Нагрузка на болты в рабочих условиях", ...EACH },
  formula`${boltLoadAssembly} + (1 - ${α}) * ${axialLoad} + (1 - ${αM}) * ${QM} + ${Qt}`,
);

export const gasketStress = value(
  "q",
  "MPa",
  { en: "Stress on the gasket", ru: "Удельное давление на прокладку", ...EACH },
  formula`max(${boltLoadAssembly}, ${boltLoadOperating}) / (pi * ${Dсп} * ${gasket.width})`,
);

export const momentAssembly = value(
  "M^м",
  "N*mm",
  { en: "Moment on the flange at assembly", ru: "Изгибающий момент во фланце при затяжке", ...EACH },
  formula`${CF} * ${boltLoadAssembly} * ${b}`,
);

const pulled = value(
  "Q^+",
  "N",
  {
    en: "Axial load on the side that the moment opens",
    ru: "Приведённая нагрузка со стороны, растянутой моментом",
    ...EACH,
  },
  formula`${axialLoad} + ${QM}`,
);

const pressed = value(
  "Q^−",
  "N",
  {
    en: "Axial load on the side that the moment closes",
    ru: "Приведённая нагрузка со стороны, сжатой моментом",
    ...EACH,
  },
  formula`${axialLoad} - ${QM}`,
);

export const momentOperating = value(
  "M^р",
  "N*mm",
  { en: "Moment on the flange in operation", ru: "Изгибающий момент во фланце в рабочих условиях", ...EACH },
  formula`${CF} * max(${boltLoadOperating} * ${b} + max(${pulled} * ${e}, ${pressed} * ${e}), abs(${pulled}) * ${e}, abs(${pressed}) * ${e})`,
);
