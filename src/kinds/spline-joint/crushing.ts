import { type Definition, fact, formula, outOfRange, override, value } from "../../calc/index.ts";
import { meanDiameter as dс, contactHeight as h, teeth as z } from "./geometry.ts";
import {
  duty,
  allowableStress as givenAllowableStress,
  loadShare as givenLoadShare,
  hub,
  mounting,
  spline,
  torque as T,
} from "./inputs.ts";
import { fixedStresses, slidingLoadedStresses, slidingUnloadedStresses } from "./tables.ts";

const { length: l } = spline;

const STRESSES = {
  fixed: fixedStresses,
  "sliding-unloaded": slidingUnloadedStresses,
  "sliding-loaded": slidingLoadedStresses,
};

export const loadShare = value(
  "ψ",
  "1",
  { en: "Factor of uneven load among the teeth", ru: "Коэффициент неравномерности нагрузки", ref: "5.3.2" },
  givenLoadShare,
);

export const crushingStress = value(
  "σ_см",
  "MPa",
  { en: "Crushing stress on the flanks", ru: "Напряжение смятия", ref: "5.3.2", mark: "restored" },
  formula`2 * ${T} / (${dс} * ${z} * ${h} * ${l} * ${loadShare})`,
);

/** The source does not say which part its heat treatment means; to ask it of both is the safe reading. */
export const isHardened = fact(
  { en: "Both the shaft and the hub are hardened", ru: "Термообработаны и вал, и ступица" },
  (calc) => calc.get(spline.hardened) && calc.get(hub.hardened),
);

function tabulatedStress(end: "least" | "most"): Definition<number> {
  return (calc) => {
    const stresses = STRESSES[calc.get(mounting)];
    if (calc.get(isHardened)) return stresses.lookUp(`${end}Hardened`, duty);
    if (!calc.is(mounting, "sliding-loaded")) return stresses.lookUp(end, duty);
    return outOfRange({
      en: "table 5.22 gives no allowable stress for unhardened splines that slide under load",
      ru: "в табл. 5.22 нет допускаемого напряжения для подвижного под нагрузкой соединения без термообработки",
    });
  };
}

export const allowableStress = value(
  "[σ_см]",
  "MPa",
  { en: "Allowable crushing stress", ru: "Допускаемое напряжение смятия" },
  override(givenAllowableStress, tabulatedStress("least")),
);

export const maxAllowableStress = value(
  "[σ_см]_max",
  "MPa",
  {
    en: "Upper end of the recommended allowable stress",
    ru: "Верхняя граница рекомендуемого допускаемого напряжения",
    internal: true,
    when: givenAllowableStress,
  },
  tabulatedStress("most"),
);

export const requiredLength = value(
  "[l]",
  "mm",
  { en: "Required length in contact", ru: "Требуемая рабочая длина" },
  formula`${l} * ${crushingStress} / ${allowableStress}`,
);

export const allowableTorque = value(
  "[T]",
  "N*m",
  { en: "Allowable torque", ru: "Допускаемый крутящий момент" },
  formula`${T} * ${allowableStress} / ${crushingStress}`,
);
