// Finds the skeletons whose match can begin within the reach of a restriction, as that of `E` does in `!"{" E`. Only their
// summaries need to hold what their first tokens are.
import type { Restriction } from "../grammar/model.ts";
import { reachable } from "../support/collections.ts";
import type { Point, Skeleton } from "./model.ts";

/** How many tokens the restriction looks at. */
export function reachOf({ sequences = [] }: Restriction): number {
  return sequences.reduce((most, { length }) => Math.max(most, length), 1);
}

export function watchedSkeletons<Label>(roots: Skeleton<Label>[]): Set<Skeleton<Label>> {
  const pointsOf = new Map<Skeleton<Label>, Point<Label>[]>();
  let longest = 0;
  const reachOfAll = (restrictions: Restriction[]) =>
    restrictions.reduce((most, own) => Math.max(most, reachOf(own)), 0);
  reachable(roots, (skeleton) => {
    const points = [...reachable(skeleton.starts, ({ arcs }) => arcs.map(({ to }) => to))];
    pointsOf.set(skeleton, points);
    for (const { arcs, exits } of points)
      for (const { restrictions } of [...arcs, ...exits]) longest = Math.max(longest, reachOfAll(restrictions));
    return points.flatMap(({ arcs }) => arcs.flatMap(({ step }) => ("callee" in step ? [step.callee] : [])));
  });

  // Each map holds the greatest number found so far, and leaves out zeros. For a skeleton, the first two are at its end.
  type Table = Map<Point<Label> | Skeleton<Label>, number>;
  /** `longest`, less the tokens that the skeleton has read. */
  const unread: Table = new Map([...pointsOf.keys()].flatMap(({ starts }) => starts.map((point) => [point, longest])));
  /** How many more tokens a restriction in the skeleton looks at. */
  const restricted: Table = new Map();
  /** How many of a skeleton's first tokens a restriction before it looks at. */
  const watched = new Map<Skeleton<Label>, number>();
  let changed = longest > 0;
  const raise = <Key>(table: Map<Key, number>, key: Key, value: number) => {
    if (value <= (table.get(key) ?? 0)) return;
    table.set(key, value);
    changed = true;
  };
  const calleesFirst = [...pointsOf].reverse();
  while (changed) {
    changed = false;
    for (const [skeleton, points] of calleesFirst) {
      for (const point of points) {
        const [left, pending] = [unread.get(point) ?? 0, restricted.get(point) ?? 0];
        for (const { restrictions } of point.exits) {
          raise(unread, skeleton, left);
          raise(restricted, skeleton, Math.max(pending, reachOfAll(restrictions)));
        }
        for (const { restrictions, step, to } of point.arcs) {
          const reach = Math.max(pending, reachOfAll(restrictions));
          const least = "callee" in step ? longest - (unread.get(step.callee) ?? 0) : 1;
          raise(unread, to, left - least);
          raise(restricted, to, reach - least);
          if (!("callee" in step)) continue;
          raise(restricted, to, restricted.get(step.callee) ?? 0);
          raise(watched, step.callee, Math.max(reach, (watched.get(skeleton) ?? 0) - (longest - left)));
        }
      }
    }
  }
  return new Set(watched.keys());
}
