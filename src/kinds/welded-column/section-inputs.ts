import { choice, group, type NumberInput, quantity, type Text } from "../../calc/index.ts";
import { legInput, weldLengthInput } from "../../methods/welds/inputs.ts";

type Need = {
  readonly requiredWhen?: string;
  readonly onlyWhen?: string;
  readonly optional?: boolean;
  readonly hint?: Text;
};

export function exactlyWhen(condition: string): Need {
  return { requiredWhen: condition, onlyWhen: condition };
}

export function thickness(symbol: string, options: Text & Need): NumberInput {
  return quantity(symbol, "mm", { ...options, plausible: [1, 200] });
}

export function size(symbol: string, options: Text & Need): NumberInput {
  return quantity(symbol, "mm", { ...options, plausible: [10, 10_000] });
}

function inertia(symbol: string, options: Text & Need): NumberInput {
  return quantity(symbol, "mm4", { ...options, plausible: [2000, 1e13] });
}

export function shaftLength(symbol: string, options: Text & Need): NumberInput {
  return quantity(symbol, "mm", { ...options, plausible: [200, 200_000] });
}

const I_SECTION = exactlyWhen("section.type == 'i-section'");
const CUSTOM = exactlyWhen("section.type == 'custom'");
const TWO_BRANCHES = "section.type == 'two-branch'";
const BRANCHES = "section.type in ['two-branch', 'four-branch']";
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

export const stiffeners = group(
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
