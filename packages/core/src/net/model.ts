// The net: a graph of items in which precedence, attributes and restrictions are already decided.
// It is a plain context-free grammar, so the constructions that read it know nothing of them.
import type { Grammar, Restriction, Role, Rule } from "../grammar/model.ts";

/** What the net is made from: an automaton for each rule and helper, with `Label` naming its parts for the engine. */
export interface Skeleton<Label> {
  /** Null for a helper. */
  rule: Rule | null;
  starts: Point<Label>[];
}

export interface Point<Label> {
  label: Label;
  arcs: Arc<Label>[];
  exits: Exit[];
}

export interface Arc<Label> {
  /** They come before the step. */
  restrictions: Restriction[];
  /** `role` is null for a helper or a group, whose items count as the caller's own. */
  step: { tokens: number[] } | { callee: Skeleton<Label>; role: Role | null };
  to: Point<Label>;
}

export interface Exit {
  restrictions: Restriction[];
  /** The index of the rule's alternative that ends here; null in a helper or a group. */
  alternative: number | null;
}

export interface Net<Label> {
  grammar: Grammar;
  /** Symbols below this are terminals: the tokens, and after them the markers. */
  terminals: number;
  /** A token that is forbidden somewhere is scanned there all the same. Its marker, a lookahead that nothing reads, says where. */
  markers: Map<number, number>;
  /** By symbol, less `terminals`. A rule has one for each kind of match that some reference tells apart. */
  nonterminals: { skeleton: Skeleton<Label>; starts: number[] }[];
  items: Item<Label>[];
  /** Sets of symbols, all terminals or all nonterminals, shared between edges. */
  slots: number[][];
  /** For each entry of the grammar, the symbol for "the entry, then the end of input". */
  entries: number[];
}

export interface Item<Label> {
  symbol: number;
  point: Point<Label>;
  /** `arc` indexes the point's arcs. */
  edges: { slot: number; to: number; arc: number }[];
  /** The indexes of the point's exits that are open. */
  exits: number[];
  markers: number[];
}

export function startsOf<Label>(net: Net<Label>, symbol: number): number[] {
  return net.nonterminals[symbol - net.terminals].starts;
}

export function isCall<Label>(net: Net<Label>, slot: number): boolean {
  return net.slots[slot][0] >= net.terminals;
}
