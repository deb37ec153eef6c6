// Maps a variant to another whose goto it can share, which keeps levels from multiplying the states. The state after an
// atom has all the items of the state after a sum, and also `E • "*" E`. That item does no harm after a sum, as a sum
// is never reduced before "*". So the goto on a sum is redirected to the state after an atom.
import type { FirstSets } from "../net/first.ts";
import type { Net } from "../net/model.ts";
import { getOrAdd } from "../support/collections.ts";

/** For each symbol, the items after it, sorted. */
type Moves = Map<number, number[]>;

/** `siblings` are the variants of each rule that a closure predicts, and the kernel's moves include the closure's. */
export function substituteFinder<Label>(
  net: Net<Label>,
  { first, follow, nullable }: FirstSets,
): (closure: { siblings: number[][]; moves: Moves }, ofKernel: Moves) => Map<number, number> {
  /** What holds for the siblings that a kernel does not read, and so in all states with the closure. */
  const ofClosure = new Map<number[], Map<number, number>>();
  const isIdleAfter = (item: number, symbol: number) =>
    !first.intersects(item, follow, symbol) &&
    !(nullable[item] && follow.intersects(net.items[item].symbol, follow, symbol));

  function canSubstitute(offered: number[], needed: number[], symbol: number): boolean {
    if (offered.length <= needed.length) return false;
    let matched = 0;
    for (let index = 0; index < offered.length; index++) {
      if (matched < needed.length && offered[index] === needed[matched]) matched++;
      else if (!isIdleAfter(offered[index], symbol)) return false;
    }
    return matched === needed.length;
  }

  function among(variants: number[], kernelAfter: (symbol: number) => number[]): Map<number, number> {
    const substitutes = new Map<number, number>();
    const kept: { symbol: number; kernel: number[] }[] = [];
    const all = variants.map((symbol) => ({ symbol, kernel: kernelAfter(symbol) }));
    for (const own of all.sort((a, b) => b.kernel.length - a.kernel.length)) {
      const substitute = kept.find(({ kernel }) => canSubstitute(kernel, own.kernel, own.symbol));
      if (substitute) substitutes.set(own.symbol, substitute.symbol);
      else kept.push(own);
    }
    return substitutes;
  }

  return ({ siblings, moves }, ofKernel) => {
    const substitutes = new Map<number, number>();
    const kernelAfter = (symbol: number) => ofKernel.get(symbol) ?? moves.get(symbol)!;
    for (const variants of siblings) {
      const find = () => among(variants, kernelAfter);
      const found = variants.some((symbol) => ofKernel.has(symbol)) ? find() : getOrAdd(ofClosure, variants, find);
      found.forEach((substitute, symbol) => substitutes.set(symbol, substitute));
    }
    return substitutes;
  };
}
