// A tree of items as the rows of an outline.
import type { Item } from "../items.ts";
import type { Span } from "./editor.ts";

export interface Row {
  /** Nodes of a concrete tree that each hold only the next share a row. This is the last of them. */
  item: Item;
  outer: string[];
  depth: number;
  /** A row's index, or -1. */
  parent: number;
  isBranch: boolean;
  isOpen: boolean;
}

export function rowsOf(root: Item, isShown: (item: Item) => boolean, closed: Set<Item>): Row[] {
  const rows: Row[] = [];
  const childrenOf = (item: Item) => item.children?.filter(isShown) ?? [];
  for (const pending = [{ item: root, depth: 0, parent: -1 }]; pending.length;) {
    let { item, depth, parent } = pending.pop()!;
    const outer: string[] = [];
    let children = childrenOf(item);
    while (children.length === 1 && item.appearance.tone === "node" && children[0].appearance.field === undefined) {
      outer.push(item.appearance.label);
      children = childrenOf((item = children[0]));
    }
    const isBranch = children.length > 0;
    const isOpen = isBranch && !closed.has(item);
    parent = rows.push({ item, outer, depth, parent, isBranch, isOpen }) - 1;
    depth++;
    if (isOpen) for (const child of children.reverse()) pending.push({ item: child, depth, parent });
  }
  return rows;
}

/** The innermost row around a selection. At a cursor between two tokens, that is the one after it. */
export function rowAround(rows: Row[], { start: from, end: to }: Span): number {
  const around = (isStrict: boolean) =>
    rows.findLastIndex(
      ({ item: { start, end } }) => start < end && start <= from && to <= end && (!isStrict || from < end),
    );
  const inside = around(true);
  return inside >= 0 && !rows[inside].item.children ? inside : around(false);
}
