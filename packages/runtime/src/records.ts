// Earley's chart: one array of records that only grows. A record is known by its offset, and 0 stands for none.
import { errorAt } from "./errors.ts";
import { earleyMoves, slotStarts } from "./generated.ts";
import { state } from "./state.ts";

// A pair: a state of a machine, and the set where the machine was entered. A finished match is a pair too.
// One at the start of its machine needs no record, and is known by minus its set.
/** The move that made it, which tells its item or, for a match, its machine. generated.ts has the layout of moves. */
export const MOVE = 0;
export const ORIGIN = 1;
/** The pair before. In a match: minus the set where it ended. */
export const BEFORE = 2;
/** The match that was read, or minus the set at which a token was. In a match: its last pair. */
export const CHILD = 3;
/** Another derivation of the same pair. */
export const OTHER = 4;

// A set: its calls, and the place of the token after it.
export const CALLS = 0;
export const TOKEN_START = 1;
export const TOKEN_END = 2;

// A call: the move that a pair will make once it has a match.
export const CALLER = 1;
export const NEXT_CALL = 2;
export const CHAIN_TOP = 3;

export function allocate(size: number): number {
  const at = state.chartSize;
  if ((state.chartSize = at + size) > state.chart.length) grow();
  return at;
}

/** Copying is dear and untouched memory is free, so the rest of the text is taken to need as much as what was read. */
function grow(): void {
  const projected = state.chartSize * Math.min((1.25 * state.length) / (state.tokenEnd + 1), 32);
  const grown = new Int32Array(Math.min(Math.max(2 * state.chartSize + 250, projected), 2 ** 29));
  if (state.chartSize > grown.length) throw tooMuchWork();
  grown.set(state.chart);
  state.chart = grown;
}

export function tooMuchWork(): Error {
  return errorAt(
    "limit",
    state.tokenStart,
    "The text up to here can be read in too many ways; see the option maxSteps",
  );
}

export function newPair(move: number, origin: number, before: number, child: number): number {
  const pair = allocate(5);
  const { chart } = state;
  chart[pair + MOVE] = move;
  chart[pair + ORIGIN] = origin;
  chart[pair + BEFORE] = before;
  chart[pair + CHILD] = child;
  return pair;
}

export function addDerivation(pair: number, derivation: number): void {
  state.hasChoices = true;
  state.chart[derivation + OTHER] = state.chart[pair + OTHER];
  state.chart[pair + OTHER] = derivation;
}

/** The item that the move of a pair or a call leads to. For a match, the start of its machine. */
export function itemOf(record: number): number {
  return earleyMoves[state.chart[record + MOVE] + 1];
}

export function isMatch(pair: number): boolean {
  return earleyMoves[state.chart[pair + MOVE]] === 2;
}

export function originOf(pair: number): number {
  return pair < 0 ? -pair : state.chart[pair + ORIGIN];
}

export function accepts(call: number, start: number): boolean {
  const starts = slotStarts[earleyMoves[state.chart[call + MOVE]] - 3];
  return starts[0] === start || (starts.length > 1 && starts.includes(start));
}
