// Finds the skeletons whose match can begin within the reach of a restriction, as that of `E` does in `!"{" E`. Only their
// summaries need to hold what their first tokens are.
import type { Restriction } from "../grammar/model.ts";
import { getOrAdd } from "../support/collections.ts";
import type { Point, Skeleton } from "./model.ts";

/** How many tokens the restriction looks at. */
export function reachOf({ sequences = [] }: Restriction): number {
  return sequences.reduce((most, { length }) => Math.max(most, length), 1);
}

/** A point, or the end of a skeleton. Each number is the greatest found so far. */
interface Reach {
  /** The longest reach of any restriction, less the tokens that the skeleton has read. */
  unread: number;
  /** How many more tokens a restriction in the skeleton looks at. */
  restricted: number;
  /** Only at an end: how many of the skeleton's first tokens a restriction before it looks at. */
  watched: number;
}

/** An arc, or an exit, which leads to `end` and reads no tokens. */
interface Link {
  from: Reach;
  to: Reach;
  end: Reach;
  /** The end of the skeleton that it calls. */
  callee: Reach | null;
  tokens: number;
  reach: number;
}

export function watchedSkeletons<Label>(roots: Skeleton<Label>[]): Set<Skeleton<Label>> {
  const blank = (): Reach => ({ unread: 0, restricted: 0, watched: 0 });
  const ends = new Map(roots.map((root) => [root, blank()]));
  const starts: Reach[] = [];
  const linksBySkeleton: Link[][] = [];
  let longest = 0;
  ends.forEach((end, skeleton) => {
    const links: Link[] = [];
    const points = new Map<Point<Label>, Reach>();
    const link = (from: Reach, to: Reach, callee: Reach | null, tokens: number, restrictions: Restriction[]) => {
      const reach = restrictions.length ? Math.max(...restrictions.map(reachOf)) : 0;
      longest = Math.max(longest, reach);
      links.push({ from, to, end, callee, tokens, reach });
    };
    skeleton.starts.forEach((point) => starts.push(getOrAdd(points, point, blank)));
    points.forEach((from, { arcs, exits }) => {
      exits.forEach(({ restrictions }) => link(from, end, null, 0, restrictions));
      arcs.forEach(({ restrictions, step, to }) => {
        const callee = "callee" in step ? getOrAdd(ends, step.callee, blank) : null;
        link(from, getOrAdd(points, to, blank), callee, 1, restrictions);
      });
    });
    linksBySkeleton.push(links);
  });

  let changed = longest > 0;
  const raised = (known: number, value: number) => {
    if (value <= known) return known;
    changed = true;
    return value;
  };
  function follow({ from, to, end, callee, tokens, reach: own }: Link): void {
    const reach = Math.max(from.restricted, own);
    const least = callee ? longest - callee.unread : tokens;
    to.unread = raised(to.unread, from.unread - least);
    to.restricted = raised(to.restricted, Math.max(reach - least, callee ? callee.restricted : 0));
    if (callee) callee.watched = raised(callee.watched, Math.max(reach, end.watched - (longest - from.unread)));
  }
  for (const start of starts) start.unread = longest;
  // What is read goes from callees to callers, and what is watched the other way, so rounds take turns.
  while (changed) {
    changed = false;
    for (const links of linksBySkeleton.reverse()) links.forEach(follow);
  }
  return new Set([...ends.keys()].filter((skeleton) => ends.get(skeleton)!.watched));
}
