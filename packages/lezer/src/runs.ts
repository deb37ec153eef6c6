// The runs of a list in a tree. They are anonymous nodes, which cursors pass through, and form a B-tree: so all that
// lies before or after an edit is a logarithmic number of them.
import type { Memo } from "@gramloom/runtime/incremental";
import { NodeType, Tree, type TreeBuffer } from "@lezer/common";

/** A node that knows how deep its named nodes nest, outside buffers. */
export class Branch extends Tree {
  readonly height: number;

  constructor(type: NodeType, children: readonly (Tree | TreeBuffer)[], positions: readonly number[], length: number) {
    super(type, children, positions, length);
    let height = 0;
    for (const child of children) if (child instanceof Branch) height = Math.max(height, child.height);
    this.height = height + +!type.isAnonymous;
  }
}

export class Run extends Branch {
  readonly memo: Memo;
  /** At 0 its children are elements, and above that runs of the level below. */
  readonly level: number;

  constructor(
    children: readonly (Tree | TreeBuffer)[],
    positions: readonly number[],
    length: number,
    memo: Memo,
    level: number,
  ) {
    super(NodeType.none, children, positions, length);
    this.memo = memo;
    this.level = level;
  }
}

const mostParts = 8;

/** The runs, which follow each other, as one. None is changed, since earlier trees hold them. */
export function joinedRuns(runs: Run[]): Run {
  // Many of one level, as a first parse gives, are grouped as they stand.
  const grouped: Run[] = [];
  for (let first = 0, limit = 0; first < runs.length; first = limit) {
    while (limit < runs.length && limit - first < mostParts && runs[limit].level === runs[first].level) limit++;
    const own = runs.slice(first, limit);
    grouped.push(...(own.length > mostParts / 2 ? [groupOf(own)] : own));
  }
  return grouped.length < runs.length ? joinedRuns(grouped) : runs.reduce(joined);
}

function joined(left: Run, right: Run): Run {
  const parts = concatenated(left, right);
  return parts.length > 1 ? groupOf(parts) : parts[0];
}

/** Gives one or two runs, of the higher of the two levels. */
function concatenated(left: Run, right: Run): Run[] {
  const [before, after] = [left.children as Run[], right.children as Run[]];
  let parts: Run[];
  if (left.level > right.level) parts = [...before.slice(0, -1), ...concatenated(before.at(-1)!, right)];
  else if (left.level < right.level) parts = [...concatenated(left, after[0]), ...after.slice(1)];
  else if (left.level && before.length + after.length <= mostParts) parts = [...before, ...after];
  else return [left, right];
  const half = parts.length >> 1;
  return parts.length > mostParts ? [groupOf(parts.slice(0, half)), groupOf(parts.slice(half))] : [groupOf(parts)];
}

function groupOf(parts: Run[]): Run {
  let length = 0;
  const positions = parts.map((part) => (length += part.length) - part.length);
  const memo = parts.map((part) => part.memo).reduce(memoOfBoth);
  // A copy has no room to grow.
  return new Run(parts.slice(), positions, length, memo, parts[0].level + 1);
}

function memoOfBoth(first: Memo, second: Memo): Memo {
  return {
    entry: first.entry,
    exit: second.exit,
    length: first.length + second.length,
    context: first.context.length > second.context.length ? first.context : second.context,
    behind: Math.max(first.behind, second.behind - first.length),
    ahead: Math.max(first.ahead - second.length, second.ahead),
    seesStart: first.seesStart || second.seesStart,
    seesEnd: first.seesEnd || second.seesEnd,
  };
}
