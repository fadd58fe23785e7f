import type { Text } from "../../calc/index.ts";
import { RATIO_OF_ONE_STAGE } from "../open-drive/terms.ts";

export const CHAPTERS = {
  load: { en: "Load and speed", ru: "Нагрузка и скорость" },
  layout: { en: "Ratio and geometry", ru: "Передаточное число и геометрия" },
  limits: { en: "The belt and its limits", ru: "Ремень и пределы его применения" },
  capacity: { en: "Capacity", ru: "Тяговая способность" },
  tension: { en: "Tension and load on the shafts", ru: "Натяжение ремня и нагрузка на валы" },
  pulleys: { en: "Pulleys", ru: "Шкивы" },
};

export const WRAP_FACTOR = { en: "Wrap factor", ru: "Коэффициент угла обхвата" };

export const DEPARTURES: readonly Text[] = [
  {
    en: "The wrap angle is the source's approximation (2.10). The exact angle is larger above 120°, and smaller by 1.4° at 110°.",
    ru: "Угол обхвата найден по приближённой формуле источника (2.10). Точный угол больше при значениях свыше 120° и на 1,4° меньше при 110°.",
  },
  RATIO_OF_ONE_STAGE,
  {
    en: "Spokes of steel are rated as cast iron. Of the ranges for discs and hubs only the low end is checked, and the hub length of spoked pulleys is asked of all.",
    ru: "Стальные спицы рассчитаны как чугунные. У размеров диска и ступицы проверяется только нижняя граница, а длина ступицы шкивов со спицами отнесена ко всем шкивам.",
  },
  {
    en: "Table 2.8 lists engines of two or three cylinders under both А and Б; Б is taken.",
    ru: "В табл. 2.8 двигатели с двумя и тремя цилиндрами отнесены и к группе А, и к группе Б; принята Б.",
  },
];

export const NOT_CHECKED: readonly Text[] = [
  {
    en: "Step-up, crossed and idler drives: the source gives no method.",
    ru: "Повышающие и перекрёстные передачи и передачи с натяжным роликом: в источнике нет методики.",
  },
  {
    en: "The belt's life in hours: the source covers it only through its ratings and limits.",
    ru: "Долговечность ремня в часах: источник учитывает её только через допускаемые нагрузки и ограничения.",
  },
  {
    en: "The spokes' minor axis, assumed to be at least 0.4·c, their taper, and their second row in a rim wider than 300 mm.",
    ru: "Малая ось сечения спиц (принята не менее 0,4·c), их конусность и второй ряд при ободе шире 300 мм.",
  },
  {
    en: "Tolerances, runout, roughness, fits, balancing, alignment and the rim's rib.",
    ru: "Допуски, биение, шероховатость, посадки, балансировка, выверка и ребро обода.",
  },
];

export const WEDGE_DEPARTURES: readonly Text[] = [
  ...DEPARTURES,
  {
    en: "The range of temperatures is printed for normal V-belts, and is applied to narrow and poly-V belts too.",
    ru: "Интервал температур дан для клиновых ремней нормальных сечений и распространён на узкие и поликлиновые.",
  },
  {
    en: "Of a section's range of torques only the top is checked: below the range the belt is merely larger than it need be.",
    ru: "Из интервала моментов для сечения проверяется только верхняя граница: при меньшем моменте ремень лишь крупнее необходимого.",
  },
];

export const WEDGE_NOT_CHECKED: readonly Text[] = [
  ...NOT_CHECKED,
  {
    en: "Retensioning: the load on the shafts is that of a belt at its working tension.",
    ru: "Перетяжка ремня: нагрузка на валы дана при рабочем натяжении.",
  },
];
