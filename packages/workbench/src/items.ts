// What an outline shows, and its flat form: a browser cannot copy a deep tree out of a worker.
import type { Token } from "@gramloom/library/parser-module";

export interface Appearance {
  label: string;
  tone: Token["kind"] | "node" | "error" | "string" | "scalar" | "collection";
  /** The property or index that holds a value. */
  field?: string;
}

/** A node of the concrete tree, or a part of a value. One with no place in the text has `start` and `end` of -1. */
export interface Item {
  appearance: Appearance;
  start: number;
  end: number;
  children?: Item[];
}

/** Four cells an item, parents first: its appearance, start, end and number of children, which is -1 for a leaf. */
export interface Packed {
  appearances: Appearance[];
  cells: Int32Array;
}

export type Opened<Node> = Omit<Item, "children"> & { children?: Node[] };

export function pack<Node>(root: Node, open: (node: Node) => Opened<Node>): Packed {
  const appearances = new Map<Appearance, number>();
  const cells: number[] = [];
  for (const pending = [root]; pending.length;) {
    const { appearance, start, end, children } = open(pending.pop()!);
    if (!appearances.has(appearance)) appearances.set(appearance, appearances.size);
    cells.push(appearances.get(appearance)!, start, end, children?.length ?? -1);
    for (let index = children?.length ?? 0; index--;) pending.push(children![index]);
  }
  return { appearances: [...appearances.keys()], cells: Int32Array.from(cells) };
}

export function unpack({ appearances, cells }: Packed): Item {
  // Read backwards, each item finds its children on top of the stack.
  const stack: Item[] = [];
  for (let at = cells.length - 4; at >= 0; at -= 4) {
    const count = cells[at + 3];
    const children = count < 0 ? undefined : stack.splice(stack.length - count).reverse();
    stack.push({ appearance: appearances[cells[at]], start: cells[at + 1], end: cells[at + 2], children });
  }
  return stack[0];
}

/** The tokens of a concrete tree, as `tokenize` would give them. */
export function tokensIn({ appearances, cells }: Packed): Token[] {
  const tokens: Token[] = [];
  for (let at = 0; at < cells.length; at += 4) {
    const [{ label, tone }, start, end] = [appearances[cells[at]], cells[at + 1], cells[at + 2]];
    if (cells[at + 3] < 0 && start < end) tokens.push({ type: label, kind: tone as Token["kind"], start, end });
  }
  return tokens;
}
