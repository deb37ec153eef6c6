// Finds the variants of each rule: the kinds of match, such as "a sum" and "an atom", that some reference tells apart.
// It runs summaries over the skeletons to a fixpoint, then merges those that nothing tells apart, so a grammar pays
// only for what it uses.
import type { Grammar, Restriction, Role } from "../grammar/model.ts";
import { LimitExceeded, limits } from "../limits.ts";
import { appended, getOrAdd, minBy, none } from "../support/collections.ts";
import { checkpoint } from "../support/interrupt.ts";
import { mergeVariants } from "./merge.ts";
import type { Arc, Exit, Point, Skeleton } from "./model.ts";
import { summariesOf } from "./summary.ts";
import { type PointVisits, type Reference, Variant, type VariantTable, Visit } from "./visits.ts";
import { watchedSkeletons } from "./watched.ts";

/** A point with no more visits than this finds them without a map. */
const fewVisits = 8;

export function findVariants<Label>(
  grammar: Grammar,
  roots: Skeleton<Label>[],
): Map<Skeleton<Label>, VariantTable<Label>> {
  const summaries = summariesOf(grammar);
  const watched = summaries.hasRestrictions ? watchedSkeletons(roots) : null;
  const tables = new Map<Skeleton<Label>, VariantTable<Label>>();
  const points = new Map<Point<Label>, PointVisits<Label>>();
  const tokenReferences = new Map<number | number[], Reference<Label>>();
  const fresh: Visit<Label>[] = [];
  const grown = new Set<VariantTable<Label>>();
  let steps = 0;

  /** A step is a visit, an arc from it, and one of the arc's tokens or variants. */
  function spend(count: number): void {
    checkpoint();
    steps += count;
    if (steps > limits.variantSteps) throw tooManyVariants(grammar, tables);
  }

  function tableOf(skeleton: Skeleton<Label>): VariantTable<Label> {
    const known = tables.get(skeleton);
    if (known) return known;
    const table: VariantTable<Label> = {
      skeleton,
      isWatched: !!watched?.has(skeleton),
      starts: [],
      points: [],
      variants: [],
      bySummary: new Map(),
      references: new Map(),
      callers: [],
      changedAt: 0,
      checkedAt: 0,
    };
    tables.set(skeleton, table);
    table.starts = skeleton.starts.map((point) => visitOf(pointOf(table, point), summaries.empty));
    return table;
  }

  function pointOf(table: VariantTable<Label>, point: Point<Label>): PointVisits<Label> {
    let at = points.get(point);
    if (!at) {
      at = { point, table, visits: none, bySummary: null, references: none, targets: none, changedAt: 0, checkedAt: 0 };
      points.set(point, at);
    }
    return at;
  }

  function visitOf(at: PointVisits<Label>, summary: number): Visit<Label> {
    const { visits, bySummary } = at;
    const known = bySummary?.get(summary);
    if (known) return known;
    for (let index = 0; !bySummary && index < visits.length; index++)
      if (visits[index].summary === summary) return visits[index];
    const visit = new Visit(at, summary);
    if (!visits.length) at.table.points.push(at);
    at.visits = appended(visits, visit);
    if (bySummary) bySummary.set(summary, visit);
    else if (visits.length > fewVisits) at.bySummary = new Map(visits.map((own) => [own.summary, own]));
    fresh.push(visit);
    return visit;
  }

  function referenceOf({ step }: Arc<Label>): Reference<Label> {
    if ("callee" in step) {
      const callee = tableOf(step.callee);
      return getOrAdd(callee.references, keyOf(step.role), () => newReference(callee, step.role));
    }
    return getOrAdd(tokenReferences, step.tokens.length === 1 ? step.tokens[0] : step.tokens, () => {
      const reference = newReference<Label>(null, null);
      for (const token of step.tokens) addSummary(reference, summaries.ofToken(token));
      return reference;
    });
  }

  /** A restriction reads nothing, so it never rules out what came before it. */
  function restricted(summary: number, restrictions: Restriction[]): number {
    for (let index = 0; index < restrictions.length; index++)
      summary = summaries.concat(summary, summaries.ofRestriction(restrictions[index]))!;
    return summary;
  }

  /** Follows the arc over those of its reference's summaries that it has not been followed over yet. */
  function extend(visit: Visit<Label>, arc: number): void {
    const { point, table, references, targets } = visit.at;
    const reference = references[arc];
    const { callee, role, indexes } = reference;
    if (callee) {
      while (indexes.length < callee.variants.length) {
        const { summary } = callee.variants[indexes.length];
        addSummary(reference, role ? summaries.ofReference(summary, role) : summary);
        spend(reference.callers.length);
      }
    }
    const known = visit.moves[arc];
    const added = reference.summaries;
    if (known.length === added.length) return;
    const before = restricted(visit.summary, point.arcs[arc].restrictions);
    const moves = known.length ? known : (visit.moves[arc] = added.map((): Visit<Label> | null => null));
    for (let index = known.length; index < added.length; index++) {
      const next = added[index];
      const after = next === null ? null : summaries.concat(before, next);
      moves[index] =
        after === null ? null : visitOf(targets[arc], table.isWatched ? after : summaries.unwatched(after));
    }
  }

  function variantAt({ at: { table }, summary: sofar }: Visit<Label>, exit: Exit): Variant<Label> {
    const items = restricted(sofar, exit.restrictions);
    const { alternative } = exit;
    const summary =
      alternative === null ? items : summaries.close(items, table.skeleton.rule!.alternatives[alternative]);
    let variant = table.bySummary.get(summary);
    if (variant) return variant;
    if (table.variants.length === limits.variants) throw tooManyVariants(grammar, tables);
    table.bySummary.set(summary, (variant = new Variant(table, summary)));
    table.variants.push(variant);
    grown.add(table);
    return variant;
  }

  function explore(visit: Visit<Label>): void {
    const { at } = visit;
    const { arcs, exits } = at.point;
    if (exits.length) visit.results = exits.map((exit) => variantAt(visit, exit));
    if (!arcs.length) return;
    visit.moves = arcs.map(() => none);
    const isFirst = !at.targets.length;
    if (isFirst) at.targets = arcs.map(({ to }) => pointOf(at.table, to));
    for (let arc = 0; arc < arcs.length; arc++) {
      if (isFirst) at.references = appended(at.references, referenceOf(arcs[arc]));
      const { callee, callers, indexes } = at.references[arc];
      spend(indexes.length);
      if (callee) {
        const caller = { visit, arc };
        callee.callers.push(caller);
        callers.push(caller);
      }
      extend(visit, arc);
    }
  }

  roots.forEach(tableOf);
  while (fresh.length) {
    for (let index = 0; index < fresh.length; index++) explore(fresh[index]);
    fresh.length = 0;
    for (const { callers } of grown) callers.forEach(({ visit, arc }) => extend(visit, arc));
    grown.clear();
  }
  mergeVariants([...tables.values()]);
  return tables;
}

