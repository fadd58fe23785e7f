import { defineKind } from "../../calc/index.ts";
import { threadSizes } from "../../materials/threads.ts";
import { inputs } from "./inputs.ts";
import * as proportions from "./proportions.ts";
import * as tables from "./tables.ts";

export const kind = defineKind({
  name: "base-frame",
  en: "Bed plate or frame of a drive",
  ru: "Плита или рама привода",
  scope: {
    en: "Proportions and foundation bolts of a grey-iron plate or a frame of rolled channels that carries a motor and a reducer, after Kirkach and Balasanyan, chapter 10. These rules of practice stand for stiffness and castability. Where the source gives a range for a size, its lower end is asked for.",
    ru: "Соотношения размеров и фундаментные болты плиты из серого чугуна или рамы из швеллеров под двигатель и редуктор по Киркачу и Баласаняну, гл. 10. Эти правила конструирования обеспечивают жёсткость и технологичность отливки. Если источник даёт для размера диапазон, требуется его нижняя граница.",
  },
  inputs,
  tables: [tables, threadSizes],
  chapters: [{ en: "Proportions", ru: "Соотношения размеров", values: [proportions] }],
  departures: [
    {
      en: "Ribs are to be 15–20 % thinner than the outer walls. A further 0.5 mm is allowed for rounding up, without which walls of 8 or 9 mm would have no rib that passes.",
      ru: "Рёбра должны быть на 15–20 % тоньше наружных стенок. Добавлен допуск 0,5 мм на округление, без которого для стенок 8 и 9 мм не нашлось бы подходящего ребра.",
    },
    {
      en: "The unit of the permitted non-parallelism is unconfirmed; it is taken as millimetres over the whole plate.",
      ru: "Единица допускаемой непараллельности не подтверждена; принято: миллиметры на всю плиту.",
    },
  ],
  notChecked: [
    {
      en: "Stresses, deflections and vibration, and the strength of the bolts and the welds.",
      ru: "Напряжения, прогибы и вибрации, прочность болтов и сварных швов.",
    },
    {
      en: "How far a pad reaches beyond the foot on it, taper washers, windows, draft and annealing.",
      ru: "Выступ платика за опорную лапу, косые шайбы, окна, формовочные уклоны и отжиг.",
    },
  ],
});
