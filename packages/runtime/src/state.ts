import type { Stack } from "./stack.ts";

export interface ParseOptions {
  startRule?: string;
  context?: unknown;
  filename?: string;
  maxDepth?: number;
}

export interface Located {
  start: number;
  end: number;
}

/** The state of the parse in progress, with the values that it starts from. */
export const state = {
  input: "",
  length: 0,
  options: undefined as ParseOptions | undefined,
  entry: 0,
  tokenStart: 0,
  tokenEnd: 0,

  /** The nodes that matched no token, in the order that they were built. */
  emptyNodes: [] as Located[],

  /** For an alternative in continuation-passing style: its items and its branches, the first on top. */
  handle: [] as unknown[],
  branches: [] as number[],
  /** The span of the item that was last taken from the handle. */
  takenStart: 0,
  takenEnd: 0,

  /** The LR driver's stack, for trials to look at. */
  states: [] as number[],
  starts: [] as number[],
  top: 0,
  snapshots: [] as Stack[],
  lowestReduced: 0,
  /** The stacks that trials start from. Null stands for the driver's, after the tokens in `peeked`. */
  frontier: null as Stack[] | null,
  peeked: [] as number[],
  /** The actions that a fork has found right for the contests ahead, the next on top. */
  decided: [] as number[],
};
