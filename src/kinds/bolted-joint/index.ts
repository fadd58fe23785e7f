import { defineKind } from "../../calc/index.ts";
import { coarsePitches, threadSizes } from "../../materials/threads.ts";
import * as bolt from "./bolt.ts";
import * as choices from "./choices.ts";
import * as fatigue from "./fatigue.ts";
import * as group from "./group.ts";
import { inputs, loads } from "./inputs.ts";
import * as preload from "./preload.ts";
import * as shear from "./shear.ts";
import { plan } from "./sketch.ts";
import * as tables from "./tables.ts";
import * as tension from "./tension.ts";

export const kind = defineKind({
  name: "bolted-joint",
  en: "Bolted joint",
  ru: "Болтовое соединение",
  scope: {
    en: "A steel bolt, screw or stud with a metric thread, or a group of like ones, at normal temperature, after Kirkach and Balasanyan, chapter 8: tension, preload against opening and slip, fatigue, and shear and crushing of fitted bolts. The loads are those of the whole joint, at their largest. The source has no worked example.",
    ru: "Стальной болт, винт или шпилька с метрической резьбой либо группа одинаковых болтов при нормальной температуре по гл. 8 книги Киркача и Баласаняна: растяжение, затяжка против раскрытия и сдвига стыка, выносливость, срез и смятие болтов без зазора. Нагрузки задают наибольшими и на всё соединение. Примера расчёта в источнике нет.",
  },
  inputs,
  sets: { choices: choices.choices, crushedParts: shear.crushedParts },
  tables: [tables, coarsePitches, threadSizes],
  pictures: [plan],
  chapters: [
    { en: "The bolt", ru: "Болт", values: [bolt] },
    { en: "Loads on the worst bolt", ru: "Нагрузки на наиболее нагруженный болт", values: [group] },
    { en: "Preload", ru: "Затяжка", values: [preload] },
    { en: "Tension", ru: "Растяжение", values: [tension], when: (calc) => calc.get(preload.designLoad) > 0 },
    {
      en: "Fatigue",
      ru: "Выносливость",
      values: [fatigue],
      when: (calc) => calc.get(loads.variable) && preload.isPulled(calc),
    },
    { en: "Shear and crushing", ru: "Срез и смятие", values: [shear], when: shear.isSheared },
    {
      en: "Chosen factors and allowable stresses",
      ru: "Заданные коэффициенты и допускаемые напряжения",
      values: [choices],
    },
  ],
  summaries: [
    {
      en: "For the assembly drawing",
      ru: "Для сборочного чертежа",
      cells: [inputs.bolts.size, preload.preload, preload.tighteningTorque],
    },
  ],
  departures: [
    {
      en: "Table 8.5, of χ, is illegible and is not used. A metal joint takes the usual 0.3; a lower figure should come from the compliances.",
      ru: "Табл. 8.5 для χ не читается и не используется. Для металлического стыка принято обычное значение 0,3; меньшее следует обосновать податливостями.",
    },
    {
      en: "Formula (8.22), printed for four bolts at the corners, is extended to any pattern. With no pattern, tension and shear together take the sum of (8.5) and (8.10). The bolt circle is an addition too.",
      ru: "Формула (8.22), данная для четырёх болтов по углам, распространена на любое расположение. Если координаты не заданы, при отрыве со сдвигом складываются (8.5) и (8.10). Расчёт болтов на окружности также добавлен.",
    },
  ],
  notChecked: [
    {
      en: "The thread, head and nut, which in standard parts are taken to be as strong as the rod; bending of the bolt.",
      ru: "Резьба, головка и гайка, которые у стандартных деталей считаются равнопрочными стержню; изгиб болта.",
    },
    {
      en: "Crushing of the joint's faces or of concrete; room for wrenches.",
      ru: "Смятие поверхностей стыка и бетона; место под ключ.",
    },
    {
      en: "Turning of a closed joint about its centroid. The source tips the base about its far row; with three rows or more the outer bolt may carry 25–50 % more, which the margin K has to cover.",
      ru: "Поворот нераскрытого стыка вокруг центра тяжести. В источнике основание опрокидывается вокруг дальнего ряда; при трёх и более рядах крайний болт может быть нагружен на 25–50 % больше, что должен покрыть запас K.",
    },
    {
      en: "The scatter of the preload for a given torque, beyond the low allowable stress. The method does not admit the high preloads of makers' torque tables.",
      ru: "Разброс затяжки при данном моменте сверх учтённого низким допускаемым напряжением. Высокую затяжку по таблицам изготовителей методика не допускает.",
    },
  ],
});
