import { SparseFactor, type SparseRow } from "./sparse-factor.ts";

type Vector = readonly [x: number, y: number];

interface Joint {
  readonly position: Vector;
  readonly load: Vector;
  readonly support?: "pin" | "roller";
}

interface Bar {
  /** Indices of joints. */
  readonly ends: readonly [start: number, end: number];
  /** All bars share one modulus, which therefore has no effect on the forces. */
  readonly area: number;
}

interface Equilibrium {
  /** By bar; tension is positive. */
  readonly forces: readonly number[];
  /** By joint; upwards is positive. */
  readonly reactions: readonly number[];
}

interface Mechanism {
  /** One of the joints that can move while no bar changes its length. */
  readonly looseJoint: number;
}

/** A bar's elongation for a unit displacement of each freedom, with its stiffness. Joint j has the freedoms 2j and 2j + 1. */
interface Spring {
  readonly stiffness: number;
  readonly cosines: readonly (readonly [freedom: number, cosine: number])[];
}

/** Of the largest diagonal term of the stiffness matrix. */
const LEAST_PIVOT = 1e-10;
/** Of the largest force. */
const SETTLED = 1e-9;
const MOST_PASSES = 20;

const FREE_AXES = { pin: [], roller: [0], none: [0, 1] } as const;

/** Linear analysis of a plane pin-jointed frame, determinate or redundant, in time proportional to its length. */
export function analyse(joints: readonly Joint[], bars: readonly Bar[]): Equilibrium | Mechanism {
  const springs = bars.map((bar) => springOf(bar, joints));
  const unknowns = eliminationOrder(joints, bars).flatMap((joint) =>
    FREE_AXES[joints[joint]?.support ?? "none"].map((axis) => 2 * joint + axis),
  );
  const columns = new Map(unknowns.map((freedom, column) => [freedom, column]));
  const rows = springs.map((spring) => rowOf(spring, columns));
  const factor = new SparseFactor(unknowns.length, rows);

  const { pivots } = factor;
  const leastPivot = LEAST_PIVOT * greatest(diagonalOf(springs, 2 * joints.length));
  const mechanismAt = (column: number): Mechanism => ({ looseJoint: Math.floor((unknowns[column] as number) / 2) });
  const loose = pivots.findIndex((pivot) => !(pivot > leastPivot));
  if (loose >= 0) return mechanismAt(loose);

  // Forces are small differences of large displacements, so what they leave unbalanced is applied again.
  let forces = bars.map(() => 0);
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const unbalanced = unbalancedBy(forces, springs, joints);
    const displacements = factor.solve(unknowns.map((freedom) => unbalanced[freedom] as number));
    const gains = springs.map(
      ({ stiffness }, bar) => Math.sqrt(stiffness) * dot(rows[bar] as SparseRow, displacements),
    );
    forces = forces.map((force, bar) => force + (gains[bar] as number));
    if (greatest(gains) <= SETTLED * greatest(forces)) {
      const onSupports = unbalancedBy(forces, springs, joints);
      return {
        forces,
        reactions: joints.map(({ support }, joint) => (support ? -(onSupports[2 * joint + 1] as number) : 0)),
      };
    }
  }
  return mechanismAt(pivots.indexOf(Math.min(...pivots)));
}

export function greatest(figures: readonly number[]): number {
  return figures.reduce((most, figure) => Math.max(most, Math.abs(figure)), 0);
}

function springOf({ ends: [start, end], area }: Bar, joints: readonly Joint[]): Spring {
  const [[x1, y1], [x2, y2]] = [(joints[start] as Joint).position, (joints[end] as Joint).position];
  const length = Math.hypot(x2 - x1, y2 - y1);
  const [cos, sin] = [(x2 - x1) / length, (y2 - y1) / length];
  return {
    stiffness: area / length,
    cosines: [
      [2 * start, -cos],
      [2 * start + 1, -sin],
      [2 * end, cos],
      [2 * end + 1, sin],
    ],
  };
}

/**
 * From the joints farthest from one pin back to that pin, whatever their order in the file. Neighbours stay close,
 * which keeps the factor narrow, and each pivot is a joint's stiffness against the next ones and not that of the whole
 * span, which in a long truss is as small as a mechanism's. A hub would couple all its neighbours, so hubs come last.
 */
function eliminationOrder(joints: readonly Joint[], bars: readonly Bar[]): number[] {
  const neighbours = joints.map((): number[] => []);
  for (const {
    ends: [start, end],
  } of bars) {
    neighbours[start]?.push(end);
    neighbours[end]?.push(start);
  }
  const reached = new Set<number>();
  const pins = [...joints.keys()].filter((joint) => joints[joint]?.support === "pin");
  for (const root of [...pins, ...joints.keys()]) {
    if (reached.has(root)) continue;
    const wave = new Set([root]);
    for (const joint of wave) {
      reached.add(joint);
      for (const next of neighbours[joint] ?? []) wave.add(next);
    }
  }
  const inwards = [...reached].reverse();
  const isHub = (joint: number): boolean => (neighbours[joint]?.length ?? 0) ** 2 > joints.length;
  return [...inwards.filter((joint) => !isHub(joint)), ...inwards.filter(isHub)];
}

/** A row of the matrix B whose BᵀB is the stiffness matrix. */
function rowOf({ stiffness, cosines }: Spring, columns: ReadonlyMap<number, number>): SparseRow {
  return cosines
    .map(([freedom, cosine]) => [columns.get(freedom) ?? -1, Math.sqrt(stiffness) * cosine] as const)
    .filter(([column, value]) => column >= 0 && value !== 0)
    .sort(([a], [b]) => a - b);
}

function diagonalOf(springs: readonly Spring[], size: number): number[] {
  const diagonal = new Array<number>(size).fill(0);
  for (const { stiffness, cosines } of springs) {
    for (const [freedom, cosine] of cosines)
      diagonal[freedom] = (diagonal[freedom] as number) + stiffness * cosine ** 2;
  }
  return diagonal;
}

/** By freedom: the load, with the pull of the bars. */
function unbalancedBy(forces: readonly number[], springs: readonly Spring[], joints: readonly Joint[]): number[] {
  const sums = joints.flatMap(({ load }) => load);
  for (const [bar, { cosines }] of springs.entries()) {
    for (const [freedom, cosine] of cosines)
      sums[freedom] = (sums[freedom] as number) - (forces[bar] as number) * cosine;
  }
  return sums;
}

function dot(row: SparseRow, vector: readonly number[]): number {
  return row.reduce((total, [column, value]) => total + value * (vector[column] as number), 0);
}
