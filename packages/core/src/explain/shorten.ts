// Looks for a stack with the same conflict and a shorter whole text. A witness has the shortest text before the
// conflict, which may need a long one after it. The search is A*, down the automaton.
import TinyQueue from "tinyqueue";
import { popCount } from "../lr/actions.ts";
import type { Witness, LookaheadSearch } from "../lr/decide.ts";
import type { CallerPaths } from "./completion.ts";
import { apply, readOn, stackOf } from "./simulate.ts";

interface SearchNode {
  state: number;
  /** The match under way, and how many of its items lie below. */
  symbol: number;
  pops: number;
  /** The tokens above, and those that finish the matches there. */
  cost: number;
  depth: number;
  above: SearchNode | null;
}

const maxNodes = 5_000;
const maxKept = 30;

/** The stack with the shortest whole text, among those whose top `kept` states are the witness's. */
function cheapestStack(search: LookaheadSearch, callerPaths: CallerPaths, { stack, actions }: Witness, kept: number) {
  const { net, predecessors } = search.lalr;
  const { distance, costBetween } = search.prefixes();
  const within = (item: number) => ({ symbol: net.items[item].symbol, pops: popCount(net, item) });
  const queue = new TinyQueue<SearchNode>(
    [{ state: stack.at(-1)!, ...within(~actions[0]), cost: 0, depth: 1, above: null }],
    (a, b) => a.cost + distance[a.state] - b.cost - distance[b.state],
  );
  const seen = new Set<string>();
  for (let node = queue.pop(); node && seen.size < maxNodes; node = queue.pop()) {
    const { state, symbol, pops, cost, depth } = node;
    const key = `${state} ${symbol} ${pops} ${Math.min(depth, kept)}`;
    if (seen.has(key)) continue;
    seen.add(key);
    if (pops) {
      for (const below of depth < kept ? [stack.at(-1 - depth)!] : predecessors()[state]) {
        const more = costBetween(below, state);
        queue.push({ state: below, symbol, pops: pops - 1, cost: cost + more, depth: depth + 1, above: node });
      }
    } else if (net.entries.includes(symbol)) {
      const states: number[] = [];
      for (let link: SearchNode | null = node; link; link = link.above) states.push(link.state);
      return { cost, stack: states };
    } else {
      for (const path of callerPaths(state, symbol))
        queue.push({ ...node, ...within(path.kernelItem), cost: cost + path.cost });
    }
  }
  return null;
}

function persists(search: LookaheadSearch, { stack, actions, tokens }: Witness): boolean {
  const base = stackOf(search, stack);
  return actions.every((action) => readOn(search, apply(search, base, action, tokens[0]), tokens.slice(+(action > 0))));
}

/**
 * The witness on stacks that promise a shorter text. Its first action must be a reduction. On some of them only its first
 * token can be read, and tracing looks for others to follow it.
 */
export function shortened(search: LookaheadSearch, callerPaths: CallerPaths, witness: Witness): Witness[] {
  const given = cheapestStack(search, callerPaths, witness, witness.stack.length);
  const shorter: Witness[] = [];
  for (let kept = 1; given && kept < Math.min(witness.stack.length, maxKept); kept++) {
    const found = cheapestStack(search, callerPaths, witness, kept);
    if (!found || found.cost >= given.cost) break;
    const other = { ...witness, stack: found.stack };
    if (!persists(search, { ...other, tokens: witness.tokens.slice(0, 1) })) continue;
    const isSure = persists(search, other);
    if (isSure || !shorter.length) shorter.push(other);
    if (isSure) break;
  }
  return shorter;
}
