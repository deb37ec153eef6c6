// Keeps scanning linear on text with many starts of a long token that never ends, by remembering where a match has come
// to nothing. Reps, "Maximal-munch tokenization in linear time". Nothing is remembered until much has been wasted,
// and then only at every 64th character.
import { state } from "./state.ts";

/** The offset from which a matcher asks before it reads on. */
export function firstLimit(at: number): number {
  if (state.wasted <= state.length) return state.length;
  state.checkpoints = [];
  return at;
}

/** 0 if a match in this state at this offset is known to fail. */
export function nextLimit(loop: number, at: number): number {
  if (at >= state.length || state.deadEnds[loop]?.has(at)) return 0;
  if (at % 64 < 8) state.checkpoints.push([loop, at]);
  return Math.min((at | 63) + 1, state.length);
}

export function missed(from: number, at: number, end: number): number {
  state.wasted += at - Math.max(from, end);
  while (state.checkpoints.length) {
    const [loop, offset] = state.checkpoints.pop()!;
    if (offset >= end) (state.deadEnds[loop] ??= new Set()).add(offset);
  }
  return end < 0 ? ~at : end;
}
