import { choice, flag, group, type NumberInput, parts, quantity, type Text } from "../../calc/index.ts";
import {
  designMethod,
  requiredSafetyInput,
  serviceFactorInput,
  steelMaterial,
} from "../../materials/structural-steel-inputs.ts";
import { cyclesInput, fatigueGroupInput, stressRatioInput } from "../../methods/welds/fatigue.ts";
import { inspectionInput, weldingFields } from "../../methods/welds/inputs.ts";
import {
  ALONG_SPAN,
  BOX,
  endSection,
  flangeWelds,
  I_SECTION,
  PLATE_WIDTH,
  section,
  stiffeners,
  supportRib,
} from "./section-inputs.ts";

const LIMIT_STATE = "method == 'limit-state'";
const BETWEEN_WEBS = "position == 'between-webs'";

const STRESS_LIMIT = [30, 1000] as const;

export const material = steelMaterial("either");
export const serviceFactor = serviceFactorInput("either");
export const requiredSafety = requiredSafetyInput("either");

export const welding = group({ en: "Welding", ru: "Сварка" }, { ...weldingFields(), inspection: inspectionInput() });

export const span = quantity("L", "mm", { en: "Span", ru: "Пролёт", plausible: [500, 1e5] });

export const distributedLoad = quantity("q", "kN/m", {
  en: "Uniform load, with the beam's weight",
  ru: "Погонная нагрузка с собственным весом",
  min: 0,
  hint: { en: "The beam's own weight is not added to it.", ru: "Собственный вес балки к ней не добавляется." },
});

export const serviceDistributedLoad = quantity("q_n", "kN/m", {
  en: "Uniform service load",
  ru: "Нормативная погонная нагрузка",
  min: 0,
  optional: true,
  onlyWhen: LIMIT_STATE,
  hint: {
    en: "For deflection and fatigue; by default the design load.",
    ru: "Для прогиба и выносливости; по умолчанию равна расчётной.",
  },
});

export const pointLoad = group(
  { en: "Point load", ru: "Сосредоточенная нагрузка", optional: true },
  {
    force: quantity("P", "kN", { en: "Force, or the load of one wheel", ru: "Сосредоточенная сила, давление колеса" }),
    serviceForce: quantity("P_n", "kN", {
      en: "Its service value",
      ru: "Её нормативное значение",
      optional: true,
      onlyWhen: LIMIT_STATE,
      hint: {
        en: "For deflection and fatigue; by default the design force.",
        ru: "Для прогиба и выносливости; по умолчанию равно расчётному.",
      },
    }),
    moving: flag({
      en: "The load moves",
      ru: "Нагрузка подвижная",
      default: false,
      hint: {
        en: "A fixed load stands at midspan, over a stiffener.",
        ru: "Неподвижная сила приложена в середине пролёта, над ребром жёсткости.",
      },
    }),
    wheelBase: quantity("c", "mm", {
      en: "Base of two equal wheels",
      ru: "База двух одинаковых колёс",
      optional: true,
      onlyWhen: "moving",
      plausible: ALONG_SPAN,
      hint: { en: "Without it there is one wheel.", ru: "Если не задана, колесо одно." },
    }),
    localFactor: quantity("α", "1", {
      en: "Factor on the wheel's local load",
      ru: "Коэффициент местной нагрузки",
      min: 1,
      max: 1.6,
      default: 1.5,
      onlyWhen: "moving",
    }),
  },
);

export const lateralMoment = quantity("M_y", "kN*m", {
  en: "Largest horizontal bending moment",
  ru: "Наибольший горизонтальный изгибающий момент",
  min: 0,
  default: 0,
});

export const torque = quantity("M_t", "kN*m", {
  en: "Largest torque",
  ru: "Наибольший крутящий момент",
  min: 0,
  default: 0,
  onlyWhen: BOX,
});

export const deflectionRatio = quantity("n_0", "1", {
  en: "Span over the allowed deflection",
  ru: "Отношение пролёта к предельному прогибу",
  min: 100,
  max: 1000,
  optional: true,
  hint: { en: "By default 400, and 600 under a moving load.", ru: "По умолчанию 400, при подвижной нагрузке 600." },
});

export const effectiveLengthY = quantity("l_y", "mm", {
  en: "Distance between the braces of the top flange",
  ru: "Расстояние между закреплениями сжатого пояса",
  optional: true,
  onlyWhen: I_SECTION,
  plausible: ALONG_SPAN,
  hint: { en: "By default the span.", ru: "По умолчанию равно пролёту." },
});

export const continuousDeck = flag({
  en: "A rigid deck holds the top flange all along",
  ru: "Сплошной жёсткий настил связан со сжатым поясом",
  default: false,
  onlyWhen: I_SECTION,
});

