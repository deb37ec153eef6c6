// The net: a graph of items in which precedence, attributes and restrictions are already decided.
// It is a plain context-free grammar, so the constructions that read it know nothing of them.
import type { Grammar, Restriction, Role, Rule } from "../grammar/model.ts";

/** The automaton of a rule or helper as written, before levels, attributes and restrictions are applied. */
export interface Skeleton<Label> {
  /** Null for a helper. */
  rule: Rule | null;
  starts: Point<Label>[];
}

/** A state of a skeleton. Its label is a dotted production in a net of productions, and a position in a machine net. */
export interface Point<Label> {
  label: Label;
  arcs: Arc<Label>[];
  exits: Exit[];
}

export interface Arc<Label> {
  /** Those that stand right before the step. */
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
  /**
   * The marker of each token that has one. At `!"x"` the scanner must still find an "x", or a rival token would take
   * its text. So the item there has the marker of "x" in its first set: a terminal that no text holds.
   */
  markers: Map<number, number>;
  /** Indexed by `symbol - terminals`. A rule has one for each of its variants. */
  nonterminals: { skeleton: Skeleton<Label>; starts: number[] }[];
  items: Item<Label>[];
  /**
   * The sets of symbols that edges read, such as the tokens of `("+" | "-")` or the variants that a reference allows.
   * Each holds only terminals or only nonterminals.
   */
  slots: number[][];
  /** For each entry of the grammar, the symbol for "the entry, then the end of input". */
  entries: number[];
}

/** A point of a skeleton, within one variant. `symbol` is that variant's nonterminal. */
export interface Item<Label> {
  symbol: number;
  point: Point<Label>;
  /** `arc` indexes the point's arcs. */
  edges: { slot: number; to: number; arc: number }[];
  /** The indexes of those of the point's exits that end in this variant. */
  exits: number[];
  /** The markers of the tokens that are forbidden here. */
  markers: number[];
}

export function startsOf<Label>(net: Net<Label>, symbol: number): number[] {
  return net.nonterminals[symbol - net.terminals].starts;
}

export function isCall<Label>(net: Net<Label>, slot: number): boolean {
  return net.slots[slot][0] >= net.terminals;
}

export function markersAt<Label>(net: Net<Label>, items: number[]): number[] {
  return items.filter((item) => net.items[item].markers.length).flatMap((item) => net.items[item].markers);
}
