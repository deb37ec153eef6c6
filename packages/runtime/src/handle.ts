// The second stack of the CPS transformation. An alternative's items are put on it backwards, and its builder
// takes them off forwards.
import { uses } from "./generated.ts";
import { state } from "./state.ts";

export function record(
  values: unknown[],
  starts: number[],
  ends: number[],
  marks: number[],
  first: number,
  limit: number,
): void {
  for (let slot = limit - 1; slot >= first; slot--) {
    state.handle.push(values[slot], ends[slot]);
    if (uses.emptyNodes) state.handle.push(marks[slot]);
    state.handle.push(starts[slot]);
  }
}

export function takeValue(): unknown {
  state.takenStart = state.handle.pop() as number;
  if (uses.emptyNodes) state.handle.pop();
  state.takenEnd = state.handle.pop() as number;
  return state.handle.pop();
}

export function takeText(): string {
  takeValue();
  return state.input.slice(state.takenStart, state.takenEnd);
}

export function nextStart(): number {
  return (state.handle.at(-1) as number | undefined) ?? state.tokenStart;
}

export function nextMark(): number {
  return (state.handle.at(-2) as number | undefined) ?? state.emptyNodes.length;
}