function railFigure(
  symbol: string,
  unit: "mm3" | "mm" | "MPa",
  options: Text & { readonly plausible: readonly [number, number] },
): NumberInput {
  const requiredWhen = "given(sectionModulus) or given(supportSpacing) or given(stressLimit)";
  return quantity(symbol, unit, { ...options, requiredWhen, onlyWhen: BETWEEN_WEBS });
}

export const rail = group(
  { en: "Rail", ru: "Рельс", onlyWhen: "given(pointLoad) and pointLoad.moving" },
  {
    position: choice(
      {
        "over-web": { en: "over a web", ru: "над стенкой" },
        "between-webs": { en: "between a box's webs, on its diaphragms", ru: "между стенками, на диафрагмах" },
      },
      { en: "Position of the rail", ru: "Положение рельса", default: "over-web" },
    ),
    inertia: quantity("J_r", "mm4", {
      en: "The rail's own second moment",
      ru: "Собственный момент инерции рельса",
      min: 0,
      default: 0,
      plausible: [0, 2e8],
      onlyWhen: "position == 'over-web'",
    }),
    sectionModulus: railFigure("W_r", "mm3", {
      en: "Section modulus of the rail",
      ru: "Момент сопротивления рельса",
      plausible: [1e3, 3e6],
    }),
    supportSpacing: railFigure("l_r", "mm", {
      en: "Spacing of the diaphragms under the rail",
      ru: "Шаг диафрагм под рельсом",
      plausible: ALONG_SPAN,
    }),
    stressLimit: railFigure("[σ_р]", "MPa", {
      en: "Allowable stress of the rail",
      ru: "Допускаемое напряжение рельса",
      plausible: STRESS_LIMIT,
    }),
    continuous: flag({
      en: "The rail's joints are welded",
      ru: "Стыки рельса заварены",
      default: false,
      onlyWhen: BETWEEN_WEBS,
    }),
  },
);

export const splices = parts(
  {
    en: "Splices",
    ru: "Стыки",
    optional: true,
    hint: { en: "Square butt welds with a sound root.", ru: "Прямые стыковые швы с проваренным корнем." },
  },
  {
    position: quantity("x_s", "mm", {
      en: "Distance from the nearer support",
      ru: "Расстояние от ближайшей опоры",
      plausible: ALONG_SPAN,
    }),
    site: flag({ en: "It is made on site", ru: "Стык монтажный", default: false }),
  },
);

export const bearing = group(
  { en: "Tangential bearing plate", ru: "Плита тангенциальной опоры", optional: true },
  {
    length: quantity("a_b", "mm", { en: "Length along the beam", ru: "Длина вдоль балки", plausible: PLATE_WIDTH }),
    width: quantity("w_b", "mm", { en: "Width", ru: "Ширина", plausible: PLATE_WIDTH }),
    thickness: quantity("t_p", "mm", { en: "Thickness", ru: "Толщина", plausible: [5, 400] }),
    stressLimit: quantity("[σ_п]", "MPa", {
      en: "Allowable stress of the plate",
      ru: "Допускаемое напряжение плиты",
      plausible: STRESS_LIMIT,
    }),
    holeDiameter: quantity("d_h", "mm", {
      en: "Diameter of the two bolt holes",
      ru: "Диаметр двух отверстий под болты",
      min: 0,
      default: 0,
    }),
  },
);

export const fatigue = group(
  {
    en: "Fatigue",
    ru: "Выносливость",
    optional: true,
    hint: {
      en: "For the worst detail on the bottom flange. A moving load needs it.",
      ru: "Для худшего узла на нижнем поясе. При подвижной нагрузке необходима.",
    },
  },
  {
    group: fatigueGroupInput(),
    cycles: cyclesInput(),
    ratio: stressRatioInput({
      requiredWhen: "not given(pointLoad)",
      hint: {
        en: "σmin/σmax. By default the uniform load stays, and the point load comes and goes.",
        ru: "σmin/σmax. По умолчанию погонная нагрузка постоянна, а сосредоточенная прикладывается и снимается.",
      },
    }),
  },
);

export const inputs = {
  method: designMethod,
  material,
  serviceFactor,
  requiredSafety,
  welding,
  span,
  distributedLoad,
  serviceDistributedLoad,
  pointLoad,
  lateralMoment,
  torque,
  deflectionRatio,
  effectiveLengthY,
  continuousDeck,
  section,
  endSection,
  flangeWelds,
  stiffeners,
  supportRib,
  rail,
  splices,
  bearing,
  fatigue,
};
