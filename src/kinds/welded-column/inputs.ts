import { choice, count, group, type NumberInput, parts, quantity, type Text } from "../../calc/index.ts";
import { serviceFactorInput, steelMaterial } from "../../materials/structural-steel-inputs.ts";
import { legInput, weldingFields, weldLengthInput } from "../../methods/welds/inputs.ts";

type Need = {
  readonly requiredWhen?: string;
  readonly onlyWhen?: string;
  readonly optional?: boolean;
  readonly hint?: Text;
};

function exactlyWhen(condition: string): Need {
  return { requiredWhen: condition, onlyWhen: condition };
}

function thickness(symbol: string, options: Text & Need): NumberInput {
  return quantity(symbol, "mm", { ...options, plausible: [1, 200] });
}

function size(symbol: string, options: Text & Need): NumberInput {
  return quantity(symbol, "mm", { ...options, plausible: [10, 10_000] });
}

function inertia(symbol: string, options: Text & Need): NumberInput {
  return quantity(symbol, "mm4", { ...options, plausible: [2000, 1e13] });
}

function shaftLength(symbol: string, options: Text & Need): NumberInput {
  return quantity(symbol, "mm", { ...options, plausible: [200, 200_000] });
}

const I_SECTION = exactlyWhen("section.type == 'i-section'");
const CUSTOM = exactlyWhen("section.type == 'custom'");
const TWO_BRANCHES = "section.type == 'two-branch'";
const BRANCHES = "section.type in ['two-branch', 'four-branch']";
const UNLESS_EFFECTIVE_LENGTHS = { requiredWhen: "not given(effectiveLengthX) or not given(effectiveLengthY)" };
const BY_THE_ENDS = { optional: true, hint: { en: "By default μ·l.", ru: "По умолчанию μ·l." } };

export const material = steelMaterial("limit-state");

export const serviceFactor = serviceFactorInput("limit-state");

export const welding = group({ en: "Welding", ru: "Сварка" }, weldingFields());

export const force = quantity("N", "N", { en: "Design compressive force", ru: "Расчётная продольная сила" });

export const bendingMoment = quantity("M", "N*mm", {
  en: "Design bending moment",
  ru: "Расчётный изгибающий момент",
  min: 0,
  default: 0,
  hint: {
    en: "The largest along the shaft, with that of the seats' reactions. It bends an I-section about x, and two branches about y.",
    ru: "Наибольший по длине стержня, с учётом реакций на столиках. Изгибает двутавр относительно оси x, две ветви — относительно оси y.",
  },
});

export const shear = quantity("Q", "N", { en: "Design shear", ru: "Расчётная поперечная сила", min: 0, default: 0 });

export const length = shaftLength("l", {
  en: "Length of the column",
  ru: "Длина колонны",
  ...UNLESS_EFFECTIVE_LENGTHS,
});

export const ends = choice(
  {
    "pinned-pinned": { en: "both pinned", ru: "оба шарнирные" },
    "fixed-pinned": { en: "foot fixed, head pinned", ru: "низ защемлён, верх шарнирный" },
    "fixed-fixed": { en: "both fixed", ru: "оба защемлены" },
    "fixed-guided": {
      en: "foot fixed, head free to sway but not to turn",
      ru: "низ защемлён, верх смещается без поворота",
    },
    "fixed-free": { en: "foot fixed, head free", ru: "низ защемлён, верх свободен" },
  },
  {
    en: "Restraint of the ends",
    ru: "Закрепление концов",
    ...UNLESS_EFFECTIVE_LENGTHS,
    hint: {
      en: "A foot counts as fixed only with four or more anchor bolts.",
      ru: "Низ считают защемлённым только при четырёх и более анкерных болтах.",
    },
  },
);

const effectiveLengthX = shaftLength("l_x", {
  en: "Effective length about x",
  ru: "Расчётная длина относительно оси x",
  ...BY_THE_ENDS,
});

const effectiveLengthY = shaftLength("l_y", {
  en: "Effective length about y",
  ru: "Расчётная длина относительно оси y",
  ...BY_THE_ENDS,
});

export const role = choice(
  {
    main: { en: "main column", ru: "основная колонна" },
    secondary: { en: "secondary column", ru: "второстепенная колонна" },
  },
  { en: "Role", ru: "Назначение", default: "main" },
);

const eccentricFactor = quantity("φ_e", "1", {
  en: "Stability factor in eccentric compression",
  ru: "Коэффициент устойчивости при внецентренном сжатии",
  max: 1,
  optional: true,
  onlyWhen: "bendingMoment > 0",
  hint: {
    en: "It replaces the table for an I-section. For two branches read it from СНиП II-23-81*, table 75 (СП 16.13330, table Д.4), at the reported relativeEccentricity and inPlaneConditionalSlenderness.",
    ru: "Для двутавра заменяет табличный. Для двух ветвей возьмите его из табл. 75 СНиП II-23-81* (табл. Д.4 СП 16.13330) по вычисленным relativeEccentricity и inPlaneConditionalSlenderness.",
  },
});

