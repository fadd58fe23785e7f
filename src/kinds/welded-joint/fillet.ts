import {
  type Amount,
  type Calc,
  type Cell,
  constant,
  type Formula,
  formula,
  method,
  omitted,
  outOfRange,
  solution,
  toBase,
  type Value,
  value,
} from "../../calc/index.ts";
import { type Point, polar } from "../../drawing/index.ts";
import { isLimitState } from "../../materials/structural-steel-inputs.ts";
import { filletLimits, legLimits, metalResistanceOf } from "../../methods/welds/fillet.ts";
import {
  forceX as Fx,
  forceY as Fy,
  loadX,
  loadY,
  momentX,
  momentY,
  force as N,
  thickness,
  torque,
  welding,
  welds,
} from "./inputs.ts";
import { steel, strengths, thickerPlate } from "./material.ts";
import {
  weldArea as A,
  centroidX,
  centroidY,
  inertiaX as Ix,
  productOfInertia as Ixy,
  inertiaY as Iy,
  largestLeg,
  weldLength,
} from "./weld-group.ts";

const RING_POINTS = 360;
const VANISHING_INERTIA = 1e-9;
const VANISHING_MOMENT = toBase(1e-6, "N*mm");

const HINGED = outOfRange({
  en: "all the welds lie on one line, and a moment turns about it; add a weld off that line",
  ru: "все швы лежат на одной прямой, и момент действует относительно неё; добавьте шов вне этой прямой",
});

const SEARCH = {
  en: "the most stressed of the welds' ends and of 360 points on each ring",
  ru: "наиболее нагруженная точка среди концов швов и 360 точек каждого кольца",
};

const weld = { steel, strengths, welding };

export const { minimumLeg, maximumLeg, leastLeg } = legLimits(weld, thickness, thickerPlate);

export const metalResistance = metalResistanceOf(steel, welding);

export const { penetration, fusionPenetration, weldMetalLimit, fusionLimit } = filletLimits(
  weld,
  largestLeg,
  metalResistance,
);

function arm(symbol: string, point: Cell<number>, centre: Cell<number>): Value<number> {
  const label = { en: "Arm of the forces from the centroid", ru: "Плечо сил относительно центра тяжести" };
  return value(symbol, "mm", label, (calc) => (calc.given(point) ? formula`${point} - ${centre}` : constant(0, "mm")));
}

const uF = arm("u_F", loadX, centroidX);
const vF = arm("v_F", loadY, centroidY);

function centralMoment(axis: string, moment: Formula): Value<number> {
  const label = { en: `Moment about the central axis ${axis}`, ru: `Момент относительно центральной оси ${axis}` };
  return value(`M′_${axis}`, "kN*m", label, moment);
}

const Mx = centralMoment("x", formula`${momentX} + ${N} * ${vF}`);
const My = centralMoment("y", formula`${momentY} - ${N} * ${uF}`);
const Mz = centralMoment("z", formula`${torque} + ${Fy} * ${uF} - ${Fx} * ${vF}`);

function vanishes(calc: Calc, inertia: Cell<number>): boolean {
  return calc.get(inertia) < VANISHING_INERTIA * (calc.get(Ix) + calc.get(Iy));
}

function stressesAt(calc: Calc, u: Amount, v: Amount): Readonly<Record<"x" | "y" | "z", Formula>> {
  const inPlane = {
    x: formula`${Fx} / ${A} - ${Mz} * ${v} / (${Ix} + ${Iy})`,
    y: formula`${Fy} / ${A} + ${Mz} * ${u} / (${Ix} + ${Iy})`,
  };
  if (vanishes(calc, Ix)) return { ...inPlane, z: formula`${N} / ${A} - ${My} * ${u} / ${Iy}` };
  if (vanishes(calc, Iy)) return { ...inPlane, z: formula`${N} / ${A} + ${Mx} * ${v} / ${Ix}` };
  const bending = formula`(${Mx} * ${Iy} + ${My} * ${Ixy}) * ${v} - (${My} * ${Ix} + ${Mx} * ${Ixy}) * ${u}`;
  return { ...inPlane, z: formula`${N} / ${A} + ${bending} / (${Ix} * ${Iy} - ${Ixy}^2)` };
}

