// A trial on the driver's own stack, which allocates nothing. Most trials end within a few reductions.
import { errorAction, reductionOf } from "../encodings.ts";
import { uses } from "../link/directives.ts";
import { trials } from "../recognizer/state.ts";
import { gotoColumns, popCounts, stateCount, table, width } from "./generated.ts";
import { lr } from "./state.ts";
import { cellOf } from "./table.ts";

const maxReductions = 24;

/** Whether the token can be shifted, or undefined if it takes the recognizer to tell. */
export function quickTrial(token: number): boolean | undefined {
  if (trials.frontier) return undefined;
  if (uses.peeks && lr.peeked.length) return undefined;
  // The stack is `states` up to `depth`, and then the first `count` of `pushed`.
  const { states, pushed } = lr;
  let depth = lr.top;
  let count = 0;
  for (let state = states[depth], left = maxReductions; left--;) {
    const action = cellOf(state, token);
    if (action >= 0) return action < stateCount ? action !== errorAction : undefined;
    count -= popCounts[reductionOf(action)];
    if (count < 0) {
      depth += count;
      count = 0;
    }
    state = table[(count ? pushed[count - 1] : states[depth]) * width + gotoColumns[reductionOf(action)]];
    pushed[count++] = state;
  }
  return undefined;
}
