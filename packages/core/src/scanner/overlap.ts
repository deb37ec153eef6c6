// Which tokens can match at the same place, found on the product of their DFAs.
import { unknownToken } from "@gramloom/runtime";
import { groupBy } from "../support/collections.ts";
import { Sequences } from "../support/sequences.ts";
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
  const accepts = (state: number, index: number) => state >= 0 && dfas[index].states[state].accepts;
  return !searchProduct(dfas, (states) => states.findLastIndex(accepts) === 0);
}

const maxProductStates = 20_000;

/** Walks two DFAs in step while both are alive, with the same budget as `searchProduct`. */
function searchPair(first: Dfa, second: Dfa, isGoal: (a: number, b: number) => boolean): boolean {
  const width = second.states.length;
  const seen = new Set([0]);
  for (const pair of seen) {
    const a = Math.floor(pair / width);
    const b = pair % width;
    if (isGoal(a, b) || seen.size > maxProductStates) return true;
    const mine = first.states[a].edges;
    const theirs = second.states[b].edges;
    for (let i = 0; i < mine.length; i++)
      for (let j = 0; j < theirs.length; j++)
        if (overlaps(mine[i].set, theirs[j].set)) seen.add(mine[i].to * width + theirs[j].to);
  }
  return false;
}

/**
 * Whether the product of the DFAs has a goal state in which the first is alive. Past its budget it answers yes, to be
 * safe.
 */
export function searchProduct(dfas: Dfa[], isGoal: (states: number[]) => boolean): boolean {
  const seen = new Sequences();
  const starts = dfas.map(() => 0);
  seen.add(starts);
  if (isGoal(starts)) return true;
  for (const states of seen.values) {
    for (const { to } of productMoves(dfas, states)) {
      const isNew = seen.values.length === seen.add(to);
      if (isNew && (isGoal(to) || seen.values.length > maxProductStates)) return true;
    }
  }
  return false;
}

/** The moves on which the first DFA stays alive. A dead one has the state -1. */
function productMoves(dfas: Dfa[], states: number[]): { set: CharSet; to: number[] }[] {
  const dead = states.map(() => -1);
  const moves = dfas[0].states[states[0]].edges.map(({ set, to }) => ({ set, to: dead.with(0, to) }));
  for (let index = 1; index < dfas.length; index++) {
    if (states[index] < 0) continue;
    for (const edge of dfas[index].states[states[index]].edges) {
      for (const move of moves.filter(({ set }) => overlaps(set, edge.set))) {
        const rest = difference(move.set, edge.set);
        if (rest.length) {
          moves.push({ set: rest, to: move.to.slice() });
          move.set = intersection(move.set, edge.set);
        }
        move.to[index] = edge.to;
      }
    }
  }
  return moves;
}
