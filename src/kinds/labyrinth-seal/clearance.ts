import { atLeast, type Calc, constant, formula, sum, type Text, type Value, value } from "../../calc/index.ts";
import { carrier, machine } from "./inputs.ts";
import { fin, rubbing, seal } from "./seal-inputs.ts";
import { hasStatorFins, isRadial } from "./type.ts";

const { outerDiameter: D1, boreDiameter: D2, rimTemperature: T1, boreTemperature: T2 } = carrier;

const warpingSize = value(
  "a",
  "mm",
  { en: "Size that governs the carrier's warping", ru: "Характерный размер при короблении обоймы", ref: "3.7.4" },
  (calc) => (atLeast(calc.get(T2), calc.get(T1)) ? formula`0.4 * ${D1} - 0.1 * ${D2}` : formula`0.5 * ${D2}`),
);

export const carrierShift = value(
  "Δ_4",
  "mm",
  {
    en: "Thermal warping of the carrier",
    ru: "Тепловое коробление диафрагмы или обоймы",
    ref: "3.7.4",
    when: carrier,
    departure: {
      en: "The warping is charged to the clearance and the overlaps all round; the source would let them differ round the circumference.",
      ru: "Коробление учтено в зазоре и перекрышах по всей окружности; источник допускает их переменными по окружности.",
    },
  },
  formula`${carrier.expansion} * abs(${T2} - ${T1}) * ${warpingSize} / (1 - ${D2} / ${D1})`,
);

const L = value(
  "L",
  "mm",
  { en: "Mean span of the rotor and the casing", ru: "Средний пролёт ротора и корпуса" },
  (calc) =>
    calc.given(machine.casingSpan) ? formula`(${machine.rotorSpan} + ${machine.casingSpan}) / 2` : machine.rotorSpan,
);

const x = value(
  "x",
  "mm",
  { en: "Mean distance to the nearest support", ru: "Среднее расстояние до ближайшей опоры" },
  (calc) =>
    calc.given(machine.casingDistance)
      ? formula`(${machine.rotorDistance} + ${machine.casingDistance}) / 2`
      : machine.rotorDistance,
);

export const bowParameter = value(
  "X",
  "mm",
  { en: "Bow parameter", ru: "Параметр прогиба", ref: "2.1.3", when: machine },
  formula`${x} * (${L} - ${x}) / ${machine.casingDiameter}`,
);

export const initialClearance = value(
  "δ_и",
  "mm",
  { en: "Initial clearance", ru: "Исходный радиальный зазор", ref: "2.1.3" },
  formula`${machine.expansion} * (${machine.maxTemperature} + 273.15 K) * (0.04 * ${seal.diameter} + 0.017 * ${bowParameter}) + 0.25 mm`,
);

function addition(symbol: string, cause: Text & { departure?: Text }, when: (calc: Calc) => boolean): Value<number> {
  return value(symbol, "1", { ...cause, ref: "3.2", when }, constant(1));
}

const isRigid = (calc: Calc): boolean => isRadial(calc) && calc.is(seal.mounting, "rigid");

const ADDITIONS = [
  addition("n_1", { en: "Addition for frequent starts", ru: "Добавка для маневренной турбины" }, (calc) =>
    calc.get(machine.manoeuvring),
  ),
  addition(
    "n_2",
    { en: "Addition for fins that cannot be replaced", ru: "Добавка на несменные гребни" },
    (calc) => isRadial(calc) && !calc.get(fin.replaceable),
  ),
  addition(
    "n_3",
    {
      en: "Addition for stator fins without thermal compensation",
      ru: "Добавка на статорные гребни без термокомпенсации",
    },
    (calc) => isRadial(calc) && hasStatorFins(calc) && calc.is(rubbing.thermalCompensation, "none"),
  ),
  addition(
    "n_4",
    { en: "Addition for a rigid mounting and a flexible rotor", ru: "Добавка на жёсткое крепление при гибком вале" },
    (calc) => isRigid(calc) && calc.get(machine.flexibleRotor),
  ),
  addition(
    "n_5",
    {
      en: "Addition for rigidly mounted stator fins",
      ru: "Добавка на жёсткое крепление статорных гребней",
      departure: {
        en: "Table 4 has no such addition, but clause 3.2.3 names the case and the source's program adds it. The stricter reading is taken.",
        ru: "В табл. 4 этой добавки нет, но случай назван в п. 3.2.3, и программа источника её вводит. Принято более строгое прочтение.",
      },
    },
    (calc) => isRigid(calc) && hasStatorFins(calc),
  ),
];

export const clearanceAdditions = value(
  "n",
  "1",
  { en: "Number of additions to the clearance", ru: "Число добавок к зазору", ref: "2.1.3, 3.2", when: machine },
  (calc) =>
    sum(
      ADDITIONS.filter((each) => calc.has(each)),
      "1",
    ),
);

export const requiredClearance = value(
  "[δ]",
  "mm",
  { en: "Required radial clearance", ru: "Требуемый радиальный зазор", ref: "2.1.3, 3.7" },
  (calc) =>
    calc.has(carrier)
      ? formula`${initialClearance} * (1 + ${clearanceAdditions}) + ${carrierShift} + ${machine.extraClearance}`
      : formula`${initialClearance} * (1 + ${clearanceAdditions}) + ${machine.extraClearance}`,
);
