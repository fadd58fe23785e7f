import { cases, choice, count, designation, flag, freeText, group, quantity } from "../../calc/index.ts";
import { reversing } from "../../methods/gears/duty.ts";
import { IN_PLACE_OF_TABLE, TERMS } from "../../methods/gears/terms.ts";
import { spectrum } from "../../methods/load-spectrum.ts";

const WORM = { en: "Worm", ru: "Червяк" };
const WHEEL = { en: "Wheel", ru: "Червячное колесо" };

export const members = cases(
  { en: "Worm and wheel", ru: "Червяк и колесо" },
  { worm: { ...WORM, subscript: "1" }, wheel: { ...WHEEL, subscript: "2" } },
);

export const LABELS = {
  power: { en: "Power on the worm", ru: "Мощность на валу червяка" },
  finish: { en: "Finish of the threads", ru: "Обработка витков" },
  casting: { en: "Way of casting", ru: "Способ отливки" },
  heatTransfer: { en: "Heat transfer coefficient", ru: "Коэффициент теплоотдачи" },
  frictionAngle: { en: "Friction angle", ru: "Приведённый угол трения" },
  deformationFactor: { en: "Deformation factor of the worm", ru: "Коэффициент деформации червяка" },
};

export const FINISHES = {
  turned: { en: "turned", ru: "точение" },
  milled: { en: "milled", ru: "фрезерование" },
  ground: { en: "ground", ru: "шлифование" },
};

export const CASTINGS = {
  sand: { en: "in sand", ru: "в песчаную форму" },
  chill: { en: "in a chill mould", ru: "в кокиль" },
  centrifugal: { en: "centrifugal", ru: "центробежный" },
};

export const RIM_GRADES = {
  "БрОФ10-1": "tin-bronze",
  "БрОНФ10-1-1": "tin-bronze",
  "БрАЖ9-4": "tinless-bronze",
  СЧ10: "iron",
  СЧ15: "iron",
  СЧ18: "iron",
} as const;

export const sizes = {
  module: quantity("m", "mm", { en: "Axial module", ru: "Осевой модуль", plausible: [0.5, 50] }),
  diameterFactor: quantity("q", "1", {
    en: "Diameter factor of the worm",
    ru: "Коэффициент диаметра червяка",
    min: 5,
    max: 30,
  }),
  centerDistance: quantity("a_w", "mm", {
    ...TERMS.centerDistance,
    plausible: [5, 3000],
    optional: true,
    hint: { en: "By default 0.5·m·(q + z₂), with no shift.", ru: "По умолчанию 0,5·m·(q + z₂), без смещения." },
  }),
  faceWidth: quantity("b_2", "mm", {
    en: "Face width of the wheel",
    ru: "Ширина венца колеса",
    plausible: [2, 1000],
    optional: true,
  }),
};

export const accuracy = group(TERMS.accuracy, {
  grade: count("n_ст", { en: "Accuracy grade", ru: "Степень точности", min: 6, max: 9 }),
  backlash: designation(["A", "B", "C", "D", "E", "H"], { ...TERMS.backlash, optional: true }),
});

export const duty = {
  speed: quantity("n_1", "rpm", { en: "Speed of the worm", ru: "Частота вращения червяка", plausible: [0.1, 3e4] }),
  power: quantity("N_1", "kW", {
    ...LABELS.power,
    optional: true,
    plausible: [0.005, 2000],
    hint: {
      en: "Friction then lowers the load on the teeth; give wheelTorque where the driven machine fixes it.",
      ru: "Тогда трение снижает нагрузку на зубья; если момент определяется рабочей машиной, задайте wheelTorque.",
    },
  }),
  wheelTorque: quantity("T_2", "N*m", {
    en: "Largest long-acting torque on the wheel",
    ru: "Наибольший длительно действующий момент на колесе",
    optional: true,
    plausible: [0.5, 1e6],
  }),
  nominalRatio: quantity("u_н", "1", { ...TERMS.nominalRatio, optional: true }),
  requiredLife: quantity("L_h", "h", TERMS.requiredLife),
  peakFactor: quantity("T_max/T_2", "1", { ...TERMS.peakFactor, optional: true, min: 1 }),
  reversing,
  spectrum,
};

export const worm = group(WORM, {
  starts: count("z_1", { en: "Number of starts", ru: "Число заходов", min: 1, max: 4 }),
  treatment: choice(
    {
      unhardened: { en: "below 45 HRC", ru: "твёрдость менее 45 HRC" },
      hardened: { en: "hardened to 45 HRC or more", ru: "закалка до 45 HRC и выше" },
      carburized: { en: "carburized", ru: "цементация" },
    },
    { en: "Heat treatment of the threads", ru: "Термообработка витков" },
  ),
  finish: choice(FINISHES, {
    ...LABELS.finish,
    optional: true,
    hint: {
      en: "By default turned if unhardened, else ground.",
      ru: "По умолчанию turned для незакалённого червяка, иначе ground.",
    },
  }),
  position: choice(
    {
      below: { en: "below the wheel", ru: "нижнее" },
      above: { en: "above the wheel", ru: "верхнее" },
      side: { en: "beside the wheel", ru: "боковое" },
    },
    { en: "Position of the worm", ru: "Расположение червяка", default: "below" },
  ),
  length: quantity("b_1", "mm", {
    en: "Threaded length",
    ru: "Длина нарезанной части",
    plausible: [5, 2000],
    optional: true,
  }),
  span: quantity("l", "mm", {
    en: "Distance between the worm's bearings",
    ru: "Расстояние между опорами червяка",
    optional: true,
    plausible: [20, 5000],
  }),
  thinning: quantity("E_ч", "um", {
    en: "Least thinning of the thread on the drawing",
    ru: "Наименьшее отклонение толщины витка по чертежу",
    plausible: [0, 3000],
    optional: true,
    min: 0,
  }),
});

