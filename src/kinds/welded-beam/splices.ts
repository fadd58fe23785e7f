import { type Calc, derivedParts, fact, value } from "../../calc/index.ts";
import { buttLimits } from "../../methods/welds/butt.ts";
import { momentAt } from "./forces.ts";
import { splices, welding } from "./inputs.ts";
import { steel, strengths } from "./material.ts";
import { sectionAt } from "./section.ts";
import { endSection } from "./section-inputs.ts";
import { bottomFlangeStress } from "./stresses.ts";

const CHANGE = "change";

/** The designer's splices, and the one that a change of section makes. */
export const allSplices = derivedParts({ en: "Splices", ru: "Стыки" }, splices, (calc) => [
  ...calc.parts(splices).filter((name) => name !== CHANGE),
  ...(calc.given(endSection) ? [CHANGE] : []),
]);

const isChange = (calc: Calc): boolean => calc.part === CHANGE;

export const isNamedApart = fact(
  { en: "The splice's name is free", ru: "Имя стыка не занято", per: splices },
  (calc) => !isChange(calc),
);

export const { buttTensionLimit } = buttLimits({
  steel,
  strengths,
  welding,
  when: (calc) => calc.parts(allSplices).length > 0,
});

const positionOf = (calc: Calc): typeof splices.position => (isChange(calc) ? endSection.length : splices.position);

const spliceMoment = value(
  "M_s",
  "kN*m",
  { en: "Moment at the splice", ru: "Момент в стыке", per: allSplices },
  (calc) => momentAt(calc, positionOf(calc)),
);

export const spliceStress = value(
  "σ_s",
  "MPa",
  { en: "Stress in the splice of the bottom flange", ru: "Напряжение в стыке растянутого пояса", per: allSplices },
  (calc) => bottomFlangeStress(calc, sectionAt(calc, positionOf(calc)), spliceMoment),
);

export const siteSpliceMoment = value(
  "M_м",
  "kN*m",
  { en: "Moment at a site splice", ru: "Момент в монтажном стыке", per: splices, internal: true, when: splices.site },
  spliceMoment,
);

export const shopSplicePosition = value(
  "x_з",
  "mm",
  {
    en: "Position of a shop splice",
    ru: "Положение заводского стыка",
    per: splices,
    internal: true,
    when: (calc) => !calc.get(splices.site),
  },
  splices.position,
);
