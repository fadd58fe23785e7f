import { choice, count, flag, group, parts, quantity } from "../../calc/index.ts";
import { BEARING_LUBRICATION } from "../../materials/bearing-types.ts";
import { threadSize } from "../../materials/threads.ts";

const CYLINDRICAL = { onlyWhen: "transmission == 'cylindrical-gear'" };
const NOT_BEVEL = "transmission != 'bevel-gear'";
const SPLIT_HOUSING = { onlyWhen: "not onePiece" };

export const stages = parts(
  { en: "Stages", ru: "Ступени" },
  {
    transmission: choice(
      {
        "cylindrical-gear": { en: "cylindrical gears", ru: "цилиндрическая" },
        "bevel-gear": { en: "bevel gears", ru: "коническая" },
        "worm-gear": { en: "worm gear", ru: "червячная" },
      },
      { en: "Transmission", ru: "Передача" },
    ),
    centerDistance: quantity("a_w", "mm", {
      en: "Centre distance",
      ru: "Межосевое расстояние",
      requiredWhen: NOT_BEVEL,
      onlyWhen: NOT_BEVEL,
      plausible: [10, 3000],
    }),
    module: quantity("m", "mm", { en: "Module", ru: "Модуль", plausible: [0.1, 60], optional: true }),
    pitchLineSpeed: quantity("v", "m/s", {
      en: "Pitch-line speed",
      ru: "Окружная скорость",
      plausible: [0.001, 200],
      optional: true,
      hint: {
        en: "In a worm gear that of the worm, or of the wheel if the worm is above it.",
        ru: "В червячной передаче — червяка, а при верхнем червяке — колеса.",
      },
    }),
    faceWidth: quantity("b_2", "mm", {
      en: "Face width of the wheel",
      ru: "Ширина венца колеса",
      plausible: [2, 2000],
      optional: true,
      ...CYLINDRICAL,
    }),
    pinionWidth: quantity("b_1", "mm", {
      en: "Face width of the pinion",
      ru: "Ширина венца шестерни",
      plausible: [2, 2000],
      optional: true,
      ...CYLINDRICAL,
    }),
    toothType: choice(
      {
        spur: { en: "spur", ru: "прямые" },
        helical: { en: "helical", ru: "косые" },
        herringbone: { en: "herringbone", ru: "шевронные" },
      },
      { en: "Teeth", ru: "Вид зубьев", default: "helical", ...CYLINDRICAL },
    ),
    split: flag({
      en: "The stage is split into two helical halves",
      ru: "Раздвоенная косозубая ступень",
      default: false,
      ...CYLINDRICAL,
    }),
  },
);

export const power = quantity("N", "kW", {
  en: "Power transmitted",
  ru: "Передаваемая мощность",
  plausible: [0.001, 1e4],
  optional: true,
});

export const body = {
  wallThickness: quantity("δ", "mm", {
    en: "Wall thickness of the housing",
    ru: "Толщина стенки корпуса",
    plausible: [2, 100],
  }),
  flangeThickness: quantity("s", "mm", {
    en: "Thickness of the housing's upper flange",
    ru: "Толщина верхнего фланца корпуса",
    plausible: [2, 200],
    optional: true,
    ...SPLIT_HOUSING,
  }),
  footThickness: quantity("p", "mm", {
    en: "Thickness of the feet, without bosses",
    ru: "Толщина нижнего пояса (лап) без бобышек",
    plausible: [2, 300],
    optional: true,
  }),
  onePiece: flag({ en: "The housing is in one piece", ru: "Неразъёмный корпус", default: false }),
};

export const cover = group(
  { en: "Cover", ru: "Крышка корпуса", ...SPLIT_HOUSING },
  {
    wallThickness: quantity("δ_1", "mm", {
      en: "Wall thickness of the cover",
      ru: "Толщина стенки крышки",
      plausible: [2, 100],
      optional: true,
    }),
    flangeThickness: quantity("s_1", "mm", {
      en: "Thickness of the cover's flange",
      ru: "Толщина фланца крышки",
      plausible: [2, 200],
      optional: true,
    }),
  },
);

