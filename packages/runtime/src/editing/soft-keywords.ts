// A soft keyword that is used as a name is a word in the tree. Which it is shows only when its production is reduced.
import { wordToken } from "../scanner/generated.ts";
import { leafTypes } from "./generated.ts";
import type { Tree, WithNodes } from "./node-stack.ts";

/** `read` is the entry of a token that `reduced` has taken as the word. */
export function noteWord(reduced: WithNodes, read: WithNodes): void {
  const leaf = read.nodes!.tree;
  if (leaf.type !== leafTypes[wordToken]) reduced.words = { leaf, others: reduced.words };
}

/** A token that a repair has inserted stays an error node. */
export function retypeAsWord(leaf: Tree): void {
  if (!leaf.children) leaf.type = leafTypes[wordToken];
}

export function retypeWords({ words }: WithNodes): void {
  for (let cell = words; cell; cell = cell.others) retypeAsWord(cell.leaf);
}
