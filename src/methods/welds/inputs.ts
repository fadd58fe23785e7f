import {
  type Cell,
  choice,
  count,
  designation,
  fact,
  type NumberInput,
  quantity,
  type Text,
  type WordInput,
} from "../../calc/index.ts";
import { electrodes } from "./tables.ts";

const PROCESSES = {
  manual: { en: "manual, or with thin or flux-cored wire", ru: "ручная, а также тонкой или порошковой проволокой" },
  mechanized: { en: "mechanized, wire of 1.4–2 mm", ru: "механизированная, проволока 1,4–2 мм" },
  automatic: { en: "automatic submerged arc, wire of 3–5 mm", ru: "автоматическая под флюсом, проволока 3–5 мм" },
};

type Process = keyof typeof PROCESSES;

export interface Welding {
  readonly process: Cell<Process>;
  readonly electrode: Cell<string>;
  /** Without it, one pass. */
  readonly passes?: Cell<number>;
  readonly penetration?: Cell<number>;
}

export function processInput(): WordInput<Process> {
  return choice(PROCESSES, { en: "Welding process", ru: "Способ сварки", default: "manual" });
}

export function legInput(symbol: string): NumberInput {
  return quantity(symbol, "mm", { en: "Leg", ru: "Катет", plausible: [1, 50] });
}

/** The 10 mm at the ends of a weld do not work, so it must be longer. */
export function weldLengthInput(
  symbol: string,
  label: Text = { en: "Length as drawn", ru: "Длина шва по чертежу" },
): NumberInput {
  return quantity(symbol, "mm", { ...label, above: 10, plausible: [10, 20_000] });
}

export function inspectionInput(onlyWhen?: string): WordInput<"visual" | "physical"> {
  return choice(
    { visual: { en: "visual", ru: "визуальный" }, physical: { en: "by physical methods", ru: "физическими методами" } },
    { en: "Inspection of butt welds", ru: "Контроль стыковых швов", default: "visual", onlyWhen },
  );
}

/** The fields of the group `welding`; `onlyWhen` says which designs have fillet welds. Include `shared/fillet-weld`. */
export function weldingFields(onlyWhen?: string): {
  readonly process: ReturnType<typeof processInput>;
  readonly electrode: WordInput;
  readonly passes: NumberInput;
  readonly penetration: NumberInput;
  readonly metalResistance: NumberInput;
} {
  return {
    process: processInput(),
    electrode: designation(electrodes.keys, {
      en: "Electrode type",
      ru: "Тип электрода",
      default: "Э42",
      respell: (written) => written.replace(/^E/i, "Э"),
      hint: { en: "For a wire, the equivalent type.", ru: "Для проволоки — равноценный тип электрода." },
    }),
    passes: count("", { en: "Number of passes", ru: "Число проходов", default: 1, onlyWhen }),
    penetration: quantity("β_f", "1", {
      en: "Penetration factor",
      ru: "Коэффициент глубины проплавления",
      min: 0.7,
      max: 1.1,
      optional: true,
      onlyWhen,
      hint: {
        en: "By default from the process, the passes and the leg, for welding in the flat position. Give 0.7 for other positions. Over a yield strength of 530 MPa it is 0.7, whatever is given.",
        ru: "По умолчанию — по способу сварки, числу проходов и катету, для нижнего положения. Для других положений задайте 0,7. При пределе текучести свыше 530 МПа принимается 0,7, какое бы значение ни было задано.",
      },
    }),
    metalResistance: quantity("R_wf", "MPa", {
      en: "Design resistance of the fillet weld's metal",
      ru: "Расчётное сопротивление металла углового шва",
      min: 100,
      max: 350,
      optional: true,
      onlyWhen,
      hint: { en: "By default from the electrode type.", ru: "По умолчанию — по типу электрода." },
    }),
  };
}

const QUALITIES = {
  unbacked: { en: "one-sided, with no back weld", ru: "односторонний, без подварки корня" },
  improved: {
    en: "made by machine, or with an electrode of type А",
    ru: "выполнен автоматом, полуавтоматом или электродом с индексом А",
  },
  ordinary: { en: "made by hand with an ordinary electrode", ru: "выполнен вручную обычным электродом" },
};

/** The row of appendix 2. Without `backWeld`, the root is taken as sound. */
export function weldQuality({ process, electrode }: Welding, backWeld?: Cell<boolean>): Cell<string> {
  return fact<keyof typeof QUALITIES>({ en: "Weld", ru: "Шов", meanings: QUALITIES }, (calc) => {
    if (backWeld && !calc.get(backWeld)) return "unbacked";
    return !calc.is(process, "manual") || calc.get(electrode).endsWith("А") ? "improved" : "ordinary";
  });
}
