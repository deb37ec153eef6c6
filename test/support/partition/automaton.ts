// The LR(k) automaton over the forward and backward partition of k-follow sets: Zimmerman, "Practical LR Parser
// Generation", §3.3 (Construction 3.27, then 2.13). It is what lr/split.ts is measured against, and an oracle for it.
import {
  type Action,
  addTo,
  ascending,
  type Choice,
  conflictCellsOf,
  getOrAdd,
  groupBy,
  interner,
  type LalrAutomaton,
  reachable,
  type SplitState,
  transition,
  unique,
} from "@gramloom/core/automata";
import { backwardPartition, shiftsAt } from "./backward.ts";
import { type Nfa, partitionedNfa } from "./forward.ts";
import { kFollowSets, letterOf } from "./k-follow.ts";

export interface PartitionedState extends Omit<SplitState, "choices"> {
  /** By lookahead of k tokens. Several actions are a conflict. */
  actions(): Map<string, Set<Action>>;
}

export interface PartitionedAutomaton {
  nfa: Nfa;
  /** How many vertices the NFA had before the forward partition. */
  backwardVertices: number;
  /** Each is a copy of an LR(0) state. */
  states: PartitionedState[];
}

/** Of `lalr` it reads only the net and the LR(0) states. */
export function partitionedAutomaton(lalr: LalrAutomaton, k: number): PartitionedAutomaton {
  const { net } = lalr;
  const sets = kFollowSets(net, k);
  const partition = backwardPartition(lalr, sets);
  const nfa = partitionedNfa(net, sets, partition);
  const { vertices, predictions } = nfa;

  const movesOf = (some: number[]) => {
    const moves = new Map<number, number[]>();
    for (const { item, steps: after } of some.map((vertex) => vertices[vertex]))
      net.items[item].edges.forEach(({ slot }, edge) => {
        for (const symbol of net.slots[slot]) for (const to of after[edge]) addTo(moves, symbol, to);
      });
    return moves;
  };
  const listsOf = (some: number[]) => unique(some.flatMap((vertex) => vertices[vertex].predicts));
  const listsAfter = predictions.map(listsOf);
  const closures = new Map<string, { members: number[]; moves: Map<number, number[]> }>();
  const closureOf = (kernel: number[]) => {
    const lists = listsOf(kernel).sort(ascending);
    return getOrAdd(closures, lists.join(), () => {
      const members = unique([...reachable(lists, (list) => listsAfter[list])].flatMap((list) => predictions[list]));
      return { members, moves: movesOf(members) };
    });
  };

  function actionsIn(core: number, members: number[]): Map<string, Set<Action>> {
    const actions = new Map<string, Set<Action>>();
    for (const { item, follows } of members.map((vertex) => vertices[vertex])) {
      const isFinished = net.items[item].exits.length > 0;
      if (!isFinished && !shiftsAt(net, item)) continue;
      for (const lookahead of sets.compatible(item, follows)) {
        const action = isFinished ? ~item : transition(lalr.states[core], lookahead.charCodeAt(0));
        getOrAdd(actions, lookahead, () => new Set()).add(action);
      }
    }
    return actions;
  }

  const found = interner<{ core: number; kernel: number[] }>(({ kernel }) => kernel.join());
  net.entries.forEach((_, core) =>
    found.add({ core, kernel: [vertices.findIndex(({ item }) => item === lalr.states[core].kernel[0])] }),
  );
  const states: PartitionedState[] = [];
  for (const { core, kernel } of found.values) {
    const { symbols, targets, redirected } = lalr.states[core];
    const closure = closureOf(kernel);
    const own = movesOf(kernel);
    const after = (symbol: number) => [...(own.get(symbol) ?? []), ...(closure.moves.get(symbol) ?? [])];
    states.push({
      core,
      targets: symbols.map((symbol, index) => {
        // The LR(0) automaton lets some variants of a rule share the goto of another. So that both methods start from
        // the same states, that is done here too.
        const shared =
          redirected.has(symbol) &&
          symbols.find((other, at) => targets[at] === targets[index] && !redirected.has(other));
        const next = shared ? after(symbol).concat(after(shared)) : after(symbol);
        return found.add({ core: targets[index], kernel: unique(next).sort(ascending) });
      }),
      actions: () => actionsIn(core, kernel.concat(closure.members)),
    });
  }
  return { nfa, backwardVertices: partition.classes.flat().length, states };
}

export function hasConflict({ states }: PartitionedAutomaton): boolean {
  return states.some((state) => [...state.actions().values()].some(({ size }) => size > 1));
}

/** The states as `buildTables` takes them. It fills the cells without a conflict from the LALR(1) lookaheads. */
export function asSplitStates(lalr: LalrAutomaton, { states }: PartitionedAutomaton): SplitState[] {
  const cells = groupBy(conflictCellsOf(lalr), ({ state }) => state);
  return states.map(({ core, targets, actions }) => {
    const own = cells.get(core) ?? [];
    const byToken = groupBy(own.length ? actions() : [], ([lookahead]) => lookahead[0]);
    return {
      core,
      targets,
      choices: new Map(own.map(({ token }) => [token, choiceAmong(byToken.get(letterOf(token)) ?? [], 1)])),
    };
  });
}

/** The lookaheads are alike in their first `depth` tokens. */
function choiceAmong(entries: [lookahead: string, Set<Action>][], depth: number): Choice | null {
  if (entries.some(([, actions]) => actions.size > 1)) return null;
  const [only = 0, ...others] = unique(entries.flatMap(([, actions]) => [...actions]));
  if (!others.length) return only;
  const byToken = groupBy(entries, ([lookahead]) => lookahead.charCodeAt(depth));
  return new Map([...byToken].map(([token, own]) => [token, choiceAmong(own, depth + 1)!]));
}
