import { choice, group, quantity } from "../../calc/index.ts";

const UNLISTED = "material in ['other-soft', 'other-metal']";
const SOFT_ONLY = { requiredWhen: "material == 'other-soft'", onlyWhen: "material != 'other-metal'", tolerated: true };
const hint = { en: "By default, from table П8.", ru: "По умолчанию — по табл. П8." };

export const gasket = group(
  { en: "Gasket", ru: "Прокладка" },
  {
    material: choice(
      {
        "rubber-soft": { en: "rubber up to 65 Shore A", ru: "резина твёрдостью до 65 ед. по Шору А" },
        "rubber-hard": { en: "rubber above 65 Shore A", ru: "резина твёрдостью более 65 ед. по Шору А" },
        paronite: { en: "paronite", ru: "паронит" },
        "asbestos-board": { en: "asbestos board", ru: "картон асбестовый" },
        ptfe: { en: "PTFE", ru: "фторопласт-4" },
        "other-soft": { en: "another non-metallic material", ru: "другой неметаллический материал" },
        "other-metal": { en: "metal", ru: "металл" },
      },
      {
        en: "Gasket material",
        ru: "Материал прокладки",
        hint: {
          en: "Table П8 holds for paronite up to 2 mm thick, and for board and PTFE of 1 to 3 mm.",
          ru: "Табл. П8 действительна для паронита толщиной до 2 мм, картона и фторопласта толщиной 1–3 мм.",
        },
      },
    ),
    service: choice(
      {
        "acid-alkali": { en: "rubber КЩ: acids and alkalis", ru: "резина КЩ: кислоты и щёлочи" },
        oil: { en: "rubber МБ: oil and petrol", ru: "резина МБ: масло и бензин" },
        heat: { en: "rubber Т: heat-resistant", ru: "резина Т: теплостойкая" },
        air: { en: "paronite ПОН: air", ru: "паронит ПОН: воздух" },
        water: { en: "paronite ПОН: water", ru: "паронит ПОН: вода" },
        "steam-gas": {
          en: "paronite ПОН: steam, dry neutral and inert gases",
          ru: "паронит ПОН: пар, сухие нейтральные и инертные газы",
        },
        "light-oil": { en: "paronite ПМБ: light oil products", ru: "паронит ПМБ: лёгкие нефтепродукты" },
        "heavy-oil": { en: "paronite ПМБ: heavy oil products", ru: "паронит ПМБ: тяжёлые нефтепродукты" },
        "liquefied-gas": { en: "paronite ПМБ: liquefied gases", ru: "паронит ПМБ: сжиженные газы" },
        "oxygen-nitrogen": { en: "paronite ПМБ: oxygen and nitrogen", ru: "паронит ПМБ: кислород и азот" },
        "coke-gas": { en: "paronite ПМБ: coke-oven gas", ru: "паронит ПМБ: коксовый газ" },
      },
      {
        en: "Brand and medium",
        ru: "Марка и среда",
        optional: true,
        onlyWhen: "material in ['rubber-soft', 'rubber-hard', 'paronite']",
      },
    ),
    outerDiameter: quantity("D_н.п", "mm", { en: "Outer diameter of the gasket", ru: "Наружный диаметр прокладки" }),
    width: quantity("b_п", "mm", { en: "Gasket width", ru: "Ширина прокладки", plausible: [2, 200] }),
    thickness: quantity("h_п", "mm", { en: "Gasket thickness", ru: "Толщина прокладки", plausible: [0.2, 20] }),
    factor: quantity("m", "1", {
      en: "Gasket factor",
      ru: "Прокладочный коэффициент",
      plausible: [0.1, 10],
      min: 0,
      requiredWhen: UNLISTED,
      hint,
    }),
    seatingStress: quantity("q_обж", "MPa", {
      en: "Seating stress",
      ru: "Удельное давление обжатия",
      plausible: [0.1, 500],
      min: 0,
      requiredWhen: UNLISTED,
      hint,
    }),
    allowableStress: quantity("[q]", "MPa", {
      en: "Allowable gasket stress",
      ru: "Допускаемое удельное давление",
      plausible: [1, 1000],
      ...SOFT_ONLY,
      hint,
    }),
    compressionFactor: quantity("K_обж", "1", {
      en: "Compression factor",
      ru: "Коэффициент обжатия",
      max: 1,
      ...SOFT_ONLY,
      hint,
    }),
    modulus: quantity("E_п", "MPa", {
      en: "Modulus of the gasket",
      ru: "Условный модуль сжатия прокладки",
      plausible: [1, 1e5],
      ...SOFT_ONLY,
      hint,
    }),
  },
);
