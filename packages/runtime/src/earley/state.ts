export const earley = {
  /** The records of chart.ts, and how much of the array they fill. */
  chart: new Int32Array(0),
  chartSize: 1,
  /** The work done, and the limit that the option `maxSteps` sets. */
  steps: 0,
  maxSteps: 0,
  /** Whether any pair has several derivations. */
  hasChoices: false,
  /** The work list of `advanceChart`, kept so that it need not be allocated for each token. */
  agenda: [0],
  /** To find a pair again: by item, its first pair in the latest set that had one; by origin and item, that set's others. */
  latestPairs: new Int32Array(0),
  furtherPairs: null as Map<number, number> | null,

  /** By start, the general rules that were scanned and not yet reduced: the forest, and the end of the token before. */
  generalMatches: new Map<number, [root: number, lastEnd: number]>(),
  /** The next token, or the first of the match that it stands in for. */
  firstToken: 0,
};
