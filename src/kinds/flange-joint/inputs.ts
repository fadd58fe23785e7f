import { choice, count, designation, flag, group, quantity } from "../../calc/index.ts";
import { gasket } from "./gasket-inputs.ts";
import { boltMaterial, plateMaterial } from "./material-inputs.ts";
import { rootAreas } from "./tables.ts";

const WELD_NECK = "type == 'weld-neck'";

export const flange = group(
  { en: "Flange (of a loose flange, the collar)", ru: "Фланец (у свободного фланца — бурт)" },
  {
    innerDiameter: quantity("D", "mm", { en: "Inner diameter", ru: "Внутренний диаметр", plausible: [8, 1e4] }),
    outerDiameter: quantity("D_н", "mm", {
      en: "Outer diameter",
      ru: "Наружный диаметр фланца (бурта)",
      plausible: [20, 1.2e4],
    }),
    thickness: quantity("h", "mm", {
      en: "Thickness of the plate",
      ru: "Толщина тарелки (бурта)",
      plausible: [2, 600],
    }),
    hubThickness: quantity("S_0", "mm", {
      en: "Hub thickness at the shell",
      ru: "Толщина втулки у обечайки",
      plausible: [1, 300],
      hint: { en: "With no hub, the shell's thickness.", ru: "Если втулки нет — толщина обечайки." },
    }),
    hubBaseThickness: quantity("S_1", "mm", {
      en: "Hub thickness at the plate",
      ru: "Толщина втулки у основания",
      plausible: [1, 500],
      requiredWhen: WELD_NECK,
      onlyWhen: WELD_NECK,
    }),
    hubLength: quantity("l", "mm", {
      en: "Hub length",
      ru: "Высота втулки",
      plausible: [2, 1000],
      requiredWhen: `${WELD_NECK} or shellThickness < hubThickness`,
      hint: { en: "Of a tapered hub, the tapered part.", ru: "У конической втулки — высота конической части." },
    }),
    material: plateMaterial("ф"),
  },
);

export const ring = group(
  { en: "Loose ring", ru: "Свободное кольцо", requiredWhen: "loose", onlyWhen: "loose" },
  {
    innerDiameter: quantity("D_к", "mm", { en: "Inner diameter of the ring", ru: "Внутренний диаметр кольца" }),
    outerDiameter: quantity("D_н.к", "mm", {
      en: "Outer diameter of the ring",
      ru: "Наружный диаметр кольца",
      plausible: [20, 1.2e4],
    }),
    thickness: quantity("h_к", "mm", { en: "Ring thickness", ru: "Толщина кольца", plausible: [2, 600] }),
    chamfer: quantity("h_0", "mm", {
      en: "Chamfer of the inner edge",
      ru: "Фаска на внутренней кромке кольца",
      min: 0,
      default: 0,
    }),
    material: plateMaterial("к"),
    allowableRotation: quantity("[Θ]_к", "rad", {
      en: "Allowable rotation of the ring",
      ru: "Допускаемый угол поворота кольца",
      max: 0.02,
      default: 0.02,
    }),
  },
);

export const bolts = group(
  { en: "Bolts", ru: "Болты (шпильки)" },
  {
    size: designation(rootAreas.keys, { en: "Thread", ru: "Резьба" }),
    count: count("n", { en: "Number of bolts", ru: "Число болтов", min: 4 }),
    circleDiameter: quantity("D_б", "mm", { en: "Diameter of the bolt circle", ru: "Диаметр болтовой окружности" }),
    material: boltMaterial,
    type: choice(
      { bolt: { en: "bolt", ru: "болт" }, stud: { en: "stud", ru: "шпилька" } },
      { en: "Fastener", ru: "Крепёжная деталь", default: "bolt" },
    ),
    nut: choice(
      {
        normal: { en: "normal", ru: "обычная" },
        reduced: { en: "reduced across flats", ru: "с уменьшенным размером под ключ" },
      },
      { en: "Nut", ru: "Гайка", default: "normal" },
    ),
    tightening: choice(
      {
        uncontrolled: { en: "uncontrolled", ru: "неконтролируемая" },
        torque: { en: "by torque", ru: "с контролем по моменту" },
        elongation: { en: "by elongation", ru: "с контролем по вытяжке" },
      },
      { en: "Tightening", ru: "Затяжка", default: "uncontrolled" },
    ),
    temperature: quantity("t_б", "degC", {
      en: "Temperature of the bolts",
      ru: "Расчётная температура болтов",
      min: -70,
      optional: true,
      hint: { en: "By default, from table П1.", ru: "По умолчанию — по табл. П1." },
    }),
    rootArea: quantity("f_б", "mm2", {
      en: "Area of one bolt at the thread's root or the waist",
      ru: "Площадь сечения болта по внутреннему диаметру резьбы или по проточке",
      plausible: [10, 2200],
      optional: true,
      hint: { en: "By default, from table П9.", ru: "По умолчанию — по табл. П9." },
    }),
    gripLength: quantity("L_б0", "mm", {
      en: "Distance between the nuts' faces",
      ru: "Расстояние между опорными поверхностями гаек",
      plausible: [5, 3000],
      optional: true,
      hint: {
        en: "By default, both flanges, both rings and the gasket. Give it with washers or facing rings.",
        ru: "По умолчанию — толщина двух фланцев, двух колец и прокладки. Задайте при наличии шайб или облицовочных колец.",
      },
    }),
  },
);

