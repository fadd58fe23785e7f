import { choice, flag, group, quantity } from "../../calc/index.ts";
import { BEARING_LUBRICATION } from "../../materials/bearing-types.ts";

export const type = choice(
  {
    felt: { en: "felt ring", ru: "войлочное кольцо" },
    "felt-gland": { en: "felt ring with a gland", ru: "войлочное с нажимной втулкой" },
    lip: { en: "reinforced lip seal", ru: "манжета армированная" },
    gap: { en: "annular gap", ru: "щелевое" },
    labyrinth: { en: "labyrinth", ru: "лабиринтное" },
    slinger: { en: "slinger", ru: "центробежное" },
  },
  { en: "Type of seal", ru: "Тип уплотнения" },
);

export const shaftDiameter = quantity("d", "mm", {
  en: "Shaft diameter under the seal",
  ru: "Диаметр вала под уплотнением",
  plausible: [3, 2000],
});

export const speed = quantity("n", "rpm", { en: "Speed", ru: "Частота вращения", min: 0, plausible: [0, 1e5] });

const lubrication = group(
  { en: "Lubrication of the sealed bearing", ru: "Смазка уплотняемой опоры" },
  { type: choice(BEARING_LUBRICATION, { en: "Method of lubrication", ru: "Способ смазки" }) },
);

const environment = choice(
  {
    clean: { en: "clean", ru: "чистая" },
    dirty: { en: "dirty", ru: "загрязнённая" },
    "very-dirty": { en: "very dirty", ru: "сильно загрязнённая" },
  },
  { en: "Surroundings", ru: "Окружающая среда", default: "clean" },
);

const combined = flag({
  en: "It is an element of a combined seal",
  ru: "Входит в комбинированное уплотнение",
  default: false,
  hint: {
    en: "True only if one of the elements is a lip seal, a labyrinth or a slinger. Describe each element as a component of its own.",
    ru: "Да, только если один из элементов — манжета, лабиринтное или центробежное уплотнение. Каждый элемент описывают отдельным компонентом.",
  },
});

export const shaft = group(
  { en: "Shaft under a lip seal", ru: "Вал под манжетой" },
  {
    hardness: quantity("H", "HRC", {
      en: "Hardness of the shaft",
      ru: "Твёрдость вала",
      optional: true,
      plausible: [10, 72],
    }),
    roughness: quantity("Ra_в", "um", {
      en: "Roughness of the shaft",
      ru: "Шероховатость вала",
      optional: true,
      plausible: [0.01, 100],
    }),
    finePolished: flag({ en: "The shaft is finely polished", ru: "Тщательная полировка вала", default: false }),
  },
);

const housing = group(
  { en: "Seat of a lip seal", ru: "Гнездо манжеты" },
  {
    roughness: quantity("Ra_г", "um", {
      en: "Roughness of the seat",
      ru: "Шероховатость гнезда",
      optional: true,
      plausible: [0.01, 100],
    }),
  },
);

export const inputs = { type, shaftDiameter, speed, lubrication, environment, combined, shaft, housing };
