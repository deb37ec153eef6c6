// The fewest tokens that finish the matches under way, by Dijkstra's algorithm down the stack.
import { odometer } from "../odometer.ts";
import type { Frontier } from "../recognizer.ts";
import type { Grower } from "./growers.ts";

interface Way {
  member: unknown;
  cost: number;
  descended: number;
  tokens: Int32Array | null;
  before: Way | null;
}

/** A deep stack is finished a part at a time, so that no one call takes long. */
const deepestDescent = 24;

/** They end with the end of input if they finish the text. */
export function completionOf(frontier: Frontier, { waysOut, footingOf }: Grower): number[] {
  const open = frontier.map((member): Way => ({ member, cost: 0, descended: 0, tokens: null, before: null }));
  const seen = new Map<unknown, Set<unknown>>();
  for (let way; (way = open.pop()); open.sort((a, b) => b.cost - a.cost)) {
    if (way.member === null || (way.descended > deepestDescent && way.cost)) {
      const parts: Int32Array[] = [];
      for (let part = way; part.tokens; part = part.before!) parts.push(part.tokens);
      return parts.reverse().flatMap((part) => [...part]);
    }
    odometer.steps += 8;
    const [below, top] = footingOf(way.member);
    if (seen.get(below)?.has(top)) continue;
    seen.set(below, (seen.get(below) ?? new Set()).add(top));
    for (const [tokens, member] of waysOut(way.member)) {
      const descended = way.descended + +(member !== null && footingOf(member)[0] !== below);
      open.push({ member, cost: way.cost + tokens.length, descended, tokens, before: way });
    }
  }
  return [];
}
