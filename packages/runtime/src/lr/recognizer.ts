// The recognizer on the LR table. Its frontier has one stack, or several where a conflict cell is not yet decided.
import { conflictCellOf, errorAction, reductionOf } from "../encodings.ts";
import { uses } from "../link/directives.ts";
import type { Frontier, Recognizer } from "../recognizer/recognizer.ts";
import { trials } from "../recognizer/state.ts";
import { stepCounter } from "../recognizer/step-counter.ts";
import { scanner } from "../scanner/state.ts";
import {
  conflictCells,
  gotoColumns,
  maxForks,
  popCounts,
  stateCount,
  stateRules,
  table,
  width,
  wordStates,
} from "./generated.ts";
import type { Stack } from "./stack.ts";
import { lr } from "./state.ts";
import { actionsOf, cellOf } from "./table.ts";

export const lrRecognizer = {
  begin: beginStacks,
  advance: advanceStacks,
  canFollow: stacksCanFollow,
  readsAsWord: stackReadsAsWord,
  openRule: openRuleInStacks,
} satisfies Recognizer<Stack>;

function beginStacks(entry: number): Stack[] {
  return [{ state: entry, below: null }];
}

export function reduced(stack: Stack, action: number): Stack {
  stepCounter.steps++;
  let below = stack;
  let start = scanner.tokenStart;
  for (let pops = popCounts[reductionOf(action)]; pops--; below = below.below!) start = below.start!;
  return { state: table[below.state * width + gotoColumns[reductionOf(action)]], below, start };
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

/** Where lookahead or forks have left several stacks, a match counts only if it is in them all. */
function openRuleInStacks(frontier: Stack[]): [number, number] | undefined {
  let stack: Stack | null = frontier[0];
  if (uses.conflictCells) {
    const visits = new Map<Stack, number>();
    for (stack of frontier) for (; stack; stack = stack.below) visits.set(stack, (visits.get(stack) ?? 0) + 1);
    for (stack = frontier[0]; stack && visits.get(stack)! < frontier.length;) stack = stack.below;
  }
  for (; stack; stack = stack.below) {
    const name = stateRules[2 * stack.state];
    if (!name) continue;
    for (let read = stateRules[2 * stack.state + 1]; --read;) stack = stack.below!;
    return [name, stack.start!];
  }
  return undefined;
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
