export function getOrAdd<K, V>(
  map: { get(key: K): V | undefined; set(key: K, value: V): unknown },
  key: K,
  make: () => V,
): V {
  let value = map.get(key);
  if (value === undefined) map.set(key, (value = make()));
  return value;
}

export function addTo<K, V>(map: Map<K, V[]>, key: K, value: V): void {
  const list = map.get(key);
  if (list) list.push(value);
  else map.set(key, [value]);
}

/** The empty list, for the many fields that stay empty. Nothing is ever added to it. */
export const none: never[] = [];

/** The list with one more value. It makes a new one for the first, since most stay short and `push` reserves room for 17. */
export function appended<T>(list: T[], value: T): T[] {
  if (!list.length) return [value];
  list.push(value);
  return list;
}

export function groupBy<K, V>(values: Iterable<V>, keyOf: (value: V) => K): Map<K, V[]> {
  const groups = new Map<K, V[]>();
  for (const value of values) addTo(groups, keyOf(value), value);
  return groups;
}

export function unique<T>(values: Iterable<T>): T[] {
  return [...new Set(values)];
}

/** `lists.flat()`, which V8 runs many times slower than this. */
export function joined<T>(lists: readonly (readonly T[])[]): T[] {
  const all: T[] = [];
  for (let list = 0; list < lists.length; list++)
    for (let index = 0; index < lists[list].length; index++) all.push(lists[list][index]);
  return all;
}

export function range(length: number): number[] {
  const numbers: number[] = [];
  for (let index = 0; index < length; index++) numbers.push(index);
  return numbers;
}

export function ascending(a: number, b: number): number {
  return a - b;
}

export function minBy<T>(values: Iterable<T>, cost: (value: T) => number): T | undefined {
  let best: T | undefined;
  let least = Infinity;
  for (const value of values) {
    const own = cost(value);
    if (best !== undefined && !(own < least)) continue;
    best = value;
    least = own;
  }
  return best;
}

/** Everything that `next` leads to from `roots`, breadth first. */
export function reachable<T>(roots: Iterable<T>, next: (value: T) => Iterable<T>): Set<T> {
  const seen = new Set(roots);
  for (const value of seen) for (const other of next(value)) seen.add(other);
  return seen;
}

export interface Interner<T> {
  values: T[];
  /** The index in `values` of the first value that had this one's key. */
  add(value: T): number;
}

export function interner<T>(keyOf: (value: T) => string | number | bigint): Interner<T> {
  const values: T[] = [];
  const indexes = new Map<string | number | bigint, number>();
  return { values, add: (value) => getOrAdd(indexes, keyOf(value), () => values.push(value) - 1) };
}

/** Numbers things by identity, in the order that they are first seen. */
export function numbering<T>(): (value: T) => number {
  const ids = new Map<T, number>();
  return (value) => getOrAdd(ids, value, () => ids.size);
}

/** Computes the value when it is first asked for. */
export function once<T>(compute: () => T): () => T {
  let known: [T] | undefined;
  return () => (known ??= [compute()])[0];
}

/** Computes the result once for each object, which must not change after that. */
export function remembering<Key extends object, T>(compute: (key: Key) => T): (key: Key) => T {
  const known = new WeakMap<Key, T>();
  return (key) => getOrAdd(known, key, () => compute(key));
}
