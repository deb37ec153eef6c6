// Which tokens can match at the same place, found on the product of their DFAs.
import { unknownToken } from "@gramloom/runtime";
import { groupBy, interner } from "../support/collections.ts";
import { type CharSet, difference, intersection, overlaps } from "./char-set.ts";
import type { Dfa } from "./dfa.ts";
import { isLookedUp } from "./keywords.ts";
import type { ScannerToken } from "./tokens.ts";

const tieRanks = { immediate: 0, literal: 1, named: 2, skip: 3, end: 4, unknown: 4 };

/** Sorts tokens so that the earlier wins when two match the same text. */
export function byTieOrder(a: ScannerToken, b: ScannerToken): number {
  return tieRanks[a.role] - tieRanks[b.role] || a.id - b.id;
}

/** For each token, the others that it can win against. One that wins against none is safe to scan in any context. */
export function findRivals(tokens: ScannerToken[], word: ScannerToken | null): number[][] {
  const scanned = tokens.filter(({ pattern }) => pattern.first.length);
  const others = scanned.filter((token) => !token.keyword && token !== word);
  const keywords = groupBy(
    scanned.filter(({ keyword }) => keyword),
    folded,
  );
  return tokens.map((token) => {
    // An external token is tried first, and may match anything.
    if (token.external) return [unknownToken];
    // The keyword lookup already decides between a word and the keywords, unless two keywords differ only in case.
    const opponents =
      token === word ? others : isLookedUp(token) ? [...others, ...keywords.get(folded(token))!] : scanned;
    return opponents.filter((other) => other !== token && canBeat(token, other)).map(({ id }) => id);
  });
}

function folded({ literal }: ScannerToken): string | undefined {
  return literal?.text.toLowerCase();
}

/** A quick test for the many pairs of literals. Past ASCII, it leaves letter case to the automata. */
function mayBegin(short: NonNullable<ScannerToken["literal"]>, long: NonNullable<ScannerToken["literal"]>): boolean {
  if (!short.caseless && !long.caseless) return long.text.startsWith(short.text);
  for (let index = 0; index < short.text.length; index++) {
    const [a, b] = [short.text.charCodeAt(index), long.text.charCodeAt(index)];
    if (a > 127 || b > 127) return true;
    if ((a | 32) !== (b | 32)) return false;
  }
  return true;
}

function canBeat(token: ScannerToken, other: ScannerToken): boolean {
  if (token.literal && other.literal && token.role !== "immediate" && !mayBegin(other.literal, token.literal))
    return false;
  if (!overlaps(token.pattern.first, other.pattern.first)) return false;
  // An immediate token that matches keeps the skips from being tried, however long they are.
  if (token.role === "immediate" && other.role === "skip") return true;
  const winsTie = byTieOrder(token, other) < 0;
  return atEndOfMatch(token, other, ({ edges, accepts }) => edges.length > 0 || (winsTie && accepts));
}

/** Whether some text that `other` matches leaves the automaton of `token` in a state that passes the test. */
export function atEndOfMatch(
  token: ScannerToken,
  other: ScannerToken,
  test: (state: Dfa["states"][number]) => boolean,
): boolean {
  const [mine, theirs] = [token.pattern.dfa, other.pattern.dfa];
  // The automaton of a literal is a chain, which needs no search.
  if (token.literal?.caseless === false && other.literal?.caseless === false)
    return token.literal.text.startsWith(other.literal.text) && test(mine.states[theirs.states.length - 1]);
  return searchPair(mine, theirs, (a, b) => theirs.states[b].accepts && test(mine.states[a]));
}

/** Whether every text that `token` matches is matched as well by one of `winners`. */
export function isCovered(token: ScannerToken, winners: ScannerToken[]): boolean {
  const dfas = [token, ...winners.filter(({ pattern, entries }) => !pattern.native && !entries)].map(
    ({ pattern }) => pattern.dfa,
  );
  const accepting = (states: number[]) => states.map((state, i) => dfas[i].states[state]?.accepts ?? false);
  return !searchProduct(dfas, (states) => accepting(states).lastIndexOf(true) === 0);
}

const maxProductStates = 20_000;

/** Walks two DFAs in step while both are alive, with the same budget as `searchProduct`. */
function searchPair(first: Dfa, second: Dfa, isGoal: (a: number, b: number) => boolean): boolean {
  const width = second.states.length;
  const seen = new Set([0]);
  for (const pair of seen) {
    const [a, b] = [Math.floor(pair / width), pair % width];
    if (isGoal(a, b) || seen.size > maxProductStates) return true;
    for (const mine of first.states[a].edges)
      for (const theirs of second.states[b].edges)
        if (overlaps(mine.set, theirs.set)) seen.add(mine.to * width + theirs.to);
  }
  return false;
}

/**
 * Whether the product of the DFAs has a goal state in which the first is alive. Past its budget it answers yes, to be
 * safe.
 */
export function searchProduct(dfas: Dfa[], isGoal: (states: number[]) => boolean): boolean {
  const seen = interner<number[]>((states) => states.join());
  seen.add(dfas.map(() => 0));
  for (const states of seen.values) {
    if (isGoal(states) || seen.values.length > maxProductStates) return true;
    let moves: { set: CharSet; to: number[] }[] = dfas[0].states[states[0]].edges.map(({ set, to }) => ({
      set,
      to: [to],
    }));
    for (let i = 1; i < dfas.length; i++) {
      const edges = dfas[i].states[states[i]]?.edges ?? [];
      moves = moves.flatMap(({ set, to }) => {
        const alive = edges.map((edge) => ({ set: intersection(set, edge.set), to: [...to, edge.to] }));
        const dead = { set: edges.reduce((rest, edge) => difference(rest, edge.set), set), to: [...to, -1] };
        return [...alive, dead].filter((move) => move.set.length);
      });
    }
    for (const { to } of moves) seen.add(to);
  }
  return false;
}
