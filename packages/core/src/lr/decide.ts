// Decides each conflict cell of the LALR(1) automaton with the least lookahead that it needs: by the stack below, by
// further tokens, or not at all. Only the strings of tokens that two actions have in common are ever looked at.
import { type Alternative, endOfInput } from "../grammar/model.ts";
import { LimitExceeded, limits } from "../limits.ts";
import { shortestYields, type Yields } from "../net/yields.ts";
import { addTo, getOrAdd, joined, range, unique } from "../support/collections.ts";
import { checkpoint } from "../support/interrupt.ts";
import { type Action, actionsOn, actionTerminals, type LalrAutomaton } from "./actions.ts";
import { type Continuation, continuation, endsOn, traceBack } from "./continuation.ts";
import { type ShortestPrefixes, shortestPrefixes, type Attempt, findSharedStack } from "./shared-stack.ts";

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

/** Proof of a conflict: on `stack`, given as states from the bottom up, both actions can go on to read `tokens`. */
export interface Witness {
  actions: [Action, Action];
  stack: number[];
  tokens: number[];
}

/** The automaton, with the caches and the step budget that all searches for lookahead and examples share. */
export interface LookaheadSearch {
  lalr: LalrAutomaton;
  yields(): Yields;
  prefixes(): ShortestPrefixes;
  /** Whether, and on which stacks, these tokens can be read. */
  run(tokens: number[]): Continuation;
  /** A shortest stack with `state` on top on which both attempts succeed. */
  sharedStack(state: number, attempts: [Attempt, Attempt]): number[] | null;
}

/** Every part is lazy, so a grammar without conflict cells computes none of it. */
export function lookaheadSearchOf(lalr: LalrAutomaton): LookaheadSearch {
  const runs = new Map<string, Continuation>();
  let [yields, prefixes]: [Yields?, ShortestPrefixes?] = [];
  let steps = 0;
  const spend = () => {
    checkpoint();
    if (++steps <= limits.lookaheadSteps) return;
    const { place } = lalr.net.grammar.entries[0];
    throw new LimitExceeded(
      place,
      "Looking further ahead is too much work for this grammar. Set `option lookahead = 1;` to see where it is needed.",
    );
  };
  const search: LookaheadSearch = {
    lalr,
    yields: () => (yields ??= shortestYields(lalr.net)),
    prefixes: () => (prefixes ??= shortestPrefixes(lalr, search.yields())),
    run: (tokens) => getOrAdd(runs, tokens.join(), () => continuation(lalr, tokens, spend)),
    sharedStack: (state, attempts) => findSharedStack(lalr, search.prefixes(), state, attempts, spend),
  };
  return search;
}

/** The cells with more than one action. */
export function conflictCellsOf(lalr: LalrAutomaton): Cell[] {
  const tokenCount = lalr.net.grammar.lexicon.tokens.length;
  const seenIn = new Int32Array(lalr.net.terminals).fill(-1);
  const cellsIn = (state: number) => {
    const repeated = actionTerminals(lalr, state).filter(
      (token) => token < tokenCount && (seenIn[token] === state || ((seenIn[token] = state), false)),
    );
    return unique(repeated).map((token) => ({ state, token, actions: actionsOn(lalr, state, token) }));
  };
  // Most states only shift, or only reduce in one way.
  const mayConflict = (state: number) => lalr.reductions[state].length > (lalr.states[state].symbols.length ? 0 : 1);
  return joined(range(lalr.states.length).filter(mayConflict).map(cellsIn));
}

/** Lazy, so that a budget can stop the work before all the pairs of thousands of actions are made. */
export function* pairsOf<T>(values: T[]): Generator<[T, T]> {
  for (let first = 0; first < values.length; first++)
    for (let second = first + 1; second < values.length; second++) yield [values[first], values[second]];
}

function hasWitness(search: LookaheadSearch, state: number, tokens: number[], actions: Action[]): boolean {
  for (const pair of pairsOf(actions)) if (witnessOn(search, state, tokens, pair)) return true;
  return false;
}