const AS_IN_SERVICE = {
  signed: true,
  optional: true,
  hint: { en: "By default, as in service.", ru: "По умолчанию — как в рабочих условиях." },
};

export const test = group(
  { en: "Pressure test", ru: "Испытание", optional: true },
  {
    pressure: quantity("p_пр", "MPa", { en: "Test pressure", ru: "Пробное давление", plausible: [0.005, 100] }),
    method: choice(
      { hydraulic: { en: "hydraulic", ru: "гидравлическое" }, pneumatic: { en: "pneumatic", ru: "пневматическое" } },
      { en: "Method of the test", ru: "Вид испытания", default: "hydraulic" },
    ),
    axialForce: quantity("F_пр", "N", {
      en: "Axial force in the test",
      ru: "Осевая сила при испытании",
      ...AS_IN_SERVICE,
    }),
    bendingMoment: quantity("M_пр", "N*m", {
      en: "Bending moment in the test",
      ru: "Изгибающий момент при испытании",
      ...AS_IN_SERVICE,
    }),
  },
);

export const inputs = {
  type: choice(
    {
      "weld-neck": { en: "weld-neck, with a tapered hub", ru: "приварной встык с конической втулкой" },
      flat: { en: "flat welded, or with a straight hub", ru: "плоский приварной или с прямой втулкой" },
      "loose-lap": { en: "loose, on a lap", ru: "свободный на отбортовке" },
      "loose-ring": { en: "loose, on a welded ring", ru: "свободный на приварном кольце" },
      "loose-collar": { en: "loose, on a collar", ru: "свободный на бурте" },
    },
    { en: "Type of flange", ru: "Тип фланца" },
  ),
  pressure: quantity("p", "MPa", {
    en: "Design pressure",
    ru: "Расчётное давление",
    plausible: [0.001, 100],
    signed: true,
    hint: { en: "An external pressure is negative.", ru: "Наружное давление отрицательно." },
  }),
  temperature: quantity("t", "degC", { en: "Design temperature", ru: "Расчётная температура", min: -70 }),
  corrosionAllowance: quantity("c", "mm", {
    en: "Corrosion allowance",
    ru: "Прибавка на коррозию",
    plausible: [0.01, 20],
    min: 0,
  }),
  axialForce: quantity("F", "N", {
    en: "External axial force",
    ru: "Внешняя осевая сила",
    signed: true,
    default: 0,
    hint: { en: "Tension is positive.", ru: "Растягивающая сила положительна." },
  }),
  bendingMoment: quantity("M", "N*m", {
    en: "External bending moment",
    ru: "Внешний изгибающий момент",
    signed: true,
    default: 0,
  }),
  standardSize: flag({
    en: "A standard flange",
    ru: "Фланец стандартный",
    default: false,
    hint: {
      en: "Your statement that flange, bolts and gasket are those of a flange standard (ГОСТ 28759, ГОСТ 33259), unchanged and within its rating.",
      ru: "Вы подтверждаете, что фланец, болты и прокладка взяты по стандарту (ГОСТ 28759, ГОСТ 33259) без изменений и в пределах его параметров.",
    },
  }),
  insulated: flag({ en: "The joint is insulated", ru: "Соединение изолировано", default: false }),
  facing: choice(
    {
      flat: { en: "flat", ru: "плоская" },
      "male-female": { en: "male and female", ru: "выступ-впадина" },
      "tongue-groove": { en: "tongue and groove", ru: "шип-паз" },
    },
    { en: "Facing", ru: "Уплотнительная поверхность", optional: true },
  ),
  hazardousMedium: flag({
    en: "Toxic, corrosive or explosive medium",
    ru: "Ядовитая, коррозионная или взрывоопасная среда",
    default: false,
  }),
  penetratingMedium: flag({
    en: "Highly penetrating medium",
    ru: "Среда с высокой проникающей способностью",
    default: false,
    hint: {
      en: "Hydrogen, helium, light oil products, liquefied gases.",
      ru: "Водород, гелий, лёгкие нефтепродукты, сжиженные газы.",
    },
  }),
  shellThickness: quantity("S", "mm", {
    en: "Thickness of the shell",
    ru: "Исполнительная толщина обечайки",
    plausible: [1, 300],
    optional: true,
    hint: {
      en: "If the shell's steel is weaker than the flange's, give it as the flange's material.",
      ru: "Если сталь обечайки слабее стали фланца, задайте её как материал фланца.",
    },
  }),
  flange,
  ring,
  bolts,
  gasket,
  test,
};