const joint = group(
  { en: "Joint of the housing and the cover", ru: "Разъём корпуса", ...SPLIT_HOUSING },
  {
    gasket: flag({ en: "There is a gasket in the joint", ru: "Прокладка между корпусом и крышкой", optional: true }),
    roughness: quantity("Ra", "um", {
      en: "Roughness of the joint's faces",
      ru: "Шероховатость плоскости разъёма",
      plausible: [0.01, 100],
      optional: true,
    }),
    pins: count("", { en: "Number of locating pins", ru: "Число установочных штифтов", min: 0, optional: true }),
  },
);

export const bolts = parts(
  { en: "Bolts", ru: "Болты", optional: true },
  {
    role: choice(
      {
        foundation: { en: "holds the reducer down", ru: "фундаментный" },
        bearing: { en: "ties the cover at a bearing", ru: "стяжной у подшипников" },
        flange: { en: "ties the cover along the flange", ru: "стяжной по фланцу" },
      },
      { en: "Role", ru: "Назначение" },
    ),
    size: threadSize({ en: "Thread", ru: "Резьба" }),
    flangeWidth: quantity("K", "mm", {
      en: "From the wall's outer face to the flange's edge",
      ru: "Расстояние от наружной поверхности стенки до края фланца",
      plausible: [5, 500],
      optional: true,
    }),
    wallDistance: quantity("c", "mm", {
      en: "From the wall's outer face to the bolt's axis",
      ru: "Расстояние от наружной поверхности стенки до оси болта",
      plausible: [2, 300],
      optional: true,
    }),
  },
);

export const clearances = group(
  { en: "Clearances", ru: "Зазоры" },
  {
    wall: quantity("e_ст", "mm", {
      en: "Least clearance between rotating parts and the walls",
      ru: "Наименьший зазор от вращающихся деталей до стенок",
      plausible: [0.5, 500],
      optional: true,
    }),
    bottom: quantity("e_дн", "mm", {
      en: "From the largest wheel to the bottom",
      ru: "Расстояние от наибольшего колеса до днища",
      plausible: [1, 2000],
      optional: true,
    }),
    shaft: quantity("e_5", "mm", {
      en: "From the fast stage's wheel to the output shaft",
      ru: "Зазор от колеса быстроходной ступени до выходного вала",
      plausible: [0.5, 2000],
      optional: true,
    }),
    innerSupport: quantity("e_оп", "mm", {
      en: "From a wheel's face to the inner support",
      ru: "Зазор от торца колеса до внутренней опоры",
      plausible: [0.5, 500],
      optional: true,
      hint: { en: "In a coaxial or a worm-and-gear reducer.", ru: "В соосном или червячно-цилиндрическом редукторе." },
    }),
  },
);

const lubrication = group(
  { en: "Lubrication of the mesh", ru: "Смазка зацепления" },
  {
    type: choice(
      {
        bath: { en: "oil bath", ru: "окунанием" },
        forced: { en: "oil jet", ru: "струйная" },
        grease: { en: "packed with grease", ru: "набивкой" },
      },
      { en: "Method of lubrication", ru: "Способ смазки", default: "bath" },
    ),
    oilVolume: quantity("V", "l", {
      en: "Volume of the oil bath",
      ru: "Объём масляной ванны",
      plausible: [0.01, 3000],
      optional: true,
    }),
    dropPoint: quantity("t_к", "degC", {
      en: "Drop point of the grease",
      ru: "Температура каплепадения пластичной смазки",
      optional: true,
    }),
  },
);

const coupledShafts = {
  inputShaftDiameter: quantity("d_вх", "mm", {
    en: "Diameter of the input shaft at the coupling",
    ru: "Диаметр входного вала под муфту",
    plausible: [3, 500],
    requiredWhen: "given(motorShaftDiameter)",
  }),
  motorShaftDiameter: quantity("d_дв", "mm", {
    en: "Diameter of the motor's shaft coupled to it",
    ru: "Диаметр вала двигателя, соединённого с ним муфтой",
    plausible: [3, 500],
    requiredWhen: "given(inputShaftDiameter)",
  }),
};

