import {
  type Calc,
  type Cell,
  constant,
  type Definition,
  equal,
  formula,
  method,
  override,
  solution,
  type Text,
  value,
} from "../../calc/index.ts";
import { steelModulus } from "../../materials/steel.ts";
import { type Bend, elasticLine, type Stretch } from "./elastic-line.ts";
import { deflectionRatio } from "./inputs.ts";
import { leftAndRightSupports, segmentsAt, span } from "./layout.ts";
import { hasGear, isMesh, loadsOfType } from "./loads.ts";
import { loads, segments, supports } from "./model-inputs.ts";
import { freePlanes, plane } from "./reactions.ts";
import { type Action, momentAt } from "./statics.ts";
import { allowableSlopes } from "./tables.ts";

const PARTS_OF_THE_SPAN = 200;

const INTEGRATION: Text = {
  en: "Exact integration of w″ = M/(E·J) in each plane; the planes add as vectors, and the couplings' loads in the worst direction",
  ru: "Точное интегрирование уравнения w″ = M/(E·J) в каждой плоскости; плоскости складываются геометрически, нагрузки от муфт — в наихудшем направлении",
};

export const modulus = value(
  "E",
  "MPa",
  { en: "Modulus of elasticity", ru: "Модуль упругости", internal: true },
  steelModulus.definition,
);

export const secondMoment = value(
  "J",
  "mm4",
  { en: "Second moment of area", ru: "Осевой момент инерции", per: segments, internal: true },
  formula`pi * (${segments.diameter}^4 - ${segments.bore}^4) / 64`,
);

/** Between neighbouring steps, loads and supports, from left to right. */
export function intervalsOf(calc: Calc): (readonly [from: number, to: number])[] {
  const points = [
    ...calc.across(segments, segments.start),
    ...calc.across(segments, segments.end),
    ...calc.across(supports, supports.position),
    ...calc.across(loads, loads.position),
  ]
    .map((position) => calc.get(position))
    .sort((a, b) => a - b);
  return points.map((to, index) => [points[index - 1] ?? to, to] as const).filter(([from, to]) => !equal(from, to));
}

function stretchesOf(calc: Calc, actions: readonly Action[]): Stretch[] {
  return intervalsOf(calc).map(([from, to]) => {
    const [segment] = segmentsAt(calc, (from + to) / 2);
    const EJ = calc.get(modulus) * calc.get(secondMoment.at(segment));
    const first = calc.get(momentAt(calc, actions, { x: constant(from, "mm"), side: "right" }));
    const last = calc.get(momentAt(calc, actions, { x: constant(to, "mm"), side: "left" }));
    return { from, to, curvatures: [first / EJ, last / EJ] };
  });
}

export const bentAxis = solution({ en: "Elastic line of the shaft", ru: "Упругая линия вала" }, (calc) => {
  const [left, right] = leftAndRightSupports(calc);
  const [a, b] = [calc.get(supports.position.at(left)), calc.get(supports.position.at(right))];
  const lineOf = (actions: readonly Action[]): ((x: number) => Bend) => elasticLine(stretchesOf(calc, actions), a, b);
  const [y, z, free] = [lineOf(plane(calc, "y")), lineOf(plane(calc, "z")), freePlanes(calc).map(lineOf)];
  return {
    total: (quantity: keyof Bend, x: number): number =>
      free.reduce((total, line) => total + Math.abs(line(x)[quantity]), Math.hypot(y(x)[quantity], z(x)[quantity])),
  };
});

function totalAt(quantity: keyof Bend, position: Cell<number>): Definition<number> {
  return (calc) => method(INTEGRATION, calc.get(bentAxis).total(quantity, calc.get(position)));
}

export const supportSlope = value(
  "θ",
  "rad",
  { en: "Slope at the support", ru: "Угол наклона вала в опоре", ref: "(5.22)", per: supports },
  totalAt("slope", supports.position),
);

export const allowableSlope = value(
  "[θ]",
  "rad",
  { en: "Allowable slope at the support", ru: "Допускаемый угол наклона в опоре", per: supports, internal: true },
  override(supports.allowableSlope, allowableSlopes.lookUp("slope", supports.bearingType)),
);

export const slope = value(
  "θ",
  "rad",
  { en: "Slope under the element", ru: "Угол наклона вала под деталью", ref: "(5.22)", per: loads, when: isMesh },
  totalAt("slope", loads.position),
);

export const deflection = value(
  "y",
  "mm",
  { en: "Deflection under the element", ru: "Прогиб вала под деталью", ref: "(5.22)", per: loads },
  totalAt("deflection", loads.position),
);

export const allowableWormDeflection = value(
  "[y]",
  "mm",
  {
    en: "Allowable deflection of the worm",
    ru: "Допускаемый прогиб червяка",
    ref: "5.1.3",
    mark: "restored",
    per: loads,
    internal: true,
  },
  formula`${loads.deflectionRatio} * ${loads.module}`,
);

export const maxDeflection = value(
  "y_max",
  "mm",
  { en: "Largest deflection in the span or under a gear", ru: "Наибольший прогиб в пролёте или под колесом" },
  (calc) => {
    const [start, l] = [calc.get(supports.position.at(leftAndRightSupports(calc)[0])), calc.get(span)];
    const inSpan = Array.from({ length: PARTS_OF_THE_SPAN + 1 }, (_, k) => start + (k * l) / PARTS_OF_THE_SPAN);
    const meshes = loadsOfType(calc, "gear", "worm").map((name) => calc.get(loads.position.at(name)));
    const { total } = calc.get(bentAxis);
    return method(INTEGRATION, Math.max(...[...inSpan, ...meshes].map((x) => total("deflection", x))));
  },
);

export const allowableDeflection = value(
  "[y]",
  "mm",
  { en: "Allowable deflection", ru: "Допускаемый прогиб", ref: "5.1.3", when: hasGear, internal: true },
  formula`${deflectionRatio} * ${span}`,
);
