import { choice, count, designation, flag, group, quantity } from "../../calc/index.ts";
import { grades } from "./tables.ts";

export const MATERIAL_TYPES = {
  "welded-steel": { en: "welded steel", ru: "стальной сварной" },
  "cast-steel": { en: "cast steel", ru: "стальной литой" },
  "cast-iron": { en: "cast iron", ru: "чугунный" },
};

export const dutyGroup = count("", {
  en: "Duty group of the mechanism",
  ru: "Группа режима работы механизма",
  min: 1,
  max: 6,
  requiredWhen: "given(material.grade)",
});

export const material = group(
  { en: "Material", ru: "Материал", oneOf: [["grade", "type"]] },
  {
    grade: designation(grades.keys, { en: "Grade", ru: "Марка материала", optional: true }),
    type: choice(MATERIAL_TYPES, { en: "Make of the drum", ru: "Исполнение барабана", optional: true }),
    allowableStress: quantity("[σ]", "MPa", {
      en: "Allowable stress",
      ru: "Допускаемое напряжение",
      plausible: [20, 600],
      requiredWhen: "given(type)",
    }),
    yieldStrength: quantity("σ_т", "MPa", {
      en: "Yield strength",
      ru: "Предел текучести",
      plausible: [100, 1200],
      requiredWhen: "given(type) and type != 'cast-iron'",
      onlyWhen: "materialType != 'cast-iron'",
    }),
    bendingStrength: quantity("σ_ви", "MPa", {
      en: "Bending strength",
      ru: "Предел прочности при изгибе",
      plausible: [100, 1200],
      requiredWhen: "given(type) and type == 'cast-iron'",
      onlyWhen: "materialType == 'cast-iron'",
    }),
    modulus: quantity("E_б", "MPa", {
      en: "Modulus of the shell",
      ru: "Модуль упругости стенки",
      optional: true,
      plausible: [5e4, 3e5],
    }),
  },
);

export const rope = group(
  { en: "Rope", ru: "Канат" },
  {
    diameter: quantity("d", "mm", { en: "Rope diameter", ru: "Диаметр каната", plausible: [2, 200] }),
    metalArea: quantity("F_к", "mm2", { en: "Area of all wires", ru: "Площадь сечения всех проволок" }),
    tension: quantity("T", "N", {
      en: "Largest static tension of one end",
      ru: "Наибольшее статическое натяжение каната",
      plausible: [200, 1e7],
    }),
    ends: count("z", {
      en: "Rope ends wound on the drum",
      ru: "Число концов каната, навиваемых на барабан",
      among: [1, 2],
    }),
    core: choice(
      { fibre: { en: "fibre", ru: "органический" }, steel: { en: "steel", ru: "металлический" } },
      { en: "Core", ru: "Сердечник", default: "fibre" },
    ),
    modulus: quantity("E_к", "MPa", {
      en: "Modulus of the rope",
      ru: "Модуль упругости каната",
      optional: true,
      plausible: [3e4, 2.2e5],
    }),
    layers: count("", { en: "Layers of rope", ru: "Число слоёв навивки", default: 1 }),
  },
);

export const axialLoad = quantity("H", "N", {
  en: "Axial load from the swing of the hook",
  ru: "Осевая нагрузка от отклонения подвески",
  min: 0,
  optional: true,
});

export const shell = group(
  { en: "Shell", ru: "Цилиндрическая стенка" },
  {
    diameter: quantity("D", "mm", {
      en: "Diameter at the rope's centre line",
      ru: "Диаметр барабана по средней линии навитого каната",
      plausible: [50, 1e4],
    }),
    length: quantity("L", "mm", {
      en: "Length between the end walls",
      ru: "Длина барабана между торцевыми стенками",
      plausible: [50, 2e4],
    }),
    thickness: quantity("δ", "mm", {
      en: "Shell thickness under the groove",
      ru: "Толщина цилиндрической стенки",
      plausible: [2, 300],
    }),
    pitch: quantity("t", "mm", { en: "Winding pitch", ru: "Шаг навивки", plausible: [2, 300] }),
    allowableReduction: quantity("c", "%", {
      en: "Reduction of the allowable stress for a long drum",
      ru: "Снижение допускаемого напряжения длинного барабана",
      min: 0,
      below: 100,
      optional: true,
    }),
  },
);

export const rings = group(
  { en: "Stiffening rings", ru: "Кольца жёсткости", optional: true },
  {
    count: count("n_кол", { en: "Number of rings", ru: "Число колец" }),
    thickness: quantity("S_к", "mm", { en: "Ring thickness", ru: "Толщина кольца", plausible: [1, 500] }),
    innerDiameter: quantity("d_1", "mm", { en: "Inner diameter of the ring", ru: "Внутренний диаметр кольца" }),
    outerDiameter: quantity("D_1", "mm", { en: "Outer diameter of the ring", ru: "Наружный диаметр кольца" }),
    maxSpan: quantity("l", "mm", {
      en: "Largest span between rings, or a ring and an end wall",
      ru: "Наибольшее расстояние между кольцами или кольцом и торцевой стенкой",
      optional: true,
    }),
    shellThickness: quantity("δ_0", "mm", {
      en: "Shell thickness at the ring",
      ru: "Толщина стенки у кольца с учётом утолщения",
      plausible: [2, 500],
      optional: true,
    }),
    ropeGap: quantity("a", "mm", {
      en: "Distance from the ring to the nearest turn",
      ru: "Расстояние от кольца до ближайшего витка",
      plausible: [0, 5000],
      min: 0,
      default: 0,
    }),
  },
);

export const endWall = group(
  { en: "End wall (the weaker of the two)", ru: "Торцевая стенка (более слабая из двух)", optional: true },
  {
    thickness: quantity("S_т", "mm", { en: "End wall thickness", ru: "Толщина торцевой стенки", plausible: [2, 500] }),
    hubDiameter: quantity("d_2", "mm", { en: "Outer diameter of the hub", ru: "Наружный диаметр ступицы" }),
    outerDiameter: quantity("D_2", "mm", {
      en: "Outer diameter of the end wall",
      ru: "Наружный диаметр торцевой стенки",
    }),
    joint: choice(
      {
        edge: { en: "the shell ends at the wall", ru: "стенка барабана кончается у торцевой" },
        overhang: { en: "the shell runs on past the wall", ru: "консольная стенка" },
      },
      { en: "Joint with the shell", ru: "Стык с цилиндрической стенкой", default: "edge" },
    ),
    ropeGap: quantity("a_т", "mm", {
      en: "Distance from the end wall to the first turn",
      ru: "Расстояние от торцевой стенки до первого витка",
      plausible: [0, 5000],
      min: 0,
      default: 0,
    }),
    allowableStress: quantity("[σ]_т", "MPa", {
      en: "Allowable stress of the end wall",
      ru: "Допускаемое напряжение торцевой стенки",
      plausible: [20, 600],
      optional: true,
    }),
  },
);

const fullStrengthWelds = flag({
  en: "The welds are as strong as the parts that they join",
  ru: "Швы равнопрочны соединяемым элементам",
  optional: true,
  onlyWhen: "materialType == 'welded-steel'",
});

export const inputs = { dutyGroup, material, rope, axialLoad, shell, rings, endWall, fullStrengthWelds };
