// How the parser finds the path that a finished match took through its machine, and so where its handle begins.
// A move with the single-transition property takes one arc, which says whether the match begins there, and needs no
// pointers. A move with multiple transitions needs them only for the positions that several arcs lead to.
// Breveglieri, Crespi Reghizzi and Morzenti, "Parsing methods streamlined", Algorithm 4.5, and Algorithm 3.8 for the pointers.
import { startPosition } from "@gramloom/runtime";
import type { Position } from "../net/machines.ts";
import { isCall, type Point, type Skeleton } from "../net/model.ts";
import { getOrAdd, interner, unique } from "../support/collections.ts";
import type { Candidate, Transition } from "./macro-states.ts";
import type { Pilot } from "./pilot.ts";

export interface PathArc {
  source: number;
  target: number;
  point: Point<Position>;
  /** Its index among the point's arcs. */
  index: number;
}

export interface PathMove {
  target: number;
  /** The indexes of the arcs that it takes. No two of them have one target. */
  arcs: number[];
  /** The positions of the base whose matches stay open: they go on, or wait for a match that begins. */
  open: number[];
}

export interface Paths {
  arcs: PathArc[];
  /** By state and symbol. */
  moves: Map<number, PathMove>[];
  positionOf(candidate: Candidate): number;
}

/**
 * The candidates at one point of a machine count as one position, as the variants of a rule mostly do. But where they
 * converge, each is a position of its own all through that machine.
 */
export function pathsOf({ net, states }: Pilot): Paths {
  const { items, nonterminals, terminals } = net;
  const skeletonOf = (item: number) => nonterminals[items[item].symbol - terminals].skeleton;
  const convergent = new Set<Skeleton<Position>>();
  for (const { candidates, moves } of states) {
    for (const { target, transitions } of moves.values()) {
      if (transitions.length === 1) continue;
      const arrivals = new Map<Point<Position>, object>();
      transitions.forEach(({ from, arc, to }, index) => {
        const base = states[target].candidates;
        const taken = items[candidates[from].item].point.arcs[arc];
        const isRepeated = index > 0 && base[to].item === base[to - 1]?.item;
        if (isRepeated || getOrAdd(arrivals, taken.to, () => taken) !== taken)
          convergent.add(skeletonOf(base[to].item));
      });
    }
  }

  const positions = new Map<Point<Position> | string, number>();
  const positionOf = ({ item, lookahead }: Candidate) => {
    const [{ point }, skeleton] = [items[item], skeletonOf(item)];
    if (point === skeleton.starts[0]) return startPosition;
    const key = convergent.has(skeleton) ? `${item} ${lookahead.toString(32)}` : point;
    return getOrAdd(positions, key, () => positions.size + 1);
  };
  const statePositions = states.map(({ candidates }) => candidates.map(positionOf));
  const arcs = interner<PathArc>(({ source, target, index }) => `${source} ${target} ${index}`);
  const moves = states.map(({ candidates, baseSize, moves: own }, state) => {
    const sources = statePositions[state];
    const callers = sources.filter(
      (_, index) => index < baseSize && items[candidates[index].item].edges.some(({ slot }) => isCall(net, slot)),
    );
    const moveOf = (target: number, transitions: Transition[]): PathMove => {
      const taken = transitions.map(({ from, arc, to }) => {
        const { point } = items[candidates[from].item];
        return arcs.add({ source: sources[from], target: statePositions[target][to], point, index: arc });
      });
      const open = transitions.flatMap(({ from }) => (from < baseSize ? sources[from] : callers));
      return { target, arcs: unique(taken), open: unique(open) };
    };
    return new Map([...own].map(([symbol, { target, transitions }]) => [symbol, moveOf(target, transitions)]));
  });
  return { arcs: arcs.values, moves, positionOf };
}
