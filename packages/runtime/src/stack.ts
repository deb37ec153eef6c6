// The LR recognizer: trial reduction on stacks that are linked lists, and so are never changed by it.
import { contests, gotoColumns, popCounts, stateCount, table, uses, width, wordStates } from "./generated.ts";
import { state } from "./state.ts";

export interface Stack {
  state: number;
  below: Stack | null;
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

export function begin(entry: number): Stack[] {
  return [{ state: entry, below: null }];
}

function actionsOf(cell: number): number[] {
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

function reduced(stack: Stack, action: number): Stack {
  let below = stack;
  for (let pops = popCounts[~action]; pops--;) below = below.below!;
  return { state: table[below.state * width + gotoColumns[~action]], below };
}

export function advance(frontier: Stack[], token: number): Stack[] {
  const shifted: Stack[] = [];
  const pending = [...frontier];
  for (let stack = pending.pop(); stack; stack = pending.pop()) {
    const cell = table[stack.state * width + token];
    for (const action of actionsOf(cell)) {
      const next = action > 0 ? { state: action, below: stack } : reduced(stack, action);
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

export function canFollow(frontier: Stack[], token: number): boolean {
  return frontier.some((stack) => trial(stack, token));
}

/** Under a deep right recursion every trial would walk the whole stack, so a long walk leaves its result behind. */
function trial(from: Stack, token: number): boolean {
  const passed: Stack[] = [];
  let result: boolean | undefined;
  for (let stack = from; ; passed.push(stack)) {
    let action = table[stack.state * width + token];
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

export function readsAsWord(stack: Stack): boolean {
  return wordStates.includes(stack.state);
}

export function currentFrontier(): Stack[] {
  if (uses.peeks) {
    return (state.frontier ??= state.peeked.reduce(advance, [snapshot()]));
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
