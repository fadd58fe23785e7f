import { choice, count, designation, flag, group, quantity } from "../../calc/index.ts";
import * as common from "../../methods/belts/inputs.ts";
import { RIM_WIDTH } from "../../methods/belts/pulleys.ts";
import { CENTER_DISTANCE, FACTORS_GIVEN, INCLINATION } from "../../methods/open-drive/terms.ts";

export const centerDistance = quantity("a", "mm", { ...CENTER_DISTANCE, optional: true, plausible: [50, 3e4] });

export const length = quantity("L", "mm", {
  en: "Belt length, without the splice",
  ru: "Длина ремня без припуска на соединение",
  optional: true,
  plausible: [200, 7e4],
});

export const INTERLAYERS = { en: "Rubber interlayers", ru: "Резиновые прослойки" };

export const belt = group(
  { en: "Belt", ru: "Ремень" },
  {
    width: quantity("b", "mm", { en: "Belt width", ru: "Ширина ремня", plausible: [8, 1500] }),
    plies: count("i", { en: "Number of plies", ru: "Число прокладок", min: 2, max: 9 }),
    fabric: designation(["БКНЛ-65", "БКНЛ-65-2", "Б-800", "Б-820"], {
      en: "Fabric of the plies",
      ru: "Ткань прокладок",
      default: "БКНЛ-65",
    }),
    construction: choice(
      {
        "cut-edge": { en: "type А, cut-edge", ru: "тип А, нарезной" },
        "layer-wrapped": { en: "type Б, wrapped layer by layer", ru: "тип Б, послойно завёрнутый" },
        "spiral-wrapped": { en: "type В, wrapped in a spiral", ru: "тип В, спирально завёрнутый" },
      },
      { en: "Construction", ru: "Тип ремня", default: "cut-edge" },
    ),
    interlayers: flag({
      ...INTERLAYERS,
      optional: true,
      hint: {
        en: "A cut-edge belt has them and a spiral-wrapped one has none. A layer-wrapped one has them by default.",
        ru: "У нарезного ремня они есть, у спирально завёрнутого их нет. У послойно завёрнутого по умолчанию есть.",
      },
    }),
  },
);

export const tensioning = choice(
  {
    slide: { en: "by moving the motor", ru: "перемещением двигателя" },
    restitch: { en: "by splicing the belt anew", ru: "перешивкой ремня" },
    automatic: { en: "automatic", ru: "автоматическое" },
  },
  { en: "Tensioning", ru: "Способ натяжения", default: "slide" },
);

export const inclination = quantity("θ", "deg", INCLINATION);

export const PRETENSION = {
  en: "Pretension per width of one ply",
  ru: "Предварительное натяжение на единицу ширины одной прокладки",
};

export const pretension = quantity("s_0", "N/mm", {
  ...PRETENSION,
  min: 2,
  max: 2.5,
  optional: true,
  hint: {
    en: "By default, what the source advises for the layout.",
    ru: "По умолчанию рекомендуемое для этой передачи.",
  },
});

export const harshEnvironment = flag({
  en: "Damp, heat, dust or oil vapour",
  ru: "Повышенная влажность или температура, пыль, пары масла",
  default: false,
});

const peakFactor = quantity("K_п", "1", {
  en: "Ratio of a short overload",
  ru: "Кратность кратковременной перегрузки",
  min: 1,
  optional: true,
});

function rimFields(index: 1 | 2) {
  return {
    width: quantity(`B_${index}`, "mm", { ...RIM_WIDTH, optional: true, plausible: [8, 1600] }),
    rimThickness: quantity(`e_${index}`, "mm", {
      en: "Rim thickness at the edge",
      ru: "Толщина обода у края",
      optional: true,
      plausible: [1, 100],
    }),
    crowned: flag({ en: "The rim is crowned", ru: "Обод выпуклый или с двойной конусностью", optional: true }),
  };
}

export const BASIC_LOAD = { en: "Basic load per width", ru: "Номинальное удельное окружное усилие" };
export const ENVIRONMENT_FACTOR = { en: "Environment factor", ru: "Коэффициент условий среды" };

export const factors = group(FACTORS_GIVEN, {
  dutyFactor: common.dutyFactor,
  basicLoad: quantity("q_0", "N/mm", { ...BASIC_LOAD, optional: true, plausible: [1, 60] }),
  environmentFactor: quantity("C_с", "1", { ...ENVIRONMENT_FACTOR, min: 0.7, max: 1, optional: true }),
});

export const inputs = {
  ...common.service,
  peakFactor,
  harshEnvironment,
  centerDistance,
  length,
  inclination,
  belt,
  tensioning,
  pretension,
  travel: group(common.TRAVEL, { increase: common.increase }),
  smallPulley: group(common.SMALL_PULLEY, { ...common.smallPulley, ...rimFields(1) }),
  largePulley: group(common.LARGE_PULLEY, { ...common.largePulley, ...rimFields(2) }),
  factors,
};
