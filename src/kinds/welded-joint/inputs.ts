import { choice, count, flag, group, type NumberInput, parts, quantity, type Text } from "../../calc/index.ts";
import {
  designMethod,
  requiredSafetyInput,
  serviceFactorInput,
  steelMaterial,
} from "../../materials/structural-steel-inputs.ts";
import { cyclesInput, fatigueGroupInput, stressRatioInput } from "../../methods/welds/fatigue.ts";
import { inspectionInput, legInput, weldingFields } from "../../methods/welds/inputs.ts";

const BUTT = "type == 'butt'";
const FILLET = "type == 'fillet'";
const SPOT = "type == 'spot'";
const FUSION = "type != 'spot'";

export const type = choice(
  {
    butt: { en: "butt weld, or a tee with full penetration", ru: "стыковой шов или тавровый с полным проваром" },
    fillet: { en: "fillet welds", ru: "угловые швы" },
    spot: { en: "resistance spots", ru: "точки контактной сварки" },
  },
  { en: "Type of weld", ru: "Тип шва" },
);

export const material = steelMaterial("either");
export const serviceFactor = serviceFactorInput("either");
export const requiredSafety = requiredSafetyInput("either");

export const thickness = quantity("t", "mm", {
  en: "Thickness of the thinner plate",
  ru: "Толщина более тонкого элемента",
  plausible: [0.3, 200],
});

export const otherThickness = quantity("T", "mm", {
  en: "Thickness of the thicker plate",
  ru: "Толщина более толстого элемента",
  optional: true,
  plausible: [0.3, 200],
  hint: { en: "By default the plates are equal.", ru: "По умолчанию толщины равны." },
});

export const welding = group(
  { en: "Welding", ru: "Сварка", onlyWhen: FUSION },
  { ...weldingFields(FILLET), inspection: inspectionInput(BUTT) },
);

export const butt = group(
  { en: "Butt weld", ru: "Стыковой шов", requiredWhen: BUTT, onlyWhen: BUTT },
  {
    width: quantity("b", "mm", { en: "Width of the plate", ru: "Ширина стыкуемого листа", plausible: [10, 2e4] }),
    backWeld: flag({
      en: "The root is welded through, from both sides or with a back weld",
      ru: "Корень проварен (двусторонний шов или подварка корня)",
    }),
    angle: quantity("α", "deg", {
      en: "Angle between the weld and the force",
      ru: "Угол между швом и продольной силой",
      min: 30,
      max: 90,
      default: 90,
    }),
    runOffTabs: flag({ en: "The weld's ends run off onto tabs", ru: "Концы шва выведены на планки", default: false }),
  },
);

export const joint = choice(
  { lap: { en: "lap", ru: "нахлёсточное" }, tee: { en: "tee or corner", ru: "тавровое или угловое" } },
  { en: "Joint", ru: "Соединение", requiredWhen: FILLET, onlyWhen: FILLET },
);

const overlap = quantity("l_н", "mm", {
  en: "Length of the lap",
  ru: "Длина нахлёстки",
  optional: true,
  plausible: [1, 2e4],
  onlyWhen: `${FILLET} and joint == 'lap'`,
});

export const welds = parts(
  {
    en: "Fillet welds",
    ru: "Угловые швы",
    requiredWhen: FILLET,
    onlyWhen: FILLET,
    oneOf: [["length", "diameter"]],
    hint: { en: "They lie in the plane x, y.", ru: "Лежат в плоскости x, y." },
  },
  {
    leg: legInput("K"),
    length: quantity("l", "mm", {
      en: "Length as drawn",
      ru: "Длина шва по чертежу",
      optional: true,
      plausible: [5, 2e4],
    }),
    direction: choice(
      { x: { en: "along x", ru: "вдоль оси x" }, y: { en: "along y", ru: "вдоль оси y" } },
      { en: "Direction", ru: "Направление шва", requiredWhen: "given(length)", onlyWhen: "given(length)" },
    ),
    diameter: quantity("D", "mm", {
      en: "Diameter of a ring weld",
      ru: "Диаметр кольцевого шва",
      optional: true,
      plausible: [5, 2e4],
    }),
    x: quantity("x", "mm", { en: "Abscissa of the middle", ru: "Абсцисса середины шва", signed: true, default: 0 }),
    y: quantity("y", "mm", { en: "Ordinate of the middle", ru: "Ордината середины шва", signed: true, default: 0 }),
    endLoss: quantity("Δ", "mm", {
      en: "Length lost at the ends",
      ru: "Непровар и кратер на концах",
      min: 0,
      default: 10,
      onlyWhen: "given(length)",
      hint: { en: "0 for a weld carried on round both corners.", ru: "0 для шва, заведённого за оба угла." },
    }),
  },
);

const SPOT_DISTANCE = { optional: true, plausible: [1, 1000] } as const;

export const spots = group(
  { en: "Spots", ru: "Сварные точки", requiredWhen: SPOT, onlyWhen: SPOT },
  {
    diameter: quantity("d", "mm", { en: "Spot diameter", ru: "Диаметр точки", plausible: [1, 40] }),
    count: count("n", { en: "Number of spots", ru: "Число точек" }),
    shearPlanes: count("i", { en: "Shear planes", ru: "Число плоскостей среза", among: [1, 2], default: 1 }),
    pitch: quantity("p", "mm", { en: "Pitch of the spots", ru: "Шаг точек", ...SPOT_DISTANCE }),
    endDistance: quantity("e_1", "mm", {
      en: "Distance to the edge, along the force",
      ru: "Расстояние до кромки вдоль силы",
      ...SPOT_DISTANCE,
    }),
    edgeDistance: quantity("e_2", "mm", {
      en: "Distance to the edge, across the force",
      ru: "Расстояние до кромки поперёк силы",
      ...SPOT_DISTANCE,
    }),
  },
);

