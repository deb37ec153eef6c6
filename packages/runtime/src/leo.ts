// Right recursion in linear time. Leo, "A general context-free parsing algorithm running in linear time on every
// LR(k) grammar without using lookahead". Where a match can only finish its one caller, and that one the next, the
// recognizer goes straight to the last of the chain.
import {
  accepts,
  addDerivation,
  CALLER,
  CALLS,
  CHAIN_TOP,
  CHILD,
  ITEM,
  MOVE,
  newPair,
  NEXT_CALL,
  ORIGIN,
  OTHER,
  WAY,
} from "./chart.ts";
import { earleyMoves, itemCount, itemStarts, tailEndings } from "./generated.ts";
import { state } from "./state.ts";

/** The only call in the set that takes a match of this machine, if that is the last thing that the caller does. */
function soleTailCall(set: number, start: number): number {
  const { chart } = state;
  let sole = 0;
  for (let call = chart[set + CALLS]; call; call = chart[call + NEXT_CALL], state.steps++) {
    if (!accepts(call, start)) continue;
    if (sole || !tailEndings[earleyMoves[chart[call + MOVE] + 1]]) return 0;
    sole = call;
  }
  return sole;
}

function callAbove(call: number): number {
  const caller = state.chart[call + CALLER];
  return soleTailCall(state.chart[caller + ORIGIN], itemStarts[state.chart[caller + ITEM]]);
}

/** 0 if there is nothing to pass over. */
export function topOfChain(match: number): number {
  const { chart } = state;
  const chain: number[] = [];
  let top = 0;
  const first = soleTailCall(chart[match + ORIGIN], chart[match + ITEM] - itemCount);
  for (let call = first; call; call = callAbove(call)) {
    top = chart[call + CHAIN_TOP] || call;
    if (chart[call + CHAIN_TOP]) break;
    chain.push(call);
  }
  for (const call of chain) chart[call + CHAIN_TOP] = top;
  return top === first ? 0 : top;
}

/** Makes the matches that were passed over on the way to this pair. Chains that meet are joined where they do. */
export function fillChains(pair: number): void {
  const matches = new Map<number, number>();
  const keyOf = (match: number) => state.chart[match + ORIGIN] * 2 * itemCount + state.chart[match + ITEM];
  const derivations: number[] = [];
  for (let derivation = pair; derivation; derivation = state.chart[derivation + OTHER]) {
    derivations.push(derivation);
  }
  if (derivations.every((derivation) => state.chart[derivation + WAY] >= 0)) return;
  for (const derivation of derivations)
    matches.set(keyOf(state.chart[derivation + CHILD]), state.chart[derivation + CHILD]);

  const reachesTop = (derivation: number) => {
    let match = state.chart[derivation + CHILD];
    for (let call = soleTailCall(state.chart[match + ORIGIN], state.chart[match + ITEM] - itemCount); ;) {
      const move = state.chart[call + MOVE];
      const [tail, way] = [earleyMoves[move + 1], earleyMoves[move + 2]];
      if (state.chart[call + CHAIN_TOP] === call) {
        state.chart[derivation + CHILD] = match;
        state.chart[derivation + WAY] = way;
        return true;
      }
      const caller = state.chart[call + CALLER];
      const origin = state.chart[caller + ORIGIN];
      const finished = newPair(tail, origin, caller, match, way);
      match = newPair(itemCount + itemStarts[tail], origin, 0, finished, tailEndings[tail] - 1);
      const same = matches.get(keyOf(match));
      if (same) {
        addDerivation(same, match);
        return false;
      }
      matches.set(keyOf(match), match);
      call = callAbove(call);
    }
  };
  const [first, ...others] = derivations.filter(
    (derivation) => state.chart[derivation + WAY] >= 0 || reachesTop(derivation),
  );
  state.chart.copyWithin(pair, first, first + OTHER);
  state.chart[pair + OTHER] = 0;
  for (const other of others) addDerivation(pair, other);
}
