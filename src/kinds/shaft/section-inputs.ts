import { choice, count, group, parts, quantity } from "../../calc/index.ts";

const WITH_A_MODEL = { requiredWhen: "given(segments)", onlyWhen: "given(segments)" };
const WITHOUT_A_MODEL = { requiredWhen: "not given(segments)", onlyWhen: "not given(segments)" };

const OF_THE_SEGMENT = {
  en: "By default, the segment's; where two meet, the thinner one's.",
  ru: "По умолчанию — как у ступени; на стыке двух — как у более тонкой.",
};

const fillet = group(
  { en: "Fillet", ru: "Галтель", optional: true },
  {
    radius: quantity("r", "mm", { en: "Fillet radius", ru: "Радиус галтели", plausible: [0.05, 200] }),
    shoulderDiameter: quantity("D", "mm", {
      en: "Shoulder diameter",
      ru: "Диаметр заплечика",
      requiredWhen: "not isAtStep",
      hint: { en: "By default, the thicker segment's at this step.", ru: "По умолчанию — диаметр большей ступени." },
      plausible: [3, 3000],
    }),
    hubChamfer: quantity("c", "mm", {
      en: "Chamfer of the hub",
      ru: "Фаска ступицы",
      optional: true,
      plausible: [0.05, 50],
    }),
    bearingChamfer: quantity("r_п", "mm", {
      en: "Chamfer of the bearing",
      ru: "Координата фаски подшипника",
      optional: true,
      hint: {
        en: "The nominal r of the ГОСТ tables, not the smaller r min of ISO catalogues.",
        ru: "Номинальное r по таблицам ГОСТ, а не меньшее r min из каталогов ISO.",
      },
      plausible: [0.05, 50],
    }),
  },
);

const OF_THE_STANDARD_KEY = {
  requiredWhen: "not hasStandardKey",
  hint: {
    en: "By default, that of the normal key for a shaft over 12 up to 130 mm.",
    ru: "По умолчанию — как для обыкновенной шпонки на валу свыше 12 до 130 мм.",
  },
};

const keyway = group(
  { en: "Keyway", ru: "Шпоночный паз", optional: true },
  {
    cutter: choice(
      { "end-mill": { en: "end mill", ru: "пальцевая" }, disk: { en: "disk cutter", ru: "дисковая" } },
      { en: "Cutter", ru: "Фреза" },
    ),
    width: quantity("b", "mm", { en: "Width of the keyway", ru: "Ширина паза", ...OF_THE_STANDARD_KEY }),
    depth: quantity("t_1", "mm", { en: "Depth of the keyway", ru: "Глубина паза", ...OF_THE_STANDARD_KEY }),
  },
);

const spline = group(
  { en: "Splines", ru: "Шлицы", optional: true },
  {
    profile: choice(
      { straight: { en: "straight-sided", ru: "прямобочные" }, involute: { en: "involute", ru: "эвольвентные" } },
      { en: "Profile of the splines", ru: "Профиль шлицев" },
    ),
    rootDiameter: quantity("d_в", "mm", { en: "Root diameter of the splines", ru: "Внутренний диаметр шлицев" }),
  },
);

const thread = group(
  { en: "Thread", ru: "Резьба", optional: true },
  { rootDiameter: quantity("d_в", "mm", { en: "Root diameter of the thread", ru: "Внутренний диаметр резьбы" }) },
);

const concentration = group(
  {
    en: "The designer's own stress raiser",
    ru: "Концентратор, заданный конструктором",
    optional: true,
    hint: {
      en: "For a groove or a hole, or in place of a fillet that lies outside table 5.11.",
      ru: "Для канавки или отверстия, а также вместо галтели, не охваченной табл. 5.11.",
    },
  },
  {
    bending: quantity("K_σ", "1", { en: "Its factor in bending", ru: "Коэффициент концентрации при изгибе", min: 1 }),
    torsion: quantity("K_τ", "1", { en: "Its factor in torsion", ru: "Коэффициент концентрации при кручении", min: 1 }),
  },
);

const sizeFactor = group(
  { en: "Size factors, in place of table 5.16", ru: "Масштабные коэффициенты вместо табл. 5.16", optional: true },
  {
    bending: quantity("ε_σ", "1", { en: "Size factor in bending", ru: "Масштабный коэффициент при изгибе", max: 1 }),
    torsion: quantity("ε_τ", "1", { en: "Size factor in torsion", ru: "Масштабный коэффициент при кручении", max: 1 }),
  },
);

