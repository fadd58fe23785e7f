import { choice, group, parts, quantity } from "../../calc/index.ts";
import { steelMaterial } from "../../materials/structural-steel-inputs.ts";
import { inspectionInput } from "../../methods/welds/inputs.ts";

const VERTICAL = "type == 'vertical'";
const SPHERE = "type == 'sphere'";
const OF_VERTICAL = { requiredWhen: VERTICAL, onlyWhen: VERTICAL };
const PLATE = { plausible: [1, 100] } as const;

export const tank = {
  type: choice(
    {
      vertical: { en: "vertical cylinder with a fixed roof", ru: "вертикальный цилиндрический со стационарной крышей" },
      sphere: { en: "sphere", ru: "сферический" },
    },
    { en: "Type of tank", ru: "Тип резервуара", default: "vertical" },
  ),
  innerDiameter: quantity("D", "mm", { en: "Inner diameter", ru: "Внутренний диаметр", plausible: [500, 15e4] }),
  height: quantity("H_ст", "mm", {
    en: "Height of the wall",
    ru: "Высота стенки",
    plausible: [500, 5e4],
    ...OF_VERTICAL,
  }),
  thickness: quantity("t", "mm", {
    en: "Thickness of the sphere at its bottom",
    ru: "Толщина оболочки в нижней точке",
    requiredWhen: SPHERE,
    onlyWhen: SPHERE,
    ...PLATE,
  }),
  minThickness: quantity("t_min", "mm", {
    en: "Least thickness of the sphere",
    ru: "Наименьшая толщина оболочки",
    optional: true,
    onlyWhen: SPHERE,
    ...PLATE,
    hint: {
      en: "By default that at the bottom. Thinner plates must lie above the equator, and the supports at or below it.",
      ru: "По умолчанию — как в нижней точке. Более тонкие листы должны лежать выше экватора, а опоры — не выше его.",
    },
  }),
  corrosionAllowance: quantity("c_1", "mm", { en: "Corrosion allowance", ru: "Припуск на коррозию", min: 0 }),
  minusAllowance: quantity("c_2", "mm", {
    en: "Minus tolerance of the plate",
    ru: "Минусовой допуск проката",
    min: 0,
    default: 0,
  }),
};

export const liquid = group(
  { en: "Stored liquid", ru: "Хранимый продукт" },
  {
    density: quantity("ρ", "kg/m3", { en: "Density of the liquid", ru: "Плотность продукта", plausible: [50, 14e3] }),
    height: quantity("H", "mm", { en: "Filling height", ru: "Высота налива", plausible: [100, 5e4] }),
  },
);

export const service = {
  pressure: quantity("p_и", "MPa", {
    en: "Gauge pressure of the gas",
    ru: "Избыточное давление в газовом пространстве",
    min: 0,
    default: 0,
    plausible: [0, 10],
    hint: {
      en: "Characteristic, like every load of this kind: the formulas add the load factors.",
      ru: "Нормативное, как и все нагрузки резервуара: коэффициенты надёжности входят в формулы.",
    },
  }),
  externalPressure: quantity("p_в", "MPa", {
    en: "External pressure (vacuum)",
    ru: "Наружное давление (вакуум)",
    min: 0,
    default: 0,
    plausible: [0, 0.11],
    hint: { en: "The vacuum alone, without wind.", ru: "Только вакуум, без ветра." },
  }),
  testHeight: quantity("H_w", "mm", {
    en: "Height of the water in the test",
    ru: "Высота налива воды при гидроиспытании",
    optional: true,
    onlyWhen: VERTICAL,
    plausible: [100, 5e4],
    hint: { en: "By default the filling height.", ru: "По умолчанию — высота налива продукта." },
  }),
  importanceFactor: quantity("γ_n", "1", {
    en: "Importance factor",
    ru: "Коэффициент надёжности по ответственности",
    min: 1,
    max: 1.25,
    default: 1,
  }),
  serviceFactor: quantity("γ_c", "1", {
    en: "Service factor",
    ru: "Коэффициент условий работы",
    min: 0.65,
    max: 0.8,
    optional: true,
    hint: {
      en: "By default 0.7 for the lowest course and for a sphere, and 0.8 for the other courses. A given one holds for every course.",
      ru: "По умолчанию 0,7 для нижнего пояса и сферы и 0,8 для остальных поясов. Заданное значение относится ко всем поясам.",
    },
  }),
};

