import { type Calc, constant, formula, noted, override, type Text, type Value, value } from "../../calc/index.ts";
import * as inputs from "./inputs.ts";
import { keyWidth } from "./section.ts";
import { allowableStresses } from "./tables.ts";

const isIronHub = (calc: Calc): boolean => calc.is(inputs.hub.material.type, "cast-iron");

const IRON_CAP: Text = {
  en: "The source says only that cast-iron hubs take the lower stresses of 80–150 MPa. They are held to 80 MPa on every duty.",
  ru: "В источнике сказано лишь, что для чугунных ступиц берут меньшие значения из 80–150 МПа. Здесь они ограничены 80 МПа при любом режиме.",
};

const IRON_PEAK: Text = {
  en: "The source gives 260 MPa and names no hub. For cast iron it is lowered in the ratio of the ends of the general range, 80/150.",
  ru: "В источнике дано 260 МПа без указания материала ступицы. Для чугуна оно снижено в отношении границ общего интервала, 80/150.",
};

function endOfRange(end: "least" | "most", symbol: string, label: Text): Value<number> {
  const tabulated = allowableStresses.lookUp(end, inputs.duty);
  const forSteel = value(
    `${symbol}^ст`,
    "MPa",
    { en: `${label.en}, for a steel hub`, ru: `${label.ru} для стальной ступицы` },
    tabulated,
  );
  return value(symbol, "MPa", { ...label, internal: true }, (calc) =>
    isIronHub(calc) ? noted("departure", IRON_CAP, formula`min(${forSteel}, 80 MPa)`) : tabulated,
  );
}

export const leastAllowableStress = endOfRange("least", "[σ_см]_н", {
  en: "Lower end of the duty's range",
  ru: "Нижняя граница допускаемых напряжений",
});

export const mostAllowableStress = endOfRange("most", "[σ_см]_в", {
  en: "Upper end of the duty's range",
  ru: "Верхняя граница допускаемых напряжений",
});

export const allowableStress = value(
  "[σ_см]",
  "MPa",
  { en: "Allowable crushing stress", ru: "Допускаемое напряжение смятия", ref: "5.2.1", when: keyWidth },
  override(inputs.allowableStress, leastAllowableStress),
);

export const allowablePeakStress = value(
  "[σ_см]_max",
  "MPa",
  {
    en: "Allowable crushing stress at the peak",
    ru: "Допускаемое напряжение смятия при предельной перегрузке",
    ref: "5.2.1",
    when: (calc) => calc.given(inputs.peakFactor) && calc.has(keyWidth),
  },
  override(inputs.allowablePeakStress, (calc) =>
    isIronHub(calc) ? noted("departure", IRON_PEAK, formula`260 MPa * 80 / 150`) : constant(260, "MPa"),
  ),
);
