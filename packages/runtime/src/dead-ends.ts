// Keeps scanning linear on text with many starts of a long token that never ends, by remembering where a match has come
// to nothing. Reps, "Maximal-munch tokenization in linear time". Nothing is remembered until much has been wasted,
// and then only at the first 8 of every 64 offsets, which take a byte.
import { state } from "./state.ts";

/** The offset from which a matcher asks before it reads on. */
export function firstLimit(at: number): number {
  if (state.wasted <= state.length) return state.length;
  state.checkpoints = [];
  return at;
}

/** 0 if a match in this state at this offset is known to fail. */
export function nextLimit(loop: number, at: number): number {
  if (at >= state.length) return 0;
  if (at % 64 < 8) {
    if ((state.deadEnds[loop]?.[at >> 6] ?? 0) & (1 << (at & 7))) return 0;
    state.checkpoints.push(at, loop);
  }
  return Math.min((at | 63) + 1, state.length);
}

export function missed(from: number, at: number, end: number): number {
  state.wasted += at - Math.max(from, end);
  while (state.checkpoints.length) {
    const ends = (state.deadEnds[state.checkpoints.pop()!] ??= new Uint8Array(state.length / 64 + 1));
    const offset = state.checkpoints.pop()!;
    if (offset >= end) ends[offset >> 6] |= 1 << (offset & 7);
  }
  return end < 0 ? ~at : end;
}
