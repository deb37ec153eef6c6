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

/**
 * `settle` takes the empty nodes to be in the order of the text, and a builder makes those of its groups after those of
 * its items. Once a match has a token, only the ones before that can move again, so the others are forgotten.
 */
export function keepLeading<Value>(value: Value, start: number, end: number, mark: number): Value {
  if (start < end)
    for (const node of state.emptyNodes.splice(mark)) if (node.start < start) state.emptyNodes.push(node);
  return value;
}

export function appendAll(list: unknown[], more: unknown[]): void {
  for (const element of more) list.push(element);
}
