import type { Stack } from "./stack.ts";

export const lr = {
  /** The driver's stack, as a column for each field. An entry that matched no token starts at the next token. */
  states: [0],
  starts: [0],
  ends: [0],
  values: [null] as unknown[],
  /** For each entry, how many empty nodes were built before it. */
  emptyCounts: [0],
  /** The index of the top entry, which the driver publishes here when a trial may follow. */
  top: 0,
  /** The driver's stack as linked lists, by depth. Those from `lowestReduced` on are out of date. */
  snapshots: [] as Stack[],
  lowestReduced: 0,
  /** The states that `quickTrial` has pushed. */
  pushed: [0],
  /** The tokens that have been scanned as lookahead and not yet shifted. */
  peeked: [] as number[],
  /** The actions that forks have found right for the conflict cells ahead, the next on top. */
  decided: [] as number[],
};
