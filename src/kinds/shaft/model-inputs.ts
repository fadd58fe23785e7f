import { choice, parts, quantity } from "../../calc/index.ts";
import { BEARING_TYPES } from "../../materials/bearing-types.ts";
import { COUPLING_TYPES } from "../../materials/coupling-types.ts";

export const segments = parts(
  {
    en: "Segments",
    ru: "Ступени вала",
    requiredWhen: "given(supports) or given(loads)",
    hint: {
      en: "With supports and loads they make the model; without it each section states its own moments. x runs from left to right. A worm or pinion cut on the shaft is a segment of its root diameter.",
      ru: "Вместе с опорами и нагрузками образуют расчётную схему; без неё моменты задают в каждом сечении. Ось x идёт слева направо. Червяк или шестерню, нарезанные на валу, задают ступенью с диаметром впадин.",
    },
  },
  {
    start: quantity("x_1", "mm", { en: "Start of the segment", ru: "Начало ступени", signed: true }),
    end: quantity("x_2", "mm", { en: "End of the segment", ru: "Конец ступени", signed: true }),
    diameter: quantity("d", "mm", { en: "Diameter of the segment", ru: "Диаметр ступени", plausible: [3, 1500] }),
    bore: quantity("d_1", "mm", { en: "Bore of the segment", ru: "Диаметр отверстия ступени", min: 0, default: 0 }),
  },
);

export const supports = parts(
  { en: "Supports", ru: "Опоры", requiredWhen: "given(segments) or given(loads)" },
  {
    position: quantity("x_оп", "mm", {
      en: "Position of the support",
      ru: "Координата опоры",
      signed: true,
      hint: {
        en: "A radial bearing: its middle. An angular one: a from the wide face of the outer ring, a = 0.5·[B + 0.5·(d + D)·tan α] for balls, T/2 + (d + D)·e/6 for tapered rollers. A plain one: 0.25–0.3 of its length from its inner end.",
        ru: "Радиальный подшипник: его середина. Радиально-упорный: на расстоянии a от широкого торца наружного кольца, a = 0,5·[B + 0,5·(d + D)·tg α] для шарикового и T/2 + (d + D)·e/6 для конического. Подшипник скольжения: 0,25–0,3 длины от внутреннего торца.",
      },
    }),
    bearingType: choice(BEARING_TYPES, { en: "Type of bearing", ru: "Тип подшипника", optional: true }),
    allowableSlope: quantity("[θ]", "rad", {
      en: "Allowable slope at the support",
      ru: "Допускаемый угол наклона в опоре",
      optional: true,
      plausible: [1e-5, 0.1],
      hint: {
        en: "By default 0.01 rad for a radial ball bearing, 0.05 rad for a self-aligning one, and none for the rest.",
        ru: "По умолчанию 0,01 рад для радиального шарикового подшипника и 0,05 рад для сферического; для прочих не задан.",
      },
    }),
  },
);

const IS_MESH = "element in ['gear', 'worm']";
const IS_WORM = "element == 'worm'";
const IS_GEAR = "element == 'gear'";
const IS_COUPLING = "element == 'coupling'";
const FORCES_ARE_STATED = "element == 'worm' or (element == 'gear' and not given(helixAngle))";

