// Settles the cells that hold several actions, each with the least lookahead that it needs. Only the strings of
// tokens that two actions have in common are ever looked at. Zimmerman, "Practical LR Parser Generation", §3.3.
import { type Alternative, endOfInput } from "../grammar/model.ts";
import { LimitExceeded, limits } from "../limits.ts";
import { shortestYields, type Yields } from "../net/yields.ts";
import { addTo, getOrAdd, unique } from "../support/collections.ts";
import { type Action, actionsOn, actionTerminals, type Core } from "./actions.ts";
import { type Continuation, continuation, endsOn, traceBack } from "./continuation.ts";
import { type Approaches, approachesOf, type Attempt, findWitness } from "./witness.ts";

export interface Cell {
  state: number;
  token: number;
  actions: Action[];
}

export type Decision =
  | { kind: "action"; action: Action }
  /** Look at one more token. */
  | { kind: "peek"; next: Map<number, Decision> }
  /** On any one stack at most one action can go on to read the string, so splitting states tells them apart. */
  | { kind: "context"; run: Continuation; actions: Action[] }
  | { kind: "conflict" };

/** Two actions that can both go on to read `tokens` from `stack`. */
export interface Clash {
  actions: [Action, Action];
  stack: number[];
  tokens: number[];
}

export interface Judge {
  core: Core;
  yields(): Yields;
  approaches(): Approaches;
  run(tokens: number[]): Continuation;
  witness(state: number, attempts: [Attempt, Attempt]): number[] | null;
}

/** Holds what the searches share. A grammar without contested cells never computes any of it. */
export function judgeOf(core: Core): Judge {
  const runs = new Map<string, Continuation>();
  let [yields, approaches]: [Yields?, Approaches?] = [];
  let steps = 0;
  const spend = () => {
    if (++steps <= limits.lookaheadSteps) return;
    const { place } = core.net.grammar.entries[0];
    throw new LimitExceeded(
      place,
      "Looking further ahead is too much work for this grammar. Set `option lookahead = 1;` to see where it is needed.",
    );
  };
  const judge: Judge = {
    core,
    yields: () => (yields ??= shortestYields(core.net)),
    approaches: () => (approaches ??= approachesOf(core, judge.yields())),
    run: (tokens) => getOrAdd(runs, tokens.join(), () => continuation(core, tokens, spend)),
    witness: (state, attempts) => findWitness(core, judge.approaches(), state, attempts, spend),
  };
  return judge;
}

export function contestedCells(core: Core): Cell[] {
  const tokenCount = core.net.grammar.lexicon.tokens.length;
  const seenIn = new Int32Array(core.net.terminals).fill(-1);
  return core.states.flatMap((_, state) => {
    if (!core.reductions[state].length) return [];
    const repeated = actionTerminals(core, state).filter(
      (token) => seenIn[token] === state || ((seenIn[token] = state), false),
    );
    return unique(repeated).flatMap((token) =>
      token < tokenCount ? [{ state, token, actions: actionsOn(core, state, token) }] : [],
    );
  });
}

/** Lazy, so that a budget can stop the work before all the pairs of thousands of actions are made. */
export function* pairsOf<T>(values: T[]): Generator<[T, T]> {
  for (let first = 0; first < values.length; first++)
    for (let second = first + 1; second < values.length; second++) yield [values[first], values[second]];
}

function anyClash(judge: Judge, state: number, tokens: number[], actions: Action[]): boolean {
  for (const pair of pairsOf(actions)) if (clashOn(judge, state, tokens, pair)) return true;
  return false;
}

export function clashOn(judge: Judge, state: number, tokens: number[], actions: [Action, Action]): Clash | null {
  const run = judge.run(tokens);
  const [first, second] = actions.map((action) => ({ run, outcomes: run.after(state, action) }));
  const stack = judge.witness(state, [first, second]);
  return stack && { actions, stack, tokens };
}

/** For each token that one of an action's states can read, the actions that lead to it. */
function tokensAfter(core: Core, actions: Action[], endsOf: (action: Action) => number[]): Map<number, Action[]> {
  const next = new Map<number, Action[]>();
  for (const action of actions) {
    for (const token of unique(endsOf(action).flatMap((end) => actionTerminals(core, end)))) {
      if (token < core.net.grammar.lexicon.tokens.length) addTo(next, token, action);
    }
  }
  return new Map([...next].sort(([a], [b]) => a - b));
}

/** For each token that may come after `tokens` on some stack, the actions that may lead to it. */
function nextTokens(judge: Judge, state: number, tokens: number[], actions: Action[]): Map<number, Action[]> {
  const run = judge.run(tokens);
  return tokensAfter(judge.core, actions, (action) => [
    ...traceBack(judge.core, run, state, run.after(state, action)).ends,
  ]);
}

/** Makes a clash last on the stack that it has. Most real conflicts do, which saves searching all the other stacks. */
function prolonged(judge: Judge, clash: Clash, lookahead: number): Clash | null {
  const { stack, tokens, actions } = clash;
  const ends = actions.map((action) => endsOn(judge.run(tokens), stack, action));
  if (ends.some(({ length }) => !length)) return null;
  if (tokens.length === lookahead || tokens.at(-1) === endOfInput) return clash;
  for (const [token, sharing] of tokensAfter(judge.core, actions, (action) => ends[actions.indexOf(action)])) {
    const longer = sharing.length > 1 && prolonged(judge, { ...clash, tokens: [...tokens, token] }, lookahead);
    if (longer) return longer;
  }
  return null;
}

/** A clash that lasts for `lookahead` tokens, or to the end of input. */
export function lastingClash(
  judge: Judge,
  state: number,
  tokens: number[],
  actions: [Action, Action],
  lookahead: number,
): Clash | null {
  const clash = clashOn(judge, state, tokens, actions);
  if (!clash || tokens.length === lookahead || tokens.at(-1) === endOfInput) return clash;
  const nearest = prolonged(judge, clash, lookahead);
  if (nearest) return nearest;
  for (const [token, sharing] of nextTokens(judge, state, tokens, actions)) {
    const longer = sharing.length > 1 && lastingClash(judge, state, [...tokens, token], actions, lookahead);
    if (longer) return longer;
  }
  return null;
}

/** For a cell with no lasting clash. */
export function decide(judge: Judge, state: number, tokens: number[], actions: Action[]): Decision {
  if (actions.length === 1) return { kind: "action", action: actions[0] };
  if (!anyClash(judge, state, tokens, actions)) return { kind: "context", run: judge.run(tokens), actions };
  const next = [...nextTokens(judge, state, tokens, actions)];
  return {
    kind: "peek",
    next: new Map(next.map(([token, sharing]) => [token, decide(judge, state, [...tokens, token], sharing)])),
  };
}

export function depthOf(decision: Decision): number {
  return decision.kind === "peek" ? 1 + Math.max(...[...decision.next.values()].map(depthOf)) : 1;
}

/** The alternative that an action works for. A shift is put down to the innermost one under way that can take the token. */
export function alternativeOf({ net, sets, states }: Core, { state, token }: Cell, action: Action): Alternative {
  const { kernel } = states[state];
  const item = action < 0 ? ~action : (kernel.find((other) => sets.first.has(other, token)) ?? kernel[0]);
  const { production, nonterminal } = net.items[item].point.label;
  // Before anything has been read, only the predicted items are in the running.
  const predicted = !nonterminal && action > 0 ? net.items[states[action].kernel[0]].point.label : null;
  return (predicted?.production ?? production).alternative;
}
