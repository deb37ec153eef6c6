// Finds the variants of each rule: the kinds of match, such as "a sum" and "an atom", that some reference tells apart.
// It runs summaries over the skeletons to a fixpoint, then merges those that nothing tells apart, so a grammar pays
// only for what it uses.
import type { Grammar, Restriction } from "../grammar/model.ts";
import { LimitExceeded, limits } from "../limits.ts";
import { getOrAdd, groupBy } from "../support/collections.ts";
import { checkpoint } from "../support/interrupt.ts";
import type { Arc, Point, Skeleton } from "./model.ts";
import { summariesOf } from "./summary.ts";
import { watchedSkeletons } from "./watched.ts";

export interface Variant<Label> {
  skeleton: Skeleton<Label>;
  summary: number;
  /** The variant that stands for it after merging. */
  representative: Variant<Label>;
  block: number;
}

/** A point of a skeleton, with the summary of what was read to reach it. */
export interface Visit<Label> {
  skeleton: Skeleton<Label>;
  point: Point<Label>;
  summary: number;
  /** For each arc, the visit after each of its tokens or of its callee's variants; null where that is ruled out. */
  moves: (Visit<Label> | null)[][];
  /** For each exit, the variant that ends there. */
  results: Variant<Label>[];
  representative: Visit<Label>;
  block: number;
}

/** All that was found for one skeleton. `callers` are the arcs that refer to it. */
export interface VariantTable<Label> {
  starts: Visit<Label>[];
  visits: Visit<Label>[];
  variants: Variant<Label>[];
  callers: { visit: Visit<Label>; arc: number }[];
}

export function findVariants<Label>(
  grammar: Grammar,
  roots: Skeleton<Label>[],
): Map<Skeleton<Label>, VariantTable<Label>> {
  const summaries = summariesOf(grammar);
  const watched = watchedSkeletons(roots);
  const tables = new Map<Skeleton<Label>, VariantTable<Label>>();
  // By summary first, as there are far fewer of those than of points.
  const visitsAt = new Map<number, Map<Point<Label>, Visit<Label>>>();
  const references = new Map<Arc<Label>, (number | null)[]>();
  const fresh: Visit<Label>[] = [];
  const all: Visit<Label>[] = [];
  let steps = 0;

  function tableOf(skeleton: Skeleton<Label>): VariantTable<Label> {
    let table = tables.get(skeleton);
    if (!table) {
      tables.set(skeleton, (table = { starts: [], visits: [], variants: [], callers: [] }));
      table.starts = skeleton.starts.map((point) => visitOf(skeleton, point, summaries.empty));
    }
    return table;
  }

  function visitOf(skeleton: Skeleton<Label>, point: Point<Label>, summary: number): Visit<Label> {
    const known = getOrAdd(visitsAt, summary, () => new Map<Point<Label>, Visit<Label>>());
    return getOrAdd(known, point, () => {
      const visit = ownRepresentative<Visit<Label>>({
        skeleton,
        point,
        summary,
        moves: point.arcs.map(() => []),
        results: [],
        block: 0,
      });
      tableOf(skeleton).visits.push(visit);
      all.push(visit);
      fresh.push(visit);
      return visit;
    });
  }

  // A restriction reads nothing, so it never rules out what came before it.
  const restricted = (summary: number, restrictions: Restriction[]) =>
    restrictions.reduce(
      (sofar, restriction) => summaries.concat(sofar, summaries.ofRestriction(restriction))!,
      summary,
    );

  /** Follows the arc over those of its symbols that it has not been followed over yet. */
  function extend(visit: Visit<Label>, index: number): void {
    const arc = visit.point.arcs[index];
    const { step } = arc;
    const added = getOrAdd(references, arc, () => ("tokens" in step ? step.tokens.map(summaries.ofToken) : []));
    if ("callee" in step) {
      for (const { summary } of tableOf(step.callee).variants.slice(added.length)) {
        added.push(step.role ? summaries.ofReference(summary, step.role) : summary);
      }
    }
    const isWatched = watched.has(visit.skeleton);
    const before = restricted(visit.summary, arc.restrictions);
    // The array is replaced, not pushed to: most arcs have one move, and a push would reserve room for many.
    const known = visit.moves[index];
    if (known.length === added.length) return;
    visit.moves[index] = added.map((next, at) => {
      if (at < known.length) return known[at];
      checkpoint();
      if (++steps > limits.variantSteps) throw tooManyVariants(grammar, tables);
      const after = next === null ? null : summaries.concat(before, next);
      return after === null ? null : visitOf(visit.skeleton, arc.to, isWatched ? after : summaries.unwatched(after));
    });
  }

  roots.forEach(tableOf);
  const grown = new Set<VariantTable<Label>>();
  while (fresh.length) {
    for (const visit of fresh) {
      const { skeleton } = visit;
      const table = tableOf(skeleton);
      visit.results = visit.point.exits.map(({ restrictions, alternative }) => {
        const items = restricted(visit.summary, restrictions);
        const summary = alternative === null ? items : summaries.close(items, skeleton.rule!.alternatives[alternative]);
        const known = table.variants.find((variant) => variant.summary === summary);
        if (known) return known;
        if (table.variants.length === limits.variants) throw tooManyVariants(grammar, tables);
        grown.add(table);
        return table.variants[
          table.variants.push(ownRepresentative<Variant<Label>>({ skeleton, summary, block: 0 })) - 1
        ];
      });
      visit.point.arcs.forEach(({ step }, arc) => {
        if ("callee" in step) tableOf(step.callee).callers.push({ visit, arc });
        extend(visit, arc);
      });
    }
    fresh.length = 0;
    for (const { callers } of grown) for (const { visit, arc } of callers) extend(visit, arc);
    grown.clear();
  }
  merge([...tables.values()], [...groupBy(all, ({ point }) => point).values()]);
  return tables;
}

