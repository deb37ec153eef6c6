// The error for a text with two parses: the smallest span that has two, and how each divides it.
import { Pair } from "../encodings.ts";
import type { ParseError } from "../errors/parse-error.ts";
import { errorAt } from "../errors/parse-error.ts";
import { uses } from "../link/directives.ts";
import { parsing } from "../parse/state.ts";
import { endingNames } from "../values/generated.ts";
import {
  derivationsOf,
  EarleySet,
  endingOf,
  firstDerivation,
  itemOf,
  machineOf,
  originOf,
  setBefore,
} from "./chart.ts";
import { machineNames } from "./generated.ts";
import { fillChains } from "./leo.ts";
import { earley } from "./state.ts";

/** Where a pair or minus a set begins. `limit` is where the token after it starts, and so where an empty pair is. */
function startOfPair(pair: number, limit: number): number {
  const set = pair < 0 ? -pair : originOf(pair);
  return set ? earley.chart[set + EarleySet.TokenStart] : limit;
}

/** Two matches of one text that different derivations read after the same pair, if there are such. */
function rivalMatches(derivations: number[]): number[] | undefined {
  const children = new Map<number, number>();
  for (const derivation of derivations) {
    const child = earley.chart[derivation + Pair.Child];
    const other = children.get(earley.chart[derivation + Pair.Before]) ?? child;
    if (other !== child && originOf(other) === originOf(child)) return [other, child];
    children.set(earley.chart[derivation + Pair.Before], child);
  }
  return undefined;
}

export function ambiguity(root: number): ParseError {
  // Each pair with where the token after it starts.
  const limits = new Map([[root, earley.chart[setBefore(root) + EarleySet.TokenStart]]]);
  let smallest = { start: -Infinity, limit: 0, rivals: [root], areMatches: false };
  for (const [pair, limit] of limits) {
    if (uses.rightRecursion) fillChains(pair);
    const { chart } = earley;
    const derivations = derivationsOf(pair);
    if (derivations.length > 1) {
      const matches = rivalMatches(derivations);
      const start = startOfPair(matches?.[0] ?? pair, limit);
      if (limit - start <= smallest.limit - smallest.start)
        smallest = { start, limit, rivals: matches ?? derivations.slice(0, 2), areMatches: !!matches };
    }
    for (const derivation of derivations) {
      const [before, child] = [chart[derivation + Pair.Before], chart[derivation + Pair.Child]];
      if (before) limits.set(before, startOfPair(child, limit));
      if (child > 0) limits.set(child, limit);
    }
  }
  const { start, limit, rivals, areMatches } = smallest;
  const readings = rivals.map((own) => reading(own, limit) + (areMatches ? `, by ${endingNames[endingOf(own)]}` : ""));
  const error = errorAt("ambiguous", start, "The text from here has more than one parse", Math.max(start, limit));
  error.message += `\nIt can be read as\n${readings.join("\nor as\n")}`;
  return error;
}

/** The items of a pair or a derivation, with the name of each rule among them. */
function reading(last: number, limit: number): string {
  const { chart } = earley;
  const parts: string[] = [];
  for (let pair = last, end = limit; pair && chart[pair + Pair.Child]; pair = chart[pair + Pair.Before]) {
    pair = firstDerivation(pair);
    const child = chart[pair + Pair.Child];
    const start = startOfPair(child, end);
    const whole = parsing.input
      .slice(start, child < 0 ? chart[EarleySet.TokenEnd - child] : end)
      .trim()
      .replace(/[\s\p{Cc}]+/gu, " ");
    const text = whole.length > 40 ? `${whole.slice(0, 19)}…${whole.slice(-19)}` : whole;
    parts.push(child < 0 ? text : `${machineNames[machineOf(itemOf(child))]}(${text})`);
    end = start;
  }
  const shown = parts.length > 12 ? ["…", ...parts.slice(0, 12).reverse()] : parts.reverse();
  return `  ${shown.join(" ") || "nothing"}`;
}
