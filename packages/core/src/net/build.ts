// Skeletons → the net. Each variant becomes a nonterminal, with a copy of just the items that can end in it.
import { allExprs } from "../grammar/exprs.ts";
import type { Grammar } from "../grammar/model.ts";
import { Refusal } from "../limits.ts";
import { addTo, ascending, getOrAdd, interner, reachable, unique } from "../support/collections.ts";
import type { Goal } from "./goals.ts";
import type { Item, Net, Point, Skeleton } from "./model.ts";
import { type Family, findVariants, type Variant, type Visit } from "./variants.ts";

/** A root reads a rule and then a token that follows it. There is one for each entry, and then for each goal. */
export function buildNet<Label>(grammar: Grammar, roots: Skeleton<Label>[], goals: Goal[]): Net<Label> {
  const families = findVariants(grammar, roots);
  const barren = [...families].flatMap(([{ rule }, { variants }]) => (rule && !variants.length ? [rule] : []));
  const culprit = barren.at(-1) ?? grammar.entries.find((_, index) => !families.get(roots[index])!.variants.length);
  if (culprit) {
    const reason = "the levels, attributes or restrictions in it rule out every one";
    throw new Refusal("unproductive", culprit.place, `${culprit.name} matches no text: ${reason}.`);
  }
  const stranded = goals.find((_, index) => !families.get(roots[grammar.entries.length + index])!.variants.length);
  if (stranded) {
    const { name, place } = stranded.leaf.rule;
    throw new Refusal(
      "unproductive",
      place,
      `${name} can never match: restrictions forbid every token that follows it.`,
    );
  }

  const markers = markersOf(grammar, [...families.values()]);
  const terminals = grammar.lexicon.tokens.length + markers.size;
  const symbols = new Map<Variant<Label>, number>();
  const symbolOf = ({ leader }: Variant<Label>) => getOrAdd(symbols, leader, () => terminals + symbols.size);
  const slots = interner<number[]>((slot) => (slot.length === 1 ? slot[0] : slot.join()));
  const items: Item<Label>[] = [];
  const entries = roots.map((root) => symbolOf(families.get(root)!.variants[0]));
  const indexes = new Map<Family<Label>, ReturnType<typeof indexFamily<Label>>>();

  const nonterminals: Net<Label>["nonterminals"] = [];
  for (const [variant, symbol] of symbols) {
    const family = families.get(variant.skeleton)!;
    const { sources, ends } = getOrAdd(indexes, family, () => indexFamily(family));
    const useful = reachable(ends.get(variant) ?? [], (visit) => sources.get(visit) ?? []);
    const ids = new Map<Visit<Label>, number>();
    const first = items.length;
    const idOf = (visit: Visit<Label>) => getOrAdd(ids, visit, () => first + ids.size);
    const starts = family.starts.flatMap(({ leader }) => (useful.has(leader) ? [idOf(leader)] : []));
    for (const { point, moves, results } of ids.keys()) {
      const edges = point.arcs.flatMap(({ step }, arc) => {
        const symbolAt = (i: number) =>
          "tokens" in step ? step.tokens[i] : symbolOf(families.get(step.callee)!.variants[i]);
        const [only] = moves[arc];
        // The commonest case by far needs no grouping.
        if (only && moves[arc].length === 1)
          return useful.has(only.leader) ? { slot: slots.add([symbolAt(0)]), to: idOf(only.leader), arc } : [];
        const byTarget = new Map<Visit<Label>, number[]>();
        moves[arc].forEach((to, i) => {
          if (to && useful.has(to.leader)) addTo(byTarget, to.leader, symbolAt(i));
        });
        return [...byTarget].map(([to, own]) => ({ slot: slots.add(unique(own).sort(ascending)), to: idOf(to), arc }));
      });
      const exits = results.flatMap((result, exit) => (result.leader === variant ? [exit] : []));
      const ownMarkers = markers.size ? forbiddenAt(point).flatMap((token) => markers.get(token) ?? []) : [];
      // The copies have no spare room, which in a large net is most of the memory.
      items.push({ symbol, point, edges: edges.slice(), exits: exits.slice(), markers: ownMarkers });
    }
    nonterminals.push({ skeleton: variant.skeleton, starts });
  }
  return { grammar, terminals, markers, nonterminals, items, slots: slots.values, entries };
}

/** Among the leaders: which visits lead to each one, and which end in each variant. */
function indexFamily<Label>({ visits }: Family<Label>) {
  const sources = new Map<Visit<Label>, Visit<Label>[]>();
  const ends = new Map<Variant<Label>, Visit<Label>[]>();
  for (const visit of visits) {
    if (visit.leader !== visit) continue;
    for (const over of visit.moves)
      for (const to of over.length > 1 ? new Set(over) : over) if (to) addTo(sources, to.leader, visit);
    for (const { leader } of visit.results) addTo(ends, leader, visit);
  }
  return { sources, ends };
}

function forbiddenAt<Label>({ arcs, exits }: Point<Label>): number[] {
  return [...arcs, ...exits].flatMap(({ restrictions }) => restrictions.flatMap(({ forbidden }) => forbidden ?? []));
}

/** Scanning a forbidden token changes something only if it can win against another. */
function markersOf<Label>(grammar: Grammar, families: Family<Label>[]): Map<number, number> {
  const { lexicon } = grammar;
  if (!allExprs(grammar).some(({ kind }) => kind === "restriction")) return new Map();
  const forbidden = unique(families.flatMap(({ visits }) => visits.flatMap(({ point }) => forbiddenAt(point))));
  const contested = forbidden.filter((token) => lexicon.rivals[token].length);
  return new Map(contested.map((token, index) => [token, lexicon.tokens.length + index]));
}
