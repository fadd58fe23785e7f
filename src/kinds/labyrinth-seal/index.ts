import { defineKind } from "../../calc/index.ts";
import * as clearance from "./clearance.ts";
import * as fins from "./fins.ts";
import * as gap from "./gap.ts";
import { inputs } from "./inputs.ts";
import { whenNew, whenWorn } from "./leakage.ts";
import * as overlaps from "./overlaps.ts";
import * as pressures from "./pressures.ts";
import * as proportions from "./proportions.ts";
import * as segments from "./segments.ts";
import { profile } from "./sketch.ts";
import * as tables from "./tables.ts";
import { isFlexible, radial } from "./type.ts";

export const kind = defineKind({
  name: "labyrinth-seal",
  en: "Labyrinth seal",
  ru: "Лабиринтное уплотнение",
  scope: {
    en: "One run of identical throttles between two pressures in a turbine or compressor, after РТМ 108.020.33-86: a compartment of an end gland, a diaphragm seal or a shroud seal. The radial clearance, the type and its proportions, the fins, thermal grooves, spring-backed segments, the blade rows' overlaps, and the leakage against the designer's limit.",
    ru: "Ряд одинаковых дросселей между двумя давлениями в турбине или компрессоре по РТМ 108.020.33-86: отсек концевого уплотнения, диафрагменное или надбандажное уплотнение. Радиальный зазор, тип и его пропорции, гребни, тепловые канавки, подпружиненные сегменты, перекрыши венцов и протечка в сравнении с заданной конструктором.",
  },
  inputs,
  tables: [tables],
  pictures: [profile],
  chapters: [
    { en: "Radial clearance", ru: "Радиальный зазор", values: [{ radial }, clearance] },
    { en: "Type and proportions", ru: "Тип и пропорции уплотнения", values: [proportions] },
    { en: "Pressures", ru: "Давления", values: [pressures] },
    { en: "Leakage", ru: "Протечка", values: [gap, whenNew.named, whenNew.results] },
    { en: "Leakage of the worn seal", ru: "Протечка изношенного уплотнения", values: [whenWorn] },
    { en: "Fins and thermal grooves", ru: "Гребни и тепловые канавки", values: [fins] },
    { en: "Segments", ru: "Сегменты", values: [segments], when: isFlexible },
    { en: "Overlaps of the blade rows", ru: "Перекрыши лопаточных венцов", values: [overlaps] },
  ],
  departures: [
    {
      en: "The source divides the filled chamber from the free jet at ρ = 1, where the discharge coefficient jumps. From 0.9 to 1.1, the band of its own program, the larger coefficient is taken.",
      ru: "Источник разделяет режимы заполненной камеры и свободной струи при ρ = 1, где коэффициент расхода меняется скачком. От 0,9 до 1,1, как в его программе, принят больший из двух коэффициентов.",
    },
    {
      en: "Clause 5.3.3.4 takes α₀ = μ₀ for any small clearance. For straight seals and filled chambers the tables are used instead; they give more leakage.",
      ru: "По п. 5.3.3.4 при любом малом зазоре α₀ = μ₀. Для прямоточных уплотнений и заполненных камер вместо этого использованы таблицы; они дают большую протечку.",
    },
  ],
  notChecked: [
    {
      en: "Unequal throttles, exit channels, the stall and diffuser regimes of a long seal, and eccentricity (clauses 5.2.2, 5.3.1.1, 5.3.2, 5.6.1).",
      ru: "Неодинаковые дроссели, выходные каналы, срывной и диффузорный режимы длинного уплотнения, эксцентриситет (пп. 5.2.2, 5.3.1.1, 5.3.2, 5.6.1).",
    },
    {
      en: "Leakage through a warped carrier's joint and through open gaps between blade rows, and the 10–20 % more of type В with a short axial run (clauses 3.7.4, 2.5.3).",
      ru: "Протечки через разъём покоробленной обоймы и открытые зазоры между венцами, а также рост протечки на 10–20 % в типе В при малом разбеге (пп. 3.7.4, 2.5.3).",
    },
    {
      en: "The casing's bow and unequal heating of the supports: their sum is given as machine.extraClearance.",
      ru: "Прогиб корпуса и неодинаковый нагрев опор: их сумма задаётся как machine.extraClearance.",
    },
    {
      en: "Stress concentration at the thermal grooves, the ban on cobalt in single-circuit nuclear plants, and monitoring in service.",
      ru: "Концентрация напряжений у тепловых канавок, запрет кобальта на одноконтурных АЭС и контроль в эксплуатации.",
    },
  ],
});
