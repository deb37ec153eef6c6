// Right recursion in linear time. Leo, "A general context-free parsing algorithm running in linear time on every
// LR(k) grammar without using lookahead". Where a match can only finish its one caller, and that one the next, the
// recognizer goes straight to the last of the chain. What is left of a caller may be anything that can be empty, as long
// as the next token cannot begin it.
import { EarleyItem, EarleyStep, Move, Pair, severalDerivations } from "../encodings.ts";
import { addDerivation, derivationsOf, itemOf, newPair, originOf } from "./chart.ts";
import { earleyItems, earleyMoves, earleyTable, earleyWidth, itemCount } from "./generated.ts";
import { addPair, linksOf } from "./shift.ts";
import { earley, type Link } from "./state.ts";

/** The top of a chain is remembered at one link in so many. */
const linksPerMemo = 8;

function onlyEnds(move: number, token: number): boolean {
  return (earleyTable[earleyMoves[move + Move.Item] * earleyWidth + token] & EarleyStep.OnlyEnd) !== 0;
}

function soleLink(set: number, item: number): Link | null {
  const links = linksOf(set, item);
  return links.length === 1 ? links[0] : null;
}

/** Adds the pair at the top of the chain above a match, unless there is nothing to pass over. A tree that needs the others makes them. */
export function skipChain(match: number, token: number, since: number): boolean {
  const tops = (earley.chainTops[token] ??= new Map());
  const first = soleLink(originOf(match), itemOf(match));
  const keys: number[] = [];
  let top = first;
  for (let length = 0; top && onlyEnds(top.move, token); length++) {
    const item = earleyMoves[top.move + Move.Item];
    const key = top.origin * itemCount + item;
    const known = tops.get(key);
    const above: Link | null = known ?? soleLink(top.origin, item);
    top = above ?? top;
    if (known ?? !above) break;
    if (length % linksPerMemo === 0) keys.push(key);
  }
  for (let index = 0; index < keys.length - 1; index++) tops.set(keys[index], top!);
  if (!top || top === first) return false;
  addPair(top.move, top.origin, ~top.before, match, since);
  return true;
}

function skipsMatches(derivation: number): boolean {
  return earley.chart[derivation + Pair.Before] < 0;
}

/** Makes the pairs that were passed over on the way to this one. Chains that meet are joined where they do. */
export function fillChains(pair: number): void {
  if (earley.chart[pair + Pair.Before] === 0 || earley.chart[pair + Pair.Before] > severalDerivations) return;
  const derivations = derivationsOf(pair);
  if (!derivations.some(skipsMatches)) return;

  const keyOf = (own: number) => originOf(own) * itemCount + itemOf(own);
  const lowest = derivations.map((derivation) => earley.chart[derivation + Pair.Child]);
  const made = new Map(lowest.map((match) => [keyOf(match), match]));
  const reachesTop = (derivation: number) => {
    const topBefore = ~earley.chart[derivation + Pair.Before];
    let match = earley.chart[derivation + Pair.Child];
    for (;;) {
      let { move, origin, before } = soleLink(originOf(match), itemOf(match))!;
      if (move === earley.chart[derivation + Pair.Move] && origin === originOf(pair) && before === topBefore) break;
      for (let child = match; move; child = earleyMoves[move + Move.Empty]) {
        before = match = newPair(move, origin, before, child);
        const same = derivations.length > 1 && made.get(keyOf(match));
        if (same) {
          addDerivation(same, match);
          return false;
        }
        if (derivations.length > 1) made.set(keyOf(match), match);
        move = earleyItems[itemOf(match) * EarleyItem.Size + EarleyItem.Rest];
      }
    }
    earley.chart[derivation + Pair.Before] = topBefore;
    earley.chart[derivation + Pair.Child] = match;
    return true;
  };
  const [first, ...others] = derivations.filter((derivation) => !skipsMatches(derivation) || reachesTop(derivation));
  const { chart } = earley;
  chart[pair + Pair.Move] = chart[first + Pair.Move];
  chart.copyWithin(pair + Pair.Before, first + Pair.Before, first + Pair.Size);
  for (const other of others) addDerivation(pair, other);
}
