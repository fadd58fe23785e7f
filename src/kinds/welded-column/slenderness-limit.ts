import { formula, largest, value } from "../../calc/index.ts";
import { strutSlendernessLimit } from "../../methods/buckling/bars.ts";
import { inPlaneStress } from "./in-plane.ts";
import { role } from "./inputs.ts";
import { normalStressLimit } from "./material.ts";
import { outOfPlaneStress } from "./out-of-plane.ts";
import { stabilityStress } from "./shaft.ts";

export const slendernessLimit = value(
  "[λ]",
  "1",
  { en: "Limit of slenderness", ru: "Предельная гибкость", ref: "СНиП, 6.15*", mark: "restored" },
  (calc) => {
    // Beyond the buckling curve α is 1; beyond the steel's table there is no limit at all.
    const isTooSlender = calc.has(normalStressLimit) && !calc.inRange(stabilityStress);
    if (isTooSlender) return strutSlendernessLimit(calc.get(role), undefined);
    const eccentric = [inPlaneStress, outOfPlaneStress].filter((stress) => calc.inRange(stress) && calc.has(stress));
    return strutSlendernessLimit(
      calc.get(role),
      formula`${largest([stabilityStress, ...eccentric])} / ${normalStressLimit}`,
    );
  },
);
