// Finds whether a table whose conflicts were resolved as in yacc can reduce empty matches for ever without reading.
import { type Action, actionsOn, actionTerminals, type LalrAutomaton, popCount } from "./actions.ts";
import { transition } from "./automaton.ts";
import { hasEmptyLoop } from "./forks.ts";
import type { Resolution } from "./resolve.ts";

/** The reduction that first pops a state, with how many states it pops from there down; null if none does. */
type Exit = { symbol: number; pops: number } | null;

/**
 * An empty reduction that is made again and again before a token, if there is one. No rule derives itself, so such a
 * run must grow the stack, and it does so exactly when a state comes to lie above itself.
 */
export function findEndlessReduction(
  lalr: LalrAutomaton,
  { cells, live }: Resolution,
): { token: number; action: Action } | null {
  if (!hasEmptyLoop(lalr)) return null;
  const { net, states } = lalr;
  const keyOf = (state: number, token: number) => state * net.terminals + token;
  const chosen = new Map(cells.map((cell) => [keyOf(cell.state, cell.token), cell.chosen]));
  const actionOn = (state: number, token: number) =>
    chosen.get(keyOf(state, token)) ?? actionsOn(lalr, state, token).at(0) ?? 0;
  const exits = new Map<number, Exit>();

  for (const first of live) {
    for (const token of actionTerminals(lalr, first)) {
      const stack = [first];
      while (stack.length) {
        const state = stack.at(-1)!;
        const action = actionOn(state, token);
        let exit = exits.get(keyOf(state, token));
        if (exit === undefined)
          exit = action < 0 ? { symbol: net.items[~action].symbol, pops: popCount(net, ~action) } : null;
        while (stack.length && exit?.pops !== 0) {
          exits.set(keyOf(stack.pop()!, token), exit);
          exit &&= { ...exit, pops: exit.pops - 1 };
        }
        if (!stack.length) break;
        const next = transition(states[stack.at(-1)!], exit!.symbol);
        if (stack.includes(next)) return { token, action: actionOn(next, token) };
        if (next < 0) break;
        stack.push(next);
      }
    }
  }
  return null;
}