export const loads = parts(
  { en: "Loads", ru: "Нагрузки", requiredWhen: "given(segments) or given(supports)" },
  {
    element: choice(
      {
        gear: { en: "gear", ru: "зубчатое или червячное колесо" },
        worm: { en: "worm", ru: "червяк" },
        pulley: { en: "pulley or sprocket", ru: "шкив или звёздочка" },
        coupling: { en: "coupling", ru: "муфта" },
        force: { en: "force", ru: "сила" },
      },
      { en: "Element", ru: "Деталь" },
    ),
    position: quantity("x_н", "mm", {
      en: "Position of the load",
      ru: "Координата нагрузки",
      signed: true,
      hint: { en: "The middle of the hub.", ru: "Середина ступицы." },
    }),
    torque: quantity("T_ном", "N*m", {
      en: "Torque of the element",
      ru: "Крутящий момент на детали",
      requiredWhen: "element != 'force'",
      plausible: [0.1, 1e6],
    }),
    role: choice(
      { input: { en: "drives the shaft", ru: "подводится" }, output: { en: "is driven by it", ru: "снимается" } },
      {
        en: "Role in the flow of torque",
        ru: "Направление передачи момента",
        requiredWhen: "given(torque)",
        onlyWhen: "given(torque)",
      },
    ),
    angle: quantity("ϑ", "deg", {
      en: "Direction of the mesh point, or of the force",
      ru: "Направление на полюс зацепления или направление силы",
      signed: true,
      default: 0,
      hint: {
        en: "Round the shaft, from +y towards +z. Whatever it is, a coupling's load is taken in the worst direction.",
        ru: "Отсчитывается вокруг вала от оси +y к оси +z. Нагрузку от муфты всегда прикладывают в наихудшем направлении.",
      },
    }),
    workingDiameter: quantity("d_w", "mm", {
      en: "Working diameter",
      ru: "Начальный диаметр",
      requiredWhen: IS_MESH,
      onlyWhen: IS_MESH,
      plausible: [5, 1e4],
    }),
    pitchDiameter: quantity("D_1", "mm", {
      en: "Pitch diameter of the coupling's pins or sprocket",
      ru: "Диаметр центров пальцев или делительный диаметр звёздочки муфты",
      requiredWhen: "element == 'coupling' and not given(force) and couplingType in ['pin', 'chain']",
      onlyWhen: IS_COUPLING,
      plausible: [10, 3000],
    }),
    helixAngle: quantity("β", "deg", {
      en: "Helix angle",
      ru: "Угол наклона зубьев",
      min: 0,
      max: 45,
      optional: true,
      onlyWhen: IS_GEAR,
      hint: {
        en: "For a cylindrical gear, 0 if it is spur. A bevel gear or a worm wheel gives its forces instead.",
        ru: "Для цилиндрического колеса; у прямозубого 0. Для конического и червячного колёс задают силы.",
      },
    }),
    pressureAngle: quantity("α", "deg", {
      en: "Pressure angle",
      ru: "Угол зацепления",
      min: 14,
      max: 30,
      default: 20,
      onlyWhen: IS_MESH,
    }),
    radialForce: quantity("F_r", "N", {
      en: "Radial force",
      ru: "Радиальная сила",
      signed: true,
      requiredWhen: FORCES_ARE_STATED,
      onlyWhen: IS_MESH,
      hint: { en: "Positive from the mesh point towards the axis.", ru: "Положительна от полюса зацепления к оси." },
    }),
    axialForce: quantity("F_a", "N", {
      en: "Axial force",
      ru: "Осевая сила",
      signed: true,
      requiredWhen: FORCES_ARE_STATED,
    }),
    axialDirection: choice(
      { left: { en: "to the left", ru: "влево" }, right: { en: "to the right", ru: "вправо" } },
      { en: "Direction of the axial force", ru: "Направление осевой силы", requiredWhen: "axialForce != 0" },
    ),
    force: quantity("F", "N", {
      en: "Force on the shaft",
      ru: "Сила на вал",
      min: 0,
      requiredWhen: "element in ['pulley', 'force']",
      onlyWhen: "element in ['pulley', 'force', 'coupling']",
      hint: {
        en: "A coupling's force is taken in the worst direction; 0 N is torque alone.",
        ru: "Силу от муфты прикладывают в наихудшем направлении; 0 Н означает только крутящий момент.",
      },
    }),
    couplingType: choice(COUPLING_TYPES, {
      en: "Type of the coupling",
      ru: "Тип муфты",
      requiredWhen: "element == 'coupling' and not given(force)",
      onlyWhen: IS_COUPLING,
    }),
    module: quantity("m", "mm", {
      en: "Axial module of the worm",
      ru: "Осевой модуль червяка",
      optional: true,
      onlyWhen: IS_WORM,
      plausible: [0.3, 50],
    }),
    deflectionRatio: quantity("[y]/m", "1", {
      en: "Allowable deflection of the worm, in modules",
      ru: "Допускаемый прогиб червяка в долях модуля",
      min: 0.005,
      max: 0.01,
      default: 0.005,
      onlyWhen: IS_WORM,
    }),
    mateSlope: quantity("θ_с", "rad", {
      en: "Slope of the mating shaft under its gear",
      ru: "Угол наклона сопряжённого вала под колесом",
      min: 0,
      default: 0,
      onlyWhen: IS_GEAR,
    }),
  },
);
