import { above, type Cell, constant, formula, noted, type Values, value } from "../../calc/index.ts";
import { idealFlux } from "../../methods/seal-flow.ts";
import { frictionAt, solveReynolds } from "./friction.ts";
import { type Bush, type sections, stem } from "./inputs.ts";
import { entryLosses, grooveLosses } from "./tables.ts";

/** The medium before a slot, and the pressure behind it. */
interface Passage {
  readonly p0: Cell<number>;
  readonly pz: Cell<number>;
  readonly v0: Cell<number>;
  readonly ν: Cell<number>;
}

type Slot = Values<"entryLoss" | "reynolds" | "friction" | "dischargeCoefficient" | "flow">;

const d = stem.diameter;

/** The flow along one section of one stem. */
export function slotOf(
  { length: s, clearance, grooves }: Bush,
  { p0, pz, v0, ν }: Passage,
  per?: typeof sections,
): Slot {
  const { slots: z, width: t, depth: h } = grooves;

  const δ = value("δ", "mm", { en: "Radial clearance of the section", ru: "Радиальный зазор участка", per }, (calc) =>
    calc.given(clearance) ? clearance : stem.clearance,
  );

  const ζ = value(
    "ζ",
    "1",
    { en: "Entry loss coefficient", ru: "Коэффициент сопротивления входа", ref: "5.4.3", per, when: v0 },
    entryLosses.lookUp("loss", formula`${stem.edgeRadius} / (2 * ${δ})`),
  );

  const l = value("l", "mm", { en: "Length of the jet in a groove", ru: "Длина струи в канавке", per }, (calc) =>
    above(calc.get(t), calc.get(h)) ? formula`2 * ${t} + ${h}` : t,
  );

  const a1 = value(
    "a_1",
    "1",
    { en: "Loss coefficient of a groove", ru: "Коэффициент потерь в канавке", per },
    grooveLosses.lookUp("a1", formula`${l} / ${δ}`),
  );

  const b1 = value(
    "b_1",
    "1",
    { en: "Share of the entry loss behind a groove", ru: "Доля потерь входа за канавкой", per },
    grooveLosses.lookUp("b1", formula`${l} / ${δ}`),
  );

  const localLoss = value(
    "ζ_м",
    "1",
    { en: "Local losses of one slot", ru: "Местные потери одной щели", ref: "5.4.1, 5.4.4", per },
    (calc) => (calc.has(grooves) ? noted("restored", undefined, formula`${a1} + ${ζ} * ${b1}`) : formula`1 + ${ζ}`),
  );

  const slenderness = value(
    "k_s",
    "1",
    {
      en: "Length of one slot over its hydraulic diameter",
      ru: "Отношение длины одной щели к гидравлическому диаметру",
      per,
    },
    (calc) => formula`${calc.has(grooves) ? formula`${s} / ${z} - ${t}` : s} / (2 * ${δ})`,
  );

  const idealFlow = value(
    "G_1",
    "kg/h",
    { en: "Flow at α = 1", ru: "Расход при α = 1", ref: "5.4.1", mark: "restored", per },
    (calc) => formula`pi * ${d} * ${δ} * ${idealFlux(p0, pz, v0, calc.has(grooves) ? z : constant(1))}`,
  );

  const idealReynolds = value(
    "Re_1",
    "1",
    { en: "Reynolds number at α = 1", ru: "Число Рейнольдса при α = 1", ref: "5.4.2", per },
    formula`2 * ${v0} * ${idealFlow} / (pi * ${d} * ${ν})`,
  );

  const Re = value("Re", "1", { en: "Reynolds number", ru: "Число Рейнольдса", ref: "5.4.5", per }, (calc) =>
    solveReynolds(calc.get(idealReynolds), calc.get(localLoss), calc.get(slenderness)),
  );

  const λ = value("λ", "1", { en: "Friction factor", ru: "Коэффициент трения", ref: "5.4.2", per }, frictionAt(Re));

  const α = value(
    "α",
    "1",
    { en: "Discharge coefficient", ru: "Коэффициент расхода", ref: "5.4.1, 5.4.4", per },
    formula`1 / sqrt(${localLoss} + ${λ} * ${slenderness})`,
  );

  const flow = value(
    "G",
    "kg/h",
    { en: "Flow along one stem", ru: "Расход через участок одного штока", ref: "5.4.1", per },
    formula`${α} * ${idealFlow}`,
  );

  return { entryLoss: ζ, reynolds: Re, friction: λ, dischargeCoefficient: α, flow };
}
