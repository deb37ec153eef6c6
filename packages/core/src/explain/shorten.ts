// A clash comes with the shortest text before it, which may need a long one after it. This looks down the automaton,
// by A*, for the stack with the shortest whole text.
import TinyQueue from "tinyqueue";
import { popCount } from "../lr/actions.ts";
import type { Clash, Judge } from "../lr/decide.ts";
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

const mostProbes = 5_000;
const mostKept = 30;

/** Among the stacks that end like the clash's in `kept` states. */
function cheapestStack(judge: Judge, waysOut: WaysOut, { stack, actions }: Clash, kept: number) {
  const { net, predecessors } = judge.core;
  const { distance, costBetween } = judge.approaches();
  const within = (item: number) => ({ symbol: net.items[item].symbol, pops: popCount(net, item) });
  const queue = new TinyQueue<Probe>(
    [{ state: stack.at(-1)!, ...within(~actions[0]), cost: 0, depth: 1, above: null }],
    (a, b) => a.cost + distance[a.state] - b.cost - distance[b.state],
  );
  const seen = new Set<string>();
  for (let probe = queue.pop(); probe && seen.size < mostProbes; probe = queue.pop()) {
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

function persists(judge: Judge, { stack, actions, tokens }: Clash): boolean {
  const base = stackOf(judge, stack);
  return actions.every((action) => readOn(judge, apply(judge, base, action, tokens[0]), tokens.slice(+(action > 0))));
}

/**
 * The clash on stacks that promise a shorter text. Its first action must be a reduction. On some of them only its first
 * token can be read, and tracing looks for others to follow it.
 */
export function shortened(judge: Judge, waysOut: WaysOut, clash: Clash): Clash[] {
  const given = cheapestStack(judge, waysOut, clash, clash.stack.length);
  const shorter: Clash[] = [];
  for (let kept = 1; given && kept < Math.min(clash.stack.length, mostKept); kept++) {
    const found = cheapestStack(judge, waysOut, clash, kept);
    if (!found || found.cost >= given.cost) break;
    const other = { ...clash, stack: found.stack };
    if (!persists(judge, { ...other, tokens: clash.tokens.slice(0, 1) })) continue;
    const isSure = persists(judge, other);
    if (isSure || !shorter.length) shorter.push(other);
    if (isSure) break;
  }
  return shorter;
}
