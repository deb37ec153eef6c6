// Earley's chart: one array of records that only grows. A record is known by its offset, and 0 stands for none.
import { Move, MoveKind } from "../encodings.ts";
import { errorAt } from "../errors/parse-error.ts";
import { parsing } from "../parse/state.ts";
import { scanner } from "../scanner/state.ts";
import { earleyMoves, slotStarts } from "./generated.ts";
import { earley } from "./state.ts";

/**
 * A pair, which is the paper's word for an Earley item: an item of a machine, and the set where the machine was
 * entered. A finished match is a pair too. One at the start of its machine has no record, and is known by minus its set.
 */
export const Pair = {
  /** The offset in `earleyMoves` of the move that made it, which tells its item or, for a match, its machine. */
  Move: 0,
  Origin: 1,
  /** The pair before. In a match: minus the set where it ended. */
  Before: 2,
  /** The match that was read, or minus the set at which a token was. In a match: its last pair. */
  Child: 3,
  /** Another derivation of the same pair. */
  Other: 4,
  Size: 5,
} as const;

/** A set: the first of its calls, and the place of the token after it. */
export const EarleySet = { Calls: 0, TokenStart: 1, TokenEnd: 2, Size: 3 } as const;

/** A call: a pair that waits for a match, and the move that it will then make. Only Leo's method needs `ChainTop`. */
export const Call = { Move: 0, Caller: 1, Next: 2, ChainTop: 3 } as const;

export function allocate(size: number): number {
  const at = earley.chartSize;
  if ((earley.chartSize = at + size) > earley.chart.length) grow();
  return at;
}

/** Copying is dear and untouched memory is free, so the rest of the text is taken to need as much as what was read. */
function grow(): void {
  const projected = earley.chartSize * Math.min((1.25 * parsing.length) / (scanner.tokenEnd + 1), 32);
  const grown = new Int32Array(Math.min(Math.max(2 * earley.chartSize + 250, projected), 2 ** 29));
  if (earley.chartSize > grown.length) throw tooMuchWork();
  grown.set(earley.chart);
  earley.chart = grown;
}

export function tooMuchWork(): Error {
  return errorAt(
    "limit",
    scanner.tokenStart,
    "The text up to here can be read in too many ways; see the option maxSteps",
  );
}

export function newPair(move: number, origin: number, before: number, child: number): number {
  const pair = allocate(Pair.Size);
  const { chart } = earley;
  chart[pair + Pair.Move] = move;
  chart[pair + Pair.Origin] = origin;
  chart[pair + Pair.Before] = before;
  chart[pair + Pair.Child] = child;
  return pair;
}

export function addDerivation(pair: number, derivation: number): void {
  earley.hasChoices = true;
  earley.chart[derivation + Pair.Other] = earley.chart[pair + Pair.Other];
  earley.chart[pair + Pair.Other] = derivation;
}

/** The item that the move of a pair or a call leads to. For a match, the start of its machine. */
export function itemOf(record: number): number {
  return earleyMoves[earley.chart[record + Pair.Move] + Move.Item];
}

export function isMatch(pair: number): boolean {
  return earleyMoves[earley.chart[pair + Pair.Move]] === MoveKind.Exit;
}

export function originOf(pair: number): number {
  return pair < 0 ? -pair : earley.chart[pair + Pair.Origin];
}

/** Whether the call waits for a match of this machine. */
export function accepts(call: number, start: number): boolean {
  const starts = slotStarts[earleyMoves[earley.chart[call + Call.Move]] - MoveKind.Call];
  return starts[0] === start || (starts.length > 1 && starts.includes(start));
}
