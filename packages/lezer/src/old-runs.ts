// Finds the runs of earlier trees that lie in unchanged text.
import type { Memo } from "@gramloom/runtime/incremental";
import { type NodeType, Tree, type TreeFragment } from "@lezer/common";
import { type JoinedRanges, lastAtMost } from "./ranges.ts";
import { Run } from "./runs.ts";

/** Small enough for V8 to keep it as an integer. */
const never = 2 ** 30 - 1;

interface Found {
  run: Run;
  /** In the document. */
  start: number;
  fragment: TreeFragment;
}

/** Offsets must be asked for in ascending order. */
export class OldRuns {
  private readonly fragments: TreeFragment[];
  private readonly text: JoinedRanges;
  private index = 0;
  private found: Found | null = null;

  /** Only trees with this root count, since a memo means something only to the parser that wrote it. */
  constructor(fragments: readonly TreeFragment[], text: JoinedRanges, root: NodeType) {
    this.fragments = fragments.filter(({ tree }) => tree.type === root);
    this.text = text;
  }

  next(at: number): number {
    const found = this.firstFrom(at);
    return found ? this.text.offsetOf(found.start) : never;
  }

  find(at: number, fits: (memo: Memo) => boolean): Run | null {
    const { text } = this;
    const found = this.firstFrom(at);
    if (found?.start !== text.origin + text.endIn(at)) return null;
    for (let { run } = found; ; run = run.children[0] as Run) {
      if (this.isUnchanged(run, at, found.fragment) && fits(run.memo)) return run;
      if (!run.level) return null;
    }
  }

  private isUnchanged({ memo, length }: Run, at: number, fragment: TreeFragment): boolean {
    const { text } = this;
    const from = at - memo.behind;
    const to = at + memo.length + memo.ahead;
    if ((memo.seesStart ? from !== 0 : from < 0) || (memo.seesEnd ? to !== text.length : to > text.length))
      return false;
    return (
      text.origin + text.startIn(from) >= fragment.from &&
      text.origin + text.endIn(to) <= fragment.to &&
      text.endIn(at + memo.length) - text.endIn(at) === length
    );
  }

  private firstFrom(at: number): Found | null {
    const position = this.text.origin + this.text.endIn(at);
    if (this.found && this.found.start >= position) return this.found;
    for (; this.index < this.fragments.length; this.index++) {
      const fragment = this.fragments[this.index];
      this.found = firstIn(fragment.tree, -fragment.offset, Math.max(position, fragment.from), fragment);
      if (this.found) return this.found;
    }
    return null;
  }
}

/** The outermost of the first runs that start in the fragment, from a position on. */
function firstIn(tree: Tree, start: number, from: number, fragment: TreeFragment): Found | null {
  if (tree instanceof Run && start >= from) return { run: tree, start, fragment };
  const { children, positions } = tree;
  const first = lastAtMost(positions.length, (index) => positions[index], from - start - 1);
  for (let index = first; index < children.length && start + positions[index] < fragment.to; index++) {
    const child = children[index];
    const own = start + positions[index];
    const found = child instanceof Tree && own + child.length > from && firstIn(child, own, from, fragment);
    if (found) return found;
  }
  return null;
}
