// Earley's recognizer on the machine net. Breveglieri, Crespi Reghizzi and Morzenti, "Parsing methods streamlined",
// Algorithm 5.1. A frontier lists the pairs that have just read a token.
import { EarleyItem, EarleyStep, Move, noToken, Pair } from "../encodings.ts";
import { itemNames, itemRests } from "../errors/generated.ts";
import { uses } from "../link/directives.ts";
import { parsing } from "../parse/state.ts";
import type { Match, Recognizer } from "../recognizer/recognizer.ts";
import { stepCounter } from "../recognizer/step-counter.ts";
import { scanner } from "../scanner/state.ts";
import { readAlone } from "./alone.ts";
import {
  addSet,
  allocate,
  EarleySet,
  itemOf,
  machineOf,
  newPair,
  openChart,
  originOf,
  setBefore,
  tooMuchWork,
} from "./chart.ts";
import {
  earleyItems,
  earleyMoves,
  earleyTable,
  earleyWidth,
  earleyWordItems,
  goalMoves,
  itemCount,
} from "./generated.ts";
import { skipChain } from "./leo.ts";
import { addPair, linksOf, shiftOver } from "./shift.ts";
import { earley } from "./state.ts";

export const earleyRecognizer = {
  begin: beginChart,
  advance: advanceChart,
  canFollow: chartCanFollow,
  readsAsWord: pairReadsAsWord,
  matches: matchesInChart,
} satisfies Recognizer<number>;

export function beginChart(goal: number): number[] {
  if (!earley.chartSize) openChart();
  earley.maxSteps = parsing.options?.maxSteps ?? 1e7 + 50 * parsing.length;
  return [newPair(goalMoves[goal], 0, 0, 0)];
}

/** Takes the pairs from `first` to the end of the chart as a frontier. Gives the offset of those that have read the token. */
export function readToken(first: number, token: number): number {
  const stepsBefore = earley.steps;
  earley.furtherPairs = null;
  if (uses.nextStarts && first < earley.chartSize && setBefore(first))
    earley.chart[setBefore(first) + EarleySet.NextStart] = scanner.tokenStart;
  const rest = first + Pair.Size === earley.chartSize ? readAlone(first, token) : first;
  const scanned = rest < 0 ? -rest : closeAndRead(rest, token);
  // Work beyond the size of the grammar comes of ambiguity, and is a long walk to recovery.
  if (earley.steps - stepsBefore > itemCount) stepCounter.steps += earley.steps - stepsBefore - itemCount;
  if (earley.steps > earley.maxSteps) throw tooMuchWork();
  return scanned;
}

/** The paper's completion, as far as the token suits the pairs, and then its terminal shift. */
function closeAndRead(first: number, token: number): number {
  const { readers } = earley;
  let count = 0;
  for (let pair = first; pair < earley.chartSize; pair += Pair.Size) {
    const origin = originOf(pair);
    // A further derivation of an earlier pair.
    if (origin < 0) continue;
    const item = itemOf(pair);
    const steps = earleyTable[item * earleyWidth + token];
    if (steps & EarleyStep.Read) readers[count++] = pair;
    if (uses.emptyMatches && steps & EarleyStep.Pass) passEmptyMatches(pair, token, first);
    if (!(steps & EarleyStep.End)) continue;
    if (uses.rightRecursion && steps & EarleyStep.OnlyEnd && skipChain(pair, token, first)) continue;
    shiftOver(origin, machineOf(item), pair, token, first);
  }

  const set = addSet(count);
  const scanned = earley.chartSize;
  for (let index = 0; index < count; index++) earley.chart[set + EarleySet.Readers + index] = readers[index];
  shiftOver(set, token, -set, noToken, set);
  return scanned;
}

function passEmptyMatches(pair: number, token: number, since: number): void {
  const passes = earleyItems[itemOf(pair) * EarleyItem.Size + EarleyItem.Passes];
  for (let move = passes, to; (to = earleyMoves[move + Move.Item]); move += Move.Size, earley.steps++)
    if (earleyTable[to * earleyWidth + token])
      addPair(move, originOf(pair), pair, earleyMoves[move + Move.Empty], since);
}

/** The pairs from this offset to the end of the chart. */
function frontierFrom(first: number): number[] {
  const frontier: number[] = [];
  for (let pair = first; pair < earley.chartSize; pair += Pair.Size) if (originOf(pair) >= 0) frontier.push(pair);
  return frontier;
}

/** Where a frontier's pairs are at the end of the chart. They are copied there if anything has been added since. */
function atEndOfChart(frontier: number[]): number {
  const first = earley.chartSize - frontier.length * Pair.Size;
  if (frontier.every((pair, index) => pair === first + index * Pair.Size)) return first;
  const copy = allocate(frontier.length * Pair.Size);
  frontier.forEach((pair, index) => earley.chart.copyWithin(copy + index * Pair.Size, pair, pair + Pair.Size));
  return copy;
}

export function advanceChart(frontier: number[], token: number): number[] {
  return frontierFrom(readToken(atEndOfChart(frontier), token));
}

function chartCanFollow(frontier: number[], token: number): boolean {
  return advanceChart(frontier, token).length > 0;
}

export function pairReadsAsWord(pair: number): boolean {
  return earleyWordItems.includes(itemOf(pair));
}

/** An item that is reached from an unfinished piece of a rule carries what can come next in that piece. */
function matchesInChart(frontier: number[]): Match[] {
  const matches: Match[] = [];
  const pending = frontier.map((pair) => [itemOf(pair), originOf(pair), 0]);
  const entered = new Set<string>();
  for (const [item, origin, carried] of pending) {
    const enter = (own: number) => {
      const key = `${machineOf(item)} ${origin} ${own}`;
      if (entered.has(key)) return;
      entered.add(key);
      for (const link of linksOf(origin, item)) pending.push([earleyMoves[link.move + Move.Item], link.origin, own]);
    };
    const start = origin && earley.chart[origin + EarleySet.TokenStart];
    const name = itemNames[item];
    const next = carried || itemRests[item] >> 1;
    if (next && name) matches.push([start, name, next]);
    else if (next) enter(next);
    if (!carried && itemRests[item] & 1) {
      if (uses.attributes && name) matches.push([start, name, 0]);
      enter(0);
    }
  }
  return matches;
}
