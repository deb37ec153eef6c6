import { building, type Located } from "./state.ts";

// A node that matches no token sits at the end of the token before it. If it turns out to be the first child of a node
// that starts later, after skipped text, it moves to that start.

export function noteIfEmpty<Node extends Located>(node: Node): Node {
  if (node.start === node.end) building.emptyNodes.push(node);
  return node;
}

/** Moves the empty nodes that lie before this node up to its start. The first `emptyCount` are older than the node. */
export function moveEmptyNodes<Node extends Located>(node: Node, emptyCount: number): Node {
  const { emptyNodes } = building;
  for (let index = emptyCount; index < emptyNodes.length && emptyNodes[index].start < node.start; index++) {
    emptyNodes[index].start = emptyNodes[index].end = node.start;
  }
  return node;
}

/**
 * `moveEmptyNodes` takes the empty nodes to be in the order of the text, and a builder makes those of its groups after those of
 * its items. Once a match has a token, only the ones before that can move again, so the others are forgotten.
 */
export function keepLeadingEmptyNodes<Value>(value: Value, start: number, end: number, emptyCount: number): Value {
  if (start < end)
    for (const node of building.emptyNodes.splice(emptyCount)) if (node.start < start) building.emptyNodes.push(node);
  return value;
}
