// Earley's recognizer on the machine net. Breveglieri, Crespi Reghizzi and Morzenti, "Parsing methods streamlined",
// §5.1. A frontier lists the pairs that have just read a token.
import { Move, MoveKind } from "../encodings.ts";
import { itemNames, itemRests } from "../errors/generated.ts";
import { uses } from "../link/directives.ts";
import { parsing } from "../parse/state.ts";
import type { Match, Recognizer } from "../recognizer/recognizer.ts";
import { stepCounter } from "../recognizer/step-counter.ts";
import { matchEnd } from "../scanner/position.ts";
import { scanner } from "../scanner/state.ts";
import {
  accepts,
  addDerivation,
  allocate,
  Call,
  EarleySet,
  itemOf,
  newPair,
  originOf,
  Pair,
  tooMuchWork,
} from "./chart.ts";
import {
  earleyMoves,
  earleyTable,
  earleyWidth,
  earleyWordItems,
  goalMoves,
  itemCount,
  itemStarts,
  slotStarts,
} from "./generated.ts";
import { topOfChain } from "./leo.ts";
import { earley } from "./state.ts";

export const earleyRecognizer = {
  begin: beginChart,
  advance: advanceChart,
  canFollow: chartCanFollow,
  readsAsWord: pairReadsAsWord,
  matches: matchesInChart,
} satisfies Recognizer<number>;

export function beginChart(goal: number): number[] {
  if (!earley.latestPairs.length) earley.latestPairs = new Int32Array(2 * itemCount);
  earley.maxSteps = parsing.options?.maxSteps ?? 1e7 + 50 * parsing.length;
  return [newPair(goalMoves[goal], 0, 0, 0)];
}

/**
 * Whether the set has no equal pair yet. If it has, this one is kept as another derivation of that. `kind` is the pair's
 * item, or for a match `itemCount` plus its machine.
 */
function isNew(pair: number, kind: number, set: number): boolean {
  const first = earley.latestPairs[kind];
  if (first > set) return isNewAmongOthers(pair, kind, first);
  earley.latestPairs[kind] = pair;
  return true;
}

/** Most kinds of pair occur with one origin in a set, and need no hashing. */
function isNewAmongOthers(pair: number, kind: number, first: number): boolean {
  const origin = earley.chart[pair + Pair.Origin];
  const key = origin * 2 * itemCount + kind;
  const same =
    earley.chart[first + Pair.Origin] === origin ? first : (earley.furtherPairs ??= new Map<number, number>()).get(key);
  if (same) addDerivation(same, pair);
  else earley.furtherPairs!.set(key, pair);
  return !same;
}

/** The pair that a call makes of a match, or 0 if it was there already. */
function completeCall(call: number, match: number, set: number): number {
  const { chart } = earley;
  const move = chart[call + Call.Move];
  const caller = chart[call + Call.Caller];
  const pair = newPair(move, caller < 0 ? -caller : chart[caller + Pair.Origin], caller, match);
  return isNew(pair, earleyMoves[move + Move.Item], set) ? pair : 0;
}

/** Closes the frontier under prediction and completion, as far as they suit the token, and then scans it. */
export function advanceChart(frontier: number[], token: number): number[] {
  const set = allocate(EarleySet.Size);
  // What is still to be looked at: pairs, and `~item` for each item that is predicted.
  const { agenda, latestPairs } = earley;
  let count = 0;
  let steps = 0;
  let scanned: number[] | undefined;
  let emptyMatches: number[] | undefined;
  earley.chart[set + EarleySet.TokenStart] = scanner.tokenStart;
  earley.chart[set + EarleySet.TokenEnd] = matchEnd();
  earley.furtherPairs = null;
  for (; count < frontier.length; count++) agenda[count] = frontier[count];

  while (count) {
    const next = agenda[--count];
    const pair = next < 0 ? -set : next;
    const made = next < 0 ? 0 : earley.chart[pair + Pair.Move];
    const item = next < 0 ? ~next : earleyMoves[made + Move.Item];
    const origin = next < 0 ? set : earley.chart[pair + Pair.Origin];
    if (earleyMoves[made] === MoveKind.Exit) {
      if (origin === set) (emptyMatches ??= []).push(pair);
      if (uses.rightRecursion) {
        // The matches in between are made if a tree needs them. A child without a move says that they are missing.
        const top = origin !== set && topOfChain(pair);
        if (top) {
          if ((agenda[count] = completeCall(top, newPair(0, origin, 0, pair), set))) count++;
          continue;
        }
      }
      for (let call = earley.chart[origin + EarleySet.Calls]; call; call = earley.chart[call + Call.Next], steps++)
        if (accepts(call, item) && (agenda[count] = completeCall(call, pair, set))) count++;
      continue;
    }
    for (
      let move = earleyTable[item * earleyWidth + token], kind;
      (kind = earleyMoves[move]);
      move += Move.Size, steps++
    ) {
      if (kind === MoveKind.Scan) {
        const after = newPair(move, origin, pair, -set);
        if (!isNew(after, earleyMoves[move + Move.Item], set)) continue;
        if (scanned) scanned.push(after);
        else scanned = [after];
      } else if (kind === MoveKind.Exit) {
        const match = newPair(move, origin, -set, pair);
        if (isNew(match, itemCount + earleyMoves[move + Move.Item], set)) agenda[count++] = match;
      } else {
        const call = allocate(uses.rightRecursion ? Call.ChainTop + 1 : Call.ChainTop);
        const { chart } = earley;
        chart[call + Call.Move] = move;
        chart[call + Call.Caller] = pair;
        chart[call + Call.Next] = chart[set + EarleySet.Calls];
        chart[set + EarleySet.Calls] = call;
        const starts = slotStarts[kind - MoveKind.Call];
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
  // Work beyond the size of the grammar comes of ambiguity, and is a long walk to recovery.
  if (steps > itemCount) stepCounter.steps += steps - itemCount;
  if ((earley.steps += steps) > earley.maxSteps) throw tooMuchWork();
  return scanned ?? [];
}

function chartCanFollow(frontier: number[], token: number): boolean {
  return advanceChart(frontier, token).length > 0;
}

export function pairReadsAsWord(pair: number): boolean {
  return earleyWordItems.includes(itemOf(pair));
}

/** An item that is reached from an unfinished piece of a rule carries what can come next in that piece. */
function matchesInChart(frontier: number[]): Match[] {
  const { chart } = earley;
  const matches: Match[] = [];
  const pending = frontier.map((pair) => [itemOf(pair), originOf(pair), 0]);
  const entered = new Set<string>();
  for (const [item, origin, carried] of pending) {
    const enter = (own: number) => {
      const key = `${itemStarts[item]} ${origin} ${own}`;
      if (entered.has(key)) return;
      entered.add(key);
      for (let call = chart[origin + EarleySet.Calls]; call; call = chart[call + Call.Next])
        if (accepts(call, itemStarts[item])) pending.push([itemOf(call), originOf(chart[call + Call.Caller]), own]);
    };
    const start = origin && chart[origin + EarleySet.TokenStart];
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