export const section = group(
  {
    en: "Section",
    ru: "Сечение",
    hint: {
      en: "x is the strong axis of an I-section and the material axis of two branches; y is the weak or the free axis.",
      ru: "Ось x — ось наибольшей жёсткости двутавра и материальная ось двух ветвей; y — ось наименьшей жёсткости или свободная.",
    },
  },
  {
    type: choice(
      {
        "i-section": { en: "welded symmetric I-section", ru: "сварной симметричный двутавр" },
        "two-branch": { en: "two equal branches", ru: "две одинаковые ветви" },
        "four-branch": { en: "four equal branches on a square", ru: "четыре одинаковые ветви по углам квадрата" },
        custom: { en: "given by its properties", ru: "задано характеристиками" },
      },
      { en: "Type of section", ru: "Тип сечения" },
    ),
    flangeWidth: size("b_f", { en: "Width of a flange", ru: "Ширина пояса", ...I_SECTION }),
    flangeThickness: thickness("t_f", { en: "Thickness of a flange", ru: "Толщина пояса", ...I_SECTION }),
    webHeight: size("h_w", {
      en: "Height of the web between the flanges",
      ru: "Высота стенки между поясами",
      ...I_SECTION,
    }),
    webThickness: thickness("t_w", { en: "Thickness of the web", ru: "Толщина стенки", ...I_SECTION }),
    thickness: thickness("t", {
      en: "Thickness of the shape's flange",
      ru: "Толщина полки",
      ...exactlyWhen("section.type != 'i-section'"),
    }),
    area: quantity("A", "mm2", { en: "Area", ru: "Площадь сечения", plausible: [100, 1e6], ...CUSTOM }),
    inertiaX: inertia("I_x", { en: "Second moment about x", ru: "Момент инерции относительно оси x", ...CUSTOM }),
    inertiaY: inertia("I_y", { en: "Second moment about y", ru: "Момент инерции относительно оси y", ...CUSTOM }),
    branchArea: quantity("A_1", "mm2", {
      en: "Area of a branch",
      ru: "Площадь ветви",
      plausible: [100, 200_000],
      ...exactlyWhen(BRANCHES),
    }),
    branchInertia: inertia("I_1", {
      en: "Second moment of a branch about its own axis",
      ru: "Момент инерции ветви относительно собственной оси",
      hint: {
        en: "The axis parallel to y; for four angles, the least.",
        ru: "Ось, параллельная y; для четырёх уголков — наименьший.",
      },
      ...exactlyWhen(BRANCHES),
    }),
    branchInertiaX: inertia("I_x1", {
      en: "Second moment of a branch about the material axis",
      ru: "Момент инерции ветви относительно материальной оси",
      ...exactlyWhen(TWO_BRANCHES),
    }),
    axisDistance: size("b", {
      en: "Distance between the branches' axes",
      ru: "Расстояние между осями ветвей",
      ...exactlyWhen(BRANCHES),
    }),
    webSpacing: size("b_w", {
      en: "Distance between the branches' webs",
      ru: "Расстояние между осями стенок ветвей",
      optional: true,
      onlyWhen: TWO_BRANCHES,
      hint: {
        en: "By default b + 2·√(I1/A1), the safe side for channels with their flanges inward.",
        ru: "По умолчанию b + 2·√(I1/A1), в запас для швеллеров полками внутрь.",
      },
    }),
  },
);

const stiffeners = group(
  { en: "Transverse stiffeners", ru: "Поперечные рёбра жёсткости", optional: true, onlyWhen: I_SECTION.onlyWhen },
  { spacing: shaftLength("a", { en: "Spacing", ru: "Шаг рёбер" }) },
);

export const battens = group(
  { en: "Battens", ru: "Планки", optional: true, onlyWhen: TWO_BRANCHES },
  {
    pitch: size("l_s", { en: "Pitch between centres", ru: "Шаг планок по осям" }),
    width: weldLengthInput("d", { en: "Width along the column", ru: "Ширина вдоль колонны" }),
    thickness: thickness("t_s", { en: "Thickness", ru: "Толщина" }),
    weld: group({ en: "Welds of a batten", ru: "Швы планки" }, { leg: legInput("K") }),
  },
);

export const lacing = group(
  { en: "Lacing", ru: "Решётка", requiredWhen: "section.type == 'four-branch'", onlyWhen: BRANCHES },
  {
    angle: quantity("θ", "deg", {
      en: "Angle between a diagonal and a branch",
      ru: "Угол между раскосом и ветвью",
      min: 20,
      max: 70,
    }),
    area: quantity("A_d", "mm2", { en: "Area of one diagonal", ru: "Площадь раскоса", plausible: [30, 20_000] }),
    minRadius: quantity("i_d", "mm", {
      en: "Its least radius of gyration",
      ru: "Наименьший радиус инерции раскоса",
      plausible: [2, 150],
    }),
    panelLength: size("l_1", {
      en: "Distance between the lacing's nodes on a branch",
      ru: "Расстояние между узлами решётки на ветви",
      optional: true,
      hint: {
        en: "By default 2b/tan θ: a zigzag without struts.",
        ru: "По умолчанию 2b/tg θ: треугольная решётка без распорок.",
      },
    }),
    serviceFactor: quantity("γ_cd", "1", {
      en: "Service factor of a diagonal",
      ru: "Коэффициент условий работы раскоса",
      min: 0.65,
      max: 1,
      optional: true,
      hint: { en: "By default 0.75, for a single angle.", ru: "По умолчанию 0,75 — для одиночного уголка." },
    }),
  },
);

