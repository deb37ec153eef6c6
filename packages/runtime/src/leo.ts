// Right recursion in linear time. Leo, "A general context-free parsing algorithm running in linear time on every
// LR(k) grammar without using lookahead". Where a match can only finish its one caller, and that one the next, the
// recognizer goes straight to the last of the chain.
import { itemCount, itemStarts, tailExits } from "./generated.ts";
import {
  accepts,
  addDerivation,
  BEFORE,
  CALLER,
  CALLS,
  CHAIN_TOP,
  CHILD,
  itemOf,
  MOVE,
  newPair,
  NEXT_CALL,
  ORIGIN,
  originOf,
  OTHER,
} from "./records.ts";
import { state } from "./state.ts";

/** The only call in the set that takes a match of this machine, if that is the last thing that the caller does. */
function soleTailCall(set: number, start: number): number {
  const { chart } = state;
  let sole = 0;
  for (let call = chart[set + CALLS]; call; call = chart[call + NEXT_CALL], state.steps++) {
    if (!accepts(call, start)) continue;
    if (sole || !tailExits[itemOf(call)]) return 0;
    sole = call;
  }
  return sole;
}

function callAbove(call: number): number {
  return soleTailCall(originOf(state.chart[call + CALLER]), itemStarts[itemOf(call)]);
}

/** 0 if there is nothing to pass over. */
export function topOfChain(match: number): number {
  const { chart } = state;
  const first = soleTailCall(chart[match + ORIGIN], itemOf(match));
  const chain: number[] = [];
  let top = 0;
  for (let call = first; call; call = callAbove(call)) {
    top = chart[call + CHAIN_TOP] || call;
    if (chart[call + CHAIN_TOP]) break;
    chain.push(call);
  }
  for (const call of chain) chart[call + CHAIN_TOP] = top;
  return top === first ? 0 : top;
}

function skipsMatches(derivation: number): boolean {
  const child = state.chart[derivation + CHILD];
  return child > 0 && !state.chart[child + MOVE];
}

/** Makes the matches that were passed over on the way to this pair. Chains that meet are joined where they do. */
export function fillChains(pair: number): void {
  if (!state.chart[pair + OTHER] && !skipsMatches(pair)) return;
  const derivations: number[] = [];
  for (let derivation = pair; derivation; derivation = state.chart[derivation + OTHER]) derivations.push(derivation);
  if (!derivations.some(skipsMatches)) return;

  const lowestOf = (derivation: number) =>
    state.chart[(skipsMatches(derivation) ? state.chart[derivation + CHILD] : derivation) + CHILD];
  const keyOf = (match: number) => state.chart[match + ORIGIN] * itemCount + itemOf(match);
  const matches = new Map(derivations.map((derivation) => [keyOf(lowestOf(derivation)), lowestOf(derivation)]));
  const reachesTop = (derivation: number) => {
    let match = lowestOf(derivation);
    for (
      let call = soleTailCall(state.chart[match + ORIGIN], itemOf(match));
      state.chart[call + CHAIN_TOP] !== call;
      call = callAbove(call)
    ) {
      const caller = state.chart[call + CALLER];
      const finished = newPair(state.chart[call + MOVE], originOf(caller), caller, match);
      match = newPair(tailExits[itemOf(call)], originOf(caller), state.chart[match + BEFORE], finished);
      const same = matches.get(keyOf(match));
      if (same) {
        addDerivation(same, match);
        return false;
      }
      if (derivations.length > 1) matches.set(keyOf(match), match);
    }
    state.chart[derivation + CHILD] = match;
    return true;
  };
  const [first, ...others] = derivations.filter((derivation) => !skipsMatches(derivation) || reachesTop(derivation));
  state.chart.copyWithin(pair, first, first + OTHER);
  state.chart[pair + OTHER] = 0;
  for (const other of others) addDerivation(pair, other);
}
