import { groupBy } from "../collections.ts";

export type Link = readonly [from: number, to: number];

export interface Place {
  readonly column: number;
  row: number;
}

interface Route {
  readonly link: Link;
  /** A place in every column from one end to the other. */
  readonly through: readonly Place[];
}

const SWEEPS = 6;

/**
 * Sets a graph out in columns, each node after those that feed it, and each near its neighbours.
 * A link that a longer way round implies is left out, or every node would hang on the first.
 */
export function arrange(count: number, links: readonly Link[]): { places: Place[]; routes: Route[] } {
  const order = flowOrder(count, links);
  const before = (node: number): number[] =>
    order
      .slice(0, order.indexOf(node))
      .filter((other) => links.some((link) => link.includes(node) && link.includes(other)));
  const feeds = (from: number, to: number): boolean => links.some((link) => link[0] === from && link[1] === to);
  const upstream = new Map<number, Set<number>>();
  const places: Place[] = [];
  const routes: Route[] = [];
  for (const node of order) {
    const givers = before(node).filter((other) => feeds(other, node));
    const implied = new Set(givers.flatMap((giver) => [...(upstream.get(giver) ?? [])]));
    upstream.set(node, new Set([...givers, ...implied]));
    const column = Math.max(0, ...before(node).map((other) => (places[other] as Place).column + 1));
    const end = { column, row: node };
    places[node] = end;
    for (const other of before(node).filter((each) => !implied.has(each) || feeds(node, each))) {
      const start = places[other] as Place;
      const between = Array.from({ length: column - start.column - 1 }, (_, step) => ({
        column: start.column + step + 1,
        row: node,
      }));
      routes.push({ link: [other, node], through: [start, ...between, end] });
    }
  }
  settle(places, routes);
  return { places, routes };
}

/** Givers first. Of nodes that feed each other, the one that was written first. */
function flowOrder(count: number, links: readonly Link[]): number[] {
  const left = new Set(Array.from({ length: count }, (_, node) => node));
  const order: number[] = [];
  while (left.size > 0) {
    const free = [...left].find((node) => !links.some(([from, to]) => to === node && left.has(from)));
    const next = free ?? Math.min(...left);
    left.delete(next);
    order.push(next);
  }
  return order;
}

/** Sweeps to and fro, moving each place towards the mean row of its neighbours in the column just swept. */
function settle(places: readonly Place[], routes: readonly Route[]): void {
  const all = [...new Set([...places, ...routes.flatMap(({ through }) => through)])];
  const columns = [
    ...groupBy(
      all.sort((a, b) => a.column - b.column),
      ({ column }) => column,
    ).values(),
  ];
  for (let sweep = 0; sweep <= SWEEPS; sweep++) {
    const side = sweep % 2 === 0 ? -1 : 1;
    for (const column of side < 0 ? columns : [...columns].reverse()) {
      for (const place of column) {
        const rows = routes.flatMap(({ through }) =>
          through.includes(place) ? (through[through.indexOf(place) + side]?.row ?? []) : [],
        );
        if (rows.length > 0) place.row = mean(rows);
      }
      spread(column);
    }
  }
  const top = Math.min(...all.map(({ row }) => row));
  for (const place of all) place.row = Math.round((place.row - top) * 100) / 100;
}

/** Moves places at least a row apart, and no farther from where they want to be than they must. */
function spread(column: Place[]): void {
  const runs: Place[][] = [];
  const topOf = (run: readonly Place[]): number => mean(run.map(({ row }, index) => row - index));
  for (const place of column.sort((a, b) => a.row - b.row)) {
    let run = [place];
    for (let last = runs.at(-1); last && topOf(last) + last.length > topOf(run); last = runs.at(-1)) {
      run = [...(runs.pop() as Place[]), ...run];
    }
    runs.push(run);
  }
  for (const run of runs) {
    const top = topOf(run);
    for (const [index, place] of run.entries()) place.row = top + index;
  }
}

function mean(numbers: readonly number[]): number {
  return numbers.reduce((total, each) => total + each, 0) / numbers.length;
}
