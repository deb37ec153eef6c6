// Concrete trees. Finished subtrees wait for their parent on a linked stack that is never changed, so that forks and
// repairs can share it.

export interface Tree {
  type: string;
  start: number;
  end: number;
  children?: Tree[];
}

export interface NodeStack {
  tree: Tree;
  under: NodeStack | null;
  /** Skipped or deleted text, which no node begins or ends with. */
  isTrivia: boolean;
}

/** What an entry of a parser's stack carries: the node stack, of which all above `base` belongs to this entry. */
export interface WithNodes {
  nodes: NodeStack | null;
  base: NodeStack | null;
  /** The soft keywords that this parse has taken as words. Parses share leaves, so these are retyped once one has won. */
  words?: Leaves;
}

export interface Leaves {
  leaf: Tree;
  others?: Leaves;
}

/** A token with the trivia before it. One without text has none, and sits at the end of what came before. */
export interface Lexeme {
  trivia: Tree[];
  leaf: Tree;
}

export function pushTrivia(nodes: NodeStack | null, trivia: Tree[]): NodeStack | null {
  let top = nodes;
  for (let index = 0; index < trivia.length; index++) top = { tree: trivia[index], under: top, isTrivia: true };
  return top;
}

export function nodesAbove(nodes: NodeStack | null, base: NodeStack | null): Tree[] {
  if (nodes === base) return [];
  if (nodes!.under === base) return [nodes!.tree];
  let count = 0;
  for (let cell = nodes; cell !== base; cell = cell!.under) count++;
  const trees: Tree[] = Array(count);
  for (let cell = nodes!; count--; cell = cell.under!) trees[count] = cell.tree;
  return trees;
}

function movedTo(at: number, { type, children }: Tree): Tree {
  return { type, start: at, end: at, ...(children && { children: children.map((child) => movedTo(at, child)) }) };
}

/** Makes a node of all above the entry's base. */
export function closeNode(entry: WithNodes, type: string): void {
  let children = nodesAbove(entry.nodes, entry.base);
  let lowest = entry.nodes;
  for (let above = children.length - 1; above > 0; above--) lowest = lowest!.under;
  const end = entry.nodes ? entry.nodes.tree.end : 0;
  if (children.length > 1 && (lowest!.isTrivia || (children[0].start === children[0].end && children[0].end < end))) {
    // The node starts with its first token: trivia before that stay outside, and empty children move up to it.
    const cells: NodeStack[] = [];
    for (let cell = entry.nodes!; cell !== entry.base; cell = cell.under!) cells.push(cell);
    const first = cells.reverse().findIndex(({ tree, isTrivia }) => !isTrivia && tree.start < tree.end);
    const leading = cells.slice(0, first);
    entry.base = pushTrivia(
      entry.base,
      leading.flatMap(({ tree, isTrivia }) => (isTrivia ? tree : [])),
    );
    children = [
      ...leading.flatMap(({ tree, isTrivia }) => (isTrivia ? [] : movedTo(children[first].start, tree))),
      ...children.slice(first),
    ];
  }
  const start = children.length ? children[0].start : end;
  entry.nodes = { tree: { type, start, end, children }, under: entry.base, isTrivia: false };
}
