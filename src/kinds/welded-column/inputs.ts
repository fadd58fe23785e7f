import { choice, count, group, parts, quantity } from "../../calc/index.ts";
import { serviceFactorInput, steelMaterial } from "../../materials/structural-steel-inputs.ts";
import { legInput, weldingFields, weldLengthInput } from "../../methods/welds/inputs.ts";
import { battens, exactlyWhen, lacing, section, shaftLength, size, stiffeners, thickness } from "./section-inputs.ts";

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
