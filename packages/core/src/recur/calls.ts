// The places where a production calls a rule, which are what Recur and Return can be placed around.
import type { Point, Skeleton } from "../net/model.ts";
import type { Dot, ProductionNet } from "../net/productions.ts";
import { groupBy, once, range } from "../support/collections.ts";
import { components } from "../support/components.ts";

/** A dotted production. It has an item for each variant that passes through it. */
export type Position = Point<Dot>;

/** Positions before one rule that meet in some state, so that all of them are predicted or none. */
export type Calls = Position[];

/** Rules and helpers that can begin with each other. One that is not left-recursive is alone. */
export type Cycle = Skeleton<Dot>[];

export interface CallGraph {
  itemsAt(): Map<Position, number[]>;
  /** Each comes before those that it can begin with. */
  cycles: Cycle[];
  cycleOf(skeleton: Skeleton<Dot>): Cycle;
  /** Whether the position is right after a left-recursive call, where a match that could have ended goes on. */
  continuesMatch(position: Position): boolean;
}

/** The rule or helper after the dot. */
export function calleeOf({ arcs: [arc] }: Position): Skeleton<Dot> | null {
  return arc && "callee" in arc.step ? arc.step.callee : null;
}

export function positionAfter({ arcs: [arc] }: Position): Position {
  return arc.to;
}

export function callGraphOf({ items, nonterminals }: ProductionNet): CallGraph {
  const skeletons = new Set(nonterminals.map(({ skeleton }) => skeleton));
  const cycles = components(skeletons, ({ starts }) => starts.flatMap((start) => calleeOf(start) ?? [])).reverse();
  const owners = new Map(cycles.flatMap((cycle) => cycle.map((skeleton) => [skeleton, cycle])));
  const continuing = new Set<Position>();
  for (const [{ starts }, cycle] of owners)
    for (const start of starts) if (owners.get(calleeOf(start)!) === cycle) continuing.add(positionAfter(start));
  return {
    itemsAt: once(() => groupBy(range(items.length), (item) => items[item].point)),
    cycles,
    cycleOf: (skeleton) => owners.get(skeleton)!,
    continuesMatch: (position) => continuing.has(position),
  };
}
