// The subset construction for patterns with bounded lookahead, such as /\d+(?![a-z])/. A thread that passes a lookahead
// goes on with a condition: the lookahead's own automaton, which reads along until it succeeds or fails. A thread that
// has matched waits for its conditions, so a state may accept a match that ended a few code points before.
import { limits } from "../limits.ts";
import type { Place } from "../source.ts";
import { ascending, interner, unique } from "../support/collections.ts";
import { alphabetOf, type Dfa, dfaOf, type DfaRow, type Minterm } from "./dfa.ts";
import { buildNfa, closure, type Nfa, type NfaState } from "./nfa.ts";
import { anyCodePoint, type Assertion, partsOf, type Regex } from "./regex.ts";

/** `states` are the reading states of the lookahead's own automaton that are still alive. */
interface Condition {
  lookahead: number;
  states: number[];
}

interface Thread {
  state: number;
  conditions: Condition[];
  /** For a thread that has matched, the code points read since. */
  waited: number;
}

const matchState = 0;
const maxSteps = 2_000_000;

/** `$`, or a lookahead whose text has a longest length and holds no assertion itself. */
export function isBoundedLookahead({ source, body }: Assertion): boolean {
  const isBounded = (part: Regex) =>
    part.kind === "repeat" ? part.max < Infinity : ["class", "sequence", "choice"].includes(part.kind);
  return source === "$" || (/^\(\?[=!]$/.test(source) && partsOf(body!).every(isBounded));
}

/** All the automaton's assertions are bounded lookaheads. Null if the DFA would be too large. */
export function determinizeWithLookahead(nfa: Nfa, place: Place): Dfa | null {
  const assertions = unique(nfa.states.flatMap((state) => (state.kind === "assertion" ? [state.assertion] : [])));
  // `$` is `(?![^])`.
  const lookaheads = assertions.map(({ source, body }) => ({
    nfa: buildNfa(body ?? anyCodePoint, place),
    isNegative: source !== "(?=",
  }));
  const { classes, minterms } = alphabetOf([nfa, ...lookaheads.map((own) => own.nfa)], place);
  const afterReading = (state: NfaState, { within }: Minterm) =>
    state.kind === "read" && within[classes.add(state.class)] ? [state.next] : [];
  let steps = 0;

  /** The condition from these states on: none if it holds already, and null if it has failed. */
  function conditionAt(lookahead: number, roots: number[]): Condition[] | null {
    const { nfa: own, isNegative } = lookaheads[lookahead];
    const states = closure(own, roots, false).sort(ascending);
    if (states.length && states[0] !== matchState) return [{ lookahead, states }];
    return states.length > 0 === isNegative ? null : [];
  }

  function afterCodePoint({ state, conditions, waited }: Thread, minterm: Minterm): Thread[] {
    const [next] = state === matchState ? [state] : afterReading(nfa.states[state], minterm);
    if (next === undefined) return [];
    const left = conditions.map(({ lookahead, states }) =>
      conditionAt(
        lookahead,
        states.flatMap((own) => afterReading(lookaheads[lookahead].nfa.states[own], minterm)),
      ),
    );
    if (!left.every((own) => own !== null)) return [];
    return [{ state: next, conditions: left.flat(), waited: state === matchState ? waited + 1 : 0 }];
  }

  /** As `closure`, with the conditions that are met on the way. It ends at the first thread that has surely matched. */
  function closureOf(roots: Thread[]): Thread[] {
    const found = new Map<string, Thread>();
    const seen = new Set<string>();
    // The flag says that an iteration has begun and has read nothing yet.
    const pending = roots.map((root): [Thread, boolean] => [root, false]).reverse();
    while (pending.length && steps++ < maxSteps) {
      const [thread, isFresh] = pending.pop()!;
      const key = keyOf(thread);
      if (seen.has(key + isFresh)) continue;
      seen.add(key + isFresh);
      const state = nfa.states[thread.state];
      if (state.kind === "split") {
        for (const branch of state.branches.toReversed()) pending.push([{ ...thread, state: branch }, isFresh]);
      } else if (state.kind === "enter" || state.kind === "leave") {
        if (state.kind === "enter" || !isFresh)
          pending.push([{ ...thread, state: state.next }, state.kind === "enter"]);
      } else if (state.kind === "assertion") {
        const lookahead = assertions.indexOf(state.assertion);
        const more = conditionAt(lookahead, [lookaheads[lookahead].nfa.start]);
        if (more)
          pending.push([{ ...thread, state: state.next, conditions: [...thread.conditions, ...more] }, isFresh]);
      } else {
        if (!found.has(key)) found.set(key, thread);
        if (hasMatched(thread)) break;
      }
    }
    return [...found.values()];
  }

  const holdsAtEnd = ({ state, conditions }: Thread) =>
    state === matchState && conditions.every(({ lookahead }) => lookaheads[lookahead].isNegative);
  const subsets = interner<Thread[]>((threads) => threads.map(keyOf).join(";"));
  subsets.add(closureOf([{ state: nfa.start, conditions: [], waited: 0 }]));
  const rows: DfaRow[] = [];
  for (const threads of subsets.values) {
    const open = threads.filter((thread) => !hasMatched(thread));
    const targets = minterms.map((minterm) => {
      const next = closureOf(open.flatMap((thread) => afterCodePoint(thread, minterm)));
      return next.length ? subsets.add(next) : -1;
    });
    steps += threads.length * minterms.length;
    if (rows.length > limits.dfaStates || steps >= maxSteps) return null;
    const readAhead = threads.find(hasMatched)?.waited;
    rows.push({ accepts: readAhead !== undefined, readAhead, readAheadAtEnd: open.find(holdsAtEnd)?.waited, targets });
  }
  return dfaOf(rows, minterms, classes.values);
}

function hasMatched({ state, conditions }: Thread): boolean {
  return state === matchState && !conditions.length;
}

function keyOf({ state, conditions, waited }: Thread): string {
  const keys = conditions.map(({ lookahead, states }) => `${lookahead}:${states.join()}`);
  return `${state} ${waited} ${unique(keys).sort().join(" ")}`;
}
