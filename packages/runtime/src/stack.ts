// The LR recognizer: trial reduction on stacks that are linked lists, and so are never changed by it.
import {
  contests,
  fillRow,
  gotoColumns,
  mostForks,
  popCounts,
  stateCount,
  stateRules,
  table,
  uses,
  width,
  wordStates,
} from "./generated.ts";
import { odometer } from "./odometer.ts";
import { state } from "./state.ts";

export interface Stack {
  state: number;
  below: Stack | null;
  /** Where the entry's text starts, for messages. */
  start?: number;
  /** If a stack has a trail, so have all that are made from it. */
  trail?: Trail;
  /** The results of long trials that came through here, by state on top and token. */
  trials?: Map<number, boolean>;
}

/** The actions taken, the last first. */
export interface Trail {
  action: number;
  cell: number;
  previous?: Trail;
  /** Stands for the branches taken at forks, which parses that only await more lookahead have in common. */
  branch?: object;
}

export function beginStacks(entry: number): Stack[] {
  return [{ state: entry, below: null }];
}

export function cellOf(row: number, token: number): number {
  if (uses.lazyRows) {
    return table[row * width + token] || (fillRow(row) ? table[row * width + token] : 0);
  } else {
    return uses.compact ? table[row * width + token] || table[row * width + 1] : table[row * width + token];
  }
}

export function actionsOf(cell: number): number[] {
  return uses.contests
    ? cell >= stateCount
      ? contests[cell - stateCount].actions
      : cell
        ? [cell]
        : []
    : cell
      ? [cell]
      : [];
}

export function reduced(stack: Stack, action: number): Stack {
  odometer.steps++;
  let below = stack;
  let start = state.tokenStart;
  for (let pops = popCounts[~action]; pops--; below = below.below!) start = below.start!;
  return { state: table[below.state * width + gotoColumns[~action]], below, start };
}

export function advanceStacks(frontier: Stack[], token: number): Stack[] {
  if (uses.contests) {
    return advanceAll(frontier, token);
  } else {
    let [stack] = frontier;
    let action = 0;
    while (stack && (action = cellOf(stack.state, token)) < 0) stack = reduced(stack, action);
    return action ? [{ state: action, below: stack, start: state.tokenStart }] : [];
  }
}

/** Forks can multiply without end. Far past their bound, where `parse` has long given up, the rest are left out. */
export function isCrowded(stacks: unknown[]): boolean {
  return uses.forks ? stacks.length >= 8 * mostForks + 32 : false;
}

function advanceAll(frontier: Stack[], token: number): Stack[] {
  const shifted: Stack[] = [];
  const pending = [...frontier];
  for (let stack = pending.pop(); stack; stack = pending.pop()) {
    if (uses.forks) {
      if (isCrowded(shifted)) break;
    }
    const cell = cellOf(stack.state, token);
    for (const action of actionsOf(cell)) {
      const next = action > 0 ? { state: action, below: stack, start: state.tokenStart } : reduced(stack, action);
      if (uses.forks) extendTrail(stack, next, cell, action);
      (action > 0 ? shifted : pending).push(next);
    }
  }
  return shifted;
}

function extendTrail({ trail }: Stack, next: Stack, cell: number, action: number): void {
  const forks = cell >= stateCount && !contests[cell - stateCount].choice;
  if (trail) next.trail = { action, cell, previous: trail, branch: forks ? {} : trail.branch };
}

export function stacksCanFollow(frontier: Stack[], token: number): boolean {
  return frontier.some((stack) => trial(stack, token));
}

/** Under a deep right recursion every trial would walk the whole stack, so a long walk leaves its result behind. */
export function trial(from: Stack, token: number): boolean {
  const passed: Stack[] = [];
  let result: boolean | undefined;
  for (let stack = from; ; passed.push(stack)) {
    let action = cellOf(stack.state, token);
    if (uses.contests) {
      if (action >= stateCount) {
        const [first, ...others] = actionsOf(action);
        action = first < 0 && others.some((other) => trial(reduced(stack, other), token)) ? 1 : first;
      }
    }
    result = action < 0 ? stack.below?.trials?.get(stack.state * width + token) : action > 0;
    if (result !== undefined) break;
    stack = reduced(stack, action);
  }
  for (const { below, state: top } of passed.slice(16)) (below!.trials ??= new Map()).set(top * width + token, result);
  return result;
}

export function stackReadsAsWord(stack: Stack): boolean {
  return wordStates.includes(stack.state);
}

/** Where lookahead or forks have left several stacks, a match counts only if it is in them all. */
export function openRuleInStacks(frontier: Stack[]): [number, number] | undefined {
  let stack: Stack | null = frontier[0];
  if (uses.contests) {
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

export function driverFrontier(): unknown[] {
  if (uses.peeks) {
    return (state.frontier ??= state.peeked.reduce(advanceStacks, [snapshot()]));
  } else {
    return (state.frontier ??= [snapshot()]);
  }
}

/** The driver's stack as a list. Only the entries that were reduced since the last time are copied. */
export function snapshot(): Stack {
  const { states, top, snapshots } = state;
  snapshots.length = Math.min(snapshots.length, state.lowestReduced);
  for (let depth = snapshots.length; depth <= top; depth++) {
    snapshots.push({ state: states[depth], below: depth ? snapshots[depth - 1] : null });
  }
  state.lowestReduced = top + 1;
  return snapshots[top];
}