export const material = steelMaterial("limit-state");

export const welding = group({ en: "Welding", ru: "Сварка" }, { inspection: inspectionInput() });

export const courses = parts(
  {
    en: "Courses of the wall",
    ru: "Пояса стенки",
    ...OF_VERTICAL,
    hint: {
      en: "Each reaches the next one, or the top of the wall. A course's own material replaces the tank's whole, but for the modulus.",
      ru: "Каждый доходит до следующего или до верха стенки. Своя сталь пояса заменяет сталь резервуара целиком, кроме модуля упругости.",
    },
  },
  {
    elevation: quantity("z", "mm", { en: "Elevation of the lower edge", ru: "Отметка нижней кромки пояса", min: 0 }),
    thickness: quantity("t", "mm", { en: "Thickness of the course", ru: "Толщина пояса", ...PLATE }),
    material: steelMaterial("limit-state", { optional: true }),
  },
);

export const bottom = group(
  { en: "Bottom", ru: "Днище", ...OF_VERTICAL },
  {
    thickness: quantity("t_д", "mm", {
      en: "Thickness of the bottom's central part",
      ru: "Толщина центральной части днища",
      ...PLATE,
    }),
    foundation: choice(
      { sand: { en: "sand bed", ru: "песчаная подушка" }, concrete: { en: "rigid slab", ru: "жёсткая плита" } },
      { en: "Foundation", ru: "Основание" },
    ),
    weld: group(
      { en: "Weld of the wall to the bottom", ru: "Уторный шов" },
      {
        leg: quantity("K", "mm", {
          en: "Leg of each of the two fillets",
          ru: "Катет каждого из двух уторных швов",
          optional: true,
          plausible: [1, 40],
        }),
      },
    ),
  },
);

export const loads = group(
  {
    en: "Characteristic loads on the roof and the wall",
    ru: "Нормативные нагрузки на крышу и стенку",
    optional: true,
    onlyWhen: VERTICAL,
  },
  {
    roofMass: quantity("m_кр", "kg", { en: "Mass of the roof", ru: "Масса крыши", min: 0 }),
    equipmentMass: quantity("m_об", "kg", {
      en: "Mass of equipment and insulation",
      ru: "Масса оборудования и теплоизоляции",
      min: 0,
      default: 0,
    }),
    snow: quantity("p_сн", "kPa", {
      en: "Snow on the roof, per plan area",
      ru: "Снеговая нагрузка на горизонтальную проекцию крыши",
      min: 0,
      plausible: [0, 20],
    }),
    wind: quantity("p_w", "kPa", {
      en: "Wind pressure at the top of the wall",
      ru: "Ветровое давление у верха стенки",
      min: 0,
      plausible: [0, 10],
    }),
    combinationFactor: quantity("ψ", "1", {
      en: "Combination factor on snow and wind",
      ru: "Коэффициент сочетаний для снега и ветра",
      min: 0.9,
      max: 1,
      default: 1,
    }),
    windFactor: quantity("k_w", "1", {
      en: "Share of the wind taken as uniform pressure",
      ru: "Коэффициент перехода от ветра к равномерному давлению",
      min: 0.5,
      max: 1,
      default: 0.5,
    }),
    axialFactor: quantity("c", "1", {
      en: "Factor of axial buckling beyond the table",
      ru: "Коэффициент c при осевом сжатии за пределами таблицы",
      min: 0.03,
      max: 0.06,
      optional: true,
      hint: {
        en: "Read only for a course whose r/e exceeds 2500.",
        ru: "Используется только для поясов, у которых r/e больше 2500.",
      },
    }),
  },
);

export const inputs = { ...tank, liquid, ...service, material, welding, courses, bottom, loads };
