// Finds where two readings begin to differ, which can be well before the parser has to choose. In JavaScript, a block
// and an object diverge at their "{", whichever of dozens of conflicts comes of it further in.
import type { Place } from "../source.ts";
import type { Derivation, NestedMatch, NestedPart } from "./derivations.ts";
import { sourceKey } from "./edits.ts";

/** Two items of a match that an offset lies between. Either is missing at an end of the text. */
export interface Boundary {
  match: NestedMatch;
  /** How many matches lie around that one. */
  depth: number;
  before?: NestedPart;
  /** A part between them that matched nothing. */
  empty?: NestedPart;
  after?: NestedPart;
}

export interface Divergence {
  /** Into the tokens. */
  offset: number;
  /** Set if an item ends there in one reading, and goes on in the other. */
  open: Boundary | null;
  /** Conflicts with the same key have one cause. Null if it is not known. */
  key: string | null;
}

/** The innermost match that goes on over the offset. */
export function boundaryAt({ root }: Derivation, offset: number): Boundary {
  let [match, depth] = [root, 0];
  for (; ; depth++) {
    const inner = match.parts.find(({ from, to }) => from < offset && offset < to)?.match;
    if (!inner) break;
    match = inner;
  }
  return {
    match,
    depth,
    before: match.parts.find(({ from, to }) => from < offset && to === offset),
    empty: match.parts.find(({ from, to }) => from === offset && to === offset),
    after: match.parts.find(({ from, to }) => from === offset && to > offset),
  };
}

const leafKey = (part?: NestedPart) => (part ? sourceKey(part.leaf.place) : "");

export function isSameBoundary(a: Boundary, b: Boundary): boolean {
  return a.match.from === b.match.from && leafKey(a.after) === leafKey(b.after);
}

/** Whether `a` lies within an item that `b` comes after, so that its reading is the one that goes on. */
export function isInside(a: Boundary, b: Boundary): boolean {
  return (a.match.from - b.match.from || a.depth - b.depth) > 0;
}

/** The parts that begin at the offset and are not empty, from the outermost to the token. */
export function partsBeginningAt(derivation: Derivation, offset: number): NestedPart[] {
  const parts: NestedPart[] = [];
  for (
    let part = boundaryAt(derivation, offset).after;
    part;
    part = part.match?.parts.find(({ from, to }) => from < to)
  )
    parts.push(part);
  return parts;
}

/** Equal for the same two places in either order. */
export function pairKey(places: Place[]): string {
  return places.map(sourceKey).sort().join();
}

/** `point` is where the parser has to choose. */
export function divergenceOf(readings: Derivation[], point: number): Divergence {
  const readerAt = ({ sites }: Derivation, offset: number) => sites[offset].at(-1)!.key;
  let offset = 0;
  while (offset < point && readerAt(readings[0], offset) === readerAt(readings[1], offset)) offset++;

  const [a, b] = readings.map((reading) => boundaryAt(reading, offset));
  if (!isSameBoundary(a, b)) {
    const outer = isInside(a, b) ? b : a;
    const blamed = outer.empty?.match?.alternative ?? outer.before?.leaf ?? outer.match.alternative;
    return { offset, open: outer.before && outer.after ? outer : null, key: sourceKey(blamed.place) };
  }
  const [first, second] = readings.map((reading) => partsBeginningAt(reading, offset));
  const depth = first.findIndex((part, index) => leafKey(part) !== leafKey(second[index]));
  const key = depth < 0 || !second[depth] ? null : pairKey([first[depth].leaf.place, second[depth].leaf.place]);
  return { offset, open: null, key };
}
