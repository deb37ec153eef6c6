/** The items that have just moved their dot over a symbol: the paper's end nodes, before they are expanded. */
export interface Kernel {
  items: number[];
  /** By the next token. */
  expansions: (Expansion | undefined)[];
}

/** The nodes that a kernel expands to. Those that cannot begin with the token are dead, and left out. */
export interface Expansion {
  /** By symbol, the items after it: for a nonterminal those of its node's predecessors, and for the token the readable ones. */
  after: Map<number, number[]>;
  kernels: (Kernel | undefined)[];
  reducible: number[];
  readable: boolean;
}

export const graph = {
  /** The cache of kernels, by their items joined with commas, and its size in items and edges. */
  kernels: new Map<string, Kernel>(),
  cacheSize: 0,
};
