// Cells with several actions: further tokens choose, or failing that, forks do.
import { fork } from "./forks.ts";
import { type Choice, contests, exactRow, scan, uses } from "./generated.ts";
import { state } from "./state.ts";

export function settleContest(index: number, token: number, top: number): number {
  const { choice } = contests[index];
  const { tokenStart, tokenEnd } = state;
  let action: number;
  state.top = top;
  if (uses.forks) {
    if (!choice && !state.decided.length) fork(token);
    action = state.decided.pop() ?? peek(choice!, token);
  } else {
    action = peek(choice!, token);
  }
  state.tokenStart = tokenStart;
  state.tokenEnd = tokenEnd;
  return action;
}

/** Each further token is scanned with the candidates that the tokens before it leave. */
function peek(first: Choice, token: number): number {
  let choice = first;
  for (let next = token; typeof choice !== "number"; choice = choice[next] ?? choice.other) {
    if (uses.candidateSets) {
      state.peeked.push(next);
      state.frontier = null;
      next = scan(state.tokenEnd, exactRow);
    } else {
      next = scan(state.tokenEnd);
    }
  }
  if (uses.candidateSets) state.peeked.length = 0;
  return choice;
}
