import { choice, count, freeText, group, type NumberInput, parts, quantity, type Text } from "../../calc/index.ts";
import { steelMaterial } from "../../materials/structural-steel-inputs.ts";
import { legInput, weldingFields, weldLengthInput } from "../../methods/welds/inputs.ts";

export const SECTION_TYPES = {
  "double-angle": { en: "two angles", ru: "два уголка" },
  "round-tube": { en: "round tube", ru: "круглая труба" },
  "rectangular-tube": { en: "rectangular tube", ru: "прямоугольная труба" },
  custom: { en: "other section", ru: "иное сечение" },
};

const TUBES = "type in ['round-tube', 'rectangular-tube']";
const WITH_NODES = { requiredWhen: "given(nodes)", onlyWhen: "given(nodes)" };
const WITHOUT_NODES = { requiredWhen: "not given(nodes)", onlyWhen: "not given(nodes)" };

function coordinate(symbol: string, label: Text): NumberInput {
  return quantity(symbol, "mm", { ...label, signed: true, plausible: [-1e7, 1e7] });
}

export const material = steelMaterial("limit-state");

export const welding = group({ en: "Welding", ru: "Сварка" }, weldingFields());

export const gussetThickness = quantity("t_g", "mm", {
  en: "Thickness of the gussets",
  ru: "Толщина фасонок",
  requiredWhen: "hasGussetWelds",
  plausible: [2, 100],
  hint: {
    en: "Needed once a node, or a member of angles, has a weld.",
    ru: "Нужна, если заданы швы узла или стержня из уголков.",
  },
});

export const sections = parts(
  { en: "Sections", ru: "Сечения" },
  {
    type: choice(SECTION_TYPES, { en: "Type of section", ru: "Тип сечения" }),
    area: quantity("A", "mm2", { en: "Area of the whole section", ru: "Площадь сечения", plausible: [50, 200_000] }),
    radiusX: quantity("i_x", "mm", {
      en: "Radius of gyration in the truss's plane",
      ru: "Радиус инерции в плоскости фермы",
      plausible: [2, 600],
    }),
    radiusY: quantity("i_y", "mm", {
      en: "Radius of gyration out of the plane",
      ru: "Радиус инерции из плоскости фермы",
      requiredWhen: "type != 'round-tube'",
      plausible: [2, 600],
    }),
    thickness: quantity("t", "mm", {
      en: "Thickness of the leg or wall",
      ru: "Толщина полки или стенки",
      plausible: [1, 200],
    }),
    width: quantity("b", "mm", {
      en: "Outer diameter or longer side of a tube",
      ru: "Наружный диаметр или большая сторона трубы",
      requiredWhen: TUBES,
      onlyWhen: TUBES,
      plausible: [10, 2000],
    }),
    sectionModulus: quantity("W", "mm3", {
      en: "Lesser section modulus in the truss's plane",
      ru: "Меньший момент сопротивления в плоскости фермы",
      optional: true,
      plausible: [200, 5e7],
      hint: { en: "Needed where a member is bent.", ru: "Нужен, если в стержне есть изгибающий момент." },
    }),
    heelShare: quantity("a", "1", {
      en: "Share of the force at the heel",
      ru: "Доля усилия на обушок",
      min: 0.6,
      max: 0.8,
      default: 0.7,
      onlyWhen: "type == 'double-angle'",
      hint: { en: "1 − z0/b; 0.7 for equal legs.", ru: "1 − z0/b; для равнополочных уголков 0,7." },
    }),
  },
);

export const nodes = parts(
  {
    en: "Nodes",
    ru: "Узлы",
    optional: true,
    hint: {
      en: "With nodes the forces are solved for; without them each member states its force and length.",
      ru: "Если узлы заданы, усилия вычисляются; иначе для каждого стержня задают усилие и длину.",
    },
  },
  {
    x: coordinate("x", { en: "Horizontal coordinate", ru: "Горизонтальная координата" }),
    y: coordinate("y", { en: "Vertical coordinate, upwards", ru: "Вертикальная координата, вверх" }),
    support: choice(
      {
        pin: { en: "pin", ru: "неподвижная" },
        roller: { en: "roller", ru: "подвижная" },
      },
      {
        en: "Support",
        ru: "Шарнирная опора",
        optional: true,
        hint: { en: "A roller holds only vertically.", ru: "Подвижная опора держит только по вертикали." },
      },
    ),
    load: quantity("P", "N", {
      en: "Design load, downwards",
      ru: "Расчётная узловая нагрузка, вниз",
      signed: true,
      default: 0,
      hint: { en: "Include the truss's own weight.", ru: "С учётом собственного веса фермы." },
    }),
    horizontalLoad: quantity("P_x", "N", {
      en: "Design load along x",
      ru: "Расчётная узловая нагрузка вдоль оси x",
      signed: true,
      default: 0,
    }),
    eccentricity: quantity("e", "mm", {
      en: "Eccentricity of the joint",
      ru: "Расцентровка узла",
      min: 0,
      default: 0,
      plausible: [0, 1000],
    }),
    weld: group(
      { en: "Equal welds of the chord to the gusset", ru: "Одинаковые швы пояса к фасонке", optional: true },
      {
        leg: legInput("K"),
        length: weldLengthInput("l_w"),
        count: count("n_w", { en: "Number of welds", ru: "Число швов", default: 4 }),
      },
    ),
    base: group(
      { en: "Support plate", ru: "Опорная плита", optional: true, onlyWhen: "given(support)" },
      {
        area: quantity("A_b", "mm2", { en: "Area of the plate", ru: "Площадь опорной плиты", plausible: [1000, 1e7] }),
        bearingResistance: quantity("R_b", "MPa", {
          en: "Bearing resistance of the support",
          ru: "Сопротивление опоры смятию",
          plausible: [0.5, 700],
        }),
      },
    ),
  },
);

