// The subset construction on ordered lists of NFA states. The last accepting state that the DFA passes
// marks the end of the very match that a backtracking RegExp would find.
import { LimitExceeded, limits } from "../limits.ts";
import type { Place } from "../source.ts";
import { groupBy, interner, type Interner, range } from "../support/collections.ts";
import { components } from "../support/components.ts";
import { Sequences } from "../support/sequences.ts";
import { checkpoint } from "../support/interrupt.ts";
import { type CharSet, difference, everything, includes, intersection, overlaps, union } from "./char-set.ts";
import type { CharClass } from "./classes.ts";
import { closure, type Nfa } from "./nfa.ts";

/** Code points that no class of the pattern tells apart. `within[i]` says whether `classes[i]` holds them. */
export interface Minterm {
  set: CharSet;
  within: boolean[];
}

export interface DfaEdge {
  set: CharSet;
  minterms: Minterm[];
  to: number;
}

export interface DfaState {
  accepts: boolean;
  edges: DfaEdge[];
  /** Only with lookahead: how many code points before this state the match that it accepts has ended. */
  readAhead?: number;
  /** Only with lookahead: the same for a match that is accepted if the text ends here. */
  readAheadAtEnd?: number;
}

export interface Dfa {
  /** The first is the start. */
  states: DfaState[];
  classes: CharClass[];
}

/** A state before its edges are gathered. `targets` go by minterm, with -1 for none. */
export type DfaRow = Omit<DfaState, "edges"> & { targets: number[] };

/** The classes that some automata read, and the minterms that they part the code points into. */
export function alphabetOf(nfas: Nfa[], place: Place): { classes: Interner<CharClass>; minterms: Minterm[] } {
  const classes = interner<CharClass>(({ source, caseless }) => `${source}/${caseless}`);
  for (const { states } of nfas) for (const state of states) if (state.kind === "read") classes.add(state.class);
  if (classes.values.length > limits.patternClasses) {
    const message = `A pattern may have ${limits.patternClasses} different characters and classes. Gather some in a class.`;
    throw new LimitExceeded(place, message);
  }
  return { classes, minterms: mintermsOf(classes.values) };
}

export function determinize(nfa: Nfa, firstMatchWins: boolean, place: Place): Dfa {
  const { classes, minterms } = alphabetOf([nfa], place);
  const classIndex = nfa.states.map((state) => (state.kind === "read" ? classes.add(state.class) : -1));
  const subsets = new Sequences();
  /** The subsets by the states that a code point leads to, before their closure is taken. */
  const roots = new Sequences();
  const subsetOfRoots: number[] = [];
  subsets.add(closure(nfa, [nfa.start], firstMatchWins));
  const rows: DfaRow[] = [];
  let steps = 0;
  for (const threads of subsets.values) {
    steps += threads.length * minterms.length;
    checkpoint();
    if (rows.length > limits.dfaStates || steps > 5_000 * limits.dfaStates) {
      throw new LimitExceeded(place, "This pattern's automaton is too large. Split it into tokens and rules.");
    }
    const targets = minterms.map(({ within }) => {
      const moved: number[] = [];
      for (let index = 0; index < threads.length; index++) {
        const state = nfa.states[threads[index]];
        if (state.kind === "read" && within[classIndex[threads[index]]]) moved.push(state.next);
      }
      if (!moved.length) return -1;
      const next = (subsetOfRoots[roots.add(moved)] ??= subsets.add(closure(nfa, moved, firstMatchWins)));
      // Finding a thread costs far more than looking at one.
      steps += 8 * subsets.values[next].length;
      return next;
    });
    rows.push({ accepts: threads.includes(0), targets });
  }
  return dfaOf(rows, minterms, classes.values);
}

export function dfaOf(rows: DfaRow[], minterms: Minterm[], classes: CharClass[]): Dfa {
  const states = minimize(rows).map(({ targets, ...state }) => {
    const byTarget = groupBy(range(minterms.length), (index) => targets[index]);
    byTarget.delete(-1);
    const edges = [...byTarget].map(([to, indexes]) => {
      const own = indexes.map((index) => minterms[index]);
      return { set: union(...own.map(({ set }) => set)), minterms: own, to };
    });
    return { ...state, edges };
  });
  return { states, classes };
}

function mintermsOf(classes: CharClass[]): Minterm[] {
  let minterms: Minterm[] = [{ set: everything, within: [] }];
  for (const charClass of classes) {
    minterms = minterms.flatMap((minterm) => {
      const { set, within } = minterm;
      if (!overlaps(set, charClass.set)) {
        within.push(false);
        return minterm;
      }
      const inside = { set: intersection(set, charClass.set), within: [...within, true] };
      const outside = { set: difference(set, charClass.set), within: [...within, false] };
      return [inside, outside].filter((part) => part.set.length);
    });
  }
  return minterms;
}

/** Moore's algorithm. A long chain needs as many rounds as it has states, and has nothing to merge. */
function minimize(rows: DfaRow[]): DfaRow[] {
  let blocks = rows.map(() => 0);
  const rounds = Math.min(100, 20_000_000 / (rows.length * rows[0].targets.length));
  for (let count = 1, round = 0; round < rounds; round++) {
    const signatures = new Sequences();
    const merged: DfaRow[] = [];
    const previous = blocks;
    blocks = rows.map((row) => {
      const targets = row.targets.map((to) => (to < 0 ? -1 : previous[to]));
      const block = signatures.add(targets.concat(+row.accepts, row.readAhead ?? -1, row.readAheadAtEnd ?? -1));
      if (block === merged.length) merged.push({ ...row, targets });
      return block;
    });
    if (merged.length === count) return merged;
    count = merged.length;
  }
  return rows;
}

/** The state after reading a code point, or -1. */
export function step(dfa: Dfa, state: number, codePoint: number): number {
  return dfa.states[state]?.edges.find(({ set }) => includes(set, codePoint))?.to ?? -1;
}

/** The states that lie on a cycle through states that pass the test. */
export function loopingStates({ states }: Dfa, test: (state: DfaState) => boolean = () => true): number[] {
  const passes = (state: number) => test(states[state]);
  const next = (state: number) => states[state].edges.map(({ to }) => to).filter(passes);
  return components(range(states.length).filter(passes), next)
    .filter(([state, other]) => other !== undefined || next(state).includes(state))
    .flat();
}
