// The closers: the fewest tokens that finish the open matches. Recovery inserts them. They are found by Dijkstra's algorithm down the stack.
import { endOfInput, firstOwnToken } from "../encodings.ts";
import { tokenLabels } from "../errors/generated.ts";
import { uses } from "../link/directives.ts";
import { recognizer } from "../recognizer/generated.ts";
import type { Frontier } from "../recognizer/recognizer.ts";
import { stepCounter } from "../recognizer/step-counter.ts";
import { originalOf } from "../scanner/gaps.ts";
import type { TreeBuilder } from "./tree-builder.ts";

/** A parse that the search has reached, by reading `tokens` after `before`. */
interface SearchNode {
  /** Null once the text is finished. */
  member: unknown;
  cost: number;
  /** How many entries further down the stack it is than at the start. */
  descended: number;
  tokens: Int32Array | number[];
  before: SearchNode | null;
  /** Before the tokens. */
  frontier: Frontier;
  /** The members that were met since the last detour, by their two parts. */
  seen: Map<unknown, Set<unknown>>;
}

/** A deep stack is finished a part at a time, so that no one call takes long. */
const maxDescent = 24;
const maxDetours = 200;

/** The tokens end with the end of input if they finish the text, and not only a part of a deep stack. */
export function shortestClosers(frontier: Frontier, treeBuilder: TreeBuilder): number[] {
  return cheapestClosers(frontier, treeBuilder, 0) ?? cheapestClosers(frontier, treeBuilder, maxDetours) ?? [];
}

/** The many parses of an ambiguous text ask for the same few tokens. */
function rememberingAdvance(): (frontier: Frontier, token: number) => Frontier {
  const known = new Map<Frontier, Frontier[]>();
  return (frontier, token) => {
    if (!known.has(frontier)) known.set(frontier, []);
    return (known.get(frontier)![token] ??= recognizer.advance(frontier, token));
  };
}

/**
 * An LR state serves several levels and restrictions, so its closers may not suit this stack, and the recognizer
 * checks each. Where none suits, the search may take `detours`: single tokens of any kind that the recognizer accepts.
 */
function cheapestClosers(first: Frontier, { closersOf, partsOf }: TreeBuilder, detours: number): number[] | null {
  const start = { cost: 0, descended: 0, tokens: [], before: null, frontier: first, seen: new Map() };
  // The nodes to be looked at, by cost.
  const open = [first.map((member): SearchNode => ({ ...start, member }))];
  const schedule = (node: SearchNode) => (open[node.cost] ??= []).push(node);
  const advance = rememberingAdvance();
  for (let cost = 0, left = detours; cost < open.length;) {
    const node = open[cost]?.pop();
    if (!node) {
      cost++;
      continue;
    }
    let { frontier } = node;
    for (const token of node.tokens) frontier = advance(frontier, token);
    stepCounter.steps += 8;
    if (!frontier.length) continue;
    if (node.member === null || (node.descended > maxDescent && node.cost)) {
      const parts: SearchNode["tokens"][] = [];
      for (let part = node; part.before; part = part.before) parts.push(part.tokens);
      return parts.reverse().flatMap((part) => [...part]);
    }
    for (
      let token = firstOwnToken;
      left > 0 && (node.tokens.length || !node.before) && token < tokenLabels.length;
      token++
    ) {
      for (const member of tokenLabels[uses.twins ? originalOf(token) : token] ? advance(frontier, token) : []) {
        left--;
        schedule({ ...node, member, cost: cost + 4, tokens: [token], before: node, frontier, seen: new Map() });
      }
    }
    const { seen } = node;
    const [below, top] = partsOf(node.member);
    if (seen.get(below)?.has(top)) continue;
    seen.set(below, (seen.get(below) ?? new Set()).add(top));
    for (const [tokens, member, isReturn] of closersOf(node.member)) {
      const descended = node.descended + +(member !== null && !isReturn && partsOf(member)[0] !== below);
      // The end of input is free, so that a text that is finished is never taken further.
      schedule({
        member,
        cost: cost + tokens.length - +(tokens.at(-1) === endOfInput),
        descended,
        tokens,
        before: node,
        frontier,
        seen,
      });
    }
  }
  return null;
}
