import { alike, cases, choice, count, designation, flag, group, quantity } from "../../calc/index.ts";
import { drivingShaft } from "../../methods/open-drive/driving-shaft.ts";
import { CENTER_DISTANCE, FACTORS_GIVEN, INCLINATION, SHIFTS } from "../../methods/open-drive/terms.ts";
import { rollerChains, toothedChains } from "./catalogue-tables.ts";

export const CHAIN_TYPES = {
  roller: { en: "roller", ru: "роликовая" },
  toothed: { en: "toothed", ru: "зубчатая" },
};

const IS_ROLLER = "chainType == 'roller'";
const ROLLER_ONLY = { optional: true, onlyWhen: IS_ROLLER };

export const requiredLife = quantity("L_h", "h", {
  en: "Required life of the chain",
  ru: "Требуемый срок службы цепи",
  requiredWhen: IS_ROLLER,
  onlyWhen: IS_ROLLER,
  plausible: [20, 5e5],
});

export const PROPERTIES = {
  pitch: { en: "Pitch", ru: "Шаг цепи" },
  bearingArea: { en: "Bearing area of a joint, in one row", ru: "Проекция опорной поверхности шарнира одного ряда" },
  width: { en: "Working width", ru: "Рабочая ширина цепи" },
  breakingLoad: { en: "Breaking load of the whole chain", ru: "Разрушающая нагрузка всей цепи" },
  massPerMetre: { en: "Mass of a metre of the whole chain", ru: "Масса 1 м всей цепи" },
};

const OF_WHOLE_CHAIN = {
  requiredWhen: "given(type) or rows > 1",
  hint: { en: "By default, the catalogue's for one row.", ru: "По умолчанию по каталогу, для одного ряда." },
};

export const chain = group(
  { en: "Chain", ru: "Цепь", oneOf: [["designation", "type"]] },
  {
    designation: designation([...rollerChains.keys, ...toothedChains.keys], {
      en: "Designation",
      ru: "Обозначение цепи",
      optional: true,
      hint: {
        en: "That of one row. It holds a comma, so put it in quotes inside braces.",
        ru: "Для одного ряда. В нём есть запятая, поэтому в фигурных скобках его берут в кавычки.",
      },
      ifUnlisted: {
        en: "For several rows name the chain of one row and give rows; for a chain outside the catalogue give type.",
        ru: "Для многорядной цепи укажите однорядную и задайте rows; для цепи не из каталога задайте type.",
      },
    }),
    type: choice(CHAIN_TYPES, {
      en: "Type of a chain outside the catalogue",
      ru: "Тип цепи не из каталога",
      optional: true,
    }),
    pitch: quantity("t", "mm", {
      ...PROPERTIES.pitch,
      requiredWhen: "given(type)",
      onlyWhen: "given(type)",
      plausible: [4, 200],
    }),
    bearingArea: quantity("S_оп", "mm2", {
      ...PROPERTIES.bearingArea,
      requiredWhen: "given(type) and type == 'roller'",
      onlyWhen: IS_ROLLER,
      plausible: [3, 1e4],
    }),
    width: quantity("B", "mm", {
      ...PROPERTIES.width,
      requiredWhen: "given(type) and type == 'toothed'",
      onlyWhen: "given(type) and type == 'toothed'",
      plausible: [5, 600],
    }),
    breakingLoad: quantity("Q", "N", { ...PROPERTIES.breakingLoad, ...OF_WHOLE_CHAIN, plausible: [1000, 5e6] }),
    massPerMetre: quantity("q", "kg/m", { ...PROPERTIES.massPerMetre, ...OF_WHOLE_CHAIN, plausible: [0.05, 300] }),
    rows: count("z_р", { en: "Rows", ru: "Число рядов", min: 1, max: 4, default: 1, onlyWhen: IS_ROLLER }),
    highPrecision: flag({
      en: "The chain is of higher precision and strength",
      ru: "Цепь повышенной точности и прочности",
      default: false,
      onlyWhen: IS_ROLLER,
    }),
  },
);

const SMALL_SPROCKET = { en: "Small sprocket", ru: "Меньшая звёздочка" };
const LARGE_SPROCKET = { en: "Large sprocket", ru: "Большая звёздочка" };
const TEETH = { en: "Teeth", ru: "Число зубьев", min: 5 };

export const smallSprocket = group(SMALL_SPROCKET, { teeth: count("z_1", TEETH) });
export const largeSprocket = group(LARGE_SPROCKET, { teeth: count("z_2", TEETH) });

export const sprockets = cases(
  { en: "Sprockets", ru: "Звёздочки" },
  { smallSprocket: { ...SMALL_SPROCKET, subscript: "1" }, largeSprocket: { ...LARGE_SPROCKET, subscript: "2" } },
);