export const force = quantity("N", "kN", {
  en: "Normal force",
  ru: "Продольная (отрывающая) сила",
  signed: true,
  default: 0,
  hint: {
    en: "Tension is positive. It acts along a butted plate, along z on fillet welds, and pulls spot-welded sheets apart.",
    ru: "Растяжение положительно. Действует вдоль стыкуемого листа, вдоль оси z на угловые швы, на отрыв для точек.",
  },
});

export const bendingMoment = quantity("M", "kN*m", {
  en: "Bending moment in the plate's plane",
  ru: "Изгибающий момент в плоскости листа",
  min: 0,
  default: 0,
  onlyWhen: BUTT,
});

export const shear = quantity("Q", "kN", {
  en: "Shear force",
  ru: "Поперечная (срезающая) сила",
  min: 0,
  default: 0,
  onlyWhen: "type != 'fillet'",
  hint: {
    en: "Along a butt weld, or in the plane of spot-welded sheets.",
    ru: "Вдоль стыкового шва или в плоскости листов.",
  },
});

function groupLoad(symbol: string, unit: "kN" | "kN*m", label: Text): NumberInput {
  const hint = { en: "Right-handed about its axis.", ru: "Знак по правилу правого винта." };
  return quantity(symbol, unit, {
    ...label,
    signed: true,
    default: 0,
    onlyWhen: FILLET,
    ...(unit === "kN*m" && { hint }),
  });
}

export const forceX = groupLoad("F_x", "kN", { en: "Force along x", ru: "Сила вдоль оси x" });
export const forceY = groupLoad("F_y", "kN", { en: "Force along y", ru: "Сила вдоль оси y" });
export const momentX = groupLoad("M_x", "kN*m", { en: "Moment about x", ru: "Изгибающий момент относительно оси x" });
export const momentY = groupLoad("M_y", "kN*m", { en: "Moment about y", ru: "Изгибающий момент относительно оси y" });
export const torque = groupLoad("M_z", "kN*m", { en: "Moment in the welds' plane", ru: "Момент в плоскости швов" });

const LOAD_POINT = {
  signed: true,
  optional: true,
  onlyWhen: FILLET,
  hint: {
    en: "By default the forces act at the welds' centroid.",
    ru: "По умолчанию силы приложены в центре тяжести швов.",
  },
};

export const loadX = quantity("x_F", "mm", {
  en: "Abscissa of the forces",
  ru: "Абсцисса точки приложения сил",
  ...LOAD_POINT,
});
export const loadY = quantity("y_F", "mm", {
  en: "Ordinate of the forces",
  ru: "Ордината точки приложения сил",
  ...LOAD_POINT,
});

const HANDBOOK_FACTOR = {
  max: 1,
  requiredWhen: "given(concentrationFactor)",
  hint: { en: "From your handbook: the source prints none.", ru: "По справочнику: в источнике значений нет." },
};

export const fatigue = group(
  {
    en: "Fatigue",
    ru: "Выносливость",
    optional: true,
    hint: { en: "Without it the load is taken as static.", ru: "Если не задана, нагрузка считается статической." },
  },
  {
    ratio: stressRatioInput(),
    serviceShare: quantity("s", "1", {
      en: "Peak of the cycle over the stated load",
      ru: "Отношение наибольшей нагрузки цикла к заданной",
      max: 1,
      default: 1,
    }),
    parentStress: quantity("σ_p", "MPa", {
      en: "Peak stress in the parent metal at the weld",
      ru: "Наибольшее напряжение цикла в основном металле у шва",
      signed: true,
      optional: true,
      plausible: [1, 1200],
      onlyWhen: FUSION,
      hint: {
        en: "Tension is positive; serviceShare does not scale it. For a butt weld it follows from the loads by default.",
        ru: "Растяжение положительно; на serviceShare не умножается. Для стыка по умолчанию вычисляется по нагрузкам.",
      },
    }),
    group: fatigueGroupInput({ optional: true, onlyWhen: FUSION }),
    cycles: cyclesInput("given(group)"),
    concentrationFactor: quantity("β", "1", {
      en: "Effective concentration factor",
      ru: "Эффективный коэффициент концентрации",
      min: 1,
      requiredWhen: "not given(group)",
      hint: {
        en: "About 1.1 for a full-penetration butt, 1.7–3.5 for fillet-welded joints, 7.5 for spots in 3 + 3 mm steel 10.",
        ru: "Около 1,1 для стыка с полным проваром, 1,7–3,5 для угловых швов, 7,5 для точек на стали 10 толщиной 3 + 3 мм.",
      },
    }),
    a: quantity("a", "1", { en: "Factor a of formula (1.46)", ru: "Коэффициент a формулы (1.46)", ...HANDBOOK_FACTOR }),
    b: quantity("b′", "1", {
      en: "Factor b of formula (1.46)",
      ru: "Коэффициент b формулы (1.46)",
      ...HANDBOOK_FACTOR,
    }),
  },
);

export const inputs = {
  type,
  method: designMethod,
  material,
  serviceFactor,
  requiredSafety,
  thickness,
  otherThickness,
  welding,
  butt,
  joint,
  overlap,
  welds,
  spots,
  force,
  bendingMoment,
  shear,
  forceX,
  forceY,
  momentX,
  momentY,
  torque,
  loadX,
  loadY,
  fatigue,
};