export const wheel = group(WHEEL, {
  teeth: count("z_2", { en: "Number of teeth", ru: "Число зубьев колеса", min: 15 }),
  material: group(
    { en: "Material of the rim", ru: "Материал венца" },
    {
      grade: designation(Object.keys(RIM_GRADES) as (keyof typeof RIM_GRADES)[], {
        en: "Grade",
        ru: "Марка материала",
      }),
    },
  ),
  casting: choice(CASTINGS, {
    ...LABELS.casting,
    optional: true,
    hint: {
      en: "By default centrifugal for БрОНФ10-1-1, else sand. It makes no difference for iron.",
      ru: "По умолчанию centrifugal для БрОНФ10-1-1, иначе sand. Для чугуна не учитывается.",
    },
  }),
  outerDiameter: quantity("d_aM2", "mm", {
    en: "Outside diameter",
    ru: "Наибольший диаметр колеса",
    plausible: [10, 5000],
    optional: true,
  }),
  rimThickness: quantity("δ_в", "mm", {
    en: "Rim thickness",
    ru: "Толщина венца",
    plausible: [1, 200],
    optional: true,
  }),
  screws: group(
    { en: "Screws that hold the rim", ru: "Винты крепления венца" },
    {
      size: freeText({ en: "Thread", ru: "Резьба", optional: true, hint: { en: "Such as M8.", ru: "Например, M8." } }),
    },
  ),
});

export const ambientTemperature = quantity("t_0", "degC", {
  en: "Air temperature",
  ru: "Температура воздуха",
  default: 20,
});

export const cooling = group(
  { en: "Cooling", ru: "Охлаждение" },
  {
    area: quantity("S", "m2", {
      en: "Cooling surface",
      ru: "Поверхность охлаждения",
      optional: true,
      plausible: [0.01, 50],
      hint: {
        en: "The whole free surface with half of the fins, without the seating face.",
        ru: "Вся свободная поверхность с половиной площади рёбер, без опорной плоскости.",
      },
    }),
    circulation: choice(
      { poor: { en: "poor", ru: "слабая" }, intense: { en: "intense", ru: "интенсивная" } },
      { en: "Circulation of the air", ru: "Циркуляция воздуха", default: "poor" },
    ),
    heatTransfer: quantity("K_т", "W/(m2*K)", {
      ...LABELS.heatTransfer,
      plausible: [3, 60],
      optional: true,
      hint: {
        en: "By default 7 with poor circulation (the source gives 7–9), and 12 with intense (12–15).",
        ru: "По умолчанию 7 при слабой циркуляции (в источнике 7–9) и 12 при интенсивной (12–15).",
      },
    }),
    fanArea: quantity("S_о", "m2", {
      en: "Part of the surface that a fan blows",
      ru: "Обдуваемая часть поверхности",
      optional: true,
    }),
    airSpeed: quantity("v_в", "m/s", {
      en: "Speed of the fan's air",
      ru: "Скорость воздуха",
      plausible: [0.3, 40],
      requiredWhen: "given(fanArea)",
      onlyWhen: "given(fanArea)",
    }),
    allowableTemperature: quantity("[t]", "degC", {
      en: "Highest temperature of the oil",
      ru: "Наибольшая температура масла",
      default: 85,
      max: 90,
    }),
  },
);

export const lubrication = group(
  { en: "Lubrication", ru: "Смазывание" },
  {
    viscosity50: quantity("ν_50", "mm2/s", { ...TERMS.viscosity50, plausible: [2, 5000], optional: true }),
    viscosity100: quantity("ν_100", "mm2/s", {
      en: "Viscosity of the oil at 100 °C",
      ru: "Вязкость масла при 100 °C",
      plausible: [1, 500],
      optional: true,
      onlyWhen: "not given(viscosity50)",
    }),
    heavyDuty: flag({ en: "Heavy duty", ru: "Тяжёлые условия работы", default: false }),
  },
);

export const deflectionRatio = quantity("[y]/m", "1", {
  en: "Allowable deflection, in modules",
  ru: "Допускаемый прогиб в долях модуля",
  default: 0.005,
  min: 0.005,
  max: 0.01,
});

const FINAL = {
  optional: true,
  hint: {
    en: "The final figure, with the life factor in it.",
    ru: "Окончательное значение, с учётом коэффициента долговечности.",
  },
};

export const factors = group(
  { en: "The designer's own figures", ru: "Величины, заданные конструктором" },
  {
    frictionAngle: quantity("φ′", "deg", { ...LABELS.frictionAngle, ...IN_PLACE_OF_TABLE, min: 0, max: 15 }),
    deformationFactor: quantity("θ", "1", { ...LABELS.deformationFactor, ...IN_PLACE_OF_TABLE }),
    formFactor: quantity("Y_F", "1", { ...TERMS.formFactor, ...IN_PLACE_OF_TABLE, plausible: [1, 3] }),
    allowableContactStress: quantity("[σ_H]", "MPa", {
      ...TERMS.allowableContactStress,
      ...FINAL,
      plausible: [30, 600],
    }),
    allowableBendingStress: quantity("[σ_F]", "MPa", {
      ...TERMS.allowableBendingStress,
      ...FINAL,
      plausible: [5, 250],
    }),
  },
);

export const inputs = {
  ...sizes,
  accuracy,
  ...duty,
  worm,
  wheel,
  ambientTemperature,
  cooling,
  lubrication,
  deflectionRatio,
  factors,
};