export const members = parts(
  { en: "Members", ru: "Стержни" },
  {
    role: choice(
      {
        chord: { en: "chord", ru: "пояс" },
        support: { en: "end diagonal or post", ru: "опорный раскос или стойка" },
        web: { en: "other web member", ru: "прочая решётка" },
      },
      { en: "Role", ru: "Назначение" },
    ),
    section: freeText({ en: "Section", ru: "Сечение" }),
    start: freeText({ en: "First node", ru: "Начальный узел", ...WITH_NODES }),
    end: freeText({ en: "Second node", ru: "Конечный узел", ...WITH_NODES }),
    force: quantity("N", "N", {
      en: "Design force, tension positive",
      ru: "Расчётное усилие, растяжение положительно",
      signed: true,
      ...WITHOUT_NODES,
    }),
    length: quantity("l", "mm", {
      en: "Length between nodes",
      ru: "Длина между узлами",
      plausible: [50, 50_000],
      ...WITHOUT_NODES,
    }),
    effectiveLengthY: quantity("l_y", "mm", {
      en: "Distance between lateral restraints",
      ru: "Расстояние между закреплениями из плоскости",
      requiredWhen: "role == 'chord'",
      plausible: [50, 100_000],
      hint: {
        en: "By default the length; a chord must state it.",
        ru: "По умолчанию равно длине; для пояса задаётся обязательно.",
      },
    }),
    lengthFactor: quantity("μ", "1", {
      en: "Effective length factor in the plane",
      ru: "Коэффициент расчётной длины в плоскости",
      min: 0.5,
      max: 1,
      optional: true,
      hint: { en: "By default from the role and the section.", ru: "По умолчанию — по назначению и типу сечения." },
    }),
    bendingMoment: quantity("M_0", "N*mm", {
      en: "Moment from loads between the nodes",
      ru: "Момент от внеузловой нагрузки",
      min: 0,
      default: 0,
    }),
    serviceFactor: quantity("γ_c", "1", {
      en: "Service factor",
      ru: "Коэффициент условий работы",
      min: 0.65,
      max: 1,
      optional: true,
      hint: {
        en: "By default 0.95, and 0.85 for a rectangular tube in tension; for a tube it can only lower that. It also replaces the 0.8 of a slender compressed web member of angles.",
        ru: "По умолчанию 0,95, для растянутой прямоугольной трубы 0,85; для труб его можно только снизить. Он заменяет и коэффициент 0,8 для гибкого сжатого элемента решётки из уголков.",
      },
    }),
    heelWeld: group(
      {
        en: "Weld along the heel of one angle, at the weaker end",
        ru: "Шов по обушку одного уголка на более слабом конце",
        requiredWhen: "given(toeWeld)",
        onlyWhen: "sectionType == 'double-angle'",
      },
      { leg: legInput("K_1"), length: weldLengthInput("l_1") },
    ),
    toeWeld: group(
      {
        en: "Weld along the toe of one angle, at the weaker end",
        ru: "Шов по перу одного уголка на более слабом конце",
        requiredWhen: "given(heelWeld)",
        onlyWhen: "sectionType == 'double-angle'",
      },
      { leg: legInput("K_2"), length: weldLengthInput("l_2") },
    ),
    weld: group(
      {
        en: "Weld all round one end",
        ru: "Шов по контуру на одном конце",
        optional: true,
        onlyWhen: "sectionType != 'double-angle'",
      },
      { leg: legInput("K"), length: weldLengthInput("l_w") },
    ),
    jointCapacity: quantity("N_j", "N", {
      en: "Capacity of the chord's wall at the joint",
      ru: "Несущая способность стенки пояса в узле",
      optional: true,
      onlyWhen: "isTube and role != 'chord'",
      hint: {
        en: "The source has no formula for it; work it out by СП 294.1325800 or the manual to СНиП II-23-81*.",
        ru: "В источнике формулы нет; определите её по СП 294.1325800 или пособию к СНиП II-23-81*.",
      },
    }),
  },
);

export const inputs = { material, welding, gussetThickness, sections, nodes, members };
