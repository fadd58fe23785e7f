/** Groups in the order of their first members. */
export function groupBy<T, K>(items: readonly T[], keyOf: (item: T) => K): Map<K, [T, ...T[]]> {
  const groups = new Map<K, [T, ...T[]]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

export function distinct<T>(items: readonly T[]): T[] {
  return [...new Set(items)];
}

/** As few runs as hold at most `most` items each, of nearly equal length. */
export function evenRuns<T>(items: readonly T[], most: number): T[][] {
  const count = Math.ceil(items.length / most);
  const boundary = (run: number): number => Math.ceil((run * items.length) / count);
  return Array.from({ length: count }, (_, run) => items.slice(boundary(run), boundary(run + 1)));
}
