// The fewest tokens that finish the matches under way, by Dijkstra's algorithm down the stack.
import { labels } from "../generated.ts";
import { odometer } from "../odometer.ts";
import { advance, type Frontier } from "../recognizer.ts";
import type { Grower } from "./growers.ts";

interface Way {
  member: unknown;
  cost: number;
  descended: number;
  tokens: Int32Array | number[];
  before: Way | null;
  /** Before the tokens. */
  frontier: Frontier;
  /** The members that were met since the last detour, by their footing. */
  seen: Map<unknown, Set<unknown>>;
}

/** A deep stack is finished a part at a time, so that no one call takes long. */
const deepestDescent = 24;
const mostDetours = 200;

/** They end with the end of input if they finish the text. */
export function completionOf(frontier: Frontier, grower: Grower): number[] {
  return cheapestWay(frontier, grower, 0) ?? cheapestWay(frontier, grower, mostDetours) ?? [];
}

/**
 * LR states are shared between levels and restrictions, so the ways out of one may not suit this stack. The recognizer
 * has the last word, and a detour is any token that it takes.
 */
function cheapestWay(first: Frontier, { waysOut, footingOf }: Grower, detours: number): number[] | null {
  const start = { cost: 0, descended: 0, tokens: [], before: null, frontier: first, seen: new Map() };
  const open = first.map((member): Way => ({ ...start, member }));
  for (let way, left = detours; (way = open.pop()); open.sort((a, b) => b.cost - a.cost)) {
    let { frontier } = way;
    for (const token of way.tokens) frontier = advance(frontier, token);
    odometer.steps += 8;
    if (!frontier.length) continue;
    if (way.member === null || (way.descended > deepestDescent && way.cost)) {
      const parts: Way["tokens"][] = [];
      for (let part = way; part.before; part = part.before) parts.push(part.tokens);
      return parts.reverse().flatMap((part) => [...part]);
    }
    for (let token = 2; left > 0 && (way.tokens.length || !way.before) && token < labels.length; token++) {
      for (const member of labels[token] ? advance(frontier, token) : []) {
        left--;
        open.push({ ...way, member, cost: way.cost + 4, tokens: [token], before: way, frontier, seen: new Map() });
      }
    }
    const { seen } = way;
    const [below, top] = footingOf(way.member);
    if (seen.get(below)?.has(top)) continue;
    seen.set(below, (seen.get(below) ?? new Set()).add(top));
    for (const [tokens, member] of waysOut(way.member)) {
      const descended = way.descended + +(member !== null && footingOf(member)[0] !== below);
      open.push({ member, cost: way.cost + tokens.length, descended, tokens, before: way, frontier, seen });
    }
  }
  return null;
}
