// Earley's recognizer on the machine net. Breveglieri, Crespi Reghizzi and Morzenti, "Parsing methods streamlined",
// §5.1. The chart is one array of records that only grows, so a frontier, which lists some of them, never changes.
import { errorAt } from "./errors.ts";
import {
  earleyMoves,
  earleyTable,
  earleyWidth,
  goalItems,
  itemCount,
  itemRules,
  itemStarts,
  slotStarts,
  uses,
  wordItems,
} from "./generated.ts";
import { topOfChain } from "./leo.ts";
import { state } from "./state.ts";

// A pair: an item, the set where its machine was entered, and how it was reached. A finished match is a pair too,
// with `itemCount` plus its machine's start for an item, and the final pair for a child.
export const ITEM = 0;
export const ORIGIN = 1;
export const BEFORE = 2;
/** The match that was read, or minus the set at which a token was. */
export const CHILD = 3;
/** An index into `branchLists`; in a match, into `endings`. */
export const WAY = 4;
/** Another derivation of the same pair. */
export const OTHER = 5;

// A set: its calls, and the place of the token after it.
export const CALLS = 0;
export const TOKEN_START = 1;
export const TOKEN_END = 2;

// A call: a pair that waits for a match, and the move that it will make. Moves are laid out as generated.ts says.
export const CALLER = 0;
export const MOVE = 1;
export const NEXT_CALL = 2;
export const CHAIN_TOP = 3;

function allocate(size: number): number {
  const at = state.chartSize;
  if ((state.chartSize += size) > state.chart.length) {
    const grown = new Int32Array(Math.min(Math.max(2 * state.chartSize, state.length), 2 ** 29));
    if (state.chartSize > grown.length) throw tooMuchWork();
    grown.set(state.chart);
    state.chart = grown;
  }
  return at;
}

function tooMuchWork(): Error {
  return errorAt(
    "limit",
    state.tokenStart,
    "The text up to here can be read in too many ways; see the option maxSteps",
  );
}

export function newPair(item: number, origin: number, before: number, child: number, way: number): number {
  const pair = allocate(6);
  const { chart } = state;
  chart[pair + ITEM] = item;
  chart[pair + ORIGIN] = origin;
  chart[pair + BEFORE] = before;
  chart[pair + CHILD] = child;
  chart[pair + WAY] = way;
  return pair;
}

export function addDerivation(pair: number, derivation: number): void {
  state.chart[derivation + OTHER] = state.chart[pair + OTHER];
  state.chart[pair + OTHER] = derivation;
}

/** Puts the pair on the list if it is new since `set`, and else keeps it as one more derivation. */
function add(list: number[], set: number, item: number, origin: number, before: number, child: number, way: number) {
  const pair = newPair(item, origin, before, child, way);
  const first = state.latestPairs[item];
  if (first < set) {
    state.latestPairs[item] = pair;
    return list.push(pair);
  }
  // Most items occur with one origin, which needs no hashing.
  const key = origin * 2 * itemCount + item;
  const same = state.chart[first + ORIGIN] === origin ? first : state.furtherPairs.get(key);
  if (same) return addDerivation(same, pair);
  state.furtherPairs.set(key, pair);
  return list.push(pair);
}

export function accepts(call: number, start: number): boolean {
  const starts = slotStarts[earleyMoves[state.chart[call + MOVE]] - 3];
  return starts[0] === start || (starts.length > 1 && starts.includes(start));
}

function complete(list: number[], set: number, call: number, child: number): void {
  const caller = state.chart[call + CALLER];
  const move = state.chart[call + MOVE];
  add(list, set, earleyMoves[move + 1], state.chart[caller + ORIGIN], caller, child, earleyMoves[move + 2]);
}

export function beginChart(goal: number): number[] {
  if (!state.latestPairs.length) state.latestPairs = new Int32Array(2 * itemCount);
  return [newPair(goalItems[goal], 0, 0, 0, 0)];
}

