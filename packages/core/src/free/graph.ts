// Finds the positions where a mid-rule action may not stand, on one graph for each LR(0) state. That state position
// graph leads from the kernel, through the symbols that are predicted, to the shifts and reductions. A position is free
// if it does not derive itself and, in every state, dominates each action that it leads to. In the first state of
//   S = A;  A = B | C;  B = "x";  C = B "y";
// B is reached through the start of `A = B`, and through those of `A = C` and `C = B "y"`. None of the three dominates
// the shift of "x", so they are forbidden.
// Ouyang, Wu and Wang, "Locating Free Positions in LR(k) Grammars", §3, and §4 for the actions that are in conflict.
import type { Restriction } from "../grammar/model.ts";
import type { LalrAutomaton } from "../lr/actions.ts";
import { buildAutomaton, type Closure } from "../lr/automaton.ts";
import { mergedLookaheads } from "../lr/lookaheads.ts";
import { firstSets } from "../net/first.ts";
import { isCall, type Net, type Point, startsOf } from "../net/model.ts";
import { type Bits, bitsOf, membersOf } from "../support/bits.ts";
import { ascending, getOrAdd, range, reachable } from "../support/collections.ts";
import { components } from "../support/components.ts";
import { type Passed, tokenTest } from "./tokens.ts";

export interface ForbiddenPositions {
  /** Forbidden at any lookahead. */
  selfDeriving: Bits;
  /** Forbidden with one token of lookahead. */
  conflicting: Bits;
  /** Forbidden only if a lookahead occurs on the same stack as another, which LALR(1) states do not tell. */
  undecided: Bits;
  /** By conflicting position, the first state in which it is no dominator. */
  firstStates: Map<number, number>;
}

function statesOf<Label>(net: Net<Label>): Pick<LalrAutomaton, "sets" | "states" | "reductions" | "lookaheads"> {
  const sets = firstSets(net);
  const states = buildAutomaton(net, sets);
  return { sets, states, ...mergedLookaheads(net, sets, states) };
}

/**
 * The part of the graphs below the kernels, which is the same in every state. A node stands for a symbol, a slot, or a
 * cycle of them, and is numbered after all that lead to it. The positions are on the arcs.
 */
function predictionGraph<Label>(net: Net<Label>, passed: Passed) {
  const { items, slots, terminals } = net;
  const firstSlot = terminals + net.nonterminals.length;
  const arcsFrom = range(firstSlot + slots.length).map((from): { positions: number[]; to: number }[] => {
    if (from >= firstSlot) return slots[from - firstSlot].map((to) => ({ positions: [], to }));
    return (from < terminals ? [] : startsOf(net, from)).flatMap((item) =>
      items[item].edges.map(({ slot, arc }) => ({ positions: passed(item).arcs[arc], to: firstSlot + slot })),
    );
  });
  const nodes = components(arcsFrom.keys(), (from) => arcsFrom[from].map(({ to }) => to)).reverse();
  const nodeOf = new Int32Array(arcsFrom.length);
  nodes.forEach((members, node) => members.forEach((member) => (nodeOf[member] = node)));
  const arcs = nodes.map((members) =>
    members.flatMap((from) => arcsFrom[from].map(({ positions, to }) => ({ positions, to: nodeOf[to] }))),
  );
  return {
    arcs: arcs.map((own, node) => own.filter(({ to }) => to !== node)),
    onCycles: arcs.flatMap((own, node) => own.flatMap(({ positions, to }) => (to === node ? positions : []))),
    nodeOfSymbol: (symbol: number) => nodeOf[symbol],
    nodeOfSlot: (slot: number) => nodeOf[firstSlot + slot],
    symbolsOf: (node: number) => nodes[node].flatMap((member) => slots[member - firstSlot] ?? member),
  };
}

/** The positions that two paths do not pass equally often. One position is on several arcs, so a path can pass it twice. */
function differences(a: number[], b: number[]): number[] {
  if (a === b || (a.length === b.length && a.every((position, index) => position === b[index]))) return [];
  const count = (path: number[], position: number) => path.filter((other) => other === position).length;
  return [...a, ...b].filter((position) => count(a, position) !== count(b, position));
}

