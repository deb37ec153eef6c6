/** Code points as sorted boundaries: `[a, b, c, d]` holds a ≤ x < b and c ≤ x < d. */
export type CharSet = readonly number[];

export const codePointLimit = 0x110000;
export const everything: CharSet = [0, codePointLimit];
export const ascii: CharSet = [0, 0x80];

export function between(first: number, last: number): CharSet {
  return [first, last + 1];
}

/** Truth tables for `combine`. A code point picks the bit `inFirst + 2 * inSecond`. */
const [either, both, onlyFirst] = [0b1110, 0b1000, 0b0010];

function combine(a: CharSet, b: CharSet, kept: number): CharSet {
  const result: number[] = [];
  let i = 0;
  let j = 0;
  while (i < a.length && j < b.length) {
    const point = a[i] < b[j] ? a[i] : b[j];
    if (a[i] === point) i++;
    if (b[j] === point) j++;
    if (((kept >> ((i & 1) + 2 * (j & 1))) & 1) !== (result.length & 1)) result.push(point);
  }
  if (i < a.length) return kept & 0b0010 ? result.concat(a.slice(i)) : result;
  return j < b.length && kept & 0b0100 ? result.concat(b.slice(j)) : result;
}

export function union(...sets: CharSet[]): CharSet {
  return unionOfAll(sets);
}

/** For any number of sets. By halves, as adding thousands one by one would take quadratic time. */
export function unionOfAll(sets: CharSet[]): CharSet {
  if (sets.length < 2) return sets[0] ?? [];
  const half = sets.length >> 1;
  return combine(unionOfAll(sets.slice(0, half)), unionOfAll(sets.slice(half)), either);
}

export function intersection(first: CharSet, second: CharSet): CharSet {
  return combine(first, second, both);
}

/** Stops early, where `intersection` would walk all of a Unicode property. */
export function overlaps(a: CharSet, b: CharSet): boolean {
  for (let i = 0, j = 0; i < a.length && j < b.length;) {
    if (a[i + 1] <= b[j]) i += 2;
    else if (b[j + 1] <= a[i]) j += 2;
    else return true;
  }
  return false;
}

export function difference(first: CharSet, second: CharSet): CharSet {
  return combine(first, second, onlyFirst);
}

export function includes(set: CharSet, codePoint: number): boolean {
  let passed = 0;
  while (passed < set.length && set[passed] <= codePoint) passed++;
  return passed % 2 === 1;
}

/** The set as pairs of first and last code point. */
export function rangesOf(set: CharSet): [number, number][] {
  const ranges: [number, number][] = [];
  for (let at = 0; at < set.length; at += 2) ranges.push([set[at], set[at + 1] - 1]);
  return ranges;
}

/** A RegExp character class for the set, for use with the flag `u`. */
export function classSource(set: CharSet): string {
  const escape = (codePoint: number) => `\\u{${codePoint.toString(16)}}`;
  const ranges = rangesOf(set).map(([first, last]) => escape(first) + (last > first ? `-${escape(last)}` : ""));
  return `[${ranges.join("")}]`;
}
