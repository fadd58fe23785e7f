import {
  type Cell,
  type Definition,
  type Formula,
  formula,
  largest,
  type Text,
  type Value,
  type Values,
  value,
} from "../../calc/index.ts";
import { thermalFactor } from "./allowables.ts";
import {
  ringArm as a,
  betaF,
  betaY,
  betaZ,
  hubStressFactor as f,
  reducedDiameter,
  ringBetaY,
  lambda as λ,
} from "./factors.ts";
import { hubBase, isWeldNeck, shellLength as l0, loose } from "./geometry.ts";
import { flange, inputs, ring } from "./inputs.ts";
import {
  boltLoadAssembly,
  boltLoadOperating,
  conditions,
  EACH,
  isTest,
  momentAssembly,
  momentOperating,
} from "./loads.ts";
import { flangeSteel, ringSteel } from "./material.ts";
import { atHubBase, atHubEnd, axialMembraneStress, type Sides, hoopMembraneStress as σмо } from "./membrane.ts";
import { boltArea, boltSpacingFactor as CF } from "./stiffness.ts";

const { innerDiameter: D, thickness: h } = flange;
const c = inputs.corrosionAllowance;

interface State extends Text {
  /** Ends the names of its values. */
  readonly suffix: string;
  readonly superscript: string;
  readonly boltLoad: Cell<number>;
  readonly moment: Cell<number>;
  readonly allowable: "allowable20" | "allowable";
  /** The stress intensity where hub and plate meet. */
  atPlate(σ1: Cell<number>, σR: Cell<number>, σT: Cell<number>, membrane: Sides): Formula;
  /** The stress intensity at the thin end of a tapered hub. */
  atTaperEnd(σ0: Formula): Formula;
}

type Stresses = Values<"bolt" | "σ1" | "σR" | "σT" | "hubBase" | "hubEnd" | "ring" | "flangeLimit" | "ringLimit">;

function stressesIn(state: State): Stresses {
  const { boltLoad: Pб, moment: M } = state;
  const stress = (
    id: string,
    symbol: string,
    options: Omit<Value<number>["options"], "id">,
    definition: Definition<number>,
  ): Value<number> =>
    value(
      `${symbol}^${state.superscript}`,
      "MPa",
      { ...EACH, ...options, id: id + state.suffix, en: `${options.en} ${state.en}`, ru: `${options.ru} ${state.ru}` },
      definition,
    );
  const limitOf =
    (steel: typeof flangeSteel): Definition<number> =>
    (calc) =>
      isTest(calc) ? steel.testAllowable : steel[state.allowable];
  const LIMIT = { per: conditions, internal: true, mark: "read" } as const;

  const bolt = stress(
    "boltStress",
    "σ_б",
    { en: "Stress in the bolts", ru: "Напряжение в болтах" },
    formula`${Pб} / ${boltArea}`,
  );
  const σ1 = stress(
    "hubBending",
    "σ_1",
    { en: "Bending stress in the hub", ru: "Меридиональное изгибное напряжение во втулке" },
    (calc) => formula`${M} / (${λ} * (${hubBase(calc)} - ${c})^2 * ${reducedDiameter})`,
  );
  const σR = stress(
    "radialStress",
    "σ_R",
    { en: "Radial stress in the plate", ru: "Радиальное напряжение в тарелке" },
    formula`(1.33 * ${betaF} * ${h} + ${l0}) * ${M} / (${λ} * ${h}^2 * ${l0} * ${D})`,
  );
  const σT = stress(
    "tangentialStress",
    "σ_T",
    { en: "Hoop stress in the plate", ru: "Окружное напряжение в тарелке" },
    formula`${betaY} * ${M} / (${h}^2 * ${D}) - ${betaZ} * ${σR}`,
  );
  return {
    bolt,
    σ1,
    σR,
    σT,
    hubBase: stress(
      "hubBaseStress",
      "σ_S1",
      { en: "Combined stress at the hub's base", ru: "Приведённое напряжение в сечении S₁", when: isWeldNeck },
      state.atPlate(σ1, σR, σT, atHubBase),
    ),
    hubEnd: stress(
      "hubEndStress",
      "σ_S0",
      { en: "Combined stress at the hub's end", ru: "Приведённое напряжение в сечении S₀" },
      (calc) => (isWeldNeck(calc) ? state.atTaperEnd(formula`${f} * ${σ1}`) : state.atPlate(σ1, σR, σT, atHubEnd)),
    ),
    ring: stress(
      "ringStress",
      "σ_к",
      { en: "Hoop stress in the ring", ru: "Окружное напряжение в кольце", when: loose },
      formula`${ringBetaY} * ${CF} * ${Pб} * ${a} / (${ring.thickness}^2 * ${ring.innerDiameter})`,
    ),
    flangeLimit: stress(
      "flangeLimit",
      "[σ]_ф",
      { en: "Allowable stress of the flange", ru: "Допускаемое напряжение фланца", ...LIMIT },
      limitOf(flangeSteel),
    ),
    ringLimit: stress(
      "ringLimit",
      "[σ]_к",
      { en: "Allowable stress of the ring", ru: "Допускаемое напряжение кольца", when: loose, ...LIMIT },
      limitOf(ringSteel),
    ),
  };
}

export const atAssembly = stressesIn({
  suffix: "Assembly",
  superscript: "м",
  en: "at assembly",
  ru: "при затяжке",
  boltLoad: boltLoadAssembly,
  moment: momentAssembly,
  allowable: "allowable20",
  atPlate: (σ1, σR, σT) => formula`max(abs(${σ1} + ${σR}), abs(${σ1} + ${σT}))`,
  atTaperEnd: (σ0) => σ0,
});

export const inOperation = stressesIn({
  suffix: "Operating",
  superscript: "р",
  en: "in operation",
  ru: "в рабочих условиях",
  boltLoad: boltLoadOperating,
  moment: momentOperating,
  allowable: "allowable",
  atPlate: (σ1, σR, σT, membrane) =>
    largest(
      membrane.flatMap((σмм) => [
        formula`abs(${σ1} - ${σмм} + ${σR})`,
        formula`abs(${σ1} - ${σмм} + ${σT})`,
        formula`abs(${σ1} + ${σмм})`,
      ]),
    ),
  atTaperEnd: (σ0) =>
    largest([
      formula`${σ0} + ${axialMembraneStress}`,
      formula`0.3 * ${σ0} + abs(${σмо})`,
      ...atHubEnd.map((σмм) => formula`0.7 * ${σ0} + abs(${σмм} - ${σмо})`),
    ]),
});

export const hubEndStrictRatio = value(
  "u_0",
  "1",
  {
    en: "Stress at the hub's end over its elastic limit",
    ru: "Отношение напряжения в сечении S₀ к допускаемому без перераспределения",
    per: conditions,
    when: (calc) => !isWeldNeck(calc),
  },
  largest(
    [atAssembly, inOperation].map(
      ({ hubEnd, flangeLimit }) => formula`${hubEnd} / (1.5 * ${thermalFactor} * ${flangeLimit})`,
    ),
  ),
);
