// Finds most witnesses without a search, where all that matters is that there is one. A mistake in a large grammar makes
// thousands of conflict cells, and neighbours among them mostly conflict on like stacks and before the same further tokens.
import { endOfInput } from "../grammar/model.ts";
import type { Action } from "./actions.ts";
import { type Cell, lastingWitness, type LookaheadSearch, prolonged, type Witness } from "./decide.ts";
import { shortestStack } from "./shared-stack.ts";

/** Gives a witness for a cell if `lastingWitness` does, though not always as short a one. */
export function witnessGuesser(
  search: LookaheadSearch,
  lookahead: number,
): (cell: Cell, actions: [Action, Action]) => Witness | null {
  const stacks = new Map<number, number[]>();
  let further: number[] = [];
  return ({ state, token }, actions) => {
    const stack = stacks.get(state) ?? shortestStack(search.prefixes(), state);
    const before = (tokens: number[]) => prolonged(search, { actions, stack, tokens: [token, ...tokens] }, lookahead);
    const witness =
      (token !== endOfInput && further.length ? before(further) : null) ??
      before([]) ??
      lastingWitness(search, state, [token], actions, lookahead);
    if (!witness) return null;
    stacks.set(state, witness.stack);
    further = witness.tokens.slice(1);
    return witness;
  };
}
