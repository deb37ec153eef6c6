// The table-driven LR parser. The code of its reductions comes from core/src/emit/lr/reductions.ts.
import { descent } from "../descent/state.ts";
import { endOfInput, errorAction, reductionOf } from "../encodings.ts";
import { tooDeep } from "../errors/parse-error.ts";
import { unexpected } from "../errors/unexpected.ts";
import { lookaheadIn } from "../lexer/lookahead.ts";
import { splice, uses } from "../link/directives.ts";
import { parsing } from "../parse/state.ts";
import { trials } from "../recognizer/state.ts";
import { hazardousRow, nextToken } from "../scanner/generated.ts";
import { matchEnd, rewind } from "../scanner/position.ts";
import { scanner } from "../scanner/state.ts";
import { building } from "../values/state.ts";
import { decideByTrial } from "./compact.ts";
import { decideByLookahead } from "./conflict-cells.ts";
import { fillRow, gotoColumns, popCounts, returns, scanRows, stateCount, table, width } from "./generated.ts";
import { lr } from "./state.ts";
import { cellOf } from "./table.ts";

/**
 * Parses the text from an entry's state. In mixed mode recursive descent calls it for one goal: it then starts with a
 * token scanned, and returns before the token that follows the goal.
 */
export function runLr(entry: number): unknown {
  const maxDepth = Math.min(parsing.options?.maxDepth ?? Infinity, 2 ** 30 - 1) | 0;
  const { states, starts, ends, values } = lr;
  let state = (states[0] = entry);
  let top = 0;
  let lastEnd = parsing.origin;
  let token: number;
  if (uses.mixed) {
    ends[0] = lastEnd = descent.lastEnd;
    token = descent.token;
  } else {
    rewind();
    token = nextToken(
      scanner.tokenEnd,
      uses.candidateRows ? (uses.compact ? hazardousRow : scanRows[state]) : undefined,
    );
  }
  for (;;) {
    for (;;) {
      if (uses.ownLexer) token = lookaheadIn(state);
      let action = uses.compact ? cellOf(state, token) : table[state * width + token];
      if (uses.conflictCells && action >= stateCount)
        action = uses.compact ? decideByTrial(action, token, top) : decideByLookahead(action, token, top);
      if (action >= 0) {
        state = action;
        break;
      }
      const reduction = reductionOf(action);
      const pops = popCounts[reduction];
      top += 1 - pops;
      if (pops === 0) {
        starts[top] = scanner.tokenStart;
        values[top] = null;
        if (uses.emptyNodes) lr.emptyCounts[top] = building.emptyNodes.length;
      }
      if (uses.trialsOnLrStack && top < lr.lowestReduced) lr.lowestReduced = top;
      // Such as `values[top] = { type: "Let", start: starts[top], end: lastEnd, name: values[top + 1] }`.
      splice("reductions", reduction, top, values, starts, ends, lastEnd);
      ends[top] = lastEnd;
      states[top] = state = table[states[top - 1] * width + gotoColumns[reduction]];
    }
    if (state === errorAction) {
      // A row that was never needed before looks like one full of errors.
      if (uses.lazyRows && fillRow((state = states[top]))) continue;
      throw unexpected();
    }
    if (uses.mixed) {
      if (returns[state]) {
        descent.lastEnd = lastEnd;
        descent.token = token;
        return values[top];
      }
    } else {
      if (token === endOfInput) return values[top];
    }
    if (++top > maxDepth) throw tooDeep();
    states[top] = state;
    starts[top] = scanner.tokenStart;
    ends[top] = lastEnd = matchEnd();
    values[top] = null;
    if (uses.emptyNodes) lr.emptyCounts[top] = building.emptyNodes.length;
    if (uses.trialsOnLrStack) {
      lr.top = top;
      trials.frontier = null;
    }
    token = nextToken(
      scanner.tokenEnd,
      uses.candidateRows ? (uses.compact ? hazardousRow : scanRows[state]) : undefined,
    );
  }
}
