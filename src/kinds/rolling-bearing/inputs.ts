import { choice, flag, freeText, group, quantity } from "../../calc/index.ts";
import { BEARING_TYPES } from "../../materials/bearing-types.ts";
import { spectrum } from "../../methods/load-spectrum.ts";
import { catalogue } from "./catalogue-tables.ts";
import {
  application,
  duty,
  loadFactor,
  lubrication,
  minLoadRatio,
  peakFactor,
  reliability,
  requiredLife,
  rotatingRing,
  speed,
  temperature,
} from "./service-inputs.ts";

export const TYPES = {
  ...BEARING_TYPES,
  "thrust-ball": { en: "thrust ball", ru: "шариковый упорный" },
  "thrust-roller": { en: "thrust roller", ru: "роликовый упорный" },
};

const UNLISTED = "not inCatalogue";
const CONICAL = "bearingType in ['tapered-roller', 'self-aligning-ball', 'spherical-roller']";

export const bearing = group(
  { en: "Bearing", ru: "Подшипник" },
  {
    designation: freeText({
      en: "Designation",
      ru: "Условное обозначение",
      optional: true,
      catalogue: catalogue.keys,
      hint: {
        en: "A ГОСТ designation from the source's catalogue fills in what is not given; any other is only a label. ISO numbers 22xx, 23xx and 73xx mean other bearings, so write those in full: 7308 BEP.",
        ru: "По обозначению ГОСТ из каталога источника подставляются незаданные параметры; любое другое служит лишь подписью. Номера ISO 22xx, 23xx и 73xx означают другие подшипники, поэтому пишите их полностью: 7308 BEP.",
      },
    }),
    type: choice(TYPES, { en: "Type of bearing", ru: "Тип подшипника", requiredWhen: UNLISTED }),
    dynamicRating: quantity("C", "N", {
      en: "Dynamic load rating of one bearing",
      ru: "Динамическая грузоподъёмность одного подшипника",
      requiredWhen: UNLISTED,
      plausible: [200, 5e7],
      standsIn: true,
    }),
    staticRating: quantity("C_0", "N", {
      en: "Static load rating of one bearing",
      ru: "Статическая грузоподъёмность одного подшипника",
      requiredWhen: UNLISTED,
      plausible: [100, 1e8],
      standsIn: true,
    }),
    bore: quantity("d", "mm", { en: "Bore", ru: "Диаметр отверстия", optional: true, plausible: [1, 3000] }),
    outerDiameter: quantity("D", "mm", {
      en: "Outer diameter",
      ru: "Наружный диаметр",
      plausible: [2, 5000],
      optional: true,
    }),
    width: quantity("B", "mm", {
      en: "Overall width of one bearing",
      ru: "Ширина одного подшипника",
      plausible: [0.5, 1500],
      optional: true,
    }),
    limitingSpeed: quantity("n_пр", "rpm", {
      en: "Limiting speed with the lubricant in use",
      ru: "Предельная частота вращения при принятой смазке",
      optional: true,
    }),
    contactAngle: quantity("α", "deg", {
      en: "Contact angle",
      ru: "Угол контакта",
      max: 45,
      requiredWhen: `${UNLISTED} and (bearingType == 'angular-ball' or ${CONICAL} and not given(axialParameter))`,
    }),
    axialParameter: quantity("e", "1", {
      en: "Axial load parameter",
      ru: "Параметр осевого нагружения",
      optional: true,
      onlyWhen: CONICAL,
    }),
    axialFactor: quantity("Y′", "1", {
      en: "Axial factor above e",
      ru: "Коэффициент осевой нагрузки при отношении нагрузок более e",
      optional: true,
      onlyWhen: CONICAL,
    }),
  },
);

export const doubled = flag({
  en: "Two bearings in this support, back to back or face to face",
  ru: "Сдвоенные подшипники в одной опоре",
  default: false,
});

const shaftDiameter = quantity("d_в", "mm", {
  en: "Diameter of the shaft's journal",
  ru: "Диаметр шейки вала",
  plausible: [1, 3000],
  optional: true,
  hint: {
    en: "Leave it out for a bearing on an adapter sleeve.",
    ru: "Для подшипника на закрепительной втулке не задают.",
  },
});

export const radialLoad = quantity("F_r", "N", { en: "Radial load", ru: "Радиальная нагрузка", min: 0 });

export const axialLoad = quantity("F_aв", "N", {
  en: "External axial force that this support takes",
  ru: "Внешняя осевая сила, воспринимаемая этой опорой",
  min: 0,
  hint: {
    en: "0 N for a floating support, or where the other one takes the thrust.",
    ru: "0 Н для плавающей опоры и в случае, когда осевую силу воспринимает вторая опора.",
  },
});

export const inducedFactor = quantity("k_s", "1", {
  en: "Induced axial force over the radial load",
  ru: "Коэффициент осевой составляющей",
  optional: true,
  onlyWhen: "isOpposed",
});

export const mate = group(
  { en: "The shaft's other support", ru: "Вторая опора вала", requiredWhen: "isOpposed" },
  {
    radialLoad: quantity("F″_r", "N", {
      en: "Radial load of the other support",
      ru: "Радиальная нагрузка второй опоры",
      min: 0,
      requiredWhen: "isOpposed",
      hint: {
        en: "0 N if that support induces no axial force, or if axialLoad is this bearing's whole axial load already.",
        ru: "0 Н, если вторая опора не создаёт осевой составляющей или axialLoad уже равна полной осевой нагрузке этого подшипника.",
      },
    }),
    axialLoad: quantity("F″_aв", "N", {
      en: "External axial force that the other support takes",
      ru: "Внешняя осевая сила, воспринимаемая второй опорой",
      min: 0,
      default: 0,
    }),
    inducedFactor: quantity("k″_s", "1", {
      en: "Induced axial force of the other support over its radial load",
      ru: "Коэффициент осевой составляющей второй опоры",
      optional: true,
      onlyWhen: "isOpposed",
      hint: {
        en: "By default the other support holds the same bearing.",
        ru: "По умолчанию во второй опоре стоит такой же подшипник.",
      },
    }),
  },
);

const misalignment = quantity("θ", "rad", {
  en: "Misalignment of the rings",
  ru: "Перекос колец",
  plausible: [0, 0.2],
  min: 0,
  optional: true,
  hint: {
    en: "The shaft's slope, plus whatever bores out of line add.",
    ru: "Угол наклона вала в сумме с перекосом от несоосности отверстий.",
  },
});

export const allowableMisalignment = quantity("[θ]", "rad", {
  en: "Allowable misalignment",
  ru: "Допускаемый перекос",
  plausible: [1e-5, 0.2],
  optional: true,
  hint: {
    en: "By default 10′ for radial balls and 3° for self-aligning ones; for other types give the maker's.",
    ru: "По умолчанию 10′ для радиальных и 3° для сферических шарикоподшипников; для других типов задайте по данным изготовителя.",
  },
});

const span = quantity("l", "mm", {
  en: "Distance between the supports",
  ru: "Расстояние между опорами",
  plausible: [5, 5e4],
  optional: true,
});

export const inputs = {
  bearing,
  doubled,
  shaftDiameter,
  radialLoad,
  axialLoad,
  inducedFactor,
  mate,
  speed,
  rotatingRing,
  duty,
  loadFactor,
  peakFactor,
  temperature,
  requiredLife,
  application,
  reliability,
  spectrum,
  minLoadRatio,
  misalignment,
  allowableMisalignment,
  span,
  lubrication,
};
