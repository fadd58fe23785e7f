import { choice, designation, flag, group, quantity } from "../../calc/index.ts";
import { STEEL_TYPES } from "../../materials/metal-types.ts";
import { spectrum } from "../../methods/load-spectrum.ts";
import { loads, segments, supports } from "./model-inputs.ts";
import { sections } from "./section-inputs.ts";
import { steels } from "./tables.ts";

const UNLESS_GRADED = { requiredWhen: "not given(grade)" };
const STRENGTH = { ...UNLESS_GRADED, plausible: [50, 2500] } as const;
const ASYMMETRY = { ...UNLESS_GRADED, min: 0, max: 0.5 };

export const material = group(
  { en: "Material", ru: "Материал" },
  {
    grade: designation(steels.keys, {
      en: "Grade of the steel",
      ru: "Марка стали",
      optional: true,
      hint: {
        en: "Give this, or all seven properties. A property given beside it replaces the table's; do give those of an alloy steel.",
        ru: "Задайте марку или все семь свойств. Свойство, заданное вместе с маркой, заменяет табличное; для легированной стали их следует задать.",
      },
    }),
    type: choice(STEEL_TYPES, { en: "Type of the steel", ru: "Тип стали", ...UNLESS_GRADED }),
    tensileStrength: quantity("σ_в", "MPa", { en: "Tensile strength", ru: "Временное сопротивление", ...STRENGTH }),
    yieldStrength: quantity("σ_т", "MPa", { en: "Yield strength", ru: "Предел текучести", ...STRENGTH }),
    bendingEndurance: quantity("σ_−1", "MPa", {
      en: "Bending endurance limit",
      ru: "Предел выносливости при изгибе",
      ...STRENGTH,
    }),
    torsionEndurance: quantity("τ_−1", "MPa", {
      en: "Endurance limit in torsion",
      ru: "Предел выносливости при кручении",
      ...STRENGTH,
    }),
    bendingAsymmetry: quantity("ψ_σ", "1", {
      en: "Sensitivity to mean stress in bending",
      ru: "Коэффициент чувствительности к асимметрии цикла при изгибе",
      ...ASYMMETRY,
      hint: {
        en: "It changes no result: the method takes a rotating shaft's mean bending stress as zero.",
        ru: "На результат не влияет: среднее напряжение изгиба вращающегося вала в методике равно нулю.",
      },
    }),
    torsionAsymmetry: quantity("ψ_τ", "1", {
      en: "Sensitivity to mean stress in torsion",
      ru: "Коэффициент чувствительности к асимметрии цикла при кручении",
      ...ASYMMETRY,
    }),
  },
);

export const reversing = flag({
  en: "The drive reverses",
  ru: "Реверсивная передача",
  default: false,
  hint: {
    en: "It changes only the stress cycle and which support may get the thrust. Describe the heavier direction, or each as a component.",
    ru: "Влияет только на цикл напряжений и на то, какая опора может нести осевую силу. Опишите более тяжёлое направление вращения или каждое отдельно.",
  },
});

export const safetyBasis = choice(
  {
    high: { en: "loads and properties are well known", ru: "нагрузки и свойства материала известны точно" },
    ordinary: { en: "most machine shafts", ru: "большинство валов машин" },
    low: {
      en: "rough loads, uneven material, or d above 200 mm",
      ru: "нагрузки известны приближённо, материал неоднороден или d более 200 мм",
    },
    stiff: {
      en: "stiffness matters: gearbox and high-speed input shafts",
      ru: "важна жёсткость: валы коробок передач и быстроходные входные",
    },
  },
  { en: "Basis of the required safety factor", ru: "Условия выбора допускаемого запаса", default: "ordinary" },
);

export const requiredSafety = quantity("[n]", "1", {
  en: "Required fatigue safety factor",
  ru: "Допускаемый запас выносливости",
  min: 1,
  optional: true,
  hint: { en: "By default, the upper end of the basis's range.", ru: "По умолчанию — верхняя граница интервала." },
  standsIn: true,
});

export const peakFactor = quantity("K_п", "1", {
  en: "Peak load over the stated one",
  ru: "Коэффициент перегрузки",
  min: 1,
  optional: true,
});

export const speed = quantity("n_в", "rpm", {
  en: "Speed",
  ru: "Частота вращения",
  requiredWhen: "given(requiredLife) or given(spectrum)",
  plausible: [0.01, 1e5],
});

export const requiredLife = quantity("L_h", "h", {
  en: "Required life, in hours of running",
  ru: "Требуемый ресурс в часах работы",
  requiredWhen: "given(speed) or given(spectrum)",
  hint: { en: "Without it the life is unlimited.", ru: "Если не задан, ресурс не ограничен." },
});

export const rotation = choice(
  {
    positive: { en: "from +y towards +z", ru: "от +y к +z" },
    negative: { en: "from +z towards +y", ru: "от +z к +y" },
  },
  { en: "Direction of rotation", ru: "Направление вращения", default: "positive" },
);

export const axialFixing = choice(
  {
    "face-to-face": { en: "face to face", ru: "враспор" },
    "back-to-back": { en: "back to back", ru: "врастяжку" },
    "fixed-left": { en: "the left support locates the shaft", ru: "фиксирующая опора слева" },
    "fixed-right": { en: "the right support locates the shaft", ru: "фиксирующая опора справа" },
  },
  {
    en: "Axial fixing",
    ru: "Осевая фиксация",
    optional: true,
    onlyWhen: "given(segments)",
    hint: {
      en: "Without it, each support gets the whole thrust.",
      ru: "Если не задана, вся осевая сила приходится на каждую опору.",
    },
  },
);

export const deflectionRatio = quantity("[y]/l", "1", {
  en: "Allowable deflection over the span",
  ru: "Допускаемый относительный прогиб",
  max: 0.0003,
  default: 0.0002,
});

export const twist = group(
  { en: "Limit of twist", ru: "Ограничение угла закручивания", optional: true },
  {
    application: choice(
      {
        "crane-transmission": { en: "transmission shaft of a crane", ru: "трансмиссионный вал крана" },
        "propeller-shaft": { en: "propeller shaft of a vehicle", ru: "карданный вал" },
        gearbox: { en: "gearbox shaft", ru: "вал коробки передач" },
        "feed-shaft": { en: "feed shaft of a machine tool", ru: "ходовой вал станка" },
      },
      { en: "Use of the shaft", ru: "Назначение вала", optional: true },
    ),
    allowable: quantity("[φ]", "deg", {
      en: "Allowable twist over 1 m",
      ru: "Допускаемый угол закручивания на 1 м",
      requiredWhen: "not given(application)",
    }),
  },
);

export const inputs = {
  material,
  reversing,
  safetyBasis,
  requiredSafety,
  peakFactor,
  speed,
  requiredLife,
  spectrum,
  rotation,
  axialFixing,
  deflectionRatio,
  twist,
  segments,
  supports,
  loads,
  sections,
};
