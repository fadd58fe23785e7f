import { choice, flag, freeText, group, type NumberInput, parts, quantity, type Text } from "../../calc/index.ts";
import { vesselSteelFields } from "../../materials/vessel-steel.ts";

export const SHELL = "shell";

function minusAllowance(label: Text): NumberInput {
  return quantity("c_2", "mm", { ...label, min: 0, default: 0 });
}

export const pressure = quantity("p_и", "MPa", {
  en: "Design pressure, gauge",
  ru: "Расчётное избыточное давление",
  plausible: [1e-5, 1000],
  min: 0,
});

export const externalPressure = quantity("p_н", "MPa", {
  en: "External pressure or vacuum",
  ru: "Наружное давление (вакуум)",
  plausible: [1e-5, 200],
  min: 0,
  default: 0,
});

export const temperature = quantity("t", "degC", {
  en: "Design temperature of the wall",
  ru: "Расчётная температура стенки",
  min: -70,
});

export const corrosionAllowance = quantity("c_1", "mm", {
  en: "Allowance for corrosion and erosion",
  ru: "Прибавка на коррозию и эрозию",
  min: 0,
});

export const material = group({ en: "Steel", ru: "Сталь" }, vesselSteelFields());

export const allowableFactor = quantity("η", "1", {
  en: "Correction to the allowable stress",
  ru: "Поправочный коэффициент к допускаемому напряжению",
  min: 0.85,
  max: 1,
  default: 1,
});

export const liquid = group(
  { en: "Liquid", ru: "Жидкость", optional: true },
  {
    density: quantity("ρ", "kg/m3", { en: "Density", ru: "Плотность жидкости", plausible: [50, 15000] }),
    height: quantity("h", "mm", {
      en: "Column of liquid above the lowest point",
      ru: "Столб жидкости над нижней точкой",
      plausible: [20, 2e5],
      requiredWhen: "not given(supports)",
      hint: {
        en: "In a horizontal vessel, by default its diameter.",
        ru: "В горизонтальном сосуде по умолчанию равен диаметру.",
      },
    }),
  },
);

export const welding = group(
  { en: "Welds", ru: "Сварные швы" },
  {
    joint: choice(
      {
        "double-sided": {
          en: "butt or tee, penetrated from both sides or with a sealing run",
          ru: "стыковой или тавровый с двусторонним проваром или подваркой корня",
        },
        "backing-strip": {
          en: "butt, from one side on a metal strip",
          ru: "стыковой односторонний на металлической подкладке",
        },
        "one-sided-automatic": {
          en: "butt, mechanized, on a flux or ceramic backing",
          ru: "стыковой механизированный на флюсовой или керамической подкладке",
        },
        "one-sided-manual": { en: "butt, manual, from one side", ru: "стыковой ручной односторонний" },
        "tee-with-gap": { en: "tee with an unwelded root face", ru: "тавровый с конструктивным зазором" },
      },
      { en: "Type of weld", ru: "Вид шва", requiredWhen: "not given(factor)" },
    ),
    inspectionExtent: choice(
      {
        full: { en: "all of the length", ru: "100 % длины" },
        partial: { en: "10–50 % of the length", ru: "10–50 % длины" },
      },
      { en: "Extent of inspection", ru: "Объём контроля", requiredWhen: "not given(factor)" },
    ),
    factor: quantity("φ", "1", {
      en: "Weld factor",
      ru: "Коэффициент прочности сварного шва",
      min: 0.5,
      max: 1,
      optional: true,
      hint: {
        en: "By default from table 5.1. For a Cr-Mo-V or high-chromium steel give it, at most 0.8.",
        ru: "По умолчанию по табл. 5.1. Для хромомолибденованадиевых и высокохромистых сталей задайте его, не более 0,8.",
      },
    }),
  },
);

export const shell = group(
  { en: "Shell", ru: "Обечайка" },
  {
    innerDiameter: quantity("D", "mm", { en: "Inner diameter", ru: "Внутренний диаметр", plausible: [20, 2e4] }),
    thickness: quantity("s", "mm", { en: "Shell thickness", ru: "Толщина обечайки", plausible: [0.5, 400] }),
    length: quantity("L", "mm", { en: "Length of the shell", ru: "Длина обечайки", plausible: [50, 1e5] }),
    minusAllowance: minusAllowance({
      en: "Minus tolerance and forming allowance",
      ru: "Минусовой допуск и технологическая прибавка",
    }),
    bucklingLength: quantity("l", "mm", {
      en: "Buckling length",
      ru: "Расчётная длина обечайки",
      plausible: [20, 1e5],
      optional: true,
      hint: {
        en: "By default the shell with a share of its heads. With rigid rings, give the longest bay.",
        ru: "По умолчанию — длина обечайки с частью днищ. При жёстких кольцах задайте наибольший пролёт.",
      },
    }),
  },
);

