// Builds the net from skeletons. Each variant of a rule becomes a nonterminal of its own, with a copy of just those
// items that can end in that variant.
import { allExprs } from "../grammar/exprs.ts";
import type { Grammar } from "../grammar/model.ts";
import { Refusal } from "../limits.ts";
import { addTo, ascending, getOrAdd, interner, reachable, unique } from "../support/collections.ts";
import type { Goal } from "./goals.ts";
import type { Item, Net, Point, Skeleton } from "./model.ts";
import { type VariantTable, findVariants, type Variant, type Visit } from "./variants.ts";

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
  const symbols = new Map<Variant<Label>, number>();
  const symbolOf = ({ representative }: Variant<Label>) =>
    getOrAdd(symbols, representative, () => terminals + symbols.size);
  const slots = interner<number[]>((slot) => (slot.length === 1 ? slot[0] : slot.join()));
  const items: Item<Label>[] = [];
  const entries = roots.map((root) => symbolOf(tables.get(root)!.variants[0]));
  const indexes = new Map<VariantTable<Label>, ReturnType<typeof indexTable<Label>>>();

  const nonterminals: Net<Label>["nonterminals"] = [];
  for (const [variant, symbol] of symbols) {
    const table = tables.get(variant.skeleton)!;
    const { sources, ends } = getOrAdd(indexes, table, () => indexTable(table));
    const useful = reachable(ends.get(variant) ?? [], (visit) => sources.get(visit) ?? []);
    const ids = new Map<Visit<Label>, number>();
    const first = items.length;
    const idOf = (visit: Visit<Label>) => getOrAdd(ids, visit, () => first + ids.size);
    const starts = table.starts.flatMap(({ representative }) =>
      useful.has(representative) ? [idOf(representative)] : [],
    );
    for (const { point, moves, results } of ids.keys()) {
      const edges = point.arcs.flatMap(({ step }, arc) => {
        const symbolAt = (i: number) =>
          "tokens" in step ? step.tokens[i] : symbolOf(tables.get(step.callee)!.variants[i]);
        const [only] = moves[arc];
        // The commonest case by far needs no grouping.
        if (only && moves[arc].length === 1)
          return useful.has(only.representative)
            ? { slot: slots.add([symbolAt(0)]), to: idOf(only.representative), arc }
            : [];
        const byTarget = new Map<Visit<Label>, number[]>();
        moves[arc].forEach((to, i) => {
          if (to && useful.has(to.representative)) addTo(byTarget, to.representative, symbolAt(i));
        });
        return [...byTarget].map(([to, own]) => ({ slot: slots.add(unique(own).sort(ascending)), to: idOf(to), arc }));
      });
      const exits = results.flatMap((result, exit) => (result.representative === variant ? [exit] : []));
      const ownMarkers = markers.size ? forbiddenAt(point).flatMap((token) => markers.get(token) ?? []) : [];
      // `slice` drops the arrays' spare capacity, which in a large net is most of the memory.
      items.push({ symbol, point, edges: edges.slice(), exits: exits.slice(), markers: ownMarkers });
    }
    nonterminals.push({ skeleton: variant.skeleton, starts });
  }
  return { grammar, terminals, markers, nonterminals, items, slots: slots.values, entries };
}

/** Among the representatives: the visits that lead to each visit, and those that end in each variant. */
function indexTable<Label>({ visits }: VariantTable<Label>) {
  const sources = new Map<Visit<Label>, Visit<Label>[]>();
  const ends = new Map<Variant<Label>, Visit<Label>[]>();
  for (const visit of visits) {
    if (visit.representative !== visit) continue;
    for (const over of visit.moves)
      for (const to of over.length > 1 ? new Set(over) : over) if (to) addTo(sources, to.representative, visit);
    for (const { representative } of visit.results) addTo(ends, representative, visit);
  }
  return { sources, ends };
}

function forbiddenAt<Label>({ arcs, exits }: Point<Label>): number[] {
  return [...arcs, ...exits].flatMap(({ restrictions }) =>
    restrictions.flatMap(({ forbidden, named = [] }) => named.filter((token) => forbidden!.includes(token))),
  );
}

/** Numbers a marker for each forbidden token that has rivals and is not scanned anyway. */
function markersOf<Label>(grammar: Grammar, tables: VariantTable<Label>[]): Map<number, number> {
  const { lexicon } = grammar;
  if (!allExprs(grammar).some(({ kind }) => kind === "restriction")) return new Map();
  const forbidden = unique(tables.flatMap(({ visits }) => visits.flatMap(({ point }) => forbiddenAt(point))));
  const withRivals = forbidden.filter((token) => lexicon.rivals[token].length && !lexicon.tokens[token].reserved);
  return new Map(withRivals.map((token, index) => [token, lexicon.tokens.length + index]));
}
