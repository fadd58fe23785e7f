import {
  type Amount,
  type Calc,
  type Cell,
  derivedParts,
  type Formula,
  fact,
  formula,
  type PartSet,
  value,
} from "../../calc/index.ts";
import { leastWeldLength, metalResistanceOf, sideWeldLength, weldOnPlates } from "../../methods/welds/fillet.ts";
import { traverseForce } from "./base.ts";
import { battenForce, battenMoment } from "./branches.ts";
import { capForce, capWebThickness } from "./cap.ts";
import { base, cap, seats, welding } from "./inputs.ts";
import { steel, shaftThickness as t } from "./material.ts";
import { battens } from "./section-inputs.ts";

interface Weld {
  /** Where its inputs stand in a descriptor. */
  readonly path: string;
  readonly leg: Cell<number>;
  /** As drawn. */
  readonly length: Amount;
  readonly plates: (calc: Calc) => readonly Amount[];
  readonly stress: Formula;
}

const { traverse } = base;
const battenWeldLength = formula`${battens.width} - 10 mm`;

const DETAILS = new Map<string, Weld>(
  Object.entries({
    battens: {
      path: "battens.weld",
      leg: battens.weld.leg,
      length: battens.width,
      plates: () => [battens.thickness, t],
      stress: formula`sqrt((6 * ${battenMoment} / ${battenWeldLength})^2 + ${battenForce}^2) / (${battens.weld.leg} * ${battenWeldLength})`,
    },
    traverse: {
      path: "base.traverse.weld",
      leg: traverse.weld.leg,
      length: traverse.height,
      plates: () => [traverse.thickness, t],
      stress: formula`${traverseForce} / (${traverse.weld.count} * ${traverse.weld.leg} * ${sideWeldLength(traverse.height, traverse.weld.leg)})`,
    },
    cap: {
      path: "cap.weld",
      leg: cap.weld.leg,
      length: cap.ribHeight,
      plates: (calc: Calc) => [cap.ribThickness, calc.has(capWebThickness) ? capWebThickness : t],
      stress: formula`${capForce} / (4 * ${cap.weld.leg} * ${sideWeldLength(cap.ribHeight, cap.weld.leg)})`,
    },
    "cap-end": {
      path: "cap.endWeld",
      leg: cap.endWeld.leg,
      length: formula`${cap.bearingWidth} / 2`,
      plates: () => [cap.ribThickness],
      stress: formula`${capForce} / (2 * ${cap.endWeld.leg} * (${cap.bearingWidth} - 20 mm))`,
    },
  }),
);

function weldOf(part: string): Weld {
  const { leg, length } = seats.weld;
  return (
    DETAILS.get(part) ?? {
      path: `seats.${part}.weld`,
      leg,
      length,
      plates: () => [t],
      // A beam never bears evenly on its seat, so either weld takes 30 % more than half.
      stress: formula`1.3 * ${seats.reaction} / (2 * ${leg} * ${sideWeldLength(length, leg)})`,
    }
  );
}

export const welds: PartSet = {
  ...derivedParts({ en: "Fillet welds", ru: "Угловые швы" }, seats, (calc) => [
    ...[...DETAILS].filter(([, { leg }]) => calc.given(leg)).map(([part]) => part),
    ...calc.parts(seats),
  ]),
  pathOf: (part) => weldOf(part).path,
};

export const isNamedApart = fact(
  { en: "The seat's name is free", ru: "Имя столика не занято", per: seats },
  (calc) => !DETAILS.has(calc.part),
);

export const metalResistance = metalResistanceOf(steel, welding, { when: (calc) => calc.parts(welds).length > 0 });

export const legStress = value(
  "τ",
  "MPa",
  { en: "Stress over the leg", ru: "Напряжение, отнесённое к катету", per: welds },
  (calc) => weldOf(calc.part).stress,
);

export const leg = value(
  "K",
  "mm",
  { en: "Leg", ru: "Катет", per: welds, internal: true },
  (calc) => weldOf(calc.part).leg,
);

export const limits = weldOnPlates(
  { steel, welding, per: welds },
  { leg, plates: (calc) => weldOf(calc.part).plates(calc) },
  metalResistance,
);

export const weldLength = value(
  "l_w",
  "mm",
  { en: "Length less its ends", ru: "Длина шва за вычетом концов", per: welds, internal: true },
  (calc) => formula`${weldOf(calc.part).length} - 10 mm`,
);

export const leastLength = value(
  "l_min",
  "mm",
  { en: "Least working length", ru: "Наименьшая расчётная длина шва", per: welds, internal: true },
  leastWeldLength(leg),
);