export const heads = parts(
  {
    en: "Heads",
    ru: "Днища",
    optional: true,
    hint: { en: "One entry serves two equal heads.", ru: "Два одинаковых днища описывают один раз." },
  },
  {
    type: choice(
      {
        elliptical: { en: "elliptical", ru: "эллиптическое" },
        hemispherical: { en: "hemispherical", ru: "полусферическое" },
        flat: { en: "flat, welded", ru: "плоское приварное" },
      },
      { en: "Type of head", ru: "Тип днища" },
    ),
    thickness: quantity("s_1", "mm", { en: "Head thickness", ru: "Толщина днища", plausible: [0.5, 800] }),
    minusAllowance: minusAllowance({
      en: "Minus tolerance and thinning in forming",
      ru: "Минусовой допуск и утонение при штамповке",
    }),
    height: quantity("H", "mm", {
      en: "Inner height of the dish",
      ru: "Внутренняя высота выпуклой части",
      optional: true,
      onlyWhen: "type == 'elliptical'",
      hint: { en: "By default D/4.", ru: "По умолчанию D/4." },
    }),
    flangeLength: quantity("h_1", "mm", {
      en: "Length of the straight flange",
      ru: "Длина цилиндрической отбортовки",
      min: 0,
      default: 0,
      onlyWhen: "type != 'flat'",
      plausible: [2, 2000],
    }),
    weldFactor: quantity("φ_1", "1", {
      en: "Weld factor of the head",
      ru: "Коэффициент прочности швов днища",
      min: 0.5,
      max: 1,
      optional: true,
      hint: {
        en: "By default the shell's; give 1 for a seamless head.",
        ru: "По умолчанию как у обечайки; для цельного днища задайте 1.",
      },
    }),
    fixityFactor: quantity("K", "1", {
      en: "Factor of the flat head's construction",
      ru: "Коэффициент конструкции плоского днища",
      min: 0.35,
      max: 0.53,
      default: 0.53,
      onlyWhen: "type == 'flat'",
    }),
  },
);

export const nozzles = parts(
  { en: "Nozzles", ru: "Штуцеры", optional: true },
  {
    location: freeText({
      en: "Wall that it stands on",
      ru: "Укрепляемый элемент",
      default: SHELL,
      hint: { en: "shell, or the name of a convex head.", ru: "shell или имя выпуклого днища." },
    }),
    innerDiameter: quantity("d", "mm", {
      en: "Inner diameter of the nozzle",
      ru: "Внутренний диаметр штуцера",
      plausible: [2, 2e4],
    }),
    thickness: quantity("s_ш", "mm", { en: "Nozzle thickness", ru: "Толщина стенки штуцера", plausible: [0.5, 400] }),
    height: quantity("l_1", "mm", { en: "Outward projection", ru: "Вылет штуцера", plausible: [2, 1e4] }),
    minusAllowance: minusAllowance({ en: "Minus tolerance", ru: "Минусовой допуск" }),
    allowableStress: quantity("[σ]_ш", "MPa", {
      en: "Allowable stress of the nozzle",
      ru: "Допускаемое напряжение штуцера",
      plausible: [10, 600],
      optional: true,
      hint: {
        en: "By default that of its wall. For a nozzle with a seam, give it times the seam's weld factor.",
        ru: "По умолчанию как у укрепляемого элемента. Для сварного штуцера задайте его с учётом коэффициента прочности шва.",
      },
    }),
    pad: group(
      {
        en: "Reinforcing pad, of the wall's steel",
        ru: "Накладное кольцо из стали укрепляемого элемента",
        optional: true,
      },
      {
        width: quantity("l_2", "mm", { en: "Width of the pad", ru: "Ширина накладного кольца", plausible: [5, 5000] }),
        thickness: quantity("s_2", "mm", {
          en: "Thickness of the pad",
          ru: "Толщина накладного кольца",
          plausible: [0.5, 400],
        }),
      },
    ),
  },
);

export const supports = group(
  {
    en: "Two symmetric supports of a horizontal vessel",
    ru: "Две симметричные опоры горизонтального сосуда",
    optional: true,
  },
  {
    spacing: quantity("l_0", "mm", {
      en: "Distance between the supports",
      ru: "Расстояние между осями опор",
      plausible: [50, 1e5],
    }),
    emptyMass: quantity("m_0", "kg", {
      en: "Mass of the empty vessel with its fittings",
      ru: "Масса пустого сосуда с оборудованием",
    }),
    ringInertia: quantity("J", "mm4", {
      en: "Second moment of the ring over a support",
      ru: "Момент инерции опорного кольца",
      plausible: [10, 1e11],
      optional: true,
      hint: {
        en: "With a strip of the shell 20–30 thicknesses wide.",
        ru: "Вместе с полосой обечайки шириной 20–30 толщин.",
      },
    }),
    wrapAngle: quantity("α", "deg", {
      en: "Wrap angle of a support",
      ru: "Угол охвата опоры",
      min: 60,
      max: 180,
      default: 120,
    }),
    braced: flag({ en: "The ring has struts", ru: "Кольцо с распорными стержнями", default: false }),
  },
);

export const inputs = {
  pressure,
  externalPressure,
  temperature,
  corrosionAllowance,
  material,
  allowableFactor,
  liquid,
  welding,
  shell,
  heads,
  nozzles,
  supports,
};
