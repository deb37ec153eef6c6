// What messages know of each item of the recognizer's net: whose match it is, and what can come next in that.
import { tokensShown } from "../../grammar/lexicon.ts";
import { MatchName, restOf } from "@gramloom/runtime";
import type { Alternative } from "../../grammar/model.ts";
import type { LrTables } from "../../lr/tables.ts";
import { findNullable } from "../../net/first.ts";
import type { Position } from "../../net/machines.ts";
import { isCall, type Net, startsOf } from "../../net/model.ts";
import type { Dot } from "../../net/productions.ts";
import { addTo, ascending, getOrAdd, groupBy, interner, joined, reachable, unique } from "../../support/collections.ts";
import { Sequences } from "../../support/sequences.ts";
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
  const piecesIn = slots.map((symbols, slot) =>
    isCall(net, slot) && !ruleOf(symbols[0]) ? joined(symbols.map((piece) => startsOf(net, piece))) : [],
  );
  const itemsAfter = (item: number) =>
    joined(items[item].edges.map(({ slot, to }) => (nullableSlots[slot] ? [to, ...piecesIn[slot]] : piecesIn[slot])));
  const leadsOn = piecesIn.map((starts, slot) => nullableSlots[slot] || starts.length > 0);
  const [slotLists, setOfSlots] = [new Sequences(), [] as number[]];
  const known = new Map<number | string, number>();
  const nextSymbols = (own: number[]) =>
    getOrAdd(known, own.length === 1 ? own[0] : own.join(), () => {
      const passesOver = own.some((item) => items[item].edges.some(({ slot }) => leadsOn[slot]));
      const edges = joined((passesOver ? [...reachable(own, itemsAfter)] : own).map((item) => items[item].edges));
      const read = unique(edges.map(({ slot }) => slot));
      return (setOfSlots[slotLists.add(read)] ??= sets.add(unique(joined(read.map(symbolsIn))).sort(ascending)));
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
  const known = new Map<number[], number[]>();
  const keys = new Sequences();
  const describe = (item: number) => {
    const { symbol, point } = net.items[item];
    const name = facts.nameOf(item);
    const column = name === MatchName.Piece || facts.canEnd(item) ? columns[symbol] : 0;
    const pops = point.label.position;
    return { item, pops, column, name, key: keys.add([pops, column, column ? name : names.rules[name]]) };
  };
  const described = net.items.map((): ReturnType<typeof describe> | null => null);
  const listed = (group: ReturnType<typeof describe>[]) => {
    const { pops, column, name } = group[0];
    const shared = group.every((other) => other.name === name) ? name : names.rules[name];
    return [pops, column, shared, facts.restOf(group.map(({ item }) => item))];
  };
  return kernels.map((kernel) =>
    getOrAdd(known, kernel, () => {
      const all = kernel.map((item) => (described[item] ??= describe(item)));
      return all.length === 1 ? listed(all) : joined([...groupBy(all, ({ key }) => key).values()].map(listed));
    }),
  );
}
