// A witness comes with the shortest text before it, which may need a long one after it. This looks down the automaton,
// by A*, for the stack with the shortest whole text.
import TinyQueue from "tinyqueue";
import { popCount } from "../lr/actions.ts";
import type { Witness, LookaheadSearch } from "../lr/decide.ts";
import type { WaysOut } from "./completion.ts";
import { apply, readOn, stackOf } from "./simulate.ts";

interface Probe {
  state: number;
  /** The match under way, and how many of its items lie below. */
  symbol: number;
  pops: number;
  /** The tokens above, and those that finish the matches there. */
  cost: number;
  depth: number;
  above: Probe | null;
}

const maxProbes = 5_000;
const maxKept = 30;

/** Among the stacks that end like the witness's in `kept` states. */
function cheapestStack(search: LookaheadSearch, waysOut: WaysOut, { stack, actions }: Witness, kept: number) {
  const { net, predecessors } = search.lalr;
  const { distance, costBetween } = search.approaches();
  const within = (item: number) => ({ symbol: net.items[item].symbol, pops: popCount(net, item) });
  const queue = new TinyQueue<Probe>(
    [{ state: stack.at(-1)!, ...within(~actions[0]), cost: 0, depth: 1, above: null }],
    (a, b) => a.cost + distance[a.state] - b.cost - distance[b.state],
  );
  const seen = new Set<string>();
  for (let probe = queue.pop(); probe && seen.size < maxProbes; probe = queue.pop()) {
    const { state, symbol, pops, cost, depth } = probe;
    const key = `${state} ${symbol} ${pops} ${Math.min(depth, kept)}`;
    if (seen.has(key)) continue;
    seen.add(key);
    if (pops) {
      for (const below of depth < kept ? [stack.at(-1 - depth)!] : predecessors()[state]) {
        const more = costBetween(below, state);
        queue.push({ state: below, symbol, pops: pops - 1, cost: cost + more, depth: depth + 1, above: probe });
      }
    } else if (net.entries.includes(symbol)) {
      const states: number[] = [];
      for (let link: Probe | null = probe; link; link = link.above) states.push(link.state);
      return { cost, stack: states };
    } else {
      for (const way of waysOut(state, symbol))
        queue.push({ ...probe, ...within(way.kernelItem), cost: cost + way.cost });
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
export function shortened(search: LookaheadSearch, waysOut: WaysOut, witness: Witness): Witness[] {
  const given = cheapestStack(search, waysOut, witness, witness.stack.length);
  const shorter: Witness[] = [];
  for (let kept = 1; given && kept < Math.min(witness.stack.length, maxKept); kept++) {
    const found = cheapestStack(search, waysOut, witness, kept);
    if (!found || found.cost >= given.cost) break;
    const other = { ...witness, stack: found.stack };
    if (!persists(search, { ...other, tokens: witness.tokens.slice(0, 1) })) continue;
    const isSure = persists(search, other);
    if (isSure || !shorter.length) shorter.push(other);
    if (isSure) break;
  }
  return shorter;
}
