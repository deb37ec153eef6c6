// XLR: Zimmerman, "Practical LR Parser Generation", §3.7. The forks run ahead on states alone until one is left.
// The driver then follows that one, so the others' actions never run.
import { endOfInput, reductionOf } from "../encodings.ts";
import { errorAt } from "../errors/parse-error.ts";
import { unexpected } from "../errors/unexpected.ts";
import { uses } from "../link/directives.ts";
import { parsing } from "../parse/state.ts";
import { scanAfter, scanAhead } from "../recognizer/scan-after.ts";
import { scanner } from "../scanner/state.ts";
import { maxForks, popCounts, stateCount } from "./generated.ts";
import { advanceStacks, snapshot } from "./recognizer.ts";
import type { History, Stack } from "./stack.ts";
import { lr } from "./state.ts";

/** Leaves in `lr.decided` what the surviving parse did at each conflict cell, from this one on. */
export function fork(token: number): void {
  const tokenStarts = [scanner.tokenStart];
  let frontier = advanceStacks([{ ...snapshot(), history: { action: 0, cell: 0 } }], token);
  for (let next = token; frontier.length > 1; frontier = advanceStacks(frontier, next)) {
    if (next === endOfInput)
      throw errorAt("ambiguous", firstDifference(frontier, tokenStarts), "The text from here has more than one parse");
    if (new Set(frontier.map(({ history }) => history!.branch)).size > maxForks) {
      throw errorAt("limit", scanner.tokenStart, `The text up to here can be read in more than ${maxForks} ways`);
    }
    next = uses.trailingRecognizer ? scanAhead() : scanAfter(frontier);
    tokenStarts.push(scanner.tokenStart);
  }
  if (!frontier.length) throw unexpected();
  for (const { action, cell } of stepsOf(frontier[0])) if (cell >= stateCount) lr.decided.push(action);
}

/** The stack's history as a list, the last action first. */
function stepsOf(stack: Stack): History[] {
  const steps: History[] = [];
  for (let history = stack.history!; history.previous; history = history.previous) steps.push(history);
  return steps;
}

/** The start of the leftmost match that only one of two finished parses has. */
function firstDifference(frontier: Stack[], tokenStarts: number[]): number {
  const [first, second] = frontier.slice(0, 2).map((stack) => {
    const starts = lr.starts.slice(0, lr.top + 1);
    const matches = new Map<string, number>();
    let read = 0;
    for (const { action } of stepsOf(stack).reverse()) {
      if (action > 0) {
        starts.push(tokenStarts[read++]);
      } else {
        const [start = tokenStarts[read]] = starts.splice(starts.length - popCounts[reductionOf(action)]);
        starts.push(start);
        matches.set(`${action} ${start} ${read}`, start);
      }
    }
    return matches;
  });
  const differing = [...first, ...second].filter(([match]) => first.has(match) !== second.has(match));
  return differing.reduce((least, [, start]) => Math.min(least, start), parsing.length);
}
