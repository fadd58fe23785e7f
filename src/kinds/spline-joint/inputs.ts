import { choice, flag, freeText, group, quantity } from "../../calc/index.ts";

export const torque = quantity("T", "N*m", {
  en: "Design torque",
  ru: "Расчётный крутящий момент",
  plausible: [0.5, 1e6],
});

export const spline = group(
  { en: "Splines of the shaft", ru: "Шлицы вала" },
  {
    size: freeText({
      en: "Size z×d×D",
      ru: "Размер z×d×D",
      hint: {
        en: "The number of teeth, then the inner and outer diameters in mm: 8x36x42.",
        ru: "Число зубьев, внутренний и наружный диаметры в мм: 8x36x42.",
      },
    }),
    length: quantity("l", "mm", { en: "Length in contact", ru: "Рабочая длина", plausible: [3, 2000] }),
    chamfer: quantity("f_в", "mm", {
      en: "Chamfer of the shaft's tooth",
      ru: "Фаска зуба вала",
      min: 0,
      requiredWhen: "isSizeLegible and not isStandardSize",
      hint: {
        en: "By default, the standard size's nominal one.",
        ru: "По умолчанию — номинальная для стандартного размера.",
      },
    }),
    width: quantity("b", "mm", { en: "Tooth width", ru: "Ширина зуба", optional: true, plausible: [0.5, 200] }),
    centring: choice(
      {
        outer: { en: "on the outer diameter", ru: "по наружному диаметру" },
        inner: { en: "on the inner diameter", ru: "по внутреннему диаметру" },
        flanks: { en: "on the flanks", ru: "по боковым граням" },
        auxiliary: { en: "on auxiliary surfaces", ru: "по вспомогательным поверхностям" },
      },
      { en: "Centring", ru: "Центрирование", optional: true },
    ),
    hardened: flag({ en: "The shaft's teeth are hardened", ru: "Термообработка зубьев вала", default: false }),
  },
);

export const hub = group(
  { en: "Hub", ru: "Ступица" },
  {
    chamfer: quantity("f_с", "mm", {
      en: "Chamfer of the hub's tooth",
      ru: "Фаска зуба ступицы",
      min: 0,
      optional: true,
      hint: { en: "By default, the same as the shaft's.", ru: "По умолчанию — как у зуба вала." },
    }),
    hardened: flag({ en: "The hub's teeth are hardened", ru: "Термообработка зубьев ступицы", default: false }),
  },
);

export const mounting = choice(
  {
    fixed: { en: "fixed", ru: "неподвижное" },
    "sliding-unloaded": { en: "slides without load", ru: "подвижное без нагрузки" },
    "sliding-loaded": { en: "slides under load", ru: "подвижное под нагрузкой" },
  },
  { en: "Mounting of the hub", ru: "Вид соединения", default: "fixed" },
);

export const duty = choice(
  {
    heavy: { en: "heavy: reversing, shocks, poor lubrication", ru: "тяжёлые: реверс, удары, плохая смазка" },
    medium: { en: "medium", ru: "средние" },
    light: { en: "light", ru: "лёгкие" },
  },
  { en: "Duty", ru: "Условия эксплуатации" },
);

export const loadShare = quantity("ψ", "1", {
  en: "Factor of uneven load among the teeth",
  ru: "Коэффициент неравномерности нагрузки",
  max: 1,
  default: 0.7,
});

export const allowableStress = quantity("[σ_см]", "MPa", {
  en: "Allowable crushing stress",
  ru: "Допускаемое напряжение смятия",
  optional: true,
  plausible: [1, 1000],
  hint: {
    en: "By default, the lower end of the range in table 5.22.",
    ru: "По умолчанию — нижняя граница по табл. 5.22.",
  },
  standsIn: true,
});

export const inputs = { torque, spline, hub, mounting, duty, loadShare, allowableStress };
