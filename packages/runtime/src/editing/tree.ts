// Concrete trees. Finished subtrees wait on a list that never changes, so rival parses and repairs can share it.

export interface Tree {
  type: string;
  start: number;
  end: number;
  children?: Tree[];
}

export interface Pile {
  tree: Tree;
  under: Pile | null;
  /** Skipped or deleted text, which no node begins or ends with. */
  isTrivia: boolean;
}

/** What a parser's stack entry knows of the pile: its top, and the part that is not the entry's own. */
export interface Piled {
  pile: Pile | null;
  base: Pile | null;
}

/** A token with the trivia before it. One without text has none, and sits at the end of what came before. */
export interface Piece {
  trivia: Tree[];
  leaf: Tree;
}

export function piledTrivia(pile: Pile | null, trivia: Tree[]): Pile | null {
  let top = pile;
  for (let index = 0; index < trivia.length; index++) top = { tree: trivia[index], under: top, isTrivia: true };
  return top;
}

export function treesAbove(pile: Pile | null, base: Pile | null): Tree[] {
  if (pile === base) return [];
  if (pile!.under === base) return [pile!.tree];
  let count = 0;
  for (let cell = pile; cell !== base; cell = cell!.under) count++;
  const trees: Tree[] = Array(count);
  for (let cell = pile!; count--; cell = cell.under!) trees[count] = cell.tree;
  return trees;
}

function movedTo(at: number, { type, children }: Tree): Tree {
  return { type, start: at, end: at, ...(children && { children: children.map((child) => movedTo(at, child)) }) };
}

/** Makes a node of all above the entry's base. */
export function closeNode(entry: Piled, type: string): void {
  let children = treesAbove(entry.pile, entry.base);
  let lowest = entry.pile;
  for (let above = children.length - 1; above > 0; above--) lowest = lowest!.under;
  const end = entry.pile ? entry.pile.tree.end : 0;
  if (children.length > 1 && (lowest!.isTrivia || (children[0].start === children[0].end && children[0].end < end))) {
    // The node starts with its first token: trivia before that stay outside, and empty children move up to it.
    const cells: Pile[] = [];
    for (let cell = entry.pile!; cell !== entry.base; cell = cell.under!) cells.push(cell);
    const first = cells.reverse().findIndex(({ tree, isTrivia }) => !isTrivia && tree.start < tree.end);
    const leading = cells.slice(0, first);
    entry.base = piledTrivia(
      entry.base,
      leading.flatMap(({ tree, isTrivia }) => (isTrivia ? tree : [])),
    );
    children = [
      ...leading.flatMap(({ tree, isTrivia }) => (isTrivia ? [] : movedTo(children[first].start, tree))),
      ...children.slice(first),
    ];
  }
  const start = children.length ? children[0].start : end;
  entry.pile = { tree: { type, start, end, children }, under: entry.base, isTrivia: false };
}

/** For a soft keyword that turns out to be a word. */
export function retypeTop(entry: Piled, type: string): void {
  const { tree, under } = entry.pile!;
  if (tree.type !== type && !tree.children)
    entry.pile = { tree: { type, start: tree.start, end: tree.end }, under, isTrivia: false };
}
