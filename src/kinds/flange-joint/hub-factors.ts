import { HUB_CONSTANTS } from "./tables.ts";

type Triple = readonly [number, number, number];

export interface HubFactors {
  readonly βF: number;
  readonly βV: number;
  readonly f: number;
}

function determinant([a, b, c]: Triple, [d, e, f]: Triple, [g, h, i]: Triple): number {
  return a * (e * i - f * h) - b * (d * i - f * g) + c * (d * h - e * g);
}

/** Cramer's rule, for a matrix given by its columns. */
function solve([p, q, r]: readonly [Triple, Triple, Triple], right: Triple): Triple {
  const whole = determinant(p, q, r);
  return [determinant(right, q, r) / whole, determinant(p, right, r) / whole, determinant(p, q, right) / whole];
}

/** The Waters factors of a tapered hub, which graphs П2–П4 plot, in the closed form of ASME VIII-1, table 2-7.1. */
export function watersFactors(β: number, x: number): HubFactors {
  const A = β - 1;
  const C = 43.68 * x ** 4;
  const k = (C / 4) ** 0.25;
  const constants = HUB_CONSTANTS.map(
    ([a0, a1, b0, b1, b2, b3]) => a0 + a1 * A + (b0 + b1 * A + b2 * A ** 2 + b3 * A ** 3) / C,
  );
  const c = (i: number): number => constants[i - 1] as number;
  const G = [
    [c(1), c(2), c(3)],
    [c(2), c(7), c(8)],
    [c(3), c(8), c(12)],
  ] as const;
  const u = solve(G, [c(4), c(9), c(13)]);
  const v = solve(G, [c(5), c(10), c(14)]);
  const w = solve(G, [c(6), c(11), c(15)]);

  // Two conditions where the hub meets the shell, each of the form p·X + q·Y = r.
  const [p1, q1, r1] = [
    u[1] - (1 + k) * u[0] - 5 / 12 - 0.5 / k,
    w[1] - (1 + k) * w[0] - 1 / 12,
    1 / 12 + (1 + k) * v[0] - v[1],
  ];
  const [p2, q2, r2] = [1.5 * A + k ** 3 * u[0] - 0.5 * k, 0.5 + k ** 3 * w[0], -(k ** 3) * v[0]];
  const X = (r1 * q2 - r2 * q1) / (p1 * q2 - p2 * q1);
  const Y = (p1 * r2 - p2 * r1) / (p1 * q2 - p2 * q1);

  const E = (i: 0 | 1 | 2): number => u[i] * X + v[i] + w[i] * Y;
  const [E1, E2, E3] = [E(0), E(1), E(2)];
  const E4 = 1 / 4 + X / 4 + Y / 12 - E1 - 1.5 * E2 - E3 / 5;
  const E6 =
    E1 * (1 / 2 + A / 6) +
    E2 * (1 / 4 + (11 * A) / 84) +
    E3 * (1 / 70 + A / 105) -
    X * (7 / 120 + A / 36 + (3 * A) / C) -
    Y * (1 / 60 + A / 120 + 1 / C) -
    1 / 40 -
    A / 72;
  return { βF: (-E6 * C) / (2 * x * β ** 3), βV: (2 * x * E4) / β ** 3, f: Math.max(1, X / β) };
}
