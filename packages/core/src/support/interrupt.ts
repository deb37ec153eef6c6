// Lets a caller abandon a compilation and keep its thread, with the warm code and what the thread remembers.

/** Unwinds the work. It is no `Refusal`, so no pass takes it for a property of the grammar. */
export class Interrupted extends Error {}

let isUnwanted: (() => boolean) | null = null;

/** Long constructions call this as they go, where they count their steps. It may throw `Interrupted`. */
export function checkpoint(): void {
  if (isUnwanted?.()) throw new Interrupted();
}

/** Runs the work, which throws `Interrupted` at its first checkpoint after `shouldStop`, or an outer one, holds. */
export function interruptible<Result>(shouldStop: () => boolean, work: () => Result): Result {
  const outer = isUnwanted;
  isUnwanted = outer ? () => outer() || shouldStop() : shouldStop;
  try {
    return work();
  } finally {
    isUnwanted = outer;
  }
}
