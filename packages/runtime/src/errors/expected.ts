// The tokens in `expected` → what a message lists.
import { endOfInput } from "../encodings.ts";
import { uses } from "../link/directives.ts";
import type { Match } from "../recognizer/recognizer.ts";
import { displayNames, ruleOfName, ruleStarts, symbolSets, tokenLabels } from "./generated.ts";

/** A longer list leaves out the ways to go on with a finished match of a rule that has a display name. */
const shortList = 6;
/** A longer list is cut to `cutList`. */
const longList = 14;
const cutList = 10;

export function displayedExpected(expected: string[]): string[] {
  const names = tokenLabels.map((label, token) => (expected.includes(label) ? (displayNames[token] ?? label) : ""));
  return [...new Set(names)].filter(Boolean).sort();
}

/** Adds what the rules among the symbols begin with, but for those that are closed. */
function withStarts(symbols: number[], isClosed: (symbol: number) => boolean): number[] {
  const sets = symbolSets();
  const all = new Set(symbols);
  for (const symbol of all) {
    if (symbol < tokenLabels.length || isClosed(symbol)) continue;
    for (const first of sets[ruleStarts[symbol - tokenLabels.length]]) all.add(first);
  }
  return [...all];
}

/**
 * What goes on with the outermost match comes first, and its own tokens are never cut. A rule with a display name
 * stands for all that would begin it.
 */
export function rankedExpected(expected: string[], matches: Match[]): string[] {
  const sets = symbolSets();
  const labels = new Set(expected);
  const names = new Set<string>();
  const seen = new Set<number>();
  const isNamed = (symbol: number) => (uses.displayNames ? symbol in displayNames : false);
  const add = (symbols: number[]) => {
    const own = symbols
      .filter((symbol) => symbol !== endOfInput && (symbol < tokenLabels.length || isNamed(symbol)))
      .filter((symbol) => withStarts([symbol], () => false).some((first) => labels.has(tokenLabels[first])))
      .map((symbol) => (uses.displayNames ? (displayNames[symbol] ?? tokenLabels[symbol]) : tokenLabels[symbol]));
    for (const name of own.sort()) if (name) names.add(name);
  };

  // The alternatives of one match are taken together.
  const groups = new Map<string, [rule: number, symbols: number[]]>();
  for (const [start, name, next] of matches) {
    const key = `${start} ${ruleOfName[name]}`;
    if (next && !groups.has(key)) groups.set(key, [ruleOfName[name], []]);
    for (const symbol of sets[next]) {
      if (!seen.has(symbol)) groups.get(key)![1].push(symbol);
      seen.add(symbol);
    }
  }
  let neverCut: number | undefined;
  let beforeNamed = 0;
  for (const [rule, symbols] of groups.values()) {
    if (isNamed(rule + tokenLabels.length)) beforeNamed ||= names.size;
    add(symbols);
    neverCut ??= names.size;
    add(withStarts(symbols, isNamed));
  }
  if (!groups.size) add([...tokenLabels.keys()]);

  const list = [...names].slice(0, (names.size > shortList && beforeNamed) || undefined);
  const kept = Math.max(neverCut ?? 0, cutList);
  const cut = list.length > Math.max(longList, kept + 1) ? list.splice(kept) : [];
  if (labels.has(tokenLabels[endOfInput])) list.push(tokenLabels[endOfInput]);
  return cut.length ? [...list, `${cut.length} more`] : list;
}
