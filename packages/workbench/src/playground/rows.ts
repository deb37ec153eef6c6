// A concrete tree as the rows of an outline.
import type { Tree } from "@gramloom/library/parser-module";

export interface Row {
  /** Nodes that each hold only the next share a row. This is the last of them. */
  node: Tree;
  outer: string[];
  depth: number;
  /** A row's index, or -1. */
  parent: number;
  isOpen: boolean;
}

export function rowsOf(root: Tree, isShown: (node: Tree) => boolean, closed: Set<Tree>): Row[] {
  const rows: Row[] = [];
  const childrenOf = (node: Tree) => node.children?.filter(isShown) ?? [];
  for (const pending = [{ node: root, depth: 0, parent: -1 }]; pending.length;) {
    let { node, depth, parent } = pending.pop()!;
    const outer: string[] = [];
    let children = childrenOf(node);
    while (children.length === 1 && node.type !== "$Error") {
      outer.push(node.type);
      children = childrenOf((node = children[0]));
    }
    const isOpen = children.length > 0 && !closed.has(node);
    parent = rows.push({ node, outer, depth, parent, isOpen }) - 1;
    depth++;
    if (isOpen) for (const child of children.reverse()) pending.push({ node: child, depth, parent });
  }
  return rows;
}

/** The innermost row around a selection. At a cursor between two tokens, that is the one after it. */
export function rowAround(rows: Row[], from: number, to: number): number {
  const around = (isStrict: boolean) =>
    rows.findLastIndex(
      ({ node: { start, end } }) => start < end && start <= from && to <= end && (!isStrict || from < end),
    );
  const [inside, touching] = [around(true), around(false)];
  return inside >= 0 && !rows[inside].node.children ? inside : touching;
}
