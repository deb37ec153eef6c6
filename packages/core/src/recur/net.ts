// Puts the actions Recur and Return into a net, so that its LR automaton is the RD automaton of Zimmerman, "Practical LR
// Parser Generation", §3.6 (Construction 3.40). A predicted call of Y reads a new nonterminal in its place:
//   A → α Y β   gives   A → α #Y β,   #Y → RecurStep(Y) Y,   RecurStep(Y) → ε
// Reducing the empty production is Recur, and its goto is the entry state of Y. Reducing #Y, which pops two states, is
// Return. So the LR driver runs Construction 3.41 as it is, and lookahead and forks need to know nothing of the two.
import { type Nonterminal, type Step, stepsOf } from "../net/bnf.ts";
import type { Skeleton } from "../net/model.ts";
import type { Dot, ProductionNet } from "../net/productions.ts";
import { ascending, getOrAdd, groupBy, interner, unique } from "../support/collections.ts";
import { calleeOf, type CallGraph, type Calls, type Position } from "./calls.ts";

/** The items, symbols and slots of `net` keep their numbers. */
export function withRecurAndReturn(net: ProductionNet, { itemsAt }: CallGraph, predicted: Calls[]): ProductionNet {
  const items = [...net.items];
  const nonterminals = [...net.nonterminals];
  const slots = interner<number[]>((slot) => slot.join());
  for (const slot of net.slots) slots.add(slot);
  // Nonterminals with one skeleton share the columns of their gotos where they can.
  const skeleton: Skeleton<Dot> = { rule: null, starts: [] };

  /** Adds a nonterminal with one production, which reads one of the symbols in `reads` at each position. */
  function define(positions: Position[], reads: number[][]): number {
    const symbol = net.terminals + nonterminals.length;
    nonterminals.push({ skeleton, starts: [items.length] });
    positions.forEach((point, index) => {
      const edges = index < reads.length ? [{ slot: slots.add(reads[index]), to: items.length + 1, arc: 0 }] : [];
      items.push({ symbol, point, edges, exits: edges.length ? [] : [0], markers: [] });
    });
    return symbol;
  }

  const recurSteps = new Set<number>();
  const known = new Map<Skeleton<Dot>, (variants: number[]) => number>();
  /** Gives the symbol #Y that returns a match of any of some variants of Y. */
  const returnsTo = (call: Position) =>
    getOrAdd(known, calleeOf(call)!, () => {
      const recur = positionsOf(call, []);
      const recurStep = define(recur, []);
      recurSteps.add(recurStep);
      const returning = positionsOf(call, [
        [{ kind: "helper", helper: recur[0].label.nonterminal! }, skeleton],
        [stepsOf(call.label.production)[call.label.position], calleeOf(call)!],
      ]);
      const symbols = new Map<string, number>();
      return (variants) => getOrAdd(symbols, variants.join(), () => define(returning, [[recurStep], variants]));
    });

  for (const calls of predicted) {
    const callers = calls.flatMap((call) => itemsAt().get(call)!);
    const called = unique(callers.flatMap((item) => net.items[item].edges.map(({ slot }) => slot)));
    const returned = new Map<number, number>();
    for (const variants of classesIn(called.map((slot) => net.slots[slot]))) {
      const symbol = returnsTo(calls[0])(variants);
      for (const variant of variants) returned.set(variant, symbol);
    }
    const replaced = (slot: number) =>
      slots.add(unique(net.slots[slot].map((own) => returned.get(own)!)).sort(ascending));
    for (const item of callers)
      items[item] = {
        ...items[item],
        edges: items[item].edges.map((edge) => ({ ...edge, slot: replaced(edge.slot) })),
      };
  }
  return { ...net, items, nonterminals, slots: slots.values, recurSteps };
}

/** The classes of the variants that are in just the same slots. Return need only tell its caller which class matched. */
function classesIn(slots: number[][]): Iterable<number[]> {
  const members = slots.map((slot) => new Set(slot));
  const variants = unique(slots.flat()).sort(ascending);
  return groupBy(variants, (variant) => members.map((slot) => +slot.has(variant)).join("")).values();
}

/** The positions of RecurStep(Y) → ε, which has no steps, or of #Y → RecurStep(Y) Y, which has the value of Y. */
function positionsOf(call: Position, steps: [Step, callee: Skeleton<Dot>][]): Position[] {
  const predicts = calleeOf(call)!.rule!;
  const nonterminal: Nonterminal = { rule: null, owners: [], productions: [], predicts };
  const production = (nonterminal.productions[0] = {
    alternative: predicts.alternatives[0],
    body: steps.map(([step]) => step),
    reduction: {
      kind: "value",
      value: steps.length ? { kind: "source", source: { kind: "value", slot: 1 } } : { kind: "null" },
    },
  });
  const labelAt = (position: number) => ({ nonterminal, production, position });
  return steps.reduceRight<Position[]>(
    (after, [, callee], position) => [
      { label: labelAt(position), arcs: [{ restrictions: [], step: { callee, role: null }, to: after[0] }], exits: [] },
      ...after,
    ],
    [{ label: labelAt(steps.length), arcs: [], exits: [{ restrictions: [], alternative: null }] }],
  );
}
