// The parser on Z-states. Sekimoto, "LR(1) parser", §6.2: where merging has left a cell with several reductions, the
// right one is that after which the token can be shifted. The stack is the recognizer's, so that one code serves both.
import { tooDeep } from "./errors.ts";
import { carefulRow, nextToken, popCounts, splice, uses } from "./generated.ts";
import { rewind } from "./parse.ts";
import { actionsOf, beginStacks, cellOf, reduced, trial } from "./stack.ts";
import { state } from "./state.ts";
import { unexpected } from "./unexpected.ts";

export function runCompact(entry: number): unknown {
  const starts = [0];
  const ends = [0];
  const values: unknown[] = [null];
  const marks = [0];
  let [stack] = beginStacks(entry);
  let top = 0;
  let lastEnd = 0;
  for (rewind(); ;) {
    if (uses.candidateSets) state.frontier = uses.shadow ? null : [stack];
    const token = uses.candidateSets ? nextToken(state.tokenEnd, carefulRow) : nextToken(state.tokenEnd);
    let action: number;
    for (;;) {
      action = cellOf(stack, token);
      if (uses.contests) {
        const actions = actionsOf(action);
        if (actions[1]) action = actions.find((own) => own > 0 || trial(reduced(stack, own), token)) ?? 0;
      }
      if (action >= 0) break;
      const reduction = ~action;
      top += 1 - popCounts[reduction];
      if (!popCounts[reduction]) {
        starts[top] = state.tokenStart;
        values[top] = null;
        if (uses.emptyNodes) marks[top] = state.emptyNodes.length;
      }
      splice("reductions");
      ends[top] = lastEnd;
      stack = reduced(stack, action);
    }
    if (!action) throw unexpected();
    if (!token) return values[top];
    if (++top > (state.options?.maxDepth ?? Infinity)) throw tooDeep();
    stack = { state: action, below: stack, start: (starts[top] = state.tokenStart) };
    ends[top] = lastEnd = state.tokenEnd;
    values[top] = null;
    if (uses.emptyNodes) marks[top] = state.emptyNodes.length;
  }
}
