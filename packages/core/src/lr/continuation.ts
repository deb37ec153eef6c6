// Computes whether the parser, after an action in a state, can go on to read a given string of tokens. A reduction pops
// states, so the answer may depend on the stack below. It is then a question for the state below, which answers it or
// passes another question down.
// With `A → "x" •` on top and the string "y", the question is: "after the goto on A, can "y" be read?"
import { getOrAdd, joined, reachable, unique } from "../support/collections.ts";
import { type Action, actionsOn, type LalrAutomaton, popCount } from "./actions.ts";
import { transition } from "./automaton.ts";

/**
 * `~state` if the whole string was read, ending in that state. Otherwise a question, which packs three numbers: "after
 * popping `pops` states, counting the one asked, and the goto on `symbol`, can the string be read from `index`?"
 */
export type Outcome = number;

export interface Continuation {
  tokens: number[];
  /** What can come of taking an action on the first token. */
  after(state: number, action: Action): Outcome[];
  /** Passes a question down to `state`, which lies right below the state that was asked. */
  below(state: number, outcome: Outcome): Outcome[];
}

/** How deep `onTop` may recurse. */
const maxOpen = 50;

export function isRead(outcome: Outcome): boolean {
  return outcome < 0;
}

export function continuation(lalr: LalrAutomaton, tokens: number[], spend: () => void): Continuation {
  const { net, states } = lalr;
  const length = tokens.length;
  const perPop = (net.terminals + net.nonterminals.length) * length;
  const tops = new Map<number, Outcome[]>();
  const gotos = new Map<number, Outcome[]>();
  const estimates = new Map<number, Outcome[]>();
  const open = new Set<number>();
  const postponed: [state: number, index: number][] = [];
  let isStale = false;
  const popsOne = (outcome: Outcome) => outcome >= 0 && outcome < 2 * perPop;

  function onTop(state: number, index: number): Outcome[] {
    if (index === length) return [~state];
    const key = state * length + index;
    let outcomes = tops.get(key);
    if (!outcomes && open.size === maxOpen) {
      // To spare the call stack, a long run of empty reductions is cut here, and resumed by `toFixpoint`.
      postponed.push([state, index]);
      outcomes = getOrAdd(estimates, key, () => []);
    } else if (!outcomes) {
      spend();
      // Empty reductions can lead back here. The outcomes found so far are then used, until they stop growing.
      const sofar = estimates.get(key) ?? [];
      tops.set(key, sofar);
      open.add(key);
      const taken = actionsOn(lalr, state, tokens[index]).map((action) => take(state, action, index));
      outcomes = joined([...taken, sofar]);
      if (outcomes.length > 1) outcomes = unique(outcomes);
      tops.set(key, outcomes);
      open.delete(key);
      if (estimates.has(key) && outcomes.length > sofar.length) {
        estimates.set(key, outcomes);
        isStale = true;
      }
    } else if (open.has(key)) {
      estimates.set(key, outcomes);
    }
    return outcomes;
  }

  function toFixpoint(compute: () => Outcome[]): Outcome[] {
    for (;;) {
      const outcomes = compute();
      while (postponed.length) onTop(...postponed.pop()!);
      if (!isStale) return outcomes;
      isStale = false;
      tops.clear();
      gotos.clear();
    }
  }

  function take(state: number, action: Action, index: number): Outcome[] {
    if (action > 0) return joined(onTop(action, index + 1).map((outcome) => below(state, outcome)));
    const pops = popCount(net, ~action);
    const question = net.items[~action].symbol * length + index;
    return pops ? [pops * perPop + question] : below(state, perPop + question);
  }

  function below(state: number, outcome: Outcome): Outcome[] {
    if (!popsOne(outcome)) return [isRead(outcome) ? outcome : outcome - perPop];
    return getOrAdd(gotos, state * 2 * perPop + outcome, () => {
      const all = reachable([outcome], (question) => {
        if (!popsOne(question)) return [];
        spend();
        return onTop(transition(states[state], Math.floor((question - perPop) / length)), question % length);
      });
      return [...all].filter((other) => !popsOne(other)).map((other) => (isRead(other) ? other : other - perPop));
    });
  }

  return {
    tokens,
    after: (state, action) => toFixpoint(() => take(state, action, 0)),
    below: (state, outcome) =>
      !popsOne(outcome)
        ? below(state, outcome)
        : (gotos.get(state * 2 * perPop + outcome) ?? toFixpoint(() => below(state, outcome))),
  };
}

/** The states in which the string can end, when the action is taken on this one stack, given from the bottom up. */
export function endsOn(run: Continuation, stack: number[], action: Action): number[] {
  const ends: number[] = [];
  let outcomes = run.after(stack.at(-1)!, action);
  for (let depth = stack.length - 2; outcomes.length; depth--) {
    const next: Outcome[] = [];
    for (const outcome of outcomes) {
      if (isRead(outcome) && !ends.includes(~outcome)) ends.push(~outcome);
      if (isRead(outcome) || depth < 0) continue;
      for (const answer of run.below(stack[depth], outcome)) if (!next.includes(answer)) next.push(answer);
    }
    outcomes = next;
  }
  return ends;
}

/** Every question that the outcomes lead to, by state, and the states in which the string can end. */
export function traceBack({ predecessors }: LalrAutomaton, run: Continuation, state: number, outcomes: Outcome[]) {
  const questions = new Map<number, Set<Outcome>>();
  const ends = new Set<number>();
  const pending = outcomes.map((outcome) => [state, outcome]);
  for (const [at, outcome] of pending) {
    if (isRead(outcome)) {
      ends.add(~outcome);
      continue;
    }
    const asked = getOrAdd(questions, at, () => new Set());
    if (asked.has(outcome)) continue;
    asked.add(outcome);
    for (const predecessor of predecessors()[at])
      for (const next of run.below(predecessor, outcome)) pending.push([predecessor, next]);
  }
  return { questions, ends };
}
