// The error for a text with two parses: the smallest span that has two, and how each divides it.
import { errorAt, type ParseError } from "./errors.ts";
import { earleyMoves, endingNames, machineNames, uses } from "./generated.ts";
import { fillChains } from "./leo.ts";
import { BEFORE, CHILD, isMatch, itemOf, MOVE, ORIGIN, OTHER, TOKEN_END, TOKEN_START } from "./records.ts";
import { state } from "./state.ts";

/** Where what a derivation read last begins. */
function childStart(derivation: number): number {
  const child = state.chart[derivation + CHILD];
  return state.chart[(child < 0 ? -child : state.chart[child + ORIGIN]) + TOKEN_START];
}

export function ambiguity(root: number): ParseError {
  // Each pair with where the token after it starts.
  const limits = new Map([[root, state.chart[TOKEN_START - state.chart[root + CHILD]]]]);
  const startOf = (pair: number) =>
    state.chart[(state.chart[pair + ORIGIN] || state.chart[state.chart[pair + CHILD] + ORIGIN]) + TOKEN_START];
  let [smallest, least] = [root, Infinity];
  for (const [pair, limit] of limits) {
    if (uses.rightRecursion) fillChains(pair);
    const { chart } = state;
    if (chart[pair + OTHER] && pair !== root && limit - startOf(pair) <= least)
      [smallest, least] = [pair, limit - startOf(pair)];
    for (let derivation = pair; derivation; derivation = chart[derivation + OTHER]) {
      if (chart[derivation + BEFORE] > 0) limits.set(chart[derivation + BEFORE], childStart(derivation));
      if (chart[derivation + CHILD] > 0) limits.set(chart[derivation + CHILD], limit);
    }
  }
  const limit = limits.get(smallest)!;
  const readings = [smallest, state.chart[smallest + OTHER]].map((derivation) => reading(derivation, limit));
  const start = startOf(smallest === root ? state.chart[root + BEFORE] : smallest);
  const error = errorAt("ambiguous", start, "The text from here has more than one parse");
  error.message += `\nIt can be read as\n${readings.join("\nor as\n")}`;
  return error;
}

/** The items of the derivation, with the name of each rule among them. */
function reading(derivation: number, limit: number): string {
  const { chart } = state;
  const isWhole = isMatch(derivation);
  // A goal's own machine says nothing.
  if (!chart[derivation + ORIGIN])
    return reading(chart[derivation + (chart[derivation + CHILD] > 0 ? CHILD : BEFORE)], limit);
  const parts: string[] = [];
  for (
    let pair = isWhole ? chart[derivation + CHILD] : derivation, end = limit;
    pair > 0;
    pair = chart[pair + BEFORE]
  ) {
    const child = chart[pair + CHILD];
    const whole = state.input
      .slice(childStart(pair), child < 0 ? chart[TOKEN_END - child] : end)
      .trim()
      .replace(/[\s\p{Cc}]+/gu, " ");
    const text = whole.length > 40 ? `${whole.slice(0, 19)}…${whole.slice(-19)}` : whole;
    parts.push(child < 0 ? text : `${machineNames[itemOf(child)]}(${text})`);
    end = childStart(pair);
  }
  const shown = parts.length > 12 ? ["…", ...parts.slice(0, 12).reverse()] : parts.reverse();
  return `  ${shown.join(" ") || "nothing"}${isWhole ? `, by ${endingNames[earleyMoves[chart[derivation + MOVE] + 2]]}` : ""}`;
}
