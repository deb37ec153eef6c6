// The recognizer on the LR table. Its frontier has one stack, or several where a conflict cell is not yet decided.
import { conflictCellOf, errorAction, reductionOf } from "../encodings.ts";
import { stateItems } from "../errors/generated.ts";
import { uses } from "../link/directives.ts";
import type { Frontier, Match, Recognizer } from "../recognizer/recognizer.ts";
import { trials } from "../recognizer/state.ts";
import { stepCounter } from "../recognizer/step-counter.ts";
import { scanner } from "../scanner/state.ts";
import { conflictCells, gotoColumns, maxForks, popCounts, stateCount, table, width, wordStates } from "./generated.ts";
import type { Stack } from "./stack.ts";
import { lr } from "./state.ts";
import { actionsOf, cellOf } from "./table.ts";

export const lrRecognizer = {
  begin: beginStacks,
  advance: advanceStacks,
  canFollow: stacksCanFollow,
  readsAsWord: stackReadsAsWord,
  matches: matchesInStacks,
} satisfies Recognizer<Stack>;

function beginStacks(entry: number): Stack[] {
  return [{ state: entry, below: null }];
}

export function reduced(stack: Stack, action: number): Stack {
  return replaced(stack, popCounts[reductionOf(action)], gotoColumns[reductionOf(action)]);
}

/** The stack with a nonterminal in place of its top entries. */
function replaced(stack: Stack, count: number, column: number): Stack {
  stepCounter.steps++;
  let below = stack;
  let start = scanner.tokenStart;
  for (let pops = count; pops--; below = below.below!) start = below.start!;
  return { state: table[below.state * width + column], below, start };
}

export function advanceStacks(frontier: Stack[], token: number): Stack[] {
  if (uses.conflictCells) {
    return advanceAll(frontier, token);
  } else {
    let [stack] = frontier;
    let action = errorAction;
    while (stack && (action = cellOf(stack.state, token)) < 0) stack = reduced(stack, action);
    return action ? [{ state: action, below: stack, start: scanner.tokenStart }] : [];
  }
}

/** Forks can multiply without end. Far past their bound, where `parse` has long given up, no more stacks are made. */
export function hasTooManyStacks(stacks: unknown[]): boolean {
  return stacks.length >= 8 * maxForks + 32;
}

function advanceAll(frontier: Stack[], token: number): Stack[] {
  const shifted: Stack[] = [];
  const pending = [...frontier];
  for (let stack = pending.pop(); stack; stack = pending.pop()) {
    if (uses.forks && hasTooManyStacks(shifted)) break;
    const cell = cellOf(stack.state, token);
    for (const action of actionsOf(cell)) {
      const next = action > 0 ? { state: action, below: stack, start: scanner.tokenStart } : reduced(stack, action);
      if (uses.forks) extendHistory(stack, next, cell, action);
      (action > 0 ? shifted : pending).push(next);
    }
  }
  return shifted;
}

function extendHistory({ history }: Stack, next: Stack, cell: number, action: number): void {
  const forks = cell >= stateCount && !conflictCells[conflictCellOf(stateCount, cell)].choice;
  if (history) next.history = { action, cell, previous: history, branch: forks ? {} : history.branch };
}

function stacksCanFollow(frontier: Stack[], token: number): boolean {
  return frontier.some((stack) => trial(stack, token));
}

/**
 * Whether the token is shifted after the reductions that it calls for. Under a deep right recursion every trial would
 * walk the whole stack, so a long walk leaves its result behind.
 */
export function trial(from: Stack, token: number): boolean {
  const passed: Stack[] = [];
  let result: boolean | undefined;
  for (let stack = from; ; passed.push(stack)) {
    let action = cellOf(stack.state, token);
    if (uses.conflictCells && action >= stateCount) {
      // A shift, if there is one, comes first. Any positive number stands for success.
      const [first, ...others] = actionsOf(action);
      action = first < 0 && others.some((other) => trial(reduced(stack, other), token)) ? 1 : first;
    }
    result = action < 0 ? stack.below?.trialResults?.get(stack.state * width + token) : action > 0;
    if (result !== undefined) break;
    stack = reduced(stack, action);
  }
  for (const { below, state: top } of passed.slice(16))
    (below!.trialResults ??= new Map()).set(top * width + token, result);
  return result;
}

export function stackReadsAsWord(stack: Stack): boolean {
  return wordStates.includes(stack.state);
}

/** A stack that is reached from an unfinished piece of a rule carries what can come next in that piece. */
function matchesInStacks(frontier: Stack[]): Match[] {
  const items = stateItems();
  const matches: Match[] = [];
  const pending = new Map<unknown, [Stack, carried: number]>(frontier.map((stack) => [stack, [stack, 0]]));
  const ids = uses.sharedStarts ? new Map<Stack, number>() : undefined;
  for (const [top, carried] of pending.values()) {
    for (let at = 0; at < items[top.state].length; at += 4) {
      const [pops, column, name, rest] = items[top.state].slice(at, at + 4);
      const caller = replaced(top, pops, column);
      if (uses.sharedStarts && !ids!.has(caller.below!)) ids!.set(caller.below!, ids!.size);
      const enter = (own: number) =>
        pending.set(`${uses.sharedStarts ? ids!.get(caller.below!) : caller.start} ${caller.state} ${own}`, [
          caller,
          own,
        ]);
      const next = carried || rest >> 1;
      if (next && name) matches.push([caller.start!, name, next]);
      else if (next) enter(next);
      if (!carried && rest & 1) {
        if (uses.attributes && name) matches.push([caller.start!, name, 0]);
        enter(0);
      }
    }
  }
  return matches;
}

/** `currentFrontier` for the LR driver: its own stack, after the tokens that it has peeked at. */
export function driverFrontier(): Frontier {
  if (uses.peeks) {
    return (trials.frontier ??= lr.peeked.reduce(advanceStacks, [snapshot()]));
  } else {
    return (trials.frontier ??= [snapshot()]);
  }
}

/** The driver's stack as a list. Only the entries that were reduced since the last time are copied. */
export function snapshot(): Stack {
  const { states, top, snapshots } = lr;
  snapshots.length = Math.min(snapshots.length, lr.lowestReduced);
  for (let depth = snapshots.length; depth <= top; depth++) {
    snapshots.push({ state: states[depth], below: depth ? snapshots[depth - 1] : null });
  }
  lr.lowestReduced = top + 1;
  return snapshots[top];
}
