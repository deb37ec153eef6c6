// Keeps scanning linear on text with many starts of a long token that never ends, by remembering where a match has come
// to nothing. Reps, "Maximal-munch tokenization in linear time". Nothing is remembered until much has been wasted,
// and then only at the first 8 of every 64 offsets, which take a byte.
import { parsing } from "../parse/state.ts";
import { scanner } from "./state.ts";

/** The offset from which a matcher asks before it reads on. */
export function firstLimit(at: number): number {
  if (scanner.wasted <= parsing.length) return parsing.length;
  scanner.visited = [];
  return at;
}

/** 0 if a match in this state at this offset is known to fail. */
export function nextLimit(loop: number, at: number): number {
  if (at >= parsing.length) return 0;
  if (at % 64 < 8) {
    if ((scanner.deadEnds[loop]?.[at >> 6] ?? 0) & (1 << (at & 7))) return 0;
    scanner.visited.push(at, loop);
  }
  return Math.min((at | 63) + 1, parsing.length);
}

export function missed(from: number, at: number, end: number): number {
  scanner.wasted += at - Math.max(from, end);
  while (scanner.visited.length) {
    const ends = (scanner.deadEnds[scanner.visited.pop()!] ??= new Uint8Array(parsing.length / 64 + 1));
    const offset = scanner.visited.pop()!;
    if (offset >= end) ends[offset >> 6] |= 1 << (offset & 7);
  }
  return end < 0 ? ~at : end;
}
