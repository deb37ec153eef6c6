// Earley's recognizer on the machine net. Breveglieri, Crespi Reghizzi and Morzenti, "Parsing methods streamlined",
// §5.1. A frontier lists the pairs that have just read a token.
import {
  earleyMoves,
  earleyTable,
  earleyWidth,
  goalMoves,
  itemCount,
  itemRules,
  itemStarts,
  slotStarts,
  uses,
  wordItems,
} from "./generated.ts";
import { matchEnd } from "./cursor.ts";
import { topOfChain } from "./leo.ts";
import {
  accepts,
  addDerivation,
  allocate,
  CALLER,
  CALLS,
  itemOf,
  MOVE,
  newPair,
  NEXT_CALL,
  ORIGIN,
  originOf,
  TOKEN_END,
  TOKEN_START,
  tooMuchWork,
} from "./records.ts";
import { state } from "./state.ts";

export function beginChart(goal: number): number[] {
  if (!state.latestPairs.length) state.latestPairs = new Int32Array(2 * itemCount);
  state.mostSteps = state.options?.maxSteps ?? 1e7 + 50 * state.length;
  return [newPair(goalMoves[goal], 0, 0, 0)];
}

/** Whether the pair is the first of its kind since `set`. If not, it is kept as one more derivation of that one. */
function isNew(pair: number, kind: number, set: number): boolean {
  const first = state.latestPairs[kind];
  if (first > set) return isNewAmongOthers(pair, kind, first);
  state.latestPairs[kind] = pair;
  return true;
}

/** Most kinds of pair occur with one origin in a set, and need no hashing. */
function isNewAmongOthers(pair: number, kind: number, first: number): boolean {
  const origin = state.chart[pair + ORIGIN];
  const key = origin * 2 * itemCount + kind;
  const same =
    state.chart[first + ORIGIN] === origin ? first : (state.furtherPairs ??= new Map<number, number>()).get(key);
  if (same) addDerivation(same, pair);
  else state.furtherPairs!.set(key, pair);
  return !same;
}

/** The pair that a call makes of a match, or 0 if it was there already. */
function completeCall(call: number, match: number, set: number): number {
  const { chart } = state;
  const move = chart[call + MOVE];
  const caller = chart[call + CALLER];
  const pair = newPair(move, caller < 0 ? -caller : chart[caller + ORIGIN], caller, match);
  return isNew(pair, earleyMoves[move + 1], set) ? pair : 0;
}

/** Closes the frontier under prediction and completion, as far as they suit the token, and then scans it. */
export function advanceChart(frontier: number[], token: number): number[] {
  const set = allocate(3);
  // What is still to be looked at: pairs, and minus one minus each item that is predicted.
  const { agenda, latestPairs } = state;
  let count = 0;
  let steps = 0;
  let scanned: number[] | undefined;
  let emptyMatches: number[] | undefined;
  state.chart[set + TOKEN_START] = state.tokenStart;
  state.chart[set + TOKEN_END] = matchEnd();
  state.furtherPairs = null;
  for (; count < frontier.length; count++) agenda[count] = frontier[count];

  while (count) {
    const next = agenda[--count];
    const pair = next < 0 ? -set : next;
    const made = next < 0 ? 0 : state.chart[pair + MOVE];
    const item = next < 0 ? ~next : earleyMoves[made + 1];
    const origin = next < 0 ? set : state.chart[pair + ORIGIN];
    if (earleyMoves[made] === 2) {
      if (origin === set) (emptyMatches ??= []).push(pair);
      if (uses.rightRecursion) {
        // The matches in between are made if a tree needs them. A child without a move says that they are missing.
        const top = origin !== set && topOfChain(pair);
        if (top) {
          if ((agenda[count] = completeCall(top, newPair(0, origin, 0, pair), set))) count++;
          continue;
        }
      }
      for (let call = state.chart[origin + CALLS]; call; call = state.chart[call + NEXT_CALL], steps++)
        if (accepts(call, item) && (agenda[count] = completeCall(call, pair, set))) count++;
      continue;
    }
    for (let move = earleyTable[item * earleyWidth + token], kind; (kind = earleyMoves[move]); move += 3, steps++) {
      if (kind === 1) {
        const after = newPair(move, origin, pair, -set);
        if (!isNew(after, earleyMoves[move + 1], set)) continue;
        if (scanned) scanned.push(after);
        else scanned = [after];
      } else if (kind === 2) {
        const match = newPair(move, origin, -set, pair);
        if (isNew(match, itemCount + earleyMoves[move + 1], set)) agenda[count++] = match;
      } else {
        const call = allocate(uses.rightRecursion ? 4 : 3);
        const { chart } = state;
        chart[call + MOVE] = move;
        chart[call + CALLER] = pair;
        chart[call + NEXT_CALL] = chart[set + CALLS];
        chart[set + CALLS] = call;
        const starts = slotStarts[kind - 3];
        for (let index = 0; index < starts.length; index++) {
          if (latestPairs[starts[index]] === set) continue;
          latestPairs[starts[index]] = set;
          agenda[count++] = ~starts[index];
        }
        if (emptyMatches)
          for (const match of emptyMatches)
            if (accepts(call, itemOf(match)) && (agenda[count] = completeCall(call, match, set))) count++;
      }
    }
  }
  if ((state.steps += steps) > state.mostSteps) throw tooMuchWork();
  return scanned ?? [];
}

export function chartCanFollow(frontier: number[], token: number): boolean {
  return advanceChart(frontier, token).length > 0;
}

export function pairReadsAsWord(pair: number): boolean {
  return wordItems.includes(itemOf(pair));
}

export function openRuleInChart(frontier: number[]): [number, number] | undefined {
  const { chart } = state;
  const ruleOf = (pair: number) => itemRules[itemOf(pair)];
  for (let pairs = frontier; ;) {
    const latest = pairs.reduce((most, pair) => Math.max(most, originOf(pair)), 0);
    const name = ruleOf(pairs[0]);
    if (!latest) return undefined;
    if (name && pairs.every((pair) => ruleOf(pair) === name && originOf(pair) === latest))
      return [name, chart[latest + TOKEN_START]];
    // The matches that began last give way to their callers.
    const earlier = new Set(pairs.filter((pair) => originOf(pair) < latest));
    const machines = new Set(pairs.filter((pair) => !earlier.has(pair)).map((pair) => itemStarts[itemOf(pair)]));
    for (const start of machines) {
      for (let call = chart[latest + CALLS]; call; call = chart[call + NEXT_CALL]) {
        if (!accepts(call, start)) continue;
        if (originOf(chart[call + CALLER]) < latest) earlier.add(chart[call + CALLER]);
        else machines.add(itemStarts[itemOf(call)]);
      }
    }
    pairs = [...earlier];
  }
}
