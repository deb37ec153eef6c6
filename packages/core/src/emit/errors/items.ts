// What messages know of each item of the recognizer's net: whose match it is, and what can come next in that.
import { tokensShown } from "../../grammar/lexicon.ts";
import { MatchName, restOf } from "@gramloom/runtime";
import type { Alternative } from "../../grammar/model.ts";
import type { LrTables } from "../../lr/tables.ts";
import { findNullable } from "../../net/first.ts";
import type { Position } from "../../net/machines.ts";
import { isCall, type Net, startsOf } from "../../net/model.ts";
import type { Dot } from "../../net/productions.ts";
import { addTo, ascending, getOrAdd, groupBy, interner, reachable, unique } from "../../support/collections.ts";
import type { MatchNames } from "./names.ts";

export type RecognizerNet = Net<Dot | Position>;

export function alternativeAt(label: Dot | Position): Alternative | null {
  return "production" in label ? label.production.alternative : label.alternative;
}

export interface ItemFacts {
  nameOf(item: number): number;
  canEnd(item: number): boolean;
  /** The rest of items that are taken as one. */
  restOf(items: number[]): number;
  ruleStarts(): number[];
  /** It grows with each call of the two above. */
  symbolSets: number[][];
}

export function itemFacts(net: RecognizerNet, names: MatchNames, isRanked: boolean): ItemFacts {
  const { items, slots, grammar } = net;
  const { tokens } = grammar.lexicon;
  const { nullable, nullableSlots } = findNullable(net);
  const sets = interner<number[]>((symbols) => symbols.join());
  sets.add([]);
  const ruleOf = (symbol: number) => {
    const { rule } = net.nonterminals[symbol - net.terminals].skeleton;
    return rule ? names.ofRule(rule) : MatchName.Piece;
  };

  const symbolsIn = (slot: number): number[] => {
    const symbols = slots[slot];
    if (isCall(net, slot)) return ruleOf(symbols[0]) ? [tokens.length + ruleOf(symbols[0])] : [];
    return tokensShown(symbols, grammar.lexicon).map(({ id }) => id);
  };
  const itemsAfter = (item: number) =>
    items[item].edges.flatMap(({ slot, to }) => [
      ...(nullableSlots[slot] ? [to] : []),
      ...(isCall(net, slot) && !ruleOf(slots[slot][0]) ? slots[slot].flatMap((piece) => startsOf(net, piece)) : []),
    ]);
  const known = new Map<string, number>();
  const nextSymbols = (own: number[]) =>
    getOrAdd(known, own.join(), () => {
      const edges = [...reachable(own, itemsAfter)].flatMap((item) => items[item].edges);
      return sets.add(unique(unique(edges.map(({ slot }) => slot)).flatMap(symbolsIn)).sort(ascending));
    });

  return {
    symbolSets: sets.values,
    canEnd: (item) => nullable[item] > 0,
    nameOf(item) {
      const { symbol, point } = items[item];
      if (net.entries.includes(symbol)) return MatchName.WholeText;
      const alternative = alternativeAt(point.label);
      return alternative && ruleOf(symbol) ? names.ofAlternative(alternative) : MatchName.Piece;
    },
    restOf: (own) =>
      restOf(
        isRanked ? nextSymbols(own) : +own.some((item) => items[item].edges.length),
        own.some((item) => nullable[item]),
      ),
    ruleStarts() {
      const starts = new Map<number, number[]>();
      net.nonterminals.forEach((nonterminal, index) => {
        for (const start of nonterminal.starts) addTo(starts, ruleOf(net.terminals + index), start);
      });
      return names.texts.map((_, name) => (name > MatchName.WholeText ? nextSymbols(starts.get(name) ?? []) : 0));
    },
  };
}

/** The runtime's `stateItems`. Items that only say what their rule needs next are taken as one. */
export function stateItems({ net, kernels, columns }: LrTables, facts: ItemFacts, names: MatchNames): number[][] {
  const known = new Map<string, number[]>();
  const describe = (item: number) => {
    const { symbol, point } = net.items[item];
    const name = facts.nameOf(item);
    const column = name === MatchName.Piece || facts.canEnd(item) ? columns[symbol] : 0;
    return { item, pops: point.label.position, column, name };
  };
  return kernels.map((kernel) =>
    getOrAdd(known, kernel.join(), () => {
      const groups = groupBy(kernel.map(describe), ({ pops, column, name }) =>
        column ? `${pops} ${column} ${name}` : `${pops} ${names.rules[name]}`,
      );
      return [...groups.values()].flatMap((group) => {
        const [{ pops, column, name }] = group;
        const shared = group.every((other) => other.name === name) ? name : names.rules[name];
        return [pops, column, shared, facts.restOf(group.map(({ item }) => item))];
      });
    }),
  );
}
