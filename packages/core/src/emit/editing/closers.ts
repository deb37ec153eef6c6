// What each engine's tables for concrete trees and recovery have in common.
import { unknownToken } from "@gramloom/runtime";
import type { Lexicon } from "../../grammar/model.ts";
import { type Production, readsWord, stepsOf } from "../../net/bnf.ts";
import type { Net } from "../../net/model.ts";
import { shortestRest, shortestYields } from "../../net/yields.ts";

/** A longer rest is left out, and the unknown token, which no parser takes, stands in its place. */
const maxRestLength = 200;

/** Gives the fewest tokens that finish an item. */
export function restFinder<Label>(net: Net<Label>): (item: number) => number[] {
  const yields = shortestYields(net);
  return (item) => (yields.ofItem[item] > maxRestLength ? [unknownToken] : shortestRest(yields, [item]));
}

/** How far from the production's end each step is that reads the word. */
export function wordDepths(production: Production, lexicon: Lexicon): number[] {
  return stepsOf(production)
    .reverse()
    .flatMap((step, depth) => (readsWord(step, lexicon) ? depth : []));
}