function newReference<Label>(callee: VariantTable<Label> | null, role: Role | null): Reference<Label> {
  return { callee, role, summaries: [], indexes: [], callers: [] };
}

function addSummary<Label>({ summaries, indexes }: Reference<Label>, summary: number | null): void {
  const index = summaries.indexOf(summary);
  indexes.push(index < 0 ? summaries.push(summary) - 1 : index);
}

function keyOf(role: Role | null): string {
  if (!role) return "";
  const { minLeft, minRight, requires, showsLeft, showsRight, passesAttributes, conditions } = role;
  const key = `${minLeft} ${minRight} ${requires} ${+showsLeft}${+showsRight}${+passesAttributes}`;
  return conditions.reduce((sofar, { clause, attribute }) => `${sofar} ${clause} ${attribute}`, key);
}

function tooManyVariants<Label>(grammar: Grammar, tables: Map<Skeleton<Label>, VariantTable<Label>>): LimitExceeded {
  const worst = minBy(
    [...tables.values()].filter(({ skeleton }) => skeleton.rule),
    ({ points }) => -points.reduce((sum, { visits }) => sum + visits.length, 0),
  );
  const { name, place } = worst?.skeleton.rule ?? grammar.entries[0];
  return new LimitExceeded(
    place,
    `The levels, attributes and restrictions that bear on ${name} combine in too many ways.`,
  );
}
