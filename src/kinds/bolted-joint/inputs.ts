import { choice, count, flag, group, parts, quantity } from "../../calc/index.ts";
import { CAST_IRON, STEEL_TYPES } from "../../materials/metal-types.ts";
import { bolts } from "./bolt-inputs.ts";

const MATERIAL = { en: "Material", ru: "Материал" };

export const pattern = parts(
  {
    en: "Positions of the bolts",
    ru: "Координаты болтов",
    optional: true,
    hint: { en: "Every bolt, in the plane of the joint.", ru: "Все болты, в плоскости стыка." },
  },
  {
    x: quantity("x", "mm", { en: "Position along x", ru: "Координата x", signed: true, plausible: [0, 5e4] }),
    y: quantity("y", "mm", { en: "Position along y", ru: "Координата y", signed: true, plausible: [0, 5e4] }),
  },
);

export const loads = {
  axialForce: quantity("F", "N", {
    en: "Axial force on the joint",
    ru: "Осевая (отрывающая) сила",
    signed: true,
    default: 0,
    hint: {
      en: "Through the bolts' centroid; positive pulls the parts apart. A force that acts elsewhere goes into a tipping moment instead. A weight may be left out, which is safe.",
      ru: "Проходит через центр тяжести болтов; положительная отрывает детали. Силу, приложенную в другом месте, учитывают в опрокидывающем моменте. Вес можно в запас не учитывать.",
    },
  }),
  shear: quantity("S", "N", {
    en: "Shear force on the joint",
    ru: "Сдвигающая сила",
    min: 0,
    default: 0,
    hint: {
      en: "The plain sum of the forces in the plane of the joint.",
      ru: "Арифметическая сумма сил в плоскости стыка.",
    },
  }),
  torque: quantity("T", "N*m", {
    en: "Moment in the plane of the joint",
    ru: "Момент в плоскости стыка",
    min: 0,
    default: 0,
    hint: { en: "About the bolts' centroid.", ru: "Относительно центра тяжести болтов." },
  }),
  tippingX: quantity("M_x", "N*m", {
    en: "Tipping moment along x",
    ru: "Опрокидывающий момент вдоль x",
    signed: true,
    default: 0,
    hint: {
      en: "About the far row of bolts; positive lifts the side of larger x. Add up the moments of the forces that tip each way, and give the larger sum, not the difference. A cylindrical reducer adds the sum of its shafts' torques if they turn opposite ways, else their difference.",
      ru: "Относительно дальнего ряда болтов; положительный поднимает сторону с большими x. Сложите моменты сил, опрокидывающих в каждую сторону, и задайте большую сумму, а не разность. Для цилиндрического редуктора добавьте сумму моментов на валах, если они вращаются в разные стороны, иначе — разность.",
    },
  }),
  tippingY: quantity("M_y", "N*m", {
    en: "Tipping moment along y",
    ru: "Опрокидывающий момент вдоль y",
    signed: true,
    default: 0,
    hint: {
      en: "Likewise; positive lifts the side of larger y. Of a bevel or worm reducer, the torque of the shaft along x goes here, and the other's in tippingX.",
      ru: "Аналогично; положительный поднимает сторону с большими y. У конического или червячного редуктора сюда входит момент вала, идущего вдоль x, а момент другого — в tippingX.",
    },
  }),
  variable: flag({
    en: "The load varies from zero to its largest",
    ru: "Нагрузка переменная, от нуля до наибольшей",
    default: false,
  }),
};

export const joint = group(
  { en: "Joint", ru: "Стык" },
  {
    type: choice(
      {
        metal: { en: "metal on metal", ru: "металлический" },
        gasket: { en: "with an elastic gasket", ru: "с упругой прокладкой" },
        concrete: { en: "on concrete", ru: "на бетоне" },
      },
      { en: "Type of joint", ru: "Вид стыка", default: "metal" },
    ),
    sealed: flag({ en: "The joint must seal", ru: "Требуется герметичность", default: false }),
    surface: choice(
      {
        machined: { en: "machined, dry", ru: "обработанные, сухие" },
        unmachined: { en: "unmachined, dry", ru: "необработанные, сухие" },
      },
      { en: "Faces", ru: "Поверхности стыка", default: "machined" },
    ),
    planes: count("i", { en: "Planes of friction or shear", ru: "Число стыков или плоскостей среза", default: 1 }),
    boltCompliance: quantity("λ_б", "mm/N", {
      en: "Compliance of the bolt",
      ru: "Податливость болта",
      plausible: [1e-9, 1e-3],
      requiredWhen: "given(partsCompliance)",
    }),
    partsCompliance: quantity("λ_д", "mm/N", {
      en: "Compliance of the parts",
      ru: "Податливость деталей",
      plausible: [1e-9, 1e-3],
      requiredWhen: "given(boltCompliance)",
    }),
  },
);

