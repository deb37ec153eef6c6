// A handle: the matched items of one alternative, waiting for its builder. The parser knows them last to first, and the
// builder wants them first to last, so they go through this stack. It is the second stack of the CPS transformation.
import { lexing } from "../lexer/state.ts";
import { uses } from "../link/directives.ts";
import { parsing } from "../parse/state.ts";
import { scanner } from "../scanner/state.ts";
import { building } from "./state.ts";

/** Puts the entries of a parser's stack from `first` up to `limit` on the handle. */
export function record(
  values: unknown[],
  starts: number[],
  ends: number[],
  first: number,
  limit: number,
  emptyCounts?: number[],
): void {
  for (let slot = limit - 1; slot >= first; slot--) {
    building.handle.push(values[slot], ends[slot]);
    if (uses.emptyNodes) building.handle.push(emptyCounts![slot]);
    building.handle.push(starts[slot]);
  }
}

export function takeValue(): unknown {
  building.takenStart = building.handle.pop() as number;
  if (uses.emptyNodes) building.handle.pop();
  building.takenEnd = building.handle.pop() as number;
  return building.handle.pop();
}

export function takeText(): unknown {
  takeValue();
  return tokenValue(building.takenStart, building.takenEnd);
}

export function tokenValue(start: number, end: number): unknown {
  return uses.ownLexer ? lexing.lexedValues[start] : parsing.input.slice(start, end);
}

export function nextStart(): number {
  return (building.handle.at(-1) as number | undefined) ?? scanner.tokenStart;
}

/** How many empty nodes were built before the next item. */
export function nextEmptyCount(): number {
  return (building.handle.at(-2) as number | undefined) ?? building.emptyNodes.length;
}
