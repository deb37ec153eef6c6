// Where the table of Jison 0.4.18 differs from yacc's, for `option conflicts = jison`.
//
// - In a state, all reductions with the same right side get the lookaheads of them all. So `A = x` and `B = x` always
//   conflict, and so do two empty rules. With `jisonSlr`, Jison's `-p slr`, a rule has one set of lookaheads in all states.
// - The reductions of a state are taken in the order of its items, and the first to claim a cell keeps it. That order
//   comes from a breadth-first closure, of the kernel as the breadth-first construction first came to it.
import { noToken } from "@gramloom/runtime";
import { isCall, startsOf } from "../net/model.ts";
import { stepsOf } from "../net/bnf.ts";
import { BitMatrix } from "../support/bit-matrix.ts";
import { addTo, getOrAdd, numbering, unique } from "../support/collections.ts";
import { actionTerminals, type LalrAutomaton } from "./actions.ts";
import { transition } from "./automaton.ts";
import type { Resolution } from "./resolve.ts";

/** The automaton with those lookaheads, and with each state's reductions in that order. */
export function asJisonBuildsIt(lalr: LalrAutomaton, type: "lalr" | "slr"): LalrAutomaton {
  const { net } = lalr;
  const orders = itemOrders(lalr);
  const idOf = numbering<object>();
  const rightSideOf = (item: number) =>
    stepsOf(net.items[item].point.label.production)
      .map((step) => (step.kind === "token" ? step.tokens : `#${idOf(step.kind === "rule" ? step.rule : step.helper)}`))
      .join(" ");

  const lookaheads = new BitMatrix(lalr.reductions.flat().length, net.terminals);
  const rows = new Map<string | number, number>();
  const reductions = lalr.reductions.map((own, state) => {
    return own
      .toSorted((a, b) => orders[state].indexOf(a.item) - orders[state].indexOf(b.item))
      .map(({ item, row }) => {
        const key = type === "slr" ? net.items[item].symbol : `${state} ${rightSideOf(item)}`;
        const shared = getOrAdd(rows, key, () => rows.size);
        for (const token of lalr.lookaheads.members(row)) lookaheads.add(shared, token);
        return { item, row: shared };
      });
  });
  return { ...lalr, reductions, lookaheads };
}

/** By state, its items in Jison's order. */
function itemOrders({ net, states }: LalrAutomaton): number[][] {
  const orders: number[][] = [];
  const kernels = new Map(net.entries.map((entry, state) => [state, startsOf(net, entry)]));
  for (const [state, kernel] of kernels) {
    const items = new Set(kernel);
    const moves = new Map<number, number[]>();
    for (const item of items) {
      for (const { slot, to } of net.items[item].edges) {
        for (const symbol of net.slots[slot]) {
          if (isCall(net, slot) && !moves.has(symbol)) for (const start of startsOf(net, symbol)) items.add(start);
          addTo(moves, symbol, to);
        }
      }
    }
    orders[state] = [...items];
    for (const [symbol, next] of moves) {
      const target = transition(states[state], symbol);
      if (target >= 0 && !kernels.has(target)) kernels.set(target, next);
    }
  }
  return states.map((_, state) => orders[state] ?? []);
}

/**
 * By state, the token whose reduction Jison makes without a look at the next one, or `noToken`. It does so only where the
 * state's row has a single cell, gotos counted.
 */
export function defaultTokens(lalr: LalrAutomaton, { cells }: Resolution): number[] {
  const chosen = new Map(cells.map((cell) => [cell.state, cell.chosen]));
  return lalr.states.map(({ symbols }, state) => {
    const [token, ...others] = unique([...symbols, ...actionTerminals(lalr, state)]);
    const reduces = symbols.length ? chosen.get(state)! < 0 : token !== undefined;
    return reduces && !others.length ? token : noToken;
  });
}
