// Values from the chart. Breveglieri, Crespi Reghizzi and Morzenti, "Parsing methods streamlined", §5.2, walks back
// through each match in this way, but searches the sets for each step. Here the pairs hold their derivations, which
// makes them a shared forest.
import { Move, Pair, severalDerivations } from "../encodings.ts";
import { tooDeep } from "../errors/parse-error.ts";
import { uses } from "../link/directives.ts";
import { parsing } from "../parse/state.ts";
import { scanner } from "../scanner/state.ts";
import { emptyNodeCount, newMatchStack, pushMatch, reduceMatches } from "../values/match-stack.ts";
import { EarleySet, endingOf, firstDerivation, originOf, setBefore } from "./chart.ts";
import { earleyMoves } from "./generated.ts";
import { fillChains } from "./leo.ts";
import { earley } from "./state.ts";

export function hasOneTree(root: number): boolean {
  for (const pending = earley.hasChoices ? [root] : []; pending.length;) {
    const pair = pending.pop()!;
    if (uses.rightRecursion) fillChains(pair);
    if (earley.chart[pair + Pair.Before] === severalDerivations) return false;
    if (earley.chart[pair + Pair.Before]) pending.push(earley.chart[pair + Pair.Before]);
    if (earley.chart[pair + Pair.Child] > 0) pending.push(earley.chart[pair + Pair.Child]);
  }
  return true;
}

/** Where the first token of a goal starts. If its match is empty, that is the token that follows it. */
function goalStart(root: number): number {
  const match = earley.chart[firstDerivation(earley.chart[root + Pair.Before]) + Pair.Child];
  return earley.chart[(originOf(match) || setBefore(root)) + EarleySet.TokenStart];
}

/** In cells of the chart: what fits the processor's cache, and one of that cache's lines. */
const cachedCells = 50_000;
const lineCells = 16;

/**
 * The walk jumps backwards through a match, which in a large chart waits for memory at each step. Reading its records
 * in order first is much quicker. Gives how far the chart has now been read, where that was `from` before.
 */
function readIntoCache(match: number, from: number): number {
  const { chart } = earley;
  if (match - originOf(match) > cachedCells) return from;
  let sum = 0;
  for (let at = Math.max(from, originOf(match)); at < match; at += lineCells) sum |= chart[at];
  earley.cellSum = sum;
  return match;
}

/** Runs the actions of one tree of a goal. `choose` is given the first wherever a pair has several derivations. */
export function valueOfTree(root: number, lastEnd: number, choose?: (first: number) => number): unknown {
  const maxDepth = Math.min(parsing.options?.maxDepth ?? Infinity, 2 ** 30 - 1) | 0;
  const matches = newMatchStack(lastEnd);
  // The derivations still to be read, the next on top. Below those of a match lie minus the one that reads it, and its first slot.
  const pending = [0];
  let count = 0;
  let depth = 0;
  let cachedUpTo = 0;
  // Where no builder needs the start of the next token, any place after the matches will do.
  scanner.tokenStart = uses.nextStarts ? goalStart(root) : parsing.length;
  for (let last = root; ;) {
    for (; last && earley.chart[last + Pair.Child]; last = earley.chart[last + Pair.Before]) {
      if (uses.rightRecursion) fillChains(last);
      if (earley.chart[last + Pair.Before] === severalDerivations) last = choose!(earley.chart[last + Pair.Child]);
      pending[count++] = last;
    }
    const { chart } = earley;
    for (last = 0; !last;) {
      const derivation = pending[--count];
      if (!count) return matches.values[1];
      if (derivation < 0) {
        reduceMatches(matches, pending[--count], endingOf(chart[Pair.Child - derivation]));
        matches.branchIds[matches.top] = earleyMoves[chart[Pair.Move - derivation] + Move.Branches];
        depth--;
        continue;
      }
      const child = chart[derivation + Pair.Child];
      if (child < 0) {
        const branchId = earleyMoves[chart[derivation + Pair.Move] + Move.Branches];
        const start = chart[EarleySet.TokenStart - child];
        pushMatch(matches, start, emptyNodeCount(), null, chart[EarleySet.TokenEnd - child], branchId);
        if (uses.nextStarts) scanner.tokenStart = chart[EarleySet.NextStart - child];
        continue;
      }
      pending[count++] = matches.top + 1;
      pending[count++] = -derivation;
      last = child;
      if (child > cachedUpTo) cachedUpTo = readIntoCache(child, cachedUpTo);
      if (++depth <= maxDepth) continue;
      if (originOf(child)) scanner.tokenStart = chart[originOf(child) + EarleySet.TokenStart];
      throw tooDeep();
    }
  }
}
