// The table-driven LR parser.
import { settleByTrial } from "./compact.ts";
import { matchEnd } from "./cursor.ts";
import { tooDeep } from "./errors.ts";
import {
  carefulRow,
  fillRow,
  gotoColumns,
  nextToken,
  popCounts,
  returns,
  scanRows,
  splice,
  stateCount,
  table,
  uses,
  width,
} from "./generated.ts";
import { settleContest } from "./lookahead.ts";
import { rewind } from "./parse.ts";
import { cellOf } from "./stack.ts";
import { state } from "./state.ts";
import { unexpected } from "./unexpected.ts";

/** Called from recursive descent, it starts with a token scanned, and returns before the one that follows its goal. */
export function runLr(entry: number): unknown {
  const maxDepth = Math.min(state.options?.maxDepth ?? Infinity, 2 ** 30 - 1) | 0;
  // An entry that matched no token starts where the next token does, and ends where the last one did.
  const { states, starts, ends, values } = state;
  // For each entry, how many empty nodes were built before it.
  const marks = uses.emptyNodes ? state.marks : ends;
  let current = (states[0] = entry);
  let top = 0;
  let lastEnd = 0;
  let token: number;
  if (uses.mixed) {
    ends[0] = lastEnd = state.lastEnd;
    token = state.token;
  } else {
    rewind();
    token = uses.candidateSets
      ? nextToken(state.tokenEnd, uses.compact ? carefulRow : scanRows[current])
      : nextToken(state.tokenEnd);
  }
  for (;;) {
    for (;;) {
      let action = uses.compact ? cellOf(current, token) : table[current * width + token];
      if (uses.contests) {
        if (action >= stateCount)
          action = (uses.compact ? settleByTrial : settleContest)(action - stateCount, token, top);
      }
      if (action >= 0) {
        current = action;
        break;
      }
      const reduction = ~action;
      const pops = popCounts[reduction];
      top += 1 - pops;
      if (pops === 0) {
        starts[top] = state.tokenStart;
        values[top] = null;
        if (uses.emptyNodes) marks[top] = state.emptyNodes.length;
      }
      if (uses.trials) {
        if (top < state.lowestReduced) state.lowestReduced = top;
      }
      splice("reductions");
      ends[top] = lastEnd;
      states[top] = current = table[states[top - 1] * width + gotoColumns[reduction]];
    }
    if (current === 0) {
      if (uses.lazyRows) {
        // A row that was never needed before looks like one full of errors.
        if (fillRow((current = states[top]))) continue;
      }
      throw unexpected();
    }
    if (uses.mixed) {
      if (returns[current]) {
        state.lastEnd = lastEnd;
        state.token = token;
        return values[top];
      }
    } else {
      if (token === 0) return values[top];
    }
    if (++top > maxDepth) throw tooDeep();
    states[top] = current;
    starts[top] = state.tokenStart;
    ends[top] = lastEnd = matchEnd();
    values[top] = null;
    if (uses.emptyNodes) marks[top] = state.emptyNodes.length;
    if (uses.trials) {
      state.top = top;
      state.frontier = null;
    }
    token = uses.candidateSets
      ? nextToken(state.tokenEnd, uses.compact ? carefulRow : scanRows[current])
      : nextToken(state.tokenEnd);
  }
}