function ownRepresentative<T extends { representative: T }>(fields: Omit<T, "representative">): T {
  const self = fields as T;
  self.representative = self;
  return self;
}

/** Moore's partition refinement, on visits and variants together. Blocks are numbered within a point or a table. */
function merge<Label>(tables: VariantTable<Label>[], points: Visit<Label>[][]): void {
  const split = <T extends { block: number; representative: T }>(
    members: T[],
    signature: (member: T) => string,
  ): boolean => {
    const blocks = [...groupBy(members, (member) => `${member.block}:${signature(member)}`).values()];
    const changed = blocks.length > new Set(members.map(({ block }) => block)).size;
    blocks.forEach((block, index) => {
      for (const member of block) Object.assign(member, { block: index, representative: block[0] });
    });
    return changed;
  };
  const blocksOf = (targets: ({ block: number } | null)[]) => targets.map((target) => target?.block).join();
  const variedTables = tables.filter(({ variants }) => variants.length > 1);
  const variedPoints = points.filter((visits) => visits.length > 1).reverse();
  for (let changed = true; changed;) {
    changed = false;
    for (const { variants, callers } of variedTables) {
      const indexes = new Map(variants.map((variant, index) => [variant, index]));
      if (
        split(variants, (variant) => blocksOf(callers.map(({ visit, arc }) => visit.moves[arc][indexes.get(variant)!])))
      )
        changed = true;
    }
    for (const visits of variedPoints) {
      if (split(visits, ({ moves, results }) => [...moves, results].map(blocksOf).join(";"))) changed = true;
    }
  }
}

function tooManyVariants<Label>(grammar: Grammar, tables: Map<Skeleton<Label>, VariantTable<Label>>): LimitExceeded {
  const [[worst]] = [...tables].filter(([{ rule }]) => rule).sort(([, a], [, b]) => b.visits.length - a.visits.length);
  const { name, place } = worst.rule ?? grammar.entries[0];
  return new LimitExceeded(
    place,
    `The levels, attributes and restrictions that bear on ${name} combine in too many ways.`,
  );
}
