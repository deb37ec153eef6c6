// XLR: Zimmerman, "Practical LR Parser Generation", §3.7. The forks run ahead on states alone until one is left.
// The driver then follows that one, so the others' actions never run.
import { errorAt } from "./errors.ts";
import { mostForks, popCounts, stateCount, uses } from "./generated.ts";
import { scanAhead } from "./lookahead.ts";
import { advanceStacks, snapshot, type Stack, type Trail } from "./stack.ts";
import { state } from "./state.ts";
import { scanAfter, unexpected } from "./unexpected.ts";

export function fork(token: number): void {
  const tokenStarts = [state.tokenStart];
  let frontier = advanceStacks([{ ...snapshot(), trail: { action: 0, cell: 0 } }], token);
  for (let next = token; frontier.length > 1; frontier = advanceStacks(frontier, next)) {
    if (next === 0)
      throw errorAt("ambiguous", firstDifference(frontier, tokenStarts), "The text from here has more than one parse");
    if (new Set(frontier.map(({ trail }) => trail!.branch)).size > mostForks) {
      throw errorAt("limit", state.tokenStart, `The text up to here can be read in more than ${mostForks} ways`);
    }
    next = uses.shadow ? scanAhead() : scanAfter(frontier);
    tokenStarts.push(state.tokenStart);
  }
  if (!frontier.length) throw unexpected();
  for (const { action, cell } of stepsOf(frontier[0])) if (cell >= stateCount) state.decided.push(action);
}

/** The last first. */
function stepsOf(stack: Stack): Trail[] {
  const steps: Trail[] = [];
  for (let trail = stack.trail!; trail.previous; trail = trail.previous) steps.push(trail);
  return steps;
}

/** The start of the leftmost match that only one of two finished parses has. */
function firstDifference(frontier: Stack[], tokenStarts: number[]): number {
  const [first, second] = frontier.slice(0, 2).map((stack) => {
    const starts = state.starts.slice(0, state.top + 1);
    const matches = new Map<string, number>();
    let read = 0;
    for (const { action } of stepsOf(stack).reverse()) {
      if (action > 0) {
        starts.push(tokenStarts[read++]);
      } else {
        const [start = tokenStarts[read]] = starts.splice(starts.length - popCounts[~action]);
        starts.push(start);
        matches.set(`${action} ${start} ${read}`, start);
      }
    }
    return matches;
  });
  const differing = [...first, ...second].filter(([match]) => first.has(match) !== second.has(match));
  return differing.reduce((least, [, start]) => Math.min(least, start), state.length);
}
