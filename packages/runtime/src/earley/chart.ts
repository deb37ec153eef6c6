// Earley's chart: one array of records that only grows. A record is known by its offset, and 0 stands for none. The array
// begins with the latest pair of each item, and `emptyPairs` follow. The other records are pairs and sets.
import { EarleyItem, Move, Pair, severalDerivations } from "../encodings.ts";
import { errorAt } from "../errors/parse-error.ts";
import { uses } from "../link/directives.ts";
import { parsing } from "../parse/state.ts";
import { matchEnd } from "../scanner/position.ts";
import { scanner } from "../scanner/state.ts";
import { earleyItems, earleyMoves, emptyPairs, emptyRivals, itemCount } from "./generated.ts";
import { earley } from "./state.ts";

/**
 * A set: the place of the token after it, and the pairs that can read that token or a match that begins with it, closed
 * by a 0. With `uses.nextStarts`, the cell before holds where the token after that one starts.
 */
export const EarleySet = { NextStart: -1, TokenStart: 0, TokenEnd: 1, Readers: 2 } as const;

/** The array of the last `parse`, until the garbage collector takes it. A new one costs more than a short text's parse. */
const spareChart: { array: WeakRef<Int32Array<ArrayBuffer>> | null; isTaken: boolean } = {
  array: null,
  isTaken: false,
};

/**
 * False inside another parse. Whoever takes it gives it back: a weak reference holds on until the current job ends, so a
 * loop of parses must not make many.
 */
export function takeSpareChart(): boolean {
  if (spareChart.isTaken) return false;
  earley.chart = spareChart.array?.deref() ?? earley.chart;
  return (spareChart.isTaken = true);
}

export function releaseChart(): void {
  if (spareChart.array?.deref() !== earley.chart) spareChart.array = new WeakRef(earley.chart);
  spareChart.isTaken = false;
}

export function openChart(): void {
  earley.chartSize = uses.emptyMatches ? itemCount + emptyPairs.length : itemCount;
  earley.chart = earley.chart.length ? earley.chart.fill(0, 0, itemCount) : new Int32Array(earley.chartSize + 1000);
  if (uses.emptyMatches) {
    earley.chart.set(emptyPairs, itemCount);
    for (let at = 0; at < emptyRivals.length; at += Pair.Size) {
      const rival = newPair(
        emptyRivals[at + Pair.Move],
        0,
        emptyRivals[at + Pair.Before],
        emptyRivals[at + Pair.Child],
      );
      addDerivation(emptyRivals[at + Pair.Origin], rival);
    }
  }
}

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

/** A set for the token that the scanner is at. Its readers are left to be filled in. */
export function addSet(readerCount: number): number {
  const size = EarleySet.Readers + readerCount + 1;
  const set = uses.nextStarts ? allocate(size + 1) + 1 : allocate(size);
  const { chart } = earley;
  chart[set + EarleySet.TokenStart] = scanner.tokenStart;
  chart[set + EarleySet.TokenEnd] = matchEnd();
  chart[set + size - 1] = 0;
  return set;
}

export function addDerivation(pair: number, derivation: number): void {
  earley.hasChoices = true;
  if (earley.chart[pair + Pair.Before] !== severalDerivations) {
    const own = newPair(earley.chart[pair], ~0, earley.chart[pair + Pair.Before], earley.chart[pair + Pair.Child]);
    earley.chart[pair + Pair.Before] = severalDerivations;
    earley.chart[pair + Pair.Child] = own;
  }
  const { chart } = earley;
  const first = chart[pair + Pair.Child];
  chart[derivation + Pair.Next] = chart[first + Pair.Next];
  chart[first + Pair.Next] = ~derivation;
}

/** A pair with one derivation is that itself. */
export function firstDerivation(pair: number): number {
  return earley.chart[pair + Pair.Before] === severalDerivations ? earley.chart[pair + Pair.Child] : pair;
}

export function derivationsOf(pair: number): number[] {
  const derivations = [firstDerivation(pair)];
  if (derivations[0] === pair) return derivations;
  for (let next = derivations[0]; (next = ~earley.chart[next + Pair.Next]);) derivations.push(next);
  return derivations;
}

export function itemOf(pair: number): number {
  return earleyMoves[earley.chart[pair + Pair.Move] + Move.Item];
}

export function originOf(pair: number): number {
  return earley.chart[pair + Pair.Origin];
}

export function machineOf(item: number): number {
  return earleyItems[item * EarleyItem.Size + EarleyItem.Machine];
}

/** A finished match's index in `endings`. */
export function endingOf(match: number): number {
  return earleyItems[itemOf(match) * EarleyItem.Size + EarleyItem.Ending];
}

/** The set at which a pair of a frontier has read its token, or 0 before the first. */
export function setBefore(pair: number): number {
  return 0 - earley.chart[firstDerivation(pair) + Pair.Child];
}
