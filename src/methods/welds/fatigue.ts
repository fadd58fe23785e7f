import {
  atLeast,
  atMost,
  type Calc,
  type Cell,
  constant,
  count,
  formula,
  type NumberInput,
  quantity,
  type Values,
  value,
} from "../../calc/index.ts";
import { type Placing, placed, type Strengths } from "../../materials/structural-steel.ts";
import { notchedFatigueResistances, smoothFatigueResistances } from "./fatigue-tables.ts";

export function fatigueGroupInput(need: { readonly optional?: boolean; readonly onlyWhen?: string } = {}): NumberInput {
  return count("", {
    en: "Group of the detail",
    ru: "Группа элемента по выносливости",
    min: 1,
    max: 8,
    hint: {
      en: "Parent metal at: 1, rolled or machined edges; 2, machine gas-cut edges, continuous longitudinal welds, a butt ground flush between equal plates; 3, the same between unequal plates; 4, an as-welded butt between equal plates, a transverse two-sided weld with smooth toes, a gusset tapered at 45° or less; 5, an as-welded butt between unequal plates, ribs fillet-welded to a tension member; 6, the toe of an end fillet weld; 7, a rectangular gusset, the end of a cover plate, a lap with side and end welds; 8, the ends of side welds alone.",
      ru: "Основной металл: 1 — с прокатными или обработанными кромками; 2 — с кромками машинной газовой резки, у непрерывных продольных швов, у зачищенного стыка равных листов; 3 — то же, неравных листов; 4 — у необработанного стыка равных листов, у поперечного двустороннего шва с плавным переходом, у фасонки со скосом до 45°; 5 — у необработанного стыка неравных листов, у рёбер, приваренных к растянутому элементу; 6 — у лобового шва; 7 — у прямоугольной фасонки, у обрыва листа, в нахлёстке с фланговыми и лобовыми швами; 8 — у концов одних фланговых швов.",
    },
    ...need,
  });
}

export function cyclesInput(onlyWhen?: string): NumberInput {
  return quantity("n", "1", { en: "Number of cycles", ru: "Число циклов", default: 3.9e6, onlyWhen });
}

export function stressRatioInput(need: Pick<NumberInput["options"], "requiredWhen" | "hint"> = {}): NumberInput {
  return quantity("r", "1", {
    en: "Stress ratio of the cycle",
    ru: "Коэффициент асимметрии цикла",
    min: -1,
    below: 1,
    hint: {
      en: "σmin/σmax, where σmax is the larger in magnitude.",
      ru: "σmin/σmax, где σmax — большее по модулю напряжение.",
    },
    ...need,
  });
}

/** What a detail's group and its number of cycles give, whatever the cycle's shape. */
export function detailEndurance(
  { group, cycles }: { readonly group: Cell<number>; readonly cycles: Cell<number> },
  { tensileStrength }: Strengths,
  placing: Placing,
): Values<"fatigueResistance" | "cycleFactor"> {
  const isSmooth = (calc: Calc): boolean => calc.get(group) <= 2;
  const fatigueResistance = value(
    "R_v",
    "MPa",
    placed({ en: "Design fatigue resistance", ru: "Расчётное сопротивление усталости" }, placing),
    (calc) =>
      isSmooth(calc)
        ? smoothFatigueResistances.lookUp(group, tensileStrength)
        : notchedFatigueResistances.lookUp("resistance", group),
  );
  const z = value(
    "z",
    "1",
    { en: "Millions of cycles", ru: "Число циклов в миллионах" },
    formula`max(${cycles}, 10^5) / 10^6`,
  );
  const cycleFactor = value(
    "α_n",
    "1",
    placed(
      {
        en: "Factor for the number of cycles",
        ru: "Коэффициент числа циклов",
        ref: "СП 16 (171), (172)",
        mark: "restored",
      },
      placing,
    ),
    (calc) => {
      if (atLeast(calc.get(z), 3.9)) return constant(0.77);
      return isSmooth(calc) ? formula`0.064 * ${z}^2 - 0.5 * ${z} + 1.75` : formula`0.07 * ${z}^2 - 0.64 * ${z} + 2.2`;
    },
  );
  return { fatigueResistance, cycleFactor };
}

interface Cycle extends Placing {
  readonly ratio: Cell<number>;
  readonly isCompressive: (calc: Calc) => boolean;
}

/** The largest stress that the parent metal at a detail may reach in this cycle. */
export function cycleEndurance(
  { fatigueResistance, cycleFactor }: ReturnType<typeof detailEndurance>,
  { normalStressLimit: R, ultimateResistance }: Strengths,
  cycle: Cycle,
): Values<"asymmetryFactor" | "enduranceLimit" | "parentFatigueLimit"> {
  const { ratio: r, isCompressive } = cycle;
  const asymmetryFactor = value(
    "γ_v",
    "1",
    placed(
      { en: "Factor for the cycle's asymmetry", ru: "Коэффициент, учитывающий асимметрию цикла", mark: "restored" },
      cycle,
    ),
    (calc) => {
      if (isCompressive(calc)) return formula`2 / (1 - ${r})`;
      if (calc.get(r) <= 0) return formula`2.5 / (1.5 - ${r})`;
      return atMost(calc.get(r), 0.8) ? formula`2 / (1.2 - ${r})` : formula`1 / (1 - ${r})`;
    },
  );
  const enduranceLimit = value(
    "σ_r",
    "MPa",
    placed({ en: "Endurance limit", ru: "Предел выносливости" }, cycle),
    formula`${fatigueResistance} * ${asymmetryFactor}`,
  );
  const parentFatigueLimit = value(
    "[σ]_r",
    "MPa",
    placed(
      {
        en: "Fatigue limit of the parent metal",
        ru: "Предельное напряжение основного металла по выносливости",
        ref: "СП 16 (170)",
        mark: "restored",
      },
      cycle,
    ),
    (calc) =>
      calc.has(ultimateResistance)
        ? formula`min(${cycleFactor} * ${enduranceLimit}, ${R}, ${ultimateResistance} / 1.3)`
        : formula`min(${cycleFactor} * ${enduranceLimit}, ${R})`,
  );
  return { asymmetryFactor, enduranceLimit, parentFatigueLimit };
}