export const sections = parts(
  {
    en: "Sections",
    ru: "Сечения",
    hint: {
      en: "Strength is checked only here, with the stress raisers that are stated.",
      ru: "Прочность проверяется только в этих сечениях и только с указанными концентраторами.",
    },
  },
  {
    position: quantity("x", "mm", {
      en: "Position of the section",
      ru: "Координата сечения",
      signed: true,
      ...WITH_A_MODEL,
    }),
    bendingMoment: quantity("M", "N*m", { en: "Bending moment", ru: "Изгибающий момент", min: 0, ...WITHOUT_A_MODEL }),
    torque: quantity("T", "N*m", { en: "Torque", ru: "Крутящий момент", min: 0, ...WITHOUT_A_MODEL }),
    axialForce: quantity("N", "N", {
      en: "Axial force in the section",
      ru: "Осевая сила в сечении",
      min: 0,
      optional: true,
      hint: {
        en: "By default, the sum of the loads' axial forces, whatever their directions; 0 without a model.",
        ru: "По умолчанию — сумма осевых сил без учёта их направлений; без расчётной схемы 0.",
      },
    }),
    diameter: quantity("d", "mm", {
      en: "Diameter of the section",
      ru: "Диаметр сечения",
      requiredWhen: "not given(segments)",
      standsIn: true,
      plausible: [3, 1500],
      hint: OF_THE_SEGMENT,
    }),
    bore: quantity("d_1", "mm", { en: "Bore", ru: "Диаметр отверстия", min: 0, optional: true, hint: OF_THE_SEGMENT }),
    roughness: quantity("Ra", "um", {
      en: "Roughness",
      ru: "Шероховатость",
      requiredWhen: "not isFitAlone",
      plausible: [0.01, 200],
    }),
    fillet,
    keyway,
    spline,
    thread,
    fit: choice(
      {
        press: { en: "press fit, H7/r6", ru: "с натягом, H7/r6" },
        transition: { en: "transition fit, H7/k6", ru: "переходная, H7/k6" },
        sliding: { en: "sliding fit, H7/h6", ru: "скользящая, H7/h6" },
        bearing: { en: "ring of a rolling bearing", ru: "кольцо подшипника качения" },
      },
      { en: "Fit of the mounted part", ru: "Посадка детали", optional: true },
    ),
    bearingClass: count("", {
      en: "Precision class of the bearing",
      ru: "Класс точности подшипника",
      among: [0, 6, 5, 4],
      default: 0,
      onlyWhen: "given(fit) and fit == 'bearing'",
    }),
    concentration,
    sizeFactor,
    hardeningFactor: quantity("β", "1", {
      en: "Factor of surface hardening",
      ru: "Коэффициент упрочнения",
      min: 1,
      max: 3,
      optional: true,
      hint: {
        en: "From table 5.17, for a plain surface, K_σ = 1.5 and K_σ = 1.8–2 in turn. Induction hardening: 1.5–1.7, 1.6–1.7, 2.4–2.8 on a core of 600–800 MPa, and 1.3–1.5 plain on one of 800–1000. Nitriding: 1.1–1.25, 1.5–1.7, 1.7–2.1. Carburizing: 1.8–2, 3 on 400–600 MPa; 1.4–1.5 plain on 700–800; 1.2–1.3, 2 on 1000–1200. Shot peening: 1.1–1.25, 1.5–1.6, 1.7–2.1. Rolling: 1.2–1.3, 1.5–1.6, 1.8–2. These are for small specimens; take 8–10 % less at 30–40 mm. Which row belongs to which treatment is unconfirmed.",
        ru: "По табл. 5.17, последовательно для гладкого вала, K_σ = 1,5 и K_σ = 1,8–2. Закалка ТВЧ: 1,5–1,7; 1,6–1,7; 2,4–2,8 при сердцевине 600–800 МПа и 1,3–1,5 для гладкого при 800–1000. Азотирование: 1,1–1,25; 1,5–1,7; 1,7–2,1. Цементация: 1,8–2; 3 при 400–600 МПа; 1,4–1,5 для гладкого при 700–800; 1,2–1,3; 2 при 1000–1200. Дробеструйный наклёп: 1,1–1,25; 1,5–1,6; 1,7–2,1. Обкатка: 1,2–1,3; 1,5–1,6; 1,8–2. Данные для малых образцов; при 30–40 мм они на 8–10 % ниже. Соответствие строк видам обработки не подтверждено.",
      },
    }),
  },
);
