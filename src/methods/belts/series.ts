/** The member of an ascending series that lies nearest to a size; of two as near, the larger. */
export function nearestOf(series: readonly number[], size: number): number {
  return series.reduce((best, member) => (Math.abs(member - size) <= Math.abs(best - size) ? member : best));
}
