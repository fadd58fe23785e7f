import type { Text } from "../../calc/index.ts";

export type Scale = "HB" | "HRC" | "HV";
export type Range = readonly [least: number, most: number];

/** `leastForContact` is the lowest hardness for which table 3.17 gives a contact limit. */
export const CLASSES = {
  soft: { en: "up to 350 HB", ru: "до 350 HB", scale: "HB", leastForContact: 170 },
  through: { en: "through-hardened", ru: "объёмная закалка", scale: "HRC", leastForContact: 38 },
  induction: { en: "induction-hardened", ru: "поверхностная закалка", scale: "HRC", leastForContact: 40 },
  carburized: { en: "carburized", ru: "цементация или нитроцементация", scale: "HRC", leastForContact: 56 },
  nitrided: { en: "nitrided", ru: "азотирование", scale: "HV", leastForContact: 550 },
} as const;

export type TreatmentClass = keyof typeof CLASSES;

export interface Treatment extends Text {
  readonly class: TreatmentClass;
  /** The surface hardness, in the scale of the class, for which table 3.19 gives the bending limits. */
  readonly hardness: Range;
  /** In HRC; a softer core voids those limits. */
  readonly leastCore?: number;
}

const SOFT = { class: "soft", hardness: [170, 350] } as const;
const THROUGH = { class: "through", hardness: [45, 55] } as const;
const CARBURIZED = { class: "carburized", hardness: [57, 63], leastCore: 27 } as const;

export const TREATMENTS = {
  normalized: { en: "normalized", ru: "нормализация", ...SOFT },
  "quenched-tempered": { en: "quenched and tempered", ru: "улучшение", ...SOFT },
  "through-hardened-protected": {
    en: "through-hardened without decarburizing (40Х, 40ХН, 35ХМ)",
    ru: "объёмная закалка без обезуглероживания (40Х, 40ХН, 35ХМ)",
    ...THROUGH,
  },
  "through-hardened": {
    en: "through-hardened, decarburizing possible (40Х, 40ХФА, 40ХН, 50ХН)",
    ru: "объёмная закалка, обезуглероживание возможно (40Х, 40ХФА, 40ХН, 50ХН)",
    ...THROUGH,
  },
  "induction-low-hardenability": {
    en: "induction-hardened round the root, steel of low hardenability (У6, 55ПП)",
    ru: "закалка ТВЧ по контуру впадины, сталь пониженной прокаливаемости (У6, 55ПП)",
    class: "induction",
    hardness: [58, 62],
    leastCore: 28,
  },
  "induction-contour": {
    en: "induction-hardened round the root (40Х, 35ХМ, 40ХН, 40ХН2МА)",
    ru: "закалка ТВЧ по контуру впадины (40Х, 35ХМ, 40ХН, 40ХН2МА)",
    class: "induction",
    hardness: [48, 58],
    leastCore: 25,
  },
  "induction-through": {
    en: "induction-hardened through the tooth (40Х, 35ХМ, 40ХН, 40ХН2МА)",
    ru: "закалка ТВЧ по всему сечению зуба (40Х, 35ХМ, 40ХН, 40ХН2МА)",
    class: "induction",
    hardness: [48, 55],
  },
  "induction-flank": {
    en: "induction-hardened, the layer ends on the fillet",
    ru: "закалка ТВЧ, слой обрывается на выкружке",
    class: "induction",
    hardness: [40, 58],
  },
  "carburized-controlled-low-chromium": {
    en: "carburized under automatic control, at most 1 % Cr (20Х, 20ХН, 12ХН3А)",
    ru: "цементация с автоматическим регулированием, не более 1 % Cr (20Х, 20ХН, 12ХН3А)",
    ...CARBURIZED,
  },
  "carburized-controlled": {
    en: "carburized under automatic control (18ХГТ, 30ХГТ, 12Х2Н4А)",
    ru: "цементация с автоматическим регулированием (18ХГТ, 30ХГТ, 12Х2Н4А)",
    ...CARBURIZED,
  },
  "carburized-protected": {
    en: "carburized without decarburizing",
    ru: "цементация без обезуглероживания",
    ...CARBURIZED,
    hardness: [56, 63],
  },
  carburized: {
    en: "carburized, decarburizing possible (18ХГТ, 30ХГТ, 20Х2Н4А, 20ХН3А)",
    ru: "цементация, обезуглероживание возможно (18ХГТ, 30ХГТ, 20Х2Н4А, 20ХН3А)",
    ...CARBURIZED,
    hardness: [55, 63],
  },
  nitrocarburized: {
    en: "nitrocarburized (25ХГТ, 30ХГТ, 35Х)",
    ru: "нитроцементация (25ХГТ, 30ХГТ, 35Х)",
    ...CARBURIZED,
  },
  "nitrided-aluminium": {
    en: "nitrided, steel with aluminium",
    ru: "азотирование, сталь с алюминием",
    class: "nitrided",
    hardness: [700, 950],
  },
  nitrided: {
    en: "nitrided, other alloy steel",
    ru: "азотирование, прочие легированные стали",
    class: "nitrided",
    hardness: [550, 750],
  },
} as const satisfies Record<string, Treatment>;