/** Positions stand in the net as restrictions that forbid nothing. `positionsOf` gives the bit of each. */
export function findForbiddenPositions<Label>(
  net: Net<Label>,
  positionsOf: (restrictions: Restriction[]) => Bits,
  automaton = statesOf(net),
): ForbiddenPositions {
  const { items, terminals } = net;
  const { sets, states, reductions, lookaheads } = automaton;
  const tokenCount = net.grammar.lexicon.tokens.length;
  const atPoints = new Map<Point<Label>, ReturnType<Passed>>();
  const before = ({ restrictions }: { restrictions: Restriction[] }) =>
    restrictions.length ? membersOf(positionsOf(restrictions)) : [];
  const passed: Passed = (item) => {
    const { point } = items[item];
    return getOrAdd(atPoints, point, () => ({ arcs: point.arcs.map(before), exits: point.exits.map(before) }));
  };
  const graph = predictionGraph(net, passed);
  const sharesToken = tokenTest(net, sets, states, passed);
  const beginsWithToken = (symbol: number) =>
    symbol < terminals || startsOf(net, symbol).some((item) => sets.first.members(item)[0] < tokenCount);

  const selfDeriving = new Set(graph.onCycles);
  // A position that is known to be forbidden is not followed any further.
  const forbidden = new Set(selfDeriving);
  const undecided = new Set<number>();
  const firstStates = new Map<number, number>();
  const extended = (path: number[], positions: number[]) =>
    positions.every((position) => forbidden.has(position)) ? path : [...path, ...positions];
  const predicted = new Map<Closure, number[]>();
  const below = (roots: number[]) =>
    [...reachable(roots, (node) => graph.arcs[node].map(({ to }) => to))]
      .filter((node) => graph.arcs[node].length)
      .sort(ascending);
  /** By node of the state at hand, the positions that dominate it. */
  const dominators = new Map<number, number[]>();
  /** The positions of that state that only its lookaheads can clear. */
  const doubtful = new Set<number>();

  const arrive = (state: number, node: number, path: number[]) => {
    const known = getOrAdd(dominators, node, () => path);
    const bypassed = differences(known, path);
    if (!bypassed.length) return;
    dominators.set(
      node,
      known.filter((position) => !bypassed.includes(position)),
    );
    // Paths that meet have the same tokens ahead, unless all that lies below matches only the empty text.
    const fresh = bypassed.filter((position) => !forbidden.has(position));
    const into = fresh.length && graph.symbolsOf(node).some(beginsWithToken) ? forbidden : doubtful;
    for (const position of fresh) {
      into.add(position);
      if (into === forbidden) firstStates.set(position, state);
    }
  };

  states.forEach(({ kernel, closure, symbols }, state) => {
    dominators.clear();
    doubtful.clear();
    const [calls, reads]: number[][] = [[], []];
    for (const item of kernel) {
      for (const { slot, arc } of items[item].edges) {
        arrive(state, graph.nodeOfSlot(slot), passed(item).arcs[arc]);
        (isCall(net, slot) ? calls : reads).push(graph.nodeOfSlot(slot));
      }
    }
    for (const node of [...getOrAdd(predicted, closure, () => below(calls)), ...reads]) {
      const path = dominators.get(node)!;
      for (const { positions, to } of graph.arcs[node]) arrive(state, to, extended(path, positions));
    }

    // Actions that share a lookahead count as one, as an action on one side would change how their conflict comes out.
    const finals = reductions[state].flatMap(({ item, row }) => {
      const path = kernel.includes(item) ? [] : dominators.get(graph.nodeOfSymbol(items[item].symbol))!;
      return items[item].exits.map((exit) => ({ row, path: [...path, ...passed(item).exits[exit]] }));
    });
    finals.forEach(({ row, path }, index) => {
      const shifts = symbols.filter((symbol) => symbol < tokenCount && lookaheads.has(row, symbol));
      const rivals = [
        ...shifts.map((token) => dominators.get(graph.nodeOfSymbol(token))!),
        ...finals
          .slice(0, index)
          .flatMap((other) => (lookaheads.intersects(row, lookaheads, other.row) ? [other.path] : [])),
      ];
      for (const rival of rivals) for (const position of differences(path, rival)) doubtful.add(position);
    });
    for (const position of doubtful)
      if (!forbidden.has(position) && !undecided.has(position) && sharesToken(state, position)) undecided.add(position);
  });
  const cyclic = bitsOf(selfDeriving);
  return { selfDeriving: cyclic, conflicting: bitsOf(forbidden) & ~cyclic, undecided: bitsOf(undecided), firstStates };
}
