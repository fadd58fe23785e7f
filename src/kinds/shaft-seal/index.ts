import { defineKind } from "../../calc/index.ts";
import { inputs } from "./inputs.ts";
import * as speeds from "./speeds.ts";
import * as tables from "./tables.ts";

export const kind = defineKind({
  name: "shaft-seal",
  en: "Seal of a bearing housing",
  ru: "Уплотнение подшипникового узла",
  scope: {
    en: "Whether a seal with no pressure across it suits the shaft's speed, the lubricant and the surroundings, and the surfaces that a lip seal needs, after Kirkach and Balasanyan, clause 6.6.",
    ru: "Соответствие уплотнения, работающего без перепада давления, скорости вала, смазке и окружающей среде, а также требования к поверхностям под манжету по п. 6.6 книги Киркача и Баласаняна.",
  },
  inputs,
  tables: [tables],
  chapters: [{ en: "Surface speed", ru: "Окружная скорость", values: [speeds] }],
  notChecked: [
    {
      en: "Leakage, under pressure or at rest. For a turbine's glands see labyrinth-seal.",
      ru: "Утечка под давлением и при остановках. Уплотнения турбин — см. labyrinth-seal.",
    },
    {
      en: "The sizes of felt rings and lip seals, and what a lip seal asks of the drawing: a polished shaft to h11 and a seat to H8 or H9.",
      ru: "Размеры войлочных колец и манжет, а также требования манжеты к чертежу: полированный вал с полем допуска h11 и гнездо H8 или H9.",
    },
    {
      en: "The source's advice of a combined seal for important, powerful units, for which it gives no figure.",
      ru: "Рекомендация ставить комбинированные уплотнения в ответственных мощных узлах: числового критерия источник не даёт.",
    },
  ],
});
