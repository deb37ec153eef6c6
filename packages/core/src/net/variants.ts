// Runs the summaries over the skeleton, bottom-up, to find the kinds of match (variants) that each rule has.
// Variants that no reference tells apart are merged again, so a grammar pays only for what it uses.
import type { Grammar, Restriction } from "../grammar/model.ts";
import { LimitExceeded, limits } from "../limits.ts";
import { getOrAdd, groupBy } from "../support/collections.ts";
import type { Arc, Point, Skeleton } from "./model.ts";
import { summariesOf } from "./summary.ts";
import { watchedSkeletons } from "./watched.ts";

export interface Variant<Label> {
  skeleton: Skeleton<Label>;
  summary: number;
  /** The variant that stands for it after merging. */
  leader: Variant<Label>;
  block: number;
}

/** A point, reached with a certain summary. */
export interface Visit<Label> {
  skeleton: Skeleton<Label>;
  point: Point<Label>;
  summary: number;
  /** For each arc, where each of its tokens or of its callee's variants leads. */
  moves: (Visit<Label> | null)[][];
  /** For each exit. */
  results: Variant<Label>[];
  leader: Visit<Label>;
  block: number;
}

export interface Family<Label> {
  starts: Visit<Label>[];
  visits: Visit<Label>[];
  variants: Variant<Label>[];
  callers: { visit: Visit<Label>; arc: number }[];
}

export function findVariants<Label>(grammar: Grammar, roots: Skeleton<Label>[]): Map<Skeleton<Label>, Family<Label>> {
  const summaries = summariesOf(grammar);
  const watched = watchedSkeletons(roots);
  const families = new Map<Skeleton<Label>, Family<Label>>();
  // By summary first, as there are far fewer of those than of points.
  const visitsAt = new Map<number, Map<Point<Label>, Visit<Label>>>();
  const references = new Map<Arc<Label>, (number | null)[]>();
  const fresh: Visit<Label>[] = [];
  const all: Visit<Label>[] = [];
  let steps = 0;

  function familyOf(skeleton: Skeleton<Label>): Family<Label> {
    let family = families.get(skeleton);
    if (!family) {
      families.set(skeleton, (family = { starts: [], visits: [], variants: [], callers: [] }));
      family.starts = skeleton.starts.map((point) => visitOf(skeleton, point, summaries.empty));
    }
    return family;
  }

  function visitOf(skeleton: Skeleton<Label>, point: Point<Label>, summary: number): Visit<Label> {
    const known = getOrAdd(visitsAt, summary, () => new Map<Point<Label>, Visit<Label>>());
    return getOrAdd(known, point, () => {
      const visit = selfLed<Visit<Label>>({
        skeleton,
        point,
        summary,
        moves: point.arcs.map(() => []),
        results: [],
        block: 0,
      });
      familyOf(skeleton).visits.push(visit);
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
      for (const { summary } of familyOf(step.callee).variants.slice(added.length)) {
        added.push(step.role ? summaries.ofReference(summary, step.role) : summary);
      }
    }
    const isWatched = watched.has(visit.skeleton);
    const before = restricted(visit.summary, arc.restrictions);
    // Most arcs have one move, and an array that is pushed to takes room for many more.
    const known = visit.moves[index];
    if (known.length === added.length) return;
    visit.moves[index] = added.map((next, at) => {
      if (at < known.length) return known[at];
      if (++steps > limits.variantSteps) throw tooManyVariants(grammar, families);
      const after = next === null ? null : summaries.concat(before, next);
      return after === null ? null : visitOf(visit.skeleton, arc.to, isWatched ? after : summaries.unwatched(after));
    });
  }

  roots.forEach(familyOf);
  const grown = new Set<Family<Label>>();
  while (fresh.length) {
    for (const visit of fresh) {
      const { skeleton } = visit;
      const family = familyOf(skeleton);
      visit.results = visit.point.exits.map(({ restrictions, alternative }) => {
        const items = restricted(visit.summary, restrictions);
        const summary = alternative === null ? items : summaries.close(items, skeleton.rule!.alternatives[alternative]);
        const known = family.variants.find((variant) => variant.summary === summary);
        if (known) return known;
        if (family.variants.length === limits.variants) throw tooManyVariants(grammar, families);
        grown.add(family);
        return family.variants[family.variants.push(selfLed<Variant<Label>>({ skeleton, summary, block: 0 })) - 1];
      });
      visit.point.arcs.forEach(({ step }, arc) => {
        if ("callee" in step) familyOf(step.callee).callers.push({ visit, arc });
        extend(visit, arc);
      });
    }
    fresh.length = 0;
    for (const { callers } of grown) for (const { visit, arc } of callers) extend(visit, arc);
    grown.clear();
  }
  merge([...families.values()], [...groupBy(all, ({ point }) => point).values()]);
  return families;
}

function selfLed<T extends { leader: T }>(fields: Omit<T, "leader">): T {
  const self = fields as T;
  self.leader = self;
  return self;
}

/** Moore's partition refinement, on visits and variants together. Blocks are numbered within a point or a family. */
function merge<Label>(families: Family<Label>[], points: Visit<Label>[][]): void {
  const split = <T extends { block: number; leader: T }>(members: T[], signature: (member: T) => string): boolean => {
    const blocks = [...groupBy(members, (member) => `${member.block}:${signature(member)}`).values()];
    const changed = blocks.length > new Set(members.map(({ block }) => block)).size;
    blocks.forEach((block, index) => {
      for (const member of block) Object.assign(member, { block: index, leader: block[0] });
    });
    return changed;
  };
  const blocksOf = (targets: ({ block: number } | null)[]) => targets.map((target) => target?.block).join();
  const variedFamilies = families.filter(({ variants }) => variants.length > 1);
  const variedPoints = points.filter((visits) => visits.length > 1).reverse();
  for (let changed = true; changed;) {
    changed = false;
    for (const { variants, callers } of variedFamilies) {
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

function tooManyVariants<Label>(grammar: Grammar, families: Map<Skeleton<Label>, Family<Label>>): LimitExceeded {
  const [[worst]] = [...families]
    .filter(([{ rule }]) => rule)
    .sort(([, a], [, b]) => b.visits.length - a.visits.length);
  const { name, place } = worst.rule ?? grammar.entries[0];
  return new LimitExceeded(
    place,
    `The levels, attributes and restrictions that bear on ${name} combine in too many ways.`,
  );
}
