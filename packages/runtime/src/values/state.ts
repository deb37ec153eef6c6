export interface Located {
  start: number;
  end: number;
}

export const building = {
  /** The nodes that matched no token, in the order that they were built. */
  emptyNodes: [] as Located[],

  /** The items and the branches of the alternative that is being built, each with the first on top. */
  handle: [] as unknown[],
  branches: [] as number[],
  /** The span of the item that was last taken from the handle. */
  takenStart: 0,
  takenEnd: 0,
};
