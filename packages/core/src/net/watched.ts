// Finds the skeletons whose match can begin right after a restriction, as that of `E` does in `!"{" E`. Only their
// summaries need to hold the first token.
import { reachable } from "../support/collections.ts";
import type { Point, Skeleton } from "./model.ts";

export function watchedSkeletons<Label>(roots: Skeleton<Label>[]): Set<Skeleton<Label>> {
  const pointsOf = new Map<Skeleton<Label>, Point<Label>[]>();
  reachable(roots, (skeleton) => {
    const points = [...reachable(skeleton.starts, ({ arcs }) => arcs.map(({ to }) => to))];
    pointsOf.set(skeleton, points);
    return points.flatMap(({ arcs }) => arcs.flatMap(({ step }) => ("callee" in step ? [step.callee] : [])));
  });

  // `blank` holds the points that can be reached, and the skeletons that can be matched, without reading a token.
  // `restricted` holds those where no token may have been read since a restriction.
  const blank = new Set<Point<Label> | Skeleton<Label>>([...pointsOf.keys()].flatMap(({ starts }) => starts));
  const restricted = new Set<Point<Label> | Skeleton<Label>>();
  const watched = new Set<Skeleton<Label>>();
  const calleesFirst = [...pointsOf].reverse();
  const size = () => blank.size + restricted.size + watched.size;
  for (let before = -1; before < size();) {
    before = size();
    for (const [skeleton, points] of calleesFirst) {
      for (const point of points) {
        for (const { restrictions } of point.exits) {
          if (blank.has(point)) blank.add(skeleton);
          if (restricted.has(point) || restrictions.length) restricted.add(skeleton);
        }
        for (const { restrictions, step, to } of point.arcs) {
          if (!("callee" in step)) continue;
          const isRestricted = restricted.has(point) || restrictions.length > 0;
          if (isRestricted || (blank.has(point) && watched.has(skeleton))) watched.add(step.callee);
          if (blank.has(point) && blank.has(step.callee)) blank.add(to);
          if (restricted.has(step.callee) || (isRestricted && blank.has(step.callee))) restricted.add(to);
        }
      }
    }
  }
  return watched;
}