export const sprocket = alike({ smallSprocket, largeSprocket });

export const links = count("L_t", { en: "Links", ru: "Число звеньев", requiredWhen: "not given(centerDistance)" });

export const centerDistance = quantity("a", "mm", {
  ...CENTER_DISTANCE,
  optional: true,
  plausible: [30, 2e4],
  hint: { en: "By default, what the links give.", ru: "По умолчанию по числу звеньев." },
});

export const inclination = quantity("ψ", "deg", INCLINATION);

export const fluctuating = flag({ en: "The load varies or has shocks", ru: "Нагрузка переменная или с толчками" });

export const adjustment = choice(
  {
    "movable-support": { en: "movable supports", ru: "передвижные опоры" },
    idler: { en: "an idler sprocket or roller", ru: "оттяжная звёздочка или нажимной ролик" },
    none: { en: "none", ru: "нет" },
  },
  { en: "Adjustment of the tension", ru: "Регулировка натяжения" },
);

export const lubrication = group(
  { en: "Lubrication", ru: "Смазка" },
  {
    type: choice(
      {
        irregular: { en: "irregular", ru: "нерегулярная" },
        periodic: { en: "periodic, at least every 16 h", ru: "периодическая, не реже чем через 16 ч" },
        grease: { en: "grease in the joints", ru: "консистентная внутришарнирная" },
        drip: { en: "drip", ru: "капельная" },
        bath: { en: "oil bath", ru: "масляная ванна" },
        splash: { en: "splash", ru: "центробежная, разбрызгиванием" },
        forced: { en: "forced circulation", ru: "циркуляционная" },
      },
      { en: "Method of lubrication", ru: "Способ смазки" },
    ),
    viscosity50: quantity("ν_50", "mm2/s", {
      en: "Viscosity of the oil at 50 °C",
      ru: "Вязкость масла при 50 °C",
      ...ROLLER_ONLY,
      plausible: [2, 2000],
    }),
  },
);

export const shifts = count("", {
  ...SHIFTS,
  hint: { en: "3 is for continuous running.", ru: "3 означает непрерывную работу." },
});

export const ELONGATION = { en: "Allowed growth of the pitch", ru: "Допускаемое увеличение шага" };

export const allowedElongation = quantity("Δt", "%", {
  ...ELONGATION,
  ...ROLLER_ONLY,
  max: 3,
  hint: { en: "By default, the smaller of 3 % and 200/z₂ %.", ru: "По умолчанию меньшее из 3 % и 200/z₂ %." },
});

const accuracyClass = count("k_т", {
  en: "Accuracy class of the sprockets",
  ru: "Класс точности звёздочек",
  min: 1,
  max: 3,
  ...ROLLER_ONLY,
});

export const REQUIRED_SAFETY = { en: "Required margin against breaking", ru: "Допускаемый запас прочности" };
export const requiredSafety = quantity("[n]", "1", { ...REQUIRED_SAFETY, min: 1, optional: true });

export const FACTORS = {
  loadFactor: { en: "Factor of the load's character", ru: "Коэффициент характера нагрузки" },
  sagFactor: { en: "Sag factor", ru: "Коэффициент провисания" },
  maxSpeed: { en: "Largest speed of the small sprocket", ru: "Допускаемая частота вращения меньшей звёздочки" },
  wearFactor: { en: "Service factor for wear", ru: "Коэффициент условий работы в расчёте срока службы" },
  allowablePressure: { en: "Allowable pressure in the joints", ru: "Допускаемое давление в шарнирах" },
};

export const factors = group(FACTORS_GIVEN, {
  loadFactor: quantity("K_1", "1", { ...FACTORS.loadFactor, min: 1, optional: true }),
  sagFactor: quantity("k_f", "1", { ...FACTORS.sagFactor, min: 1, max: 6, optional: true }),
  maxSpeed: quantity("n_1max", "rpm", { ...FACTORS.maxSpeed, optional: true, plausible: [10, 1e4] }),
  wearFactor: quantity("K_и", "1", { ...FACTORS.wearFactor, min: 1, ...ROLLER_ONLY }),
  allowablePressure: quantity("[p]", "MPa", { ...FACTORS.allowablePressure, ...ROLLER_ONLY, plausible: [2, 100] }),
});

export const inputs = {
  ...drivingShaft,
  fluctuating,
  shifts,
  requiredLife,
  chain,
  links,
  smallSprocket,
  largeSprocket,
  centerDistance,
  inclination,
  adjustment,
  lubrication,
  accuracyClass,
  allowedElongation,
  requiredSafety,
  factors,
};
