import type { Frontier } from "../recognizer/recognizer.ts";
import type { Lexeme, NodeStack } from "./node-stack.ts";

/** What the exports for editors need of an engine beyond its `Recognizer`. Each recognizer has one beside it. */
export interface TreeBuilder {
  /** The recognizer's `advance`, but building the tree. */
  advance(frontier: Frontier, token: number, lexeme: Lexeme): Frontier;
  /** After the end of input: the entry's node, with the trivia around it and an empty leaf on top. */
  nodesOf(frontier: Frontier, isStrict: boolean): NodeStack | null;
  /**
   * The shortest ways to finish the innermost matches of a parse, each with the parse after it, or null if it is done.
   * Return from a predicted rule finishes no match.
   */
  closersOf(member: unknown): [tokens: Int32Array, next: unknown, isReturn?: boolean][];
  /** A parse as its top and what lies below, such as an LR state and the rest of the stack. Equal parts mean equal parses. */
  partsOf(member: unknown): [below: unknown, top: unknown];
}
