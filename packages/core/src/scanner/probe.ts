// Finds the code points of a class by running the engine's own RegExp over all of them, so that no Unicode tables for
// properties and case folding ship with the compiler.
import { getOrAdd, once, range } from "../support/collections.ts";
import type { CharSet } from "./char-set.ts";

/** The code points from `first` up to `limit`. `text` is null where every property treats them alike. */
interface Stretch {
  first: number;
  limit: number;
  text: string | null;
}

// A probe takes milliseconds and its answer never changes, so answers are kept between compilations.
const probed = new Map<string, CharSet>();

export function probe(source: string, caseless: boolean): CharSet {
  const flags = caseless ? "giu" : "gu";
  return getOrAdd(probed, `${source}/${flags}`, () => {
    const runs = new RegExp(`${source}{1,4096}`, flags);
    const boundaries: number[] = [];
    const add = (start: number, limit: number) => {
      if (boundaries.at(-1) === start) boundaries.pop();
      else boundaries.push(start);
      boundaries.push(limit);
    };
    for (const { first, limit, text } of stretches()) {
      // A caseless class may list any code point, while a lone property is the same all through a stretch without text.
      if (text === null && !caseless) {
        if (String.fromCodePoint(first).match(runs)) add(first, limit);
        continue;
      }
      const width = first > 0xffff ? 2 : 1;
      for (const run of (text ?? blankText(first, limit)).matchAll(runs))
        add(first + run.index / width, first + (run.index + run[0].length) / width);
    }
    return boundaries;
  });
}

const blockSize = 0x1000;

/**
 * Where the first three planes are cut. Lone surrogates of the two kinds go in different strings, or they would pair up.
 * No property tells apart the members of the oldest blocks of ideographs, of Hangul syllables or of private use.
 */
const borders = [
  0, 0x3400, 0x4db6, 0x4e00, 0x9fa6, 0xac00, 0xd7a4, 0xdc00, 0xe000, 0xf900, 0x10000, 0x20000, 0x2a6d7, 0x30000,
];
const uniform = [0x3400, 0x4e00, 0xac00, 0xe000, 0x20000];

const stretches = once((): Stretch[] => {
  const listed = (first: number, limit: number) => ({ first, limit, text: textOf(first, limit) });
  const higherPlanes = range(14).flatMap((index) => {
    const first = (index + 3) << 16;
    const [blank, end] = [firstBlank(first), first + 0x10000];
    // The last two code points of a plane are noncharacters.
    return [listed(first, blank), { first: blank, limit: end - 2, text: null }, listed(end - 2, end)];
  });
  const lowerPlanes = borders.slice(1).map((limit, index) => {
    const first = borders[index];
    return uniform.includes(first) ? { first, limit, text: null } : listed(first, limit);
  });
  return [...lowerPlanes, ...higherPlanes];
});

/** Where the rest of a plane is unassigned or private. Unicode fills these planes from their start, but for the tags. */
function firstBlank(plane: number): number {
  let first = plane === 0xe0000 ? plane + blockSize : plane;
  const isInUse = (codePoint: number) => plane < 0xf0000 && !/\p{Cn}/u.test(String.fromCodePoint(codePoint));
  while (first < plane + 0xf000 && (isInUse(first) || isInUse(first + blockSize / 2))) first += blockSize;
  return first;
}

const blankTexts = new Map<number, string>();

function blankText(first: number, limit: number): string {
  return getOrAdd(blankTexts, first, () => textOf(first, limit));
}

function textOf(first: number, limit: number): string {
  let text = "";
  // In one block of 1,024 astral code points the lead surrogate stays the same, and only the trail counts up.
  const units: number[] = [];
  for (let block = first; block < limit; block += 1024 - (block % 1024)) {
    const count = Math.min(1024 - (block % 1024), limit - block);
    if (block > 0xffff && count === 1024) {
      const lead = String.fromCharCode(0xd7c0 + (block >> 10));
      text += lead + trails().join(lead);
      continue;
    }
    units.length = count;
    for (let index = 0; index < count; index++) units[index] = block + index;
    text += String.fromCodePoint(...units);
  }
  return text;
}

const trails = once(() => range(1024).map((index) => String.fromCharCode(0xdc00 + index)));
