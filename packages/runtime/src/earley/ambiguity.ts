// The error for a text with two parses: the smallest span that has two, and how each divides it.
import { Move } from "../encodings.ts";
import type { ParseError } from "../errors/parse-error.ts";
import { errorAt } from "../errors/parse-error.ts";
import { uses } from "../link/directives.ts";
import { parsing } from "../parse/state.ts";
import { endingNames } from "../values/generated.ts";
import { EarleySet, isMatch, itemOf, Pair } from "./chart.ts";
import { earleyMoves, machineNames } from "./generated.ts";
import { fillChains } from "./leo.ts";
import { earley } from "./state.ts";

/** Where what a derivation read last begins. */
function childStart(derivation: number): number {
  const child = earley.chart[derivation + Pair.Child];
  return earley.chart[(child < 0 ? -child : earley.chart[child + Pair.Origin]) + EarleySet.TokenStart];
}

export function ambiguity(root: number): ParseError {
  // Each pair with where the token after it starts.
  const limits = new Map([[root, earley.chart[EarleySet.TokenStart - earley.chart[root + Pair.Child]]]]);
  const startOf = (pair: number) =>
    earley.chart[
      (earley.chart[pair + Pair.Origin] || earley.chart[earley.chart[pair + Pair.Child] + Pair.Origin]) +
        EarleySet.TokenStart
    ];
  let [smallest, least] = [root, Infinity];
  for (const [pair, limit] of limits) {
    if (uses.rightRecursion) fillChains(pair);
    const { chart } = earley;
    if (chart[pair + Pair.Other] && pair !== root && limit - startOf(pair) <= least)
      [smallest, least] = [pair, limit - startOf(pair)];
    for (let derivation = pair; derivation; derivation = chart[derivation + Pair.Other]) {
      if (chart[derivation + Pair.Before] > 0) limits.set(chart[derivation + Pair.Before], childStart(derivation));
      if (chart[derivation + Pair.Child] > 0) limits.set(chart[derivation + Pair.Child], limit);
    }
  }
  const limit = limits.get(smallest)!;
  const readings = [smallest, earley.chart[smallest + Pair.Other]].map((derivation) => reading(derivation, limit));
  const start = startOf(smallest === root ? earley.chart[root + Pair.Before] : smallest);
  const error = errorAt("ambiguous", start, "The text from here has more than one parse", Math.max(start, limit));
  error.message += `\nIt can be read as\n${readings.join("\nor as\n")}`;
  return error;
}

/** The items of the derivation, with the name of each rule among them. */
function reading(derivation: number, limit: number): string {
  const { chart } = earley;
  const isWhole = isMatch(derivation);
  // A goal's own machine says nothing.
  if (!chart[derivation + Pair.Origin])
    return reading(chart[derivation + (chart[derivation + Pair.Child] > 0 ? Pair.Child : Pair.Before)], limit);
  const parts: string[] = [];
  for (
    let pair = isWhole ? chart[derivation + Pair.Child] : derivation, end = limit;
    pair > 0;
    pair = chart[pair + Pair.Before]
  ) {
    const child = chart[pair + Pair.Child];
    const whole = parsing.input
      .slice(childStart(pair), child < 0 ? chart[EarleySet.TokenEnd - child] : end)
      .trim()
      .replace(/[\s\p{Cc}]+/gu, " ");
    const text = whole.length > 40 ? `${whole.slice(0, 19)}…${whole.slice(-19)}` : whole;
    parts.push(child < 0 ? text : `${machineNames[itemOf(child)]}(${text})`);
    end = childStart(pair);
  }
  const shown = parts.length > 12 ? ["…", ...parts.slice(0, 12).reverse()] : parts.reverse();
  return `  ${shown.join(" ") || "nothing"}${isWhole ? `, by ${endingNames[earleyMoves[chart[derivation + Pair.Move] + Move.Ending]]}` : ""}`;
}
