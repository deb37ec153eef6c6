// The table-driven LR parser.
import { tooDeep } from "./errors.ts";
import { gotoColumns, popCounts, scan, scanRows, splice, stateCount, table, uses, width } from "./generated.ts";
import { settleContest } from "./lookahead.ts";
import { inputStart } from "./parse.ts";
import { state } from "./state.ts";
import { unexpected } from "./unexpected.ts";

export function runLr(entry: number): unknown {
  const maxDepth = Math.min(state.options?.maxDepth ?? Infinity, 2 ** 30 - 1) | 0;
  // An entry that matched no token starts where the next token does, and ends where the last one did.
  const states = [entry];
  const starts = [0];
  const ends = [0];
  const values: unknown[] = [null];
  // For each entry, how many empty nodes were built before it.
  const marks = [0];
  let current = entry;
  let top = 0;
  let lastEnd = 0;
  if (uses.trials) {
    state.states = states;
    state.starts = starts;
  }
  for (let at = inputStart(); ; at = lastEnd) {
    if (uses.trials) {
      state.top = top;
      state.frontier = null;
    }
    const token = uses.candidateSets ? scan(at, scanRows[current]) : scan(at);
    for (;;) {
      let action = table[current * width + token];
      if (uses.contests) {
        if (action >= stateCount) action = settleContest(action - stateCount, token, top);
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
    if (current === 0) throw unexpected();
    if (token === 0) return values[top];
    if (++top > maxDepth) throw tooDeep();
    states[top] = current;
    starts[top] = state.tokenStart;
    ends[top] = lastEnd = state.tokenEnd;
    values[top] = null;
    if (uses.emptyNodes) marks[top] = state.emptyNodes.length;
  }
}
