import { byKey, grid, linear } from "../calc/index.ts";

const BY_TEMPERATURE = {
  mark: "restored",
  by: [byKey(), linear("degC")],
  heads: [20, 100, 150, 200, 250, 300, 350, 375, 400],
} as const;

export const STAINLESS = ["12Х18Н10Т", "10Х17Н13М2Т"];

/** For a life of 10⁵ h. */
export const nominalStresses = grid(
  { en: "ГОСТ 34233.1, allowable stresses", ru: "ГОСТ 34233.1, допускаемые напряжения", unit: "MPa", ...BY_TEMPERATURE }, [
  ["Ст3",                       154, 149, 145,   142, 131, 115, 105, 93,  85],
  [["09Г2С", "16ГС"],           196, 177, 171,   165, 162, 151, 140, 133, 122],
  [["17ГС", "17Г1С", "10Г2С1"], 183, 160, 154,   148, 145, 134, 123, 116, 105],
  [["20", "20К"],               147, 142, 139,   136, 132, 119, 106, 98,  92],
  ["10",                        130, 125, 122,   118, 112, 100, 88,  82,  77],
  ["15ХМ",                      155, 153, 152.5, 152, 152, 147, 142, 140, 137],
  [STAINLESS,                   184, 174, 168,   160, 154, 148, 144, 140, 137],
]);

/** The thickness in mm above which a grade reads `thickPlateStresses`. */
export const THICK_ABOVE: ReadonlyMap<string, number> = new Map([["Ст3", 20], ["09Г2С", 32], ["16ГС", 32]]);

export const thickPlateStresses = grid({
  en: "ГОСТ 34233.1, allowable stresses of Ст3 over 20 mm, and of 09Г2С and 16ГС over 32 mm",
  ru: "ГОСТ 34233.1, допускаемые напряжения для Ст3 толщиной свыше 20 мм, 09Г2С и 16ГС свыше 32 мм",
  unit: "MPa",
  ...BY_TEMPERATURE,
}, [
  ["Ст3",             140, 134, 131, 126, 120, 108, 98,  93,  85],
  [["09Г2С", "16ГС"], 183, 160, 154, 148, 145, 134, 123, 116, 105],
]);

const CARBON_AND_LOW_ALLOY = ["Ст3", "10", "20", "20К", "09Г2С", "16ГС", "17ГС", "17Г1С", "10Г2С1"];

export const moduli = grid(
  { en: "ГОСТ 34233.1, moduli of elasticity", ru: "ГОСТ 34233.1, модули упругости", unit: "GPa", ...BY_TEMPERATURE }, [
  [CARBON_AND_LOW_ALLOY, 199, 191, 186, 181, 176, 171, 164, 159.5, 155],
  ["15ХМ",               215, 215, 205, 198, 195, 190, 184, 181,   178],
  [STAINLESS,            200, 200, 199, 197, 194, 190, 185, 182.5, 180],
]);
