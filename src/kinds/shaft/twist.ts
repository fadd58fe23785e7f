import {
  above,
  below,
  type Calc,
  type Cell,
  constant,
  type Formula,
  formula,
  omitted,
  override,
  sum,
  value,
} from "../../calc/index.ts";
import { twist } from "./inputs.ts";
import { inOrder } from "./layout.ts";
import { balancedTorque, loadsWithTorque } from "./loads.ts";
import { loads, segments } from "./model-inputs.ts";
import { type Cut, lighterSide } from "./statics.ts";
import { allowableTwists } from "./tables.ts";

export function torqueAt(calc: Calc, cut: Cut): Formula {
  const all = loadsWithTorque(calc).map((name) => ({ name, x: loads.position.at(name) }));
  const { acting } = lighterSide(calc, all, cut);
  const [entering, leaving] = (["input", "output"] as const).map((role) =>
    acting.filter(({ name }) => calc.is(loads.role.at(name), role)).map(({ name }) => balancedTorque.at(name)),
  ) as [Cell<number>[], Cell<number>[]];
  if (entering.length === 0 || leaving.length === 0) return sum([...entering, ...leaving], "N*m");
  return formula`abs(${sum(entering, "N*m")} - ${sum(leaving, "N*m")})`;
}

function torquePositions(calc: Calc): Cell<number>[] {
  return inOrder(calc, loadsWithTorque(calc), loads.position).map((name) => loads.position.at(name));
}

/** The parts of this segment that lie between neighbouring torques. */
function twistedStretches(calc: Calc): (readonly [from: Cell<number>, to: Cell<number>])[] {
  const positions = torquePositions(calc);
  return positions.flatMap((next, index) => {
    const previous = positions[index - 1] ?? next;
    const from = above(calc.get(previous), calc.get(segments.start)) ? previous : segments.start;
    const to = below(calc.get(next), calc.get(segments.end)) ? next : segments.end;
    return below(calc.get(from), calc.get(to)) ? [[from, to] as const] : [];
  });
}

const shearModulus = value("G", "MPa", { en: "Shear modulus", ru: "Модуль сдвига" }, constant(80_000, "MPa"));

const polarMoment = value(
  "J_p",
  "mm4",
  { en: "Polar moment of area", ru: "Полярный момент инерции", per: segments },
  formula`0.1 * (${segments.diameter}^4 - ${segments.bore}^4)`,
);

const segmentTwist = value(
  "Δφ",
  "deg",
  {
    en: "Twist of the segment",
    ru: "Угол закручивания ступени",
    ref: "(5.24)",
    per: segments,
    when: (calc) => twistedStretches(calc).length > 0,
  },
  (calc) =>
    sum(
      twistedStretches(calc).map(([from, to]) => {
        const T = torqueAt(calc, { x: from, side: "right" });
        return formula`${T} * (${to} - ${from}) / (${shearModulus} * ${polarMoment})`;
      }),
      "deg",
    ),
);

const twistedLength = value("l_к", "mm", { en: "Twisted length", ru: "Длина скручиваемого участка" }, (calc) => {
  const positions = torquePositions(calc);
  const [first, last] = [positions[0], positions.at(-1)];
  if (first && last && below(calc.get(first), calc.get(last))) return formula`${last} - ${first}`;
  return omitted({ en: "no length of the shaft carries a torque", ru: "на валу нет скручиваемого участка" });
});

export const twistAngle = value(
  "φ",
  "deg",
  {
    en: "Angle of twist",
    ru: "Угол закручивания",
    ref: "(5.24)",
    when: twistedLength,
    departure: {
      en: "The source says that (5.24) gives degrees. It gives radians, which are converted here.",
      ru: "В источнике сказано, что (5.24) даёт градусы. Она даёт радианы, и здесь они переведены в градусы.",
    },
  },
  (calc) =>
    sum(
      calc.across(segments, segmentTwist).filter((angle) => calc.has(angle)),
      "deg",
    ),
);

export const twistPerMetre = value(
  "φ_0",
  "deg",
  { en: "Twist over 1 m", ru: "Угол закручивания на 1 м длины" },
  formula`${twistAngle} * 1000 mm / ${twistedLength}`,
);

export const allowableTwist = value(
  "[φ]",
  "deg",
  { en: "Allowable twist over 1 m", ru: "Допускаемый угол закручивания на 1 м", internal: true },
  override(twist.allowable, allowableTwists.lookUp("twist", twist.application)),
);
