/** A stretch of the shaft along which the curvature M/EJ is linear. */
export interface Stretch {
  readonly from: number;
  readonly to: number;
  readonly curvatures: readonly [atStart: number, atEnd: number];
}

export interface Bend {
  readonly slope: number;
  readonly deflection: number;
}

function advance({ slope, deflection }: Bend, { from, to, curvatures: [first, last] }: Stretch, x: number): Bend {
  const [s, rise] = [x - from, (last - first) / (to - from)];
  return {
    slope: slope + first * s + (rise * s ** 2) / 2,
    deflection: deflection + slope * s + (first * s ** 2) / 2 + (rise * s ** 3) / 6,
  };
}

/** Integrates w″ = M/EJ exactly, with w = 0 at both supports. The stretches follow each other from left to right. */
export function elasticLine(stretches: readonly Stretch[], a: number, b: number): (x: number) => Bend {
  const fromLeftEnd = (x: number): Bend =>
    stretches
      .filter(({ from }) => from < x)
      .reduce<Bend>((bend, stretch) => advance(bend, stretch, Math.min(x, stretch.to)), { slope: 0, deflection: 0 });
  const atA = fromLeftEnd(a).deflection;
  const tilt = (fromLeftEnd(b).deflection - atA) / (b - a);
  return (x) => {
    const { slope, deflection } = fromLeftEnd(x);
    return { slope: slope - tilt, deflection: deflection - atA - tilt * (x - a) };
  };
}
