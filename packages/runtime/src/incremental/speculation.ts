// Runs the parser on states alone: for the scanner's trials, at conflict cells, and to try repairs. Unlike the
// recognizer, it notes how far down the stack it has looked.
import { endOfInput, errorAction, reductionOf } from "../encodings.ts";
import { uses } from "../link/directives.ts";
import { gotoColumns, popCounts, stateCount } from "../lr/generated.ts";
import { hasTooManyStacks, trial } from "../lr/recognizer.ts";
import { actionsOf, cellOf } from "../lr/table.ts";
import { scanAfter } from "../recognizer/scan-after.ts";
import { hazardousRow } from "../scanner/generated.ts";
import { type Entry, pushedOn, type Session } from "./session.ts";
import { lookingAhead } from "./window.ts";

/** A trial with more reductions is left to the recognizer, which remembers its long walks. */
const longTrial = 48;

function afterReduction(session: Session, stack: Entry, action: number): Entry {
  let below = stack;
  for (let pops = popCounts[reductionOf(action)]; pops--;) below = below.below!;
  if (below.depth < session.lowest) session.lowest = below.depth;
  return pushedOn(below, cellOf(below.state, gotoColumns[reductionOf(action)]), 0, -1);
}

export function canShift(session: Session, from: Entry, token: number): boolean {
  // The stack is `below` with `state` on top, so that only an empty reduction needs a new entry.
  let { state, below } = from;
  for (let left = longTrial; left--;) {
    const action = cellOf(state, token);
    if (uses.conflictCells && action >= stateCount) return canShiftByAny(session, pushedOn(below, state, 0, -1), token);
    if (action >= 0) return action !== errorAction;
    let pops = popCounts[reductionOf(action)];
    if (pops === 0) below = pushedOn(below, state, 0, -1);
    while (pops-- > 1) below = below!.below;
    if (below!.depth < session.lowest) session.lowest = below!.depth;
    state = cellOf(below!.state, gotoColumns[reductionOf(action)]);
  }
  session.lowest = 0;
  return trial({ state, below }, token);
}

function canShiftByAny(session: Session, stack: Entry, token: number): boolean {
  const actions = actionsOf(cellOf(stack.state, token));
  return actions.some((action) => action > 0 || canShift(session, afterReduction(session, stack, action), token));
}

/** The stacks that have shifted the token. */
export function afterToken(session: Session, frontier: Entry[], token: number): Entry[] {
  const shifted: Entry[] = [];
  const pending = [...frontier];
  for (let stack = pending.pop(); stack && !hasTooManyStacks(shifted); stack = pending.pop()) {
    session.work += 5;
    for (const action of actionsOf(cellOf(stack.state, token))) {
      if (action > 0) shifted.push(pushedOn(stack, action, 0, -1));
      else pending.push(afterReduction(session, stack, action));
    }
  }
  return shifted;
}

/**
 * Takes every action of a conflict cell, and reads on until only one has a stack left, or none. That settles lookahead,
 * forks and the cells of `compact` alike. `queued` are tokens that come before those of the text.
 */
export function survivingAction(session: Session, stack: Entry, token: number, queued: number[]): number {
  const actions = actionsOf(cellOf(stack.state, token));
  const first = actions.map((action) =>
    action > 0
      ? [pushedOn(stack, action, 0, -1)]
      : afterToken(session, [afterReduction(session, stack, action)], token),
  );
  return lookingAhead(session, () => {
    let survivor = errorAction;
    for (let frontiers = first, next = token, index = 0; ; index++) {
      const alive = frontiers.filter(({ length }) => length);
      if (!alive.length) return survivor;
      survivor = actions[frontiers.indexOf(alive[0])];
      if (alive.length === 1 || next === endOfInput || session.overran) return survivor;
      const all = ([] as Entry[]).concat(...alive);
      if (hasTooManyStacks(all)) return survivor;
      const own = (next = index < queued.length ? queued[index] : scanAfter(all, hazardousRow));
      frontiers = frontiers.map((frontier) => afterToken(session, frontier, own));
    }
  });
}
