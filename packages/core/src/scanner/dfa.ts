// The subset construction on ordered lists of NFA states. The last accepting state that the DFA passes
// marks the end of the very match that a backtracking RegExp would find.
import { LimitExceeded, limits } from "../limits.ts";
import type { Place } from "../source.ts";
import { groupBy, interner, range } from "../support/collections.ts";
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

export interface Dfa {
  /** The first is the start. */
  states: { accepts: boolean; edges: DfaEdge[] }[];
  classes: CharClass[];
}

interface Row {
  accepts: boolean;
  /** By minterm; -1 for none. */
  targets: number[];
}

export function determinize(nfa: Nfa, firstMatchWins: boolean, place: Place): Dfa {
  const classes = interner<CharClass>(({ source, caseless }) => `${source}/${caseless}`);
  const classIndex = nfa.states.map((state) => (state.kind === "read" ? classes.add(state.class) : -1));
  if (classes.values.length > limits.patternClasses) {
    const message = `A pattern may have ${limits.patternClasses} different characters and classes. Gather some in a class.`;
    throw new LimitExceeded(place, message);
  }
  const minterms = mintermsOf(classes.values);
  const subsets = interner<number[]>((threads) => threads.join());
  subsets.add(closure(nfa, [nfa.start], firstMatchWins));
  const rows: Row[] = [];
  let steps = 0;
  for (const threads of subsets.values) {
    steps += threads.length * minterms.length;
    if (rows.length > limits.dfaStates || steps > 5_000 * limits.dfaStates) {
      throw new LimitExceeded(place, "This pattern's automaton is too large. Split it into tokens and rules.");
    }
    const targets = minterms.map(({ within }) => {
      const moved = threads.flatMap((thread) => {
        const state = nfa.states[thread];
        return state.kind === "read" && within[classIndex[thread]] ? [state.next] : [];
      });
      if (!moved.length) return -1;
      const next = closure(nfa, moved, firstMatchWins);
      // Finding a thread costs far more than looking at one.
      steps += 8 * next.length;
      return subsets.add(next);
    });
    rows.push({ accepts: threads.includes(0), targets });
  }
  const states = minimize(rows).map(({ accepts, targets }) => {
    const byTarget = groupBy(range(minterms.length), (index) => targets[index]);
    byTarget.delete(-1);
    const edges = [...byTarget].map(([to, indexes]) => {
      const own = indexes.map((index) => minterms[index]);
      return { set: union(...own.map(({ set }) => set)), minterms: own, to };
    });
    return { accepts, edges };
  });
  return { states, classes: classes.values };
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
function minimize(rows: Row[]): Row[] {
  let blocks = rows.map(() => 0);
  const rounds = Math.min(100, 20_000_000 / (rows.length * rows[0].targets.length));
  for (let count = 1, round = 0; round < rounds; round++) {
    const merged = interner<Row>(({ accepts, targets }) => `${accepts}${targets.join()}`);
    const previous = blocks;
    blocks = rows.map(({ accepts, targets }) =>
      merged.add({ accepts, targets: targets.map((to) => previous[to] ?? -1) }),
    );
    if (merged.values.length === count) return merged.values;
    count = merged.values.length;
  }
  return rows;
}

/** The state after reading a code point, or -1. */
export function step(dfa: Dfa, state: number, codePoint: number): number {
  return dfa.states[state]?.edges.find(({ set }) => includes(set, codePoint))?.to ?? -1;
}
