// Right recursion in linear time. Leo, "A general context-free parsing algorithm running in linear time on every
// LR(k) grammar without using lookahead". Where a match can only finish its one caller, and that one the next, the
// recognizer goes straight to the last of the chain.
import { accepts, addDerivation, Call, EarleySet, itemOf, newPair, originOf, Pair } from "./chart.ts";
import { itemCount, itemStarts, tailExits } from "./generated.ts";
import { earley } from "./state.ts";

/** The only call in the set that takes a match of this machine, if that is the last thing that the caller does. */
function soleTailCall(set: number, start: number): number {
  const { chart } = earley;
  let sole = 0;
  for (let call = chart[set + EarleySet.Calls]; call; call = chart[call + Call.Next], earley.steps++) {
    if (!accepts(call, start)) continue;
    if (sole || !tailExits[itemOf(call)]) return 0;
    sole = call;
  }
  return sole;
}

function callAbove(call: number): number {
  return soleTailCall(originOf(earley.chart[call + Call.Caller]), itemStarts[itemOf(call)]);
}

/** 0 if there is nothing to pass over. */
export function topOfChain(match: number): number {
  const { chart } = earley;
  const first = soleTailCall(chart[match + Pair.Origin], itemOf(match));
  const chain: number[] = [];
  let top = 0;
  for (let call = first; call; call = callAbove(call)) {
    top = chart[call + Call.ChainTop] || call;
    if (chart[call + Call.ChainTop]) break;
    chain.push(call);
  }
  for (const call of chain) chart[call + Call.ChainTop] = top;
  return top === first ? 0 : top;
}

function skipsMatches(derivation: number): boolean {
  const child = earley.chart[derivation + Pair.Child];
  return child > 0 && !earley.chart[child + Pair.Move];
}

/** Makes the matches that were passed over on the way to this pair. Chains that meet are joined where they do. */
export function fillChains(pair: number): void {
  if (!earley.chart[pair + Pair.Other] && !skipsMatches(pair)) return;
  const derivations: number[] = [];
  for (let derivation = pair; derivation; derivation = earley.chart[derivation + Pair.Other])
    derivations.push(derivation);
  if (!derivations.some(skipsMatches)) return;

  const lowestOf = (derivation: number) =>
    earley.chart[(skipsMatches(derivation) ? earley.chart[derivation + Pair.Child] : derivation) + Pair.Child];
  const keyOf = (match: number) => earley.chart[match + Pair.Origin] * itemCount + itemOf(match);
  const matches = new Map(derivations.map((derivation) => [keyOf(lowestOf(derivation)), lowestOf(derivation)]));
  const reachesTop = (derivation: number) => {
    let match = lowestOf(derivation);
    for (
      let call = soleTailCall(earley.chart[match + Pair.Origin], itemOf(match));
      earley.chart[call + Call.ChainTop] !== call;
      call = callAbove(call)
    ) {
      const caller = earley.chart[call + Call.Caller];
      const finished = newPair(earley.chart[call + Call.Move], originOf(caller), caller, match);
      match = newPair(tailExits[itemOf(call)], originOf(caller), earley.chart[match + Pair.Before], finished);
      const same = matches.get(keyOf(match));
      if (same) {
        addDerivation(same, match);
        return false;
      }
      if (derivations.length > 1) matches.set(keyOf(match), match);
    }
    earley.chart[derivation + Pair.Child] = match;
    return true;
  };
  const [first, ...others] = derivations.filter((derivation) => !skipsMatches(derivation) || reachesTop(derivation));
  earley.chart.copyWithin(pair, first, first + Pair.Other);
  earley.chart[pair + Pair.Other] = 0;
  for (const other of others) addDerivation(pair, other);
}
