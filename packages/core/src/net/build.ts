// Builds the net from skeletons. Each variant of a rule becomes a nonterminal of its own, with a copy of just those
// items that can end in that variant.
import type { Grammar, Restriction } from "../grammar/model.ts";
import { Refusal } from "../limits.ts";
import { addTo, appended, ascending, none, unique } from "../support/collections.ts";
import { Sequences } from "../support/sequences.ts";
import type { Goal } from "./goals.ts";
import type { Item, Net, Point, Skeleton } from "./model.ts";
import { findVariants } from "./variants.ts";
import type { Variant, VariantTable, Visit } from "./visits.ts";

type Edge = Item<unknown>["edges"][number];

/** `roots` has a skeleton for each entry and then for each goal, which reads that rule and a token that follows it. */
export function buildNet<Label>(grammar: Grammar, roots: Skeleton<Label>[], goals: Goal[]): Net<Label> {
  const tables = findVariants(grammar, roots);
  // A group that can never match only rules out a way through its alternative, with an action as without.
  const unproductive = [...tables].flatMap(([{ rule }, { variants }]) =>
    rule && rule.origin !== "group" && !variants.length ? [rule] : [],
  );
  const culprit = unproductive.at(-1) ?? grammar.entries.find((_, index) => !tables.get(roots[index])!.variants.length);
  if (culprit) {
    const reason = "the levels, attributes or restrictions in it rule out every one";
    throw new Refusal("unproductive", culprit.place, `${culprit.name} matches no text: ${reason}.`);
  }
  const unfollowed = goals.find((_, index) => !tables.get(roots[grammar.entries.length + index])!.variants.length);
  if (unfollowed) {
    const { name, place } = unfollowed.leaf.rule;
    throw new Refusal(
      "unproductive",
      place,
      `${name} can never match: restrictions forbid every token that follows it.`,
    );
  }

  const markers = markersOf(grammar, [...tables.values()]);
  const terminals = grammar.lexicon.tokens.length + markers.size;
  const variants: Variant<Label>[] = [];
  const slots = new Sequences();
  const items: Item<Label>[] = [];
  const ends = new Map<Variant<Label>, Visit<Label>[]>();
  /** The visits that are the items of the nonterminal at hand. */
  let own: Visit<Label>[] = [];
  let firstItem = 0;

  function symbolOf({ representative }: Variant<Label>): number {
    if (representative.symbol < 0) representative.symbol = terminals + variants.push(representative) - 1;
    return representative.symbol;
  }

  function itemOf(visit: Visit<Label>): number {
    if (visit.item < 0) visit.item = firstItem + own.push(visit) - 1;
    return visit.item;
  }

  /** An edge for each item that the arc leads to, over all the symbols that lead there. */
  function addEdges(edges: Edge[], { at, moves, symbol }: Visit<Label>, arc: number): Edge[] {
    const { step } = at.point.arcs[arc];
    const { callee, indexes } = at.references[arc];
    let targets: Visit<Label>[] = none;
    let symbols: number[][] = none;
    for (let index = 0; index < indexes.length; index++) {
      const to = moves[arc][indexes[index]]?.representative;
      const variant = callee?.variants[index];
      if (to?.symbol !== symbol || variant?.representative !== variant) continue;
      const over = "tokens" in step ? step.tokens[index] : symbolOf(variant!);
      const known = targets.indexOf(to);
      if (known >= 0) {
        symbols[known].push(over);
      } else {
        targets = appended(targets, to);
        symbols = appended(symbols, [over]);
      }
    }
    for (let index = 0; index < targets.length; index++) {
      const slot = symbols[index].length > 1 ? unique(symbols[index]).sort(ascending) : symbols[index];
      edges = appended(edges, { slot: slots.add(slot), to: itemOf(targets[index]), arc });
    }
    return edges;
  }

  function addItem(visit: Visit<Label>): void {
    const { symbol, results } = visit;
    const { point } = visit.at;
    let edges: Edge[] = none;
    let exits: number[] = none;
    for (let arc = 0; arc < point.arcs.length; arc++) edges = addEdges(edges, visit, arc);
    for (let exit = 0; exit < results.length; exit++)
      if (results[exit].representative.symbol === symbol) exits = appended(exits, exit);
    const forbidden = markers.size ? forbiddenAt(point) : none;
    const ownMarkers = forbidden.length ? forbidden.flatMap((token) => markers.get(token) ?? []) : none;
    items.push({ symbol, point, edges, exits, markers: ownMarkers });
  }

  const entries = roots.map((root) => symbolOf(tables.get(root)!.variants[0]));
  for (const { points } of tables.values()) for (const { visits } of points) linkBack(visits, ends);
  const nonterminals: Net<Label>["nonterminals"] = [];
  for (const variant of variants) {
    const { table, symbol } = variant;
    markUseful(ends.get(variant) ?? [], symbol);
    [own, firstItem] = [[], items.length];
    const starts = table.starts.filter(({ representative }) => representative.symbol === symbol);
    nonterminals.push({ skeleton: table.skeleton, starts: starts.map(({ representative }) => itemOf(representative)) });
    for (let index = 0; index < own.length; index++) addItem(own[index]);
  }
  return { grammar, terminals, markers, nonterminals, items, slots: slots.values, entries };
}

/** Among the representatives, notes the visits that lead to each visit, and those that end in each variant. */
function linkBack<Label>(visits: Visit<Label>[], ends: Map<Variant<Label>, Visit<Label>[]>): void {
  for (let index = 0; index < visits.length; index++) {
    const visit = visits[index];
    if (visit.representative !== visit) continue;
    const { moves, results } = visit;
    for (let arc = 0; arc < moves.length; arc++) {
      for (let move = 0; move < moves[arc].length; move++) {
        const to = moves[arc][move]?.representative;
        if (to && to.sources.at(-1) !== visit) to.sources = appended(to.sources, visit);
      }
    }
    for (let exit = 0; exit < results.length; exit++) addTo(ends, results[exit].representative, visit);
  }
}

/** Gives the symbol to all the visits that lead to those that end in its variant. */
function markUseful<Label>(ends: Visit<Label>[], symbol: number): void {
  const pending = ends.slice();
  for (let visit = pending.pop(); visit; visit = pending.pop()) {
    if (visit.symbol === symbol) continue;
    visit.symbol = symbol;
    visit.item = -1;
    for (let index = 0; index < visit.sources.length; index++) pending.push(visit.sources[index]);
  }
}

function isRestricted({ restrictions }: { restrictions: Restriction[] }): boolean {
  return restrictions.length > 0;
}

function forbiddenAt<Label>({ arcs, exits }: Point<Label>): number[] {
  if (!arcs.some(isRestricted) && !exits.some(isRestricted)) return none;
  return [...arcs, ...exits].flatMap(({ restrictions }) =>
    restrictions.flatMap(({ forbidden, named = [] }) => named.filter((token) => forbidden!.includes(token))),
  );
}

/** Numbers a marker for each forbidden token that has rivals and is not scanned anyway. */
function markersOf<Label>(grammar: Grammar, tables: VariantTable<Label>[]): Map<number, number> {
  const { lexicon } = grammar;
  const forbidden = unique(tables.flatMap(({ points }) => points.flatMap(({ point }) => forbiddenAt(point))));
  const withRivals = forbidden.filter((token) => lexicon.rivals[token].length && !lexicon.tokens[token].reserved);
  return new Map(withRivals.map((token, index) => [token, lexicon.tokens.length + index]));
}
