// The one source of random numbers for tests and benchmarks: a linear congruential generator.

/** Gives a whole number from 0 up to, but not including, `bound`. */
export type Random = (bound: number) => number;

/** The same seed gives the same numbers on every machine. */
export function randomFrom(seed: number | string): Random {
  let state =
    typeof seed === "number"
      ? seed
      : [...seed].reduce((hash, character) => Math.imul(hash, 31) + character.charCodeAt(0), 1);
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}
