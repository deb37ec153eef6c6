// For a grammar that needs several tokens of lookahead: searches for a string of that many tokens which can be read both
// through a position and around it, on a shortest stack of some state. Such a string proves that the position is forbidden.
import { endOfInput } from "../grammar/model.ts";
import type { LalrAutomaton } from "../lr/actions.ts";
import { itemsOf } from "../lr/automaton.ts";
import { findNullable } from "../net/first.ts";
import { isCall, startsOf } from "../net/model.ts";
import { addTo, getOrAdd } from "../support/collections.ts";

/** An item, in a match whose callers are known. */
interface Thread {
  item: number;
  frame: Frame;
}

/** The matches of one nonterminal that begin at one place: how their callers go on after them. */
type Frame = Thread[];

/** By token, the threads after it. */
type Shifts = Map<number, Thread[]>;

/** Of one search, in threads. A search that runs out has found nothing. */
const maxSteps = 200_000;

/** `passes` tells whether the position stands right before the item's arc or exit. */
export function stringSearch(
  { net, states }: LalrAutomaton,
  length: number,
): (state: number, passes: (item: number) => boolean) => boolean {
  const { items, slots } = net;
  const { nullableSlots } = findNullable(net);
  const parents = new Int32Array(states.length).fill(-1);
  // States are numbered breadth first, so the first to lead to a state is on a shortest way there.
  states.forEach(({ targets }, state) => {
    for (const target of targets) if (parents[target] < 0) parents[target] = state;
  });
  let steps = 0;

  /** The frames of a state's items, down its stack. Each is filled when it is first come back to. */
  const stackFrames = new Map<string, Frame>();
  const unfilled = new Map<Frame, [state: number, symbol: number]>();
  const frameOnStack = (top: number, item: number): Frame => {
    const { symbol, point } = items[item];
    let state = top;
    for (let pops = point.label.position; pops > 0; pops--) state = parents[state];
    return getOrAdd(stackFrames, `${state} ${symbol}`, () => {
      const frame: Frame = [];
      unfilled.set(frame, [state, symbol]);
      return frame;
    });
  };
  const callersOf = (frame: Frame): Thread[] => {
    if (!unfilled.has(frame)) return frame;
    const [state, symbol] = unfilled.get(frame)!;
    unfilled.delete(frame);
    for (const item of itemsOf(states[state])) {
      for (const { slot, to } of items[item].edges)
        if (slots[slot].includes(symbol)) frame.push({ item: to, frame: frameOnStack(state, item) });
    }
    return frame;
  };

  /** Adds all that the threads can read next, after any predictions and reductions. */
  function addShifts(threads: Thread[], shifts: Shifts): Shifts {
    const predicted = new Map<number, Frame>();
    const seen = new Map<Frame, Set<number>>();
    const pending = [...threads];
    for (const { item, frame } of pending) {
      const known = getOrAdd(seen, frame, () => new Set<number>());
      if (known.size === known.add(item).size || ++steps > maxSteps) continue;
      // An empty match was passed over where it was called.
      if (items[item].exits.length && predicted.get(items[item].symbol) !== frame)
        for (const caller of callersOf(frame)) pending.push(caller);
      for (const { slot, to } of items[item].edges) {
        if (nullableSlots[slot]) pending.push({ item: to, frame });
        for (const symbol of slots[slot]) {
          if (!isCall(net, slot)) addTo(shifts, symbol, { item: to, frame });
          else enter(predicted, symbol, symbol, { item: to, frame }, (thread) => pending.push(thread));
        }
      }
    }
    return shifts;
  }

  function enter(
    frames: Map<number, Frame>,
    key: number,
    symbol: number,
    caller: Thread,
    add: (thread: Thread) => void,
  ) {
    getOrAdd(frames, key, () => {
      const frame: Frame = [];
      for (const item of startsOf(net, symbol)) add({ item, frame });
      return frame;
    }).push(caller);
  }

  function shareString(a: Shifts, b: Shifts, left: number): boolean {
    for (const [token, threads] of a) {
      if (!b.has(token)) continue;
      if (left === 1 || token === endOfInput) return true;
      if (++steps > maxSteps) return false;
      if (shareString(addShifts(threads, new Map()), addShifts(b.get(token)!, new Map()), left - 1)) return true;
    }
    return false;
  }

  return (state, passes) => {
    steps = 0;
    // Up to the first action, each path of the position graph is on one side: around the position, or through it once.
    const sides = [0, 1].map(() => ({ shifts: new Map() as Shifts, reduced: [] as Frame[] }));
    const frames = new Map<number, Frame>();
    const pending = states[state].kernel.map((item) => ({ item, frame: frameOnStack(state, item), count: 0 }));
    for (const { item, frame, count: before } of pending) {
      const count = before + +passes(item);
      if (count > 1) continue;
      if (items[item].exits.length) sides[count].reduced.push(frame);
      for (const { slot, to } of items[item].edges) {
        for (const symbol of slots[slot]) {
          if (!isCall(net, slot)) addTo(sides[count].shifts, symbol, { item: to, frame });
          else enter(frames, 2 * symbol + count, symbol, { item: to, frame }, (own) => pending.push({ ...own, count }));
        }
      }
    }
    const [around, through] = sides.map(({ shifts, reduced }) => addShifts(reduced.flatMap(callersOf), shifts));
    return shareString(through, around, length);
  };
}