/** Null if there is no stack on which both actions can go on to read the tokens. */
export function witnessOn(
  search: LookaheadSearch,
  state: number,
  tokens: number[],
  actions: [Action, Action],
): Witness | null {
  const run = search.run(tokens);
  const [first, second] = actions.map((action) => ({ run, outcomes: run.after(state, action) }));
  const stack = search.sharedStack(state, [first, second]);
  return stack && { actions, stack, tokens };
}

/** For each token that one of an action's states can read, the actions that lead to it. */
function tokensAfter(
  lalr: LalrAutomaton,
  actions: Action[],
  endsOf: (action: Action) => number[],
): Map<number, Action[]> {
  const next = new Map<number, Action[]>();
  for (const action of actions) {
    for (const token of unique(joined(endsOf(action).map((end) => actionTerminals(lalr, end))))) {
      if (token < lalr.net.grammar.lexicon.tokens.length) addTo(next, token, action);
    }
  }
  return new Map([...next].sort(([a], [b]) => a - b));
}

/** For each token that may come after `tokens` on some stack, the actions that may lead to it. */
function nextTokens(
  search: LookaheadSearch,
  state: number,
  tokens: number[],
  actions: Action[],
): Map<number, Action[]> {
  const run = search.run(tokens);
  return tokensAfter(search.lalr, actions, (action) => [
    ...traceBack(search.lalr, run, state, run.after(state, action)).ends,
  ]);
}

/**
 * Extends a witness to `lookahead` tokens on the same stack. That works for most real conflicts, and saves a search.
 */
export function prolonged(search: LookaheadSearch, witness: Witness, lookahead: number): Witness | null {
  const { stack, tokens, actions } = witness;
  const ends = actions.map((action) => endsOn(search.run(tokens), stack, action));
  if (ends.some(({ length }) => !length)) return null;
  if (tokens.length === lookahead || tokens.at(-1) === endOfInput) return witness;
  for (const [token, sharing] of tokensAfter(search.lalr, actions, (action) => ends[actions.indexOf(action)])) {
    const longer = sharing.length > 1 && prolonged(search, { ...witness, tokens: [...tokens, token] }, lookahead);
    if (longer) return longer;
  }
  return null;
}

/** A witness whose tokens begin with `tokens`, and are `lookahead` long or end the input. */
export function lastingWitness(
  search: LookaheadSearch,
  state: number,
  tokens: number[],
  actions: [Action, Action],
  lookahead: number,
): Witness | null {
  const witness = witnessOn(search, state, tokens, actions);
  if (!witness || tokens.length === lookahead || tokens.at(-1) === endOfInput) return witness;
  const nearest = prolonged(search, witness, lookahead);
  if (nearest) return nearest;
  for (const [token, sharing] of nextTokens(search, state, tokens, actions)) {
    const longer = sharing.length > 1 && lastingWitness(search, state, [...tokens, token], actions, lookahead);
    if (longer) return longer;
  }
  return null;
}

/** The decision tree of a cell that has no lasting witness. */
export function decide(search: LookaheadSearch, state: number, tokens: number[], actions: Action[]): Decision {
  if (actions.length === 1) return { kind: "action", action: actions[0] };
  if (!hasWitness(search, state, tokens, actions)) return { kind: "context", run: search.run(tokens), actions };
  const next = [...nextTokens(search, state, tokens, actions)];
  return {
    kind: "peek",
    next: new Map(next.map(([token, sharing]) => [token, decide(search, state, [...tokens, token], sharing)])),
  };
}

export function depthOf(decision: Decision): number {
  return decision.kind === "peek" ? 1 + Math.max(...[...decision.next.values()].map(depthOf)) : 1;
}

/**
 * The alternative that an action belongs to. For a shift, that is of a kernel item whose rest can begin with the token.
 */
export function alternativeOf(
  { net, sets, states }: LalrAutomaton,
  { state, token }: Cell,
  action: Action,
): Alternative {
  const { kernel } = states[state];
  const item = action < 0 ? ~action : (kernel.find((other) => sets.first.has(other, token)) ?? kernel[0]);
  const { production, nonterminal } = net.items[item].point.label;
  // An entry's first state has no alternative in its kernel, so the one that shifts is taken.
  const predicted = !nonterminal && action > 0 ? net.items[states[action].kernel[0]].point.label : null;
  return (predicted?.production ?? production).alternative;
}
