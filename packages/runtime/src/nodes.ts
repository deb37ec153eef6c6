import { type Located, state } from "./state.ts";

export function noteIfEmpty<Node extends Located>(node: Node): Node {
  if (node.start === node.end) state.emptyNodes.push(node);
  return node;
}

/** Moves the empty nodes that were built since `mark` and lie before this node up to its start. */
export function settle<Node extends Located>(node: Node, mark: number): Node {
  const { emptyNodes } = state;
  for (let index = mark; index < emptyNodes.length && emptyNodes[index].start < node.start; index++) {
    emptyNodes[index].start = emptyNodes[index].end = node.start;
  }
  return node;
}

export function appendAll(list: unknown[], more: unknown[]): void {
  for (const element of more) list.push(element);
}
