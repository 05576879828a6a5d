export function range(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index);
}

export function ascending(a: number, b: number): number {
  return a - b;
}

export function getOrCreate<K, V>(
  map: { get(key: K): V | undefined; set(key: K, value: V): unknown },
  key: K,
  create: () => V,
): V {
  let value = map.get(key);
  if (value === undefined) {
    value = create();
    map.set(key, value);
  }
  return value;
}

/** Groups in order of first appearance. Node 20 has no `Map.groupBy`. */
export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) getOrCreate(groups, keyOf(item), () => []).push(item);
  return groups;
}

/** The first index in [low, high) whose value is at least `value`, in an ascending list. */
export function lowerBound(sorted: ArrayLike<number>, value: number, low = 0, high = sorted.length): number {
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function minBy<T>(items: readonly T[], score: (item: T) => number): T | undefined {
  let best: T | undefined;
  let bestScore = Infinity;
  for (const item of items) {
    const itemScore = score(item);
    if (best === undefined || itemScore < bestScore) {
      best = item;
      bestScore = itemScore;
    }
  }
  return best;
}

/** Gives equal keys one number, counting from 0 in order of first appearance. */
export class Numbering<K> {
  readonly keys: K[] = [];
  private readonly numbers = new Map<K, number>();

  add(key: K): number {
    let number = this.numbers.get(key);
    if (number === undefined) {
      number = this.keys.push(key) - 1;
      this.numbers.set(key, number);
    }
    return number;
  }

  find(key: K): number | undefined {
    return this.numbers.get(key);
  }
}
