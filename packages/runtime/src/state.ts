import type { Kernel } from "./graph.ts";
import type { Indentation } from "./layout.ts";
import type { Frontier } from "./recognizer.ts";
import type { Shadow } from "./shadow.ts";
import type { Stack } from "./stack.ts";

export interface ParseOptions {
  startRule?: string;
  context?: unknown;
  filename?: string;
  maxDepth?: number;
  maxSteps?: number;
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

  /** How many characters failed matches have read, the offsets and loops that the present match has passed, and those that lead nowhere. */
  wasted: 0,
  checkpoints: [] as number[],
  deadEnds: [] as (Uint8Array | undefined)[],

  /** Where tokens can be empty: the end of the last one that was not, and how many have been. */
  solidEnd: 0,
  emptyTokens: 0,
  previousToken: 0,
  openBrackets: 0,
  indentation: { width: 0, length: 0, outer: null } as Indentation,
  /** If line ends have been skipped since the last token of the text: where the last is over, and the skip with the first. */
  lineStart: -1,
  firstBreak: 0,
  layoutFault: "",
  /** The text is only a beginning, so its end closes no line and no block. */
  goesOn: false,
  /** What the external scanners have made of the text so far. */
  scannerState: undefined as unknown,
  stateBeforeToken: undefined as unknown,

  /** The nodes that matched no token, in the order that they were built. */
  emptyNodes: [] as Located[],

  /** For an alternative in continuation-passing style: its items and its branches, the first on top. */
  handle: [] as unknown[],
  branches: [] as number[],
  /** The span of the item that was last taken from the handle. */
  takenStart: 0,
  takenEnd: 0,

  /** In recursive descent: the next token, and the end of the last one. */
  token: 0,
  lastEnd: 0,
  /** The depth past which procedures report, and whether one has. */
  watchedDepth: 0,
  isDeep: false,

  /** Record 0 stands for none. */
  chart: new Int32Array(0),
  chartSize: 1,
  steps: 0,
  mostSteps: 0,
  /** Whether any pair has several derivations. */
  hasChoices: false,
  agenda: [0],
  /** By item, its first pair in the set that had it last; and by origin and item, the present set's other pairs. */
  latestPairs: new Int32Array(0),
  furtherPairs: null as Map<number, number> | null,
  /** By start, the general rules that were scanned and not yet reduced: the forest, and the end of the token before. */
  generalMatches: new Map<number, [root: number, lastEnd: number]>(),
  /** The next token, or the first of the match that it stands in for. */
  firstToken: 0,

  /** The graph engine's cache, by the kernels' items. */
  kernels: new Map<string, Kernel>(),
  cacheSize: 0,

  /** The LR driver's stack, for trials to look at, or to use again at each call from recursive descent. */
  states: [0],
  starts: [0],
  ends: [0],
  values: [null] as unknown[],
  marks: [0],
  top: 0,
  snapshots: [] as Stack[],
  lowestReduced: 0,
  /** What trials start from. Null stands for the driver's stack, after the tokens in `peeked`. */
  frontier: null as Frontier | null,
  /** With a shadow: the progress of the scanner that `frontier` is at. */
  frontierEnd: 0,
  shadows: [] as Shadow[],
  peeked: [] as number[],
  /** The actions that a fork has found right for the contests ahead, the next on top. */
  decided: [] as number[],
};
