import { choice, count, flag, group, quantity } from "../../calc/index.ts";
import { legInput, processInput } from "../../methods/welds/inputs.ts";

export const I_SECTION = "section.type == 'i-section'";
export const BOX = "section.type == 'box'";
const PLATE_THICKNESS = [1, 200] as const;
export const PLATE_WIDTH = [20, 6000] as const;
export const ALONG_SPAN = [100, 1e5] as const;
const AS_THE_TOP = { optional: true, hint: { en: "By default the top flange's.", ru: "По умолчанию как у верхнего." } };

export const section = group(
  { en: "Section", ru: "Сечение" },
  {
    type: choice(
      { "i-section": { en: "I-section", ru: "двутавровое" }, box: { en: "box", ru: "коробчатое" } },
      { en: "Type of section", ru: "Тип сечения" },
    ),
    flangeWidth: quantity("b_f", "mm", {
      en: "Width of the top flange",
      ru: "Ширина верхнего пояса",
      plausible: PLATE_WIDTH,
    }),
    flangeThickness: quantity("t_f", "mm", {
      en: "Thickness of the top flange",
      ru: "Толщина верхнего пояса",
      plausible: PLATE_THICKNESS,
    }),
    bottomFlangeWidth: quantity("b_b", "mm", {
      en: "Width of the bottom flange",
      ru: "Ширина нижнего пояса",
      plausible: PLATE_WIDTH,
      ...AS_THE_TOP,
    }),
    bottomFlangeThickness: quantity("t_b", "mm", {
      en: "Thickness of the bottom flange",
      ru: "Толщина нижнего пояса",
      plausible: PLATE_THICKNESS,
      ...AS_THE_TOP,
    }),
    webHeight: quantity("h_w", "mm", {
      en: "Height of the web between the flanges",
      ru: "Высота стенки между поясами",
      plausible: PLATE_WIDTH,
    }),
    webThickness: quantity("t_w", "mm", {
      en: "Thickness of one web",
      ru: "Толщина одной стенки",
      plausible: PLATE_THICKNESS,
    }),
    webSpacing: quantity("b_1", "mm", {
      en: "Distance between the webs' axes",
      ru: "Расстояние между осями стенок",
      requiredWhen: BOX,
      onlyWhen: BOX,
      plausible: PLATE_WIDTH,
    }),
  },
);

export const endSection = group(
  {
    en: "Narrowed ends",
    ru: "Изменённое сечение у опор",
    optional: true,
    onlyWhen: I_SECTION,
    hint: {
      en: "Both flanges narrow to at most this width near each support. The change is checked as the splice named change.",
      ru: "У каждой опоры оба пояса не шире заданной ширины. Место изменения проверяется как стык с именем change.",
    },
  },
  {
    flangeWidth: quantity("b′", "mm", { en: "Width of the flanges", ru: "Ширина поясов", plausible: PLATE_WIDTH }),
    length: quantity("x_1", "mm", {
      en: "Length from the support",
      ru: "Длина участка от опоры",
      plausible: ALONG_SPAN,
    }),
  },
);

export const flangeWelds = group(
  { en: "Flange welds", ru: "Поясные швы" },
  {
    leg: legInput("K"),
    sides: count("n_s", {
      en: "Welds between a web and a flange",
      ru: "Число швов на стенку у пояса",
      among: [1, 2],
      optional: true,
      hint: { en: "By default 2, and 1 in a box.", ru: "По умолчанию 2, в коробчатом сечении 1." },
    }),
    fullPenetration: flag({
      en: "The top weld has full penetration",
      ru: "Верхний поясной шов с полным проваром",
      default: false,
    }),
  },
);

const OF_A_RIB = { requiredWhen: I_SECTION, onlyWhen: I_SECTION };

export const stiffeners = group(
  { en: "Transverse stiffeners, or a box's diaphragms", ru: "Поперечные рёбра жёсткости, диафрагмы", optional: true },
  {
    spacing: quantity("a", "mm", { en: "Spacing", ru: "Шаг", plausible: ALONG_SPAN }),
    width: quantity("b_s", "mm", {
      en: "Width of one rib of a pair",
      ru: "Ширина одного ребра из пары",
      plausible: PLATE_WIDTH,
      ...OF_A_RIB,
    }),
    thickness: quantity("t_s", "mm", {
      en: "Thickness of a rib",
      ru: "Толщина ребра",
      plausible: PLATE_THICKNESS,
      ...OF_A_RIB,
    }),
  },
);

export const supportRib = group(
  { en: "Support rib", ru: "Опорное ребро", optional: true, onlyWhen: I_SECTION },
  {
    type: choice(
      {
        "end-plate": { en: "a plate across the beam's end", ru: "торцевое" },
        pair: { en: "a pair of ribs on the web", ru: "парное" },
      },
      { en: "Type of rib", ru: "Тип ребра" },
    ),
    width: quantity("b_r", "mm", {
      en: "Whole width across the beam",
      ru: "Полная ширина поперёк балки",
      plausible: PLATE_WIDTH,
    }),
    thickness: quantity("t_r", "mm", { en: "Thickness", ru: "Толщина", plausible: PLATE_THICKNESS }),
    bearingWidth: quantity("b_p", "mm", {
      en: "Width of the fitted end, less its corner cuts",
      ru: "Ширина пристроганного торца без срезов",
      requiredWhen: "type == 'pair'",
      plausible: PLATE_WIDTH,
      hint: { en: "For an end plate, by default its whole width.", ru: "Для торцевого ребра по умолчанию вся ширина." },
    }),
    weld: group(
      { en: "Welds of the rib to the web", ru: "Швы, крепящие ребро к стенке" },
      { leg: legInput("K_r"), process: processInput() },
    ),
  },
);
