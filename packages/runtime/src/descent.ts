// What the procedures of a recursive-descent parser share.
import { tooDeep } from "./errors.ts";
import { descend, nextToken, uses } from "./generated.ts";
import { rewind } from "./parse.ts";
import { state } from "./state.ts";
import { unexpected } from "./unexpected.ts";

export function runDescent(entry: number): unknown {
  state.watchedDepth = Math.min(state.options?.maxDepth ?? Infinity, 200) | 0;
  rewind();
  try {
    const value = descend(entry);
    if (state.token !== 0) throw unexpected();
    return value;
  } catch (error) {
    // How much stack there is only shows when it runs out. An action's own overflow in shallow text passes through.
    throw state.isDeep && /^(RangeError: Maximum call|InternalError: too much)/.test(String(error)) ? tooDeep() : error;
  }
}

export function shift(row?: number): void {
  state.lastEnd = uses.emptyTokens ? state.solidEnd : state.tokenEnd;
  state.token = uses.candidateSets ? nextToken(state.tokenEnd, row) : nextToken(state.tokenEnd);
}

export function shiftText(row?: number): string {
  const text = state.input.slice(state.tokenStart, state.tokenEnd);
  if (uses.candidateSets) shift(row);
  else shift();
  return text;
}

export function checkDepth(depth: number): void {
  if (depth > (state.options?.maxDepth ?? Infinity)) throw tooDeep();
  state.isDeep = true;
}

/** A procedure whose frame is on the heap. It yields each call, and is given the result. */
export type HeapCall = Generator<HeapCall, unknown, unknown>;

export function runOnHeap(first: HeapCall): unknown {
  let value: unknown;
  for (const calls = [first]; calls.length;) {
    const step = calls[calls.length - 1].next(value);
    value = step.value;
    if (step.done) calls.pop();
    else calls.push(step.value);
  }
  return value;
}
