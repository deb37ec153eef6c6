// Cells with several actions: further tokens choose, or failing that, forks do.
import { saveCursor } from "./cursor.ts";
import { fork } from "./forks.ts";
import { carefulRow, type Choice, contests, nextToken, uses } from "./generated.ts";
import { state } from "./state.ts";

export function settleContest(index: number, token: number, top: number): number {
  const { choice } = contests[index];
  const goBack = saveCursor();
  const firstToken = uses.general ? state.firstToken : 0;
  let action: number;
  state.top = top;
  if (uses.forks) {
    if (!choice && !state.decided.length) fork(token);
    action = state.decided.pop() ?? peek(choice!, token);
  } else {
    action = peek(choice!, token);
  }
  goBack();
  if (uses.general) state.firstToken = firstToken;
  return action;
}

/** Each further token is scanned with the candidates that the tokens before it leave. */
function peek(first: Choice, token: number): number {
  let choice = first;
  for (let next = token; typeof choice !== "number"; choice = choice[next] ?? choice.other) {
    if (uses.trials) {
      state.peeked.push(next);
      state.frontier = null;
    }
    next = scanAhead();
  }
  if (uses.trials) state.peeked.length = 0;
  return choice;
}

export function scanAhead(): number {
  return uses.candidateSets ? nextToken(state.tokenEnd, carefulRow) : nextToken(state.tokenEnd);
}
