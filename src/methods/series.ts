import { atMost, equal } from "../calc/index.ts";

/** The member of an ascending series that lies nearest to a size; of two as near, the larger. */
export function nearestOf(series: readonly number[], size: number): number {
  return series.reduce((best, member) => (atMost(Math.abs(member - size), Math.abs(best - size)) ? member : best));
}

/** The nearest member on the size's other side; beyond an end of the series, the second nearest. */
export function alternativeOf(series: readonly number[], size: number): number {
  const nearest = nearestOf(series, size);
  const others = series.filter((member) => member !== nearest);
  const opposite = others.filter((member) => member > size !== nearest > size);
  return nearestOf(opposite.length > 0 ? opposite : others, size);
}

export function isAmong(series: readonly number[], size: number): boolean {
  return series.some((member) => equal(member, size));
}
