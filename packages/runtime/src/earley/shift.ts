// Makes the pairs that read a token or a match, from the set where that begins. The paper's terminal and nonterminal shifts
// are both this. The set does not hold the starts of the machines that it predicts, so their moves come from `corners`.
import { EarleyItem, Move, noToken, Pair } from "../encodings.ts";
import { addDerivation, EarleySet, machineOf, newPair, originOf } from "./chart.ts";
import { corners, earleyItems, earleyMoves, earleySets, earleyTable, earleyWidth, itemCount } from "./generated.ts";
import { earley, type Link } from "./state.ts";

function hasSymbol(set: number, symbol: number): boolean {
  let bound = set;
  while (earleySets[bound] <= symbol) bound++;
  return ((bound - set) & 1) === 1;
}

/** If an equal pair has been made from the offset `since` on, this becomes another derivation of that. Never if that is 0. */
export function addPair(move: number, origin: number, before: number, child: number, since: number): void {
  const pair = newPair(move, origin, before, child);
  const item = earleyMoves[move + Move.Item];
  const first = earley.chart[item];
  if (first < since) earley.chart[item] = pair;
  else if (since) addAmongOthers(pair, item, first);
}

/** Most items occur with one origin in a set, and need no hashing. */
function addAmongOthers(pair: number, item: number, first: number): void {
  const key = originOf(pair) * itemCount + item;
  const same =
    originOf(first) === originOf(pair) ? first : (earley.furtherPairs ??= new Map<number, number>()).get(key);
  earley.steps++;
  if (same) addDerivation(same, pair);
  else earley.furtherPairs!.set(key, pair);
}

/** Unless `next` is `noToken`, it makes only the pairs that this token can follow. */
export function shiftOver(set: number, symbol: number, child: number, next: number, since: number): void {
  // What is read here is older than any new pair, so it does not matter if the chart moves.
  const { chart } = earley;
  let at = set + EarleySet.Readers;
  for (let pair; (pair = chart[at]); at++) {
    const reads = earleyItems[earleyMoves[chart[pair + Pair.Move]] * EarleyItem.Size + EarleyItem.Reads];
    for (let move = reads, to; (to = earleyMoves[move + Move.Item]); move += Move.Size) {
      if (next !== noToken && !earleyTable[to * earleyWidth + next]) continue;
      if (hasSymbol(earleyMoves[move + Move.Symbols], symbol))
        addPair(move, chart[pair + Pair.Origin], pair, child, since);
    }
  }
  earley.steps += at - set - EarleySet.Readers;
  for (let move = corners[symbol], to; (to = earleyMoves[move + Move.Item]); move += Move.Size) {
    if (next !== noToken && !earleyTable[to * earleyWidth + next]) continue;
    for (let reader = set + EarleySet.Readers; reader < at; reader++) {
      const predicted = earleyItems[earleyMoves[chart[chart[reader]]] * EarleyItem.Size + EarleyItem.Predicted];
      if (!hasSymbol(predicted, earleyMoves[move + Move.Machine])) continue;
      addPair(move, set, earleyMoves[move + Move.Empty], child, since);
      break;
    }
  }
}

/** All the moves over a match that began at this set, and that the item is part of. The chart is left as it was. */
export function linksOf(set: number, item: number): Link[] {
  const links: Link[] = [];
  const first = earley.chartSize;
  if (set) shiftOver(set, machineOf(item), 0, noToken, 0);
  const { chart } = earley;
  for (let pair = first; pair < earley.chartSize; pair += Pair.Size)
    links.push({ move: chart[pair + Pair.Move], origin: chart[pair + Pair.Origin], before: chart[pair + Pair.Before] });
  earley.chartSize = first;
  return links;
}
