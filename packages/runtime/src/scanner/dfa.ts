// Runs a token's DFA from its table. `DfaTable` in encodings.ts has the layout.
import { DfaTable } from "../encodings.ts";
import { uses } from "../link/directives.ts";
import { parsing } from "../parse/state.ts";
import { scanner } from "./state.ts";

export interface TokenDfa {
  /** A state is known by the offset of its row. */
  table: Int32Array;
  columnBeyondAscii(codePoint: number): number;
}

/**
 * Reads on from a state until the DFA stops or has passed `limit`, and gives the end of the last match on the way, or
 * -1. It leaves the offset in `scanner.dfaOffset`, and in `scanner.dfaState` the state there, or 0 if it cannot go on.
 */
function runDfa(dfa: TokenDfa, first: number, start: number, limit: number): number {
  const { input, length } = parsing;
  const { table } = dfa;
  let state = first;
  let at = start;
  let end = -1;
  while (at < limit) {
    let code = input.charCodeAt(at);
    if (code > 127) code = input.codePointAt(at)!;
    state = table[state + (code > 127 ? dfa.columnBeyondAscii(code) : table[code])];
    if (state === 0) break;
    at = endOfLoop(input, table, state, at + (code > 65535 ? 2 : 1), limit);
    const accepts = table[state + DfaTable.Accepts];
    if (accepts) end = uses.patternLookahead ? codePointsBefore(at, accepts - 1) : at;
  }
  if (at === length) {
    if (uses.patternLookahead && table[state + DfaTable.AcceptsAtEnd])
      end = codePointsBefore(at, table[state + DfaTable.AcceptsAtEnd] - 1);
    state = 0;
  }
  scanner.readingCredit -= at - start;
  scanner.dfaState = state;
  scanner.dfaOffset = at;
  return end;
}

/**
 * Reads on while the state stays the same, where no step has to wait for the one before it. As a function of its own,
 * this loop stays optimized when a rare branch of its caller first runs.
 */
function endOfLoop(input: string, table: Int32Array, state: number, start: number, limit: number): number {
  let at = start;
  for (let code; at < limit && (code = input.charCodeAt(at)) < 128 && table[state + table[code]] === state;) at++;
  return at;
}

function codePointsBefore(offset: number, count: number): number {
  let at = offset;
  for (let left = count; left--;) at -= parsing.input.codePointAt(at - 2)! > 65535 ? 2 : 1;
  return at;
}

/** Whether so much has been read more than once that scanning must take care to stay linear. */
export function hasReadTooMuch(): boolean {
  return scanner.readingCredit >> 2 < -parsing.length;
}

export function matchDfa(dfa: TokenDfa, at: number): number {
  if (hasReadTooMuch()) return matchRemembering(dfa, at);
  const end = runDfa(dfa, DfaTable.FirstRow, at, parsing.length);
  return end < 0 ? ~scanner.dfaOffset : end;
}

/**
 * Many starts of a long token that fails, or that is no candidate, would take quadratic time. This remembers what each
 * match came to, so that no later one reads on from the same state at the same offset. Reps, "Maximal-munch
 * tokenization in linear time", but only at every 64th offset, and for matches as well as failures.
 */
function matchRemembering(dfa: TokenDfa, start: number): number {
  const { length } = parsing;
  let known = (scanner.outcomes ??= new Map<Int32Array, Int32Array[]>()).get(dfa.table);
  if (!known) scanner.outcomes.set(dfa.table, (known = []));
  // Each stretch that ends at a new point: the last end found in it, and the outcomes and the index of that point.
  let stretches: [end: number, outcomes: Int32Array, index: number][] | undefined;
  let outcome = 0;
  for (let state: number = DfaTable.FirstRow, at = start; !outcome;) {
    const end = runDfa(dfa, state, at, Math.min((at | 63) + 1, length));
    state = scanner.dfaState;
    at = scanner.dfaOffset;
    outcome = state ? (known[state] ??= new Int32Array((length >> 6) + 1))[at >> 6] : ~at;
    if (!outcome) (stretches ??= []).push([end, known[state]!, at >> 6]);
    else if (outcome < 0 && end >= 0) outcome = end;
  }
  while (stretches?.length) {
    const [end, outcomes, index] = stretches.pop()!;
    outcomes[index] = outcome;
    if (outcome < 0 && end >= 0) outcome = end;
  }
  return outcome;
}
