// Chooses among the actions of a conflict cell: by further tokens, or failing that by forks.
import { conflictCellOf } from "../encodings.ts";
import { uses } from "../link/directives.ts";
import { scanAhead } from "../recognizer/scan-after.ts";
import { trials } from "../recognizer/state.ts";
import { saveLookahead } from "../scanner/position.ts";
import { fork } from "./forks.ts";
import { type Choice, conflictCells, stateCount } from "./generated.ts";
import { lr } from "./state.ts";

export function decideByLookahead(cell: number, token: number, top: number): number {
  const { choice } = conflictCells[conflictCellOf(stateCount, cell)];
  const restore = saveLookahead();
  let action: number;
  lr.top = top;
  if (uses.forks) {
    if (!choice && !lr.decided.length) fork(token);
    action = lr.decided.pop() ?? peek(choice!, token);
  } else {
    action = peek(choice!, token);
  }
  restore();
  return action;
}

/** Each further token is scanned with the candidates that the tokens before it leave. */
function peek(first: Choice, token: number): number {
  let choice = first;
  for (let next = token; typeof choice !== "number"; choice = choice[next] ?? choice.other) {
    if (uses.trialsOnLrStack) {
      lr.peeked.push(next);
      trials.frontier = null;
    }
    next = scanAhead();
  }
  if (uses.trialsOnLrStack) lr.peeked.length = 0;
  return choice;
}