export const plates = parts(
  {
    en: "Parts on the fitted shank",
    ru: "Детали на стержне, поставленном без зазора",
    optional: true,
    onlyWhen: "bolts.fit == 'fitted'",
  },
  {
    thickness: quantity("h", "mm", {
      en: "Thickness under the plain shank",
      ru: "Толщина детали под гладким стержнем",
      plausible: [0.3, 1000],
    }),
    material: group(MATERIAL, {
      type: choice({ ...STEEL_TYPES, ...CAST_IRON }, { en: "Material of the part", ru: "Материал детали" }),
      yieldStrength: quantity("σ_т.д", "MPa", {
        en: "Yield strength of the part",
        ru: "Предел текучести детали",
        requiredWhen: "type != 'cast-iron'",
        plausible: [100, 2000],
      }),
      tensileStrength: quantity("σ_в", "MPa", {
        en: "Tensile strength of the iron",
        ru: "Предел прочности чугуна",
        requiredWhen: "type == 'cast-iron'",
        plausible: [50, 1000],
        hint: { en: "150 MPa for СЧ15, and so on.", ru: "Для СЧ15 — 150 МПа и т. д." },
      }),
    }),
    cover: flag({
      en: "An outer part of a joint in double shear",
      ru: "Крайняя деталь двухсрезного соединения",
      default: false,
    }),
    allowableStress: quantity("[σ_см]", "MPa", {
      en: "Allowable crushing stress",
      ru: "Допускаемое напряжение смятия",
      plausible: [10, 2000],
      optional: true,
      standsIn: true,
    }),
  },
);

export const engagement = group(
  { en: "Tapped hole", ru: "Резьбовое гнездо", optional: true },
  {
    depth: quantity("a", "mm", { en: "Depth of engagement", ru: "Глубина завинчивания", plausible: [1, 1000] }),
    material: group(MATERIAL, {
      type: choice(
        {
          ...CAST_IRON,
          ...STEEL_TYPES,
          "cast-steel": { en: "cast steel", ru: "литая сталь" },
          "welded-steel": { en: "welded steel", ru: "сталь, сварная деталь" },
        },
        { en: "Material of the tapped part", ru: "Материал детали с гнездом" },
      ),
    }),
  },
);

const SAFE_END = {
  optional: true,
  hint: {
    en: "By default, the safe end of the source's range.",
    ru: "По умолчанию — безопасная граница рекомендуемого интервала.",
  },
};

/** What the source gives as ranges, and the designer may choose. */
export const chosen = {
  tightnessFactor: quantity("K", "1", {
    en: "Margin against opening",
    ru: "Коэффициент запаса плотности стыка",
    min: 1,
    ...SAFE_END,
  }),
  slipFactor: quantity("K_с", "1", {
    en: "Margin against slip",
    ru: "Коэффициент запаса по сдвигу",
    min: 1,
    onlyWhen: "not given(pattern)",
    ...SAFE_END,
  }),
  externalLoadFactor: quantity("χ", "1", {
    en: "Share of the external load that reaches the bolt",
    ru: "Коэффициент внешней нагрузки",
    max: 1,
    requiredWhen: "joint.type == 'concrete' and not given(joint.boltCompliance)",
    onlyWhen: "not given(joint.boltCompliance)",
    hint: {
      en: "By default 0.3 for metal and 0.5 with a gasket. On concrete, 1 is the safe bound.",
      ru: "По умолчанию 0,3 для металлического стыка и 0,5 с прокладкой. На бетоне безопасная граница — 1.",
    },
  }),
  friction: quantity("f", "1", {
    en: "Friction in the joint",
    ru: "Коэффициент трения в стыке",
    below: 1,
    ...SAFE_END,
  }),
  concentrationFactor: quantity("K_σ", "1", {
    en: "Stress concentration in the thread",
    ru: "Эффективный коэффициент концентрации в резьбе",
    min: 1,
    ...SAFE_END,
  }),
  allowableStress: quantity("[σ_р]", "MPa", {
    en: "Allowable tensile stress",
    ru: "Допускаемое напряжение растяжения",
    plausible: [5, 2000],
    ...SAFE_END,
    standsIn: true,
  }),
  allowableShearStress: quantity("[τ]", "MPa", {
    en: "Allowable shear stress",
    ru: "Допускаемое напряжение среза",
    plausible: [5, 1000],
    ...SAFE_END,
  }),
  allowablePreloadStress: quantity("[σ_0]", "MPa", {
    en: "Allowable preload stress",
    ru: "Допускаемое напряжение затяжки",
    plausible: [10, 2000],
    ...SAFE_END,
  }),
};

export const inputs = {
  bolts,
  pattern,
  ...loads,
  joint,
  parts: plates,
  engagement,
  nutClass: count("", {
    en: "Strength class of the nut",
    ru: "Класс прочности гайки",
    among: [4, 5, 6, 8, 10, 12, 14],
    optional: true,
  }),
  locking: choice(
    {
      none: { en: "none", ru: "нет" },
      friction: { en: "by friction", ru: "трением" },
      positive: { en: "positive", ru: "жёсткой связью" },
    },
    { en: "Locking", ru: "Стопорение", optional: true },
  ),
  ...chosen,
};
