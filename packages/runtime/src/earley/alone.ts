// The recognizer's steps while there is just one pair, with just one move. They make the same records as the general steps,
// but need not search for the move or for an equal pair. Most of a text is read in this way, if the grammar is nearly deterministic.
import { EarleyStep, Move, noToken, Pair } from "../encodings.ts";
import { addSet, EarleySet, itemOf, machineOf, newPair, originOf } from "./chart.ts";
import { earleyMoves, earleyTable, earleyWidth } from "./generated.ts";
import { shiftOver } from "./shift.ts";
import { earley } from "./state.ts";

/**
 * An entry of `soleMoves`. It is for a set whose one reader was made by the move `From`, and for the symbol and the next
 * token in `Key`. `Move` is the reader's own, or minus a corner, or 0 unless there is exactly one.
 */
const Sole = { From: 0, Key: 1, Move: 2, Size: 4, Count: 1024 } as const;

/** A cache that depends only on the grammar. An entry replaces another with the same hash. */
const soleMoves = new Int32Array(Sole.Count * Sole.Size);

function findSoleMove(set: number, symbol: number, next: number): number {
  const pair = earley.chartSize;
  shiftOver(set, symbol, 0, next, 0);
  const isSole = earley.chartSize === pair + Pair.Size;
  earley.chartSize = pair;
  return !isSole ? 0 : originOf(pair) === set ? -earley.chart[pair + Pair.Move] : earley.chart[pair + Pair.Move];
}

/** `shiftOver` for a set with one reader. Does nothing and gives false unless that makes exactly one pair. */
function shiftAlone(set: number, reader: number, symbol: number, child: number, next: number): boolean {
  const from = earley.chart[reader + Pair.Move];
  const key = symbol * (earleyWidth + 1) + next + 1;
  const entry = ((from * 37 + key) & (Sole.Count - 1)) * Sole.Size;
  if (soleMoves[entry + Sole.From] !== from || soleMoves[entry + Sole.Key] !== key) {
    soleMoves[entry + Sole.Move] = findSoleMove(set, symbol, next);
    soleMoves[entry + Sole.From] = from;
    soleMoves[entry + Sole.Key] = key;
  }
  const move = soleMoves[entry + Sole.Move];
  if (!move) return false;
  const isOwn = move > 0;
  newPair(isOwn ? move : -move, isOwn ? originOf(reader) : set, isOwn ? reader : earleyMoves[Move.Empty - move], child);
  earley.steps++;
  return true;
}

/**
 * Goes on from the last pair of the chart, which is the only one of its set that is still to be looked at. Gives minus the
 * offset of the pairs that have read the token, or else the pair that takes the general steps.
 */
export function readAlone(first: number, token: number): number {
  for (let pair = first; ; pair += Pair.Size) {
    const item = itemOf(pair);
    const steps = earleyTable[item * earleyWidth + token];
    if (steps === EarleyStep.Read) {
      const set = addSet(1);
      const scanned = earley.chartSize;
      earley.chart[set + EarleySet.Readers] = pair;
      if (!shiftAlone(set, pair, token, -set, noToken)) shiftOver(set, token, -set, noToken, set);
      return -scanned;
    }
    if (steps !== EarleyStep.End) return pair;
    const readers = originOf(pair) + EarleySet.Readers;
    if (earley.chart[readers + 1] || !shiftAlone(originOf(pair), earley.chart[readers], machineOf(item), pair, token))
      return pair;
  }
}