/** The ends of a straight weld's working length, or points round a ring. */
function pointsOf(calc: Calc, name: string): Point[] {
  const middle: Point = [calc.get(welds.x.at(name)), calc.get(welds.y.at(name))];
  if (calc.given(welds.diameter.at(name))) {
    const radius = calc.get(welds.diameter.at(name)) / 2;
    return Array.from({ length: RING_POINTS }, (_, step) => polar(middle, radius, (2 * Math.PI * step) / RING_POINTS));
  }
  const [[x, y], half] = [middle, calc.get(weldLength.at(name)) / 2];
  return [-half, half].map((end) => (calc.is(welds.direction.at(name), "x") ? [x + end, y] : [x, y + end]));
}

export const governingPoint = solution({ en: "Governing point", ru: "Опасная точка" }, (calc) => {
  const turnsAbout = (inertia: Cell<number>, moment: Cell<number>): boolean =>
    vanishes(calc, inertia) && Math.abs(calc.get(moment)) > VANISHING_MOMENT;
  if (turnsAbout(Ix, Mx) || turnsAbout(Iy, My)) return HINGED;
  const [xc, yc] = [calc.get(centroidX), calc.get(centroidY)];
  const candidates = calc.parts(welds).flatMap((name) =>
    pointsOf(calc, name).map((point) => {
      const { x, y, z } = stressesAt(calc, constant(point[0] - xc, "mm"), constant(point[1] - yc, "mm"));
      return { point, stress: Math.hypot(calc.get(x), calc.get(y), calc.get(z)) };
    }),
  );
  return candidates.reduce((worst, each) => (each.stress > worst.stress ? each : worst)).point;
});

function governing(symbol: string, index: 0 | 1, centre: Cell<number>): Value<number> {
  const label = { en: "Governing point, from the centroid", ru: "Координата опасной точки от центра тяжести" };
  return value(symbol, "mm", label, (calc) => method(SEARCH, calc.get(governingPoint)[index] - calc.get(centre)));
}

const u = governing("u", 0, centroidX);
const v = governing("v", 1, centroidY);

function component(axis: "x" | "y" | "z"): Value<number> {
  return value(
    `f_${axis}`,
    "MPa",
    {
      en: `Stress along ${axis} at the governing point`,
      ru: `Напряжение вдоль оси ${axis} в опасной точке`,
      mark: "restored",
    },
    (calc) => stressesAt(calc, u, v)[axis],
  );
}

export const legStress = value(
  "f",
  "MPa",
  {
    en: "Resultant stress over the leg",
    ru: "Суммарное напряжение, отнесённое к катету",
    ref: "(1.36), (1.38), (1.45)",
  },
  formula`sqrt(${component("x")}^2 + ${component("y")}^2 + ${component("z")}^2)`,
);

export const weldMetalStress = value(
  "τ_f",
  "MPa",
  { en: "Stress in the weld metal", ru: "Напряжение по металлу шва", ref: "(1.43), (1.44)" },
  formula`${legStress} / ${penetration}`,
);

export const fusionStress = value(
  "τ_z",
  "MPa",
  { en: "Stress at the fusion boundary", ru: "Напряжение по границе сплавления" },
  (calc) => (isLimitState(calc, steel.method) ? formula`${legStress} / ${fusionPenetration}` : omitted()),
);

export const requiredLeg = value(
  "K_тр",
  "mm",
  { en: "Required leg, as a guide", ru: "Требуемый катет (ориентировочно)" },
  (calc) =>
    isLimitState(calc, steel.method)
      ? formula`${largestLeg} * max(${weldMetalStress} / ${weldMetalLimit}, ${fusionStress} / ${fusionLimit})`
      : formula`${largestLeg} * ${weldMetalStress} / ${weldMetalLimit}`,
);
