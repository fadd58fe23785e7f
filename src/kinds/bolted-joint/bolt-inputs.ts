import { choice, count, designation, group, quantity } from "../../calc/index.ts";
import { STEEL_TYPES } from "../../materials/metal-types.ts";
import { coarsePitches, threadSize } from "../../materials/threads.ts";
import { grades, strengthClasses } from "./tables.ts";

export const bolts = group(
  { en: "Bolts", ru: "Болты" },
  {
    size: threadSize({ en: "Thread", ru: "Резьба" }),
    pitch: quantity("P", "mm", {
      en: "Pitch",
      ru: "Шаг резьбы",
      plausible: [0.2, 8],
      requiredWhen: `not (size in ['${coarsePitches.keys.join("', '")}'])`,
      hint: { en: "By default, the coarse pitch.", ru: "По умолчанию — крупный шаг." },
    }),
    count: count("z", { en: "Number of bolts", ru: "Число болтов", default: 1, onlyWhen: "not given(pattern)" }),
    circleDiameter: quantity("D_б", "mm", {
      en: "Diameter of the bolt circle",
      ru: "Диаметр болтовой окружности",
      plausible: [5, 2e4],
      optional: true,
      onlyWhen: "not given(pattern)",
    }),
    strengthClass: designation(strengthClasses.keys, {
      en: "Strength class",
      ru: "Класс прочности",
      requiredWhen: "not (given(material.yieldStrength) and (given(material.type) or given(material.grade)))",
    }),
    material: group(
      { en: "Material", ru: "Материал" },
      {
        yieldStrength: quantity("σ_т", "MPa", {
          en: "Yield strength",
          ru: "Предел текучести",
          optional: true,
          plausible: [100, 2000],
          hint: { en: "By default, that of the strength class.", ru: "По умолчанию — по классу прочности." },
        }),
        type: choice(STEEL_TYPES, {
          en: "Type of steel",
          ru: "Вид стали",
          optional: true,
          hint: {
            en: "By default, that of the grade, else of the strength class.",
            ru: "По умолчанию — по марке, а без неё по классу прочности.",
          },
        }),
        grade: designation(grades.keys, { en: "Grade", ru: "Марка стали", optional: true }),
        tensionEndurance: quantity("σ_−1", "MPa", {
          en: "Endurance limit in tension",
          ru: "Предел выносливости при растяжении",
          optional: true,
          plausible: [50, 1000],
          hint: { en: "By default from the grade.", ru: "По умолчанию — по марке стали." },
        }),
      },
    ),
    thread: choice(
      { cut: { en: "cut", ru: "нарезанная" }, rolled: { en: "rolled", ru: "накатанная" } },
      { en: "Make of the thread", ru: "Исполнение резьбы", default: "cut" },
    ),
    waistDiameter: quantity("d_с", "mm", {
      en: "Diameter of the waist",
      ru: "Диаметр уменьшенного стержня",
      plausible: [0.5, 200],
      optional: true,
    }),
    fit: choice(
      { clearance: { en: "with clearance", ru: "с зазором" }, fitted: { en: "fitted", ru: "без зазора" } },
      { en: "Fit in the hole", ru: "Установка в отверстие", default: "clearance" },
    ),
    shankDiameter: quantity("d_0", "mm", {
      en: "Diameter of the shank in the hole",
      ru: "Диаметр стержня в отверстии",
      requiredWhen: "fit == 'fitted'",
      onlyWhen: "fit == 'fitted'",
      tolerated: true,
      plausible: [1, 250],
    }),
    length: quantity("l", "mm", { en: "Bolt length", ru: "Длина болта", plausible: [2, 5000], optional: true }),
    tightening: choice(
      {
        uncontrolled: { en: "uncontrolled", ru: "неконтролируемая" },
        controlled: { en: "controlled", ru: "контролируемая" },
        none: { en: "not tightened", ru: "без затяжки" },
      },
      { en: "Tightening", ru: "Затяжка", default: "uncontrolled" },
    ),
    preload: quantity("Q_0", "N", {
      en: "Preload of one bolt",
      ru: "Сила затяжки одного болта",
      optional: true,
      onlyWhen: "tightening != 'none'",
      hint: {
        en: "With neither this nor a torque, the least preload that the joint needs is assumed.",
        ru: "Если не задана ни она, ни момент, принимается наименьшая необходимая затяжка.",
      },
    }),
    tighteningTorque: quantity("T_0", "N*m", {
      en: "Tightening torque",
      ru: "Момент завинчивания",
      optional: true,
      onlyWhen: "tightening != 'none' and not given(preload)",
    }),
  },
);
