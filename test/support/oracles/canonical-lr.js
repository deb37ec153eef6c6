// Knuth's canonical LR(k), as a textbook has it. Strings of tokens are JavaScript strings, a letter each.
import { end } from "../generators/notation.js";

const keyOf = (items) => [...new Set(items.map(String))].sort((a, b) => (a < b ? -1 : 1)).join(" ");

/** A grammar without marks as productions. An extended grammar is right-linearized: each choice becomes a rule for all that is left. */
export function productionsOf({ rules }) {
  const productions = [];
  let helpers = 0;
  const helper = (bodiesOf) => {
    const name = `H${helpers++}`;
    for (const body of bodiesOf(name)) productions.push({ name, body });
    return [name];
  };
  const sequence = ({ items }, rest) => items.reduceRight((after, { expr }) => before(expr, after), rest);
  const before = (expr, rest) => {
    const { kind, body, separator } = expr;
    if (kind === "nothing") return rest;
    if (kind === "token" || kind === "rule") return [expr.token ?? `R${expr.rule}`, ...rest];
    if (kind === "?") return helper(() => [rest, before(body, rest)]);
    if (kind === "group") {
      // An alternative with an action counts as a rule of its own.
      const branch = (inner) =>
        inner.value === "action" ? [...helper(() => [sequence(inner, [])]), ...rest] : sequence(inner, rest);
      return helper(() => expr.alternatives.map(branch));
    }
    const loop = helper((self) => {
      const again = kind.startsWith("trailing") ? helper(() => [rest, [self]]) : [self];
      return [
        before(
          body,
          helper(() => [rest, separator ? before(separator, again) : again]),
        ),
      ];
    });
    return /[+1]$/.test(kind) ? loop : helper(() => [rest, loop]);
  };
  rules.forEach((alternatives, rule) => {
    for (const alternative of alternatives)
      productions.push({ name: `R${rule}`, body: sequence(alternative, []), alternative });
  });
  return productions;
}

/** Null if the productions are not LR(k). Otherwise each state has its `actions` by lookahead, and its `gotos`. */
export function canonicalLr(given, k) {
  const productions = [{ name: "Start", body: ["R0"] }, ...given];
  const first = new Map(productions.map(({ name }) => [name, new Set()]));
  const firstOf = (symbols, tail = "") => {
    let strings = [""];
    for (const symbol of symbols) {
      const next = [...(first.get(symbol) ?? [symbol])];
      strings = [...new Set(strings.flatMap((string) => next.map((more) => (string + more).slice(0, k))))];
    }
    return strings.map((string) => (string + tail).slice(0, k));
  };
  for (let grew = true; grew;) {
    grew = false;
    for (const { name, body } of productions)
      for (const string of firstOf(body)) if (!first.get(name).has(string)) grew = !!first.get(name).add(string);
  }

  const states = [];
  const known = new Map();
  const stateOf = (kernel) => {
    const key = keyOf(kernel);
    if (!known.has(key)) known.set(key, states.push({ kernel, actions: new Map(), gotos: new Map() }) - 1);
    return known.get(key);
  };
  stateOf([[0, 0, end]]);
  for (const { kernel, actions, gotos } of states) {
    const items = new Map(kernel.map((item) => [String(item), item]));
    const moves = new Map();
    for (const [index, dot, lookahead] of items.values()) {
      const { body } = productions[index];
      const symbol = body[dot];
      if (symbol) moves.set(symbol, [...(moves.get(symbol) ?? []), [index, dot + 1, lookahead]]);
      if (first.has(symbol)) {
        for (const next of firstOf(body.slice(dot + 1), lookahead))
          productions.forEach(
            ({ name }, other) => name === symbol && items.set(`${other},0,${next}`, [other, 0, next]),
          );
        continue;
      }
      const action = symbol ? "shift" : productions[index];
      for (const next of firstOf(body.slice(dot), lookahead)) {
        if ((actions.get(next) ?? action) !== action) return null;
        actions.set(next, action);
      }
    }
    for (const [symbol, moved] of moves) gotos.set(symbol, stateOf(moved));
  }
  return { k, states };
}

/** Gives `{ tree }`, with the tree as nested arrays of an alternative's id and its children, or `{ at, expected }`. */
export function runLr({ k, states }, tokens) {
  const input = tokens.join("") + end;
  const stack = [{ state: 0 }];
  for (let at = 0; ;) {
    const { actions, gotos } = states[stack.at(-1).state];
    const action = actions.get(input.slice(at, at + k));
    if (!action) return { at, expected: [...actions.keys()] };
    if (action === "shift") {
      stack.push({ state: gotos.get(input[at]), tree: input[at++] });
      continue;
    }
    const children = stack.splice(stack.length - action.body.length).map(({ tree }) => tree);
    if (action.name === "Start") return { tree: children[0] };
    const state = states[stack.at(-1).state].gotos.get(action.name);
    stack.push({ state, tree: [action.alternative?.id, ...children] });
  }
}

const coreOf = (kernel) => keyOf(kernel.map(([index, dot]) => [index, dot]));

/** How many states are left if those that differ only in their lookaheads are merged. */
export const coreCount = ({ states }) => new Set(states.map(({ kernel }) => coreOf(kernel))).size;

/** Whether merging the states that have the same items but for their lookaheads, as LALR(1) does, makes a conflict. */
export function needsSplitting({ states }) {
  const merged = new Map();
  return states.some(({ kernel, actions }) => {
    const core = coreOf(kernel);
    return [...actions].some(([next, action]) => {
      const earlier = merged.get(`${core} ${next}`) ?? action;
      merged.set(`${core} ${next}`, action);
      return earlier !== action;
    });
  });
}
