/** A move over a match, with the pair that makes it: its origin, and its record or 0. */
export interface Link {
  move: number;
  origin: number;
  before: number;
}

export const earley = {
  /** The records of chart.ts, and how much of the array they fill. */
  chart: new Int32Array(0),
  chartSize: 0,
  /** The work done, and the limit that the option `maxSteps` sets. */
  steps: 0,
  maxSteps: 0,
  /** Whether any pair has several derivations. */
  hasChoices: false,
  /** The readers of the set that is being closed, kept so that the list need not be allocated for each token. */
  readers: [0],
  /** To find a pair again where its item has several origins in the set at hand: all but the first, by origin and item. */
  furtherPairs: null as Map<number, number> | null,
  /** Never read. It keeps the compiler from dropping the loads of `readIntoCache`. */
  cellSum: 0,
  /** For Leo's method: by token, the top of the chain above some of the pairs on it, by origin and item. */
  chainTops: [] as Map<number, Link>[],

  /** By start, the general rules that were scanned and not yet reduced: the forest, and the end of the token before. */
  generalMatches: new Map<number, [root: number, lastEnd: number]>(),
  /** The next token, or the first of the match that it stands in for. */
  firstToken: 0,
};
