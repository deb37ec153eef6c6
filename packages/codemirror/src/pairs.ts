// The pairs of tokens that enclose something among the children of one node: brackets, the keywords of a block, and the
// two ends of an indented block. Folding and indentation follow them.
import { bracketPairs, nameOf, type Vocabulary } from "@gramloom/lezer/node-types";
import { NodeProp, type NodePropSource, type SyntaxNode } from "@lezer/common";

export interface Pair {
  kind: "bracket" | "keyword" | "layout";
  /** The names of the tokens that close it. */
  closers: string[];
  /** A line that begins with one of these texts is not indented: a closer, or a keyword such as `else`. */
  outdents: string[];
}

/** On every rule's node, by the name of the opening token. */
export const pairsProp = new NodeProp<Map<string, Pair>>();

/** For each of the vocabulary's nodes. */
export function pairsOf(vocabulary: Vocabulary): Map<string, Pair>[] {
  const { tokens, nodes, indent, dedent } = vocabulary;
  const add = (pairs: Map<string, Pair>, kind: Pair["kind"], open: string, close: string, outdents: string[]) => {
    const old = pairs.get(open);
    pairs.set(open, {
      kind,
      closers: [...(old?.closers ?? []), close],
      outdents: [...(old?.outdents ?? []), ...outdents],
    });
  };
  const common = new Map<string, Pair>();
  for (const [open, close] of bracketPairs(vocabulary))
    add(common, "bracket", nameOf(open), nameOf(close), [close.sample]);
  if (indent >= 0 && dedent >= 0) add(common, "layout", tokens[indent].label, tokens[dedent].label, []);
  // The root stands for the entry rule's node.
  const rootBlocks = nodes.find(({ name }, index) => index && name === nodes[0].name)?.blocks;
  return nodes.map(({ blocks = [] }, index) => {
    const own = new Map(common);
    for (const [open, ...later] of (index ? blocks : rootBlocks) ?? []) add(own, "keyword", open, later[0], later);
    return own;
  });
}

export function pairsSource(pairs: Map<string, Pair>[], rootType: number): NodePropSource {
  return pairsProp.add(({ id }) => pairs[id - rootType]);
}

export function pairOf(opener: SyntaxNode): Pair | undefined {
  return opener.parent?.type.prop(pairsProp)?.get(opener.name);
}

export function closerOf(opener: SyntaxNode, { closers }: Pair): SyntaxNode | null {
  let depth = 0;
  for (let next = opener.nextSibling; next; next = next.nextSibling) {
    if (next.name === opener.name) depth++;
    else if (closers.includes(next.name) && !depth--) return next;
  }
  return null;
}

/** The innermost of the node's own pairs that is open at a position. */
export function openerBefore(node: SyntaxNode, position: number): SyntaxNode | null {
  const pairs = node.type.prop(pairsProp);
  if (!pairs) return null;
  const closers = new Set([...pairs.values()].flatMap((pair) => pair.closers));
  const closed: string[] = [];
  for (let child = node.childBefore(position); child; child = child.prevSibling) {
    if (child.to > position) continue;
    const pair = pairs.get(child.name);
    if (pair && !pair.closers.includes(closed.at(-1)!)) return child;
    if (pair) closed.pop();
    else if (closers.has(child.name)) closed.push(child.name);
  }
  return null;
}

/** The same for the node or else its ancestors. */
export function openerAround(inner: SyntaxNode, position: number): SyntaxNode | null {
  let opener: SyntaxNode | null = null;
  for (let node: SyntaxNode | null = inner; node && !opener; node = node.parent) opener = openerBefore(node, position);
  return opener;
}