export const shafts = parts(
  { en: "Shafts' supports", ru: "Опоры валов", optional: true },
  {
    seatDiameter: quantity("D", "mm", {
      en: "Bore for the bearing or its sleeve",
      ru: "Диаметр отверстия под подшипник или стакан",
      plausible: [10, 1500],
    }),
    otherSeatDiameter: quantity("D′", "mm", {
      en: "Bore of the second support",
      ru: "Диаметр отверстия второй опоры",
      plausible: [10, 1500],
      optional: true,
      hint: { en: "For a shaft that passes through both walls.", ru: "Для вала с опорами в обеих стенках." },
    }),
    lubrication: group(
      { en: "Lubrication of the bearings", ru: "Смазка подшипников" },
      {
        type: choice(BEARING_LUBRICATION, { en: "Method of lubrication", ru: "Способ смазки", optional: true }),
      },
    ),
    floating: flag({ en: "The shaft floats", ru: "Плавающий вал", default: false }),
    ringRecess: quantity("l_к", "mm", {
      en: "Depth of the bearing in its bore, for a retaining ring",
      ru: "Заглубление подшипника в расточку под стопорное кольцо",
      plausible: [0, 300],
      min: 0,
      optional: true,
      onlyWhen: "floating",
    }),
    cap: group(
      {
        en: "Screwed-on bearing cap",
        ru: "Привертная крышка подшипника",
        optional: true,
        hint: { en: "Leave it out for a let-in cap.", ru: "Для закладной крышки не задаётся." },
      },
      {
        screws: group(
          { en: "Screws of the cap", ru: "Винты крышки" },
          {
            size: threadSize({ en: "Thread", ru: "Резьба" }),
            count: count("z", { en: "Number of screws", ru: "Число винтов" }),
          },
        ),
        thickness: quantity("δ_2", "mm", {
          en: "Thickness of the cap's flange",
          ru: "Толщина фланца крышки подшипника",
          plausible: [1, 100],
          optional: true,
        }),
      },
    ),
  },
);

export const worm = group(
  { en: "Worm's supports", ru: "Опоры червяка", optional: true },
  {
    bearingBore: quantity("d_п", "mm", {
      en: "Bore of the worm's bearing",
      ru: "Внутренний диаметр подшипника червяка",
      plausible: [3, 600],
    }),
    bearings: choice(
      {
        "opposed-ball": { en: "opposed ball bearings", ru: "шариковые враспор" },
        "opposed-tapered": { en: "opposed tapered bearings", ru: "конические враспор" },
        "fixed-floating": { en: "one support fixed, the other floating", ru: "фиксирующая и плавающая опоры" },
      },
      { en: "Arrangement of the bearings", ru: "Схема опор" },
    ),
    span: quantity("l", "mm", {
      en: "Distance between the bearings' inner faces",
      ru: "Расстояние между ближними торцами подшипников",
      plausible: [10, 4000],
      optional: true,
    }),
    position: choice(
      {
        below: { en: "below the wheel", ru: "нижнее" },
        above: { en: "above the wheel", ru: "верхнее" },
        side: { en: "beside the wheel", ru: "боковое" },
      },
      { en: "Position of the worm", ru: "Расположение червяка", default: "below" },
    ),
    axisHeight: quantity("H_1", "mm", {
      en: "From the worm's axis to the inside of the bottom",
      ru: "Расстояние от оси червяка до внутренней поверхности днища",
      plausible: [5, 2000],
      optional: true,
    }),
    seatDiameter: quantity("D_ч", "mm", {
      en: "Bore for the worm's support",
      ru: "Диаметр расточки под опору червяка",
      plausible: [10, 1500],
      optional: true,
    }),
    housingWidth: quantity("B", "mm", {
      en: "Distance between the side walls",
      ru: "Расстояние между боковыми стенками",
      plausible: [10, 3000],
      optional: true,
    }),
  },
);

export const inputs = {
  stages,
  power,
  ...body,
  cover,
  joint,
  bolts,
  clearances,
  lubrication,
  ...coupledShafts,
  shafts,
  worm,
};