export const base = group(
  { en: "Base", ru: "База", optional: true },
  {
    width: size("B", { en: "Width of the plate", ru: "Ширина опорной плиты" }),
    length: size("L", {
      en: "Length of the plate, in the moment's plane",
      ru: "Длина опорной плиты в плоскости момента",
    }),
    thickness: thickness("t_p", { en: "Thickness of the plate", ru: "Толщина опорной плиты" }),
    bearingResistance: quantity("R_b", "MPa", {
      en: "Bearing resistance of the foundation",
      ru: "Расчётное сопротивление фундамента смятию",
      plausible: [0.5, 150],
    }),
    panels: parts(
      { en: "Panels of the plate", ru: "Участки плиты", optional: true },
      {
        support: choice(
          {
            cantilever: { en: "cantilever", ru: "консоль" },
            "three-sides": { en: "on three sides", ru: "на три канта" },
            "four-sides": { en: "on four sides", ru: "на четыре канта" },
          },
          { en: "Support", ru: "Опирание" },
        ),
        depth: quantity("b_p", "mm", {
          en: "Overhang or depth",
          ru: "Вылет (глубина) участка",
          plausible: [2, 3000],
          hint: {
            en: "On three sides, the side normal to the free edge; on four, either side.",
            ru: "При опирании на три канта — сторона, перпендикулярная свободному краю; на четыре — любая.",
          },
        }),
        span: size("a_p", {
          en: "Span",
          ru: "Пролёт участка",
          hint: { en: "The free edge, or the other side.", ru: "Свободный край либо вторая сторона." },
          ...exactlyWhen("support != 'cantilever'"),
        }),
      },
    ),
    traverse: group(
      { en: "Traverses", ru: "Траверсы", optional: true },
      {
        height: weldLengthInput("h_t", { en: "Height", ru: "Высота траверсы" }),
        thickness: thickness("t_t", { en: "Thickness", ru: "Толщина траверсы" }),
        weld: group(
          { en: "Welds of the traverses to the shaft", ru: "Швы траверс к стержню" },
          { leg: legInput("K"), count: count("n_w", { en: "Number of welds", ru: "Число швов", min: 2, default: 4 }) },
        ),
      },
    ),
  },
);

export const cap = group(
  { en: "Cap", ru: "Оголовок", optional: true },
  {
    force: quantity("V", "N", {
      en: "Load on the cap",
      ru: "Нагрузка на оголовок",
      optional: true,
      hint: { en: "By default the column's force.", ru: "По умолчанию равна продольной силе." },
    }),
    ribThickness: thickness("t_r", { en: "Thickness of the two ribs", ru: "Толщина рёбер" }),
    ribHeight: weldLengthInput("h_r", { en: "Height of the ribs", ru: "Высота рёбер" }),
    bearingWidth: quantity("b_r", "mm", {
      en: "Loaded width of both ribs together",
      ru: "Ширина смятия обоих рёбер",
      above: 20,
      plausible: [20, 3000],
    }),
    webThickness: thickness("t_c", {
      en: "Thickness of the web that carries the ribs",
      ru: "Толщина стенки (вставки), к которой приварены рёбра",
      optional: true,
      hint: { en: "In an I-section, by default the web's.", ru: "В двутавре по умолчанию равна толщине стенки." },
    }),
    weld: group({ en: "Welds of the ribs to the web", ru: "Швы рёбер к стенке" }, { leg: legInput("K") }),
    endWeld: group(
      {
        en: "Welds of the ribs to the cap plate",
        ru: "Швы рёбер к плите оголовка",
        optional: true,
        hint: { en: "Leave it out where the ribs' ends are milled.", ru: "Не задают, если торцы рёбер фрезерованы." },
      },
      { leg: legInput("K_e") },
    ),
  },
);

export const seats = parts(
  { en: "Seats for beams", ru: "Опорные столики", optional: true },
  {
    reaction: quantity("V", "N", { en: "Reaction of the beam", ru: "Реакция балки на столик" }),
    weld: group(
      { en: "Each of two side welds", ru: "Каждый из двух боковых швов" },
      { leg: legInput("K"), length: weldLengthInput("l_c") },
    ),
  },
);

export const inputs = {
  material,
  serviceFactor,
  welding,
  force,
  bendingMoment,
  shear,
  length,
  ends,
  effectiveLengthX,
  effectiveLengthY,
  role,
  eccentricFactor,
  section,
  stiffeners,
  battens,
  lacing,
  base,
  cap,
  seats,
};
