// Property tests run from a fixed seed. GRAMLOOM_RUNS=50 runs each 50 times as long, from the seed 50;
// GRAMLOOM_SEED chooses another.
import fc from "fast-check";

const factor = Number(process.env.GRAMLOOM_RUNS ?? 1);
const seed = Number(process.env.GRAMLOOM_SEED ?? factor);

/**
 * Checks `predicate` on `runs` values. It may return words that say what kind of case it saw. Their counts are
 * returned for each `runs` values, so that a test can require that its generator reaches what it is about.
 */
export async function forAll(arbitrary, runs, predicate) {
  const seen = {};
  const property = fc.asyncProperty(arbitrary, async (value) => {
    for (const kind of [(await predicate(value)) ?? []].flat()) seen[kind] = (seen[kind] ?? 0) + 1 / factor;
  });
  await fc.assert(property, { seed, numRuns: Math.ceil(runs * factor), includeErrorInReport: true });
  return seen;
}