/** Closes the frontier under prediction and completion, as far as they suit the token, and then scans it. */
export function advanceChart(frontier: number[], token: number): number[] {
  const set = allocate(3);
  const pairs = frontier.slice();
  const scanned: number[] = [];
  let emptyMatches: number[] | undefined;
  let steps = 0;
  state.chart[set + TOKEN_START] = state.tokenStart;
  state.chart[set + TOKEN_END] = state.tokenEnd;
  if (state.furtherPairs.size) state.furtherPairs.clear();

  for (let index = 0; index < pairs.length; index++) {
    const pair = pairs[index];
    const item = state.chart[pair + ITEM];
    const origin = state.chart[pair + ORIGIN];
    if (item >= itemCount) {
      if (origin === set) (emptyMatches ??= []).push(pair);
      if (uses.rightRecursion) {
        const top = origin !== set && topOfChain(pair);
        // The matches in between are made if a tree needs them. The way -1 says that they are missing.
        if (top) {
          const caller = state.chart[top + CALLER];
          add(pairs, set, earleyMoves[state.chart[top + MOVE] + 1], state.chart[caller + ORIGIN], caller, pair, -1);
          continue;
        }
      }
      for (let call = state.chart[origin + CALLS]; call; call = state.chart[call + NEXT_CALL], steps++)
        if (accepts(call, item - itemCount)) complete(pairs, set, call, pair);
      continue;
    }
    for (let move = earleyTable[item * earleyWidth + token], kind; (kind = earleyMoves[move]); move += 3, steps++) {
      if (kind === 1) {
        add(scanned, set, earleyMoves[move + 1], origin, pair, -set, earleyMoves[move + 2]);
      } else if (kind === 2) {
        add(pairs, set, itemCount + earleyMoves[move + 1], origin, 0, pair, earleyMoves[move + 2]);
      } else {
        const call = allocate(4);
        const { chart, latestPairs } = state;
        chart[call + CALLER] = pair;
        chart[call + MOVE] = move;
        chart[call + NEXT_CALL] = chart[set + CALLS];
        chart[set + CALLS] = call;
        for (const start of slotStarts[kind - 3])
          if (latestPairs[start] < set && earleyTable[start * earleyWidth + token])
            add(pairs, set, start, set, 0, 0, 0);
        if (emptyMatches)
          for (const match of emptyMatches)
            if (accepts(call, state.chart[match + ITEM] - itemCount)) complete(pairs, set, call, match);
      }
    }
  }
  if ((state.steps += steps) > (state.options?.maxSteps ?? 1e7 + 50 * state.length)) throw tooMuchWork();
  return scanned;
}

export function chartCanFollow(frontier: number[], token: number): boolean {
  return advanceChart(frontier, token).length > 0;
}

export function pairReadsAsWord(pair: number): boolean {
  return wordItems.includes(state.chart[pair + ITEM]);
}

export function openRuleInChart(frontier: number[]): [number, number] | undefined {
  const { chart } = state;
  const ruleOf = (pair: number) => itemRules[chart[pair + ITEM]];
  for (let pairs = new Set(frontier); pairs.size;) {
    const [first] = pairs;
    let latest = 0;
    for (const pair of pairs) latest = Math.max(latest, chart[pair + ORIGIN]);
    if (!latest) break;
    if ([...pairs].every((pair) => ruleOf(pair) && ruleOf(pair) === ruleOf(first) && chart[pair + ORIGIN] === latest))
      return [ruleOf(first), chart[latest + TOKEN_START]];
    // The matches that began last give way to their callers.
    for (const pair of pairs) {
      if (chart[pair + ORIGIN] !== latest) continue;
      for (let call = chart[latest + CALLS]; call; call = chart[call + NEXT_CALL])
        if (accepts(call, itemStarts[chart[pair + ITEM]])) pairs.add(chart[call + CALLER]);
    }
    pairs = new Set([...pairs].filter((pair) => chart[pair + ORIGIN] !== latest));
  }
  return undefined;
}
