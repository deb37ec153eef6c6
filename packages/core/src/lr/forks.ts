// Proves a bound on the parses that are alive at once under `option forks`. The two parses of a fork are run in step
// until one must fail. Only the forks met before then multiply with this one, so forks in nested statements need not.
// This is the join safety of Zimmerman, "Practical LR Parser Generation", §3.7.
import { endOfInput } from "../grammar/model.ts";
import { getOrAdd, range, reachable } from "../support/collections.ts";
import { components } from "../support/components.ts";
import { checkpoint } from "../support/interrupt.ts";
import { type Action, actionsOn, actionTerminals, type LalrAutomaton, popCount } from "./actions.ts";
import { transition } from "./automaton.ts";
import type { LrAnalysis } from "./construct.ts";
import { type Cell, depthOf, pairsOf } from "./decide.ts";

/** Whether the parser can come back to a state over empty matches alone. Forks would then multiply without reading. */
export function hasEmptyLoop({ net, sets, states }: LalrAutomaton): boolean {
  const isNullable = net.nonterminals.map(({ starts }) => starts.some((item) => sets.nullable[item]));
  const overNothing = (state: number) => {
    const { symbols, targets } = states[state];
    const found: number[] = [];
    for (let index = symbols.length - 1; index >= 0 && symbols[index] >= net.terminals; index--)
      if (isNullable[symbols[index] - net.terminals]) found.push(targets[index]);
    return found;
  };
  return components(range(states.length), overNothing).some(
    ([state, ...others]) => others.length > 0 || overNothing(state).includes(state),
  );
}

/** For each cell that forks, the most parses that can come of it; Infinity if no bound was found. */
export function forkBounds({ search: { lalr }, decisions }: LrAnalysis): Map<Cell, number> {
  const cells = [...decisions].filter(([, { kind }]) => kind === "conflict" || kind === "peek");
  const meet = forksMet(
    lalr,
    cells.map(([cell]) => cell),
  );
  // For each cell and each of its actions, the cells that it can come to while another action is still alive.
  const met = new Map(
    cells.map(([cell, decision]) => [cell, meet(cell, decision.kind === "peek" ? depthOf(decision) : Infinity)]),
  );
  const bounds = new Map<Cell, number>();
  const next = (cell: Cell) => met.get(cell)!.flatMap((own) => [...own]);
  const forks = (cell: Cell) => decisions.get(cell)!.kind === "conflict";
  for (const component of components(met.keys(), next)) {
    const [cell] = component;
    const multiplies = component.some(
      (member) => forks(member) || next(member).some((other) => bounds.get(other)! > 1),
    );
    const loops = component.length > 1 || next(cell).includes(cell);
    const sum = () =>
      met.get(cell)!.reduce((total, own) => total + Math.max(1, ...[...own].map((other) => bounds.get(other)!)), 0);
    const bound = !multiplies ? 1 : loops ? Infinity : sum();
    for (const member of component) bounds.set(member, bound);
  }
  return new Map([...bounds].filter(([cell]) => forks(cell)));
}

/** The two parses of a fork. What lies below their stacks is the same for both, and not known. */
interface ParsePair {
  stacks: [number[], number[]];
  /** For each parse, what it is about to do: pop states and go over a symbol, or else choose an action. */
  moves: [Move | null, Move | null];
  /** `noToken` while the two only finish a match that they share. */
  token: number;
  /** The parse whose turn it is to get past the token; 2 when both have. */
  turn: number;
  /** How many tokens they have read since the fork. */
  read: number;
  /** For each parse, the conflict cells that it has come through on this token. */
  passed: [Cell[], Cell[]];
}

interface Move {
  pops: number;
  symbol: number;
}

const noToken = -1;
const maxStackDepth = 16;
const maxSteps = 200_000;

function forksMet(lalr: LalrAutomaton, cells: Cell[]): (cell: Cell, maxTokens: number) => Set<Cell>[] {
  const { net, states, sets } = lalr;
  const cellAt = new Map(cells.map((cell) => [cell.state * net.terminals + cell.token, cell]));
  const inner = new Map<number, Cell[]>();
  const cellsAbove = (state: number) =>
    getOrAdd(inner, state, () => {
      const above = reachable([state], (from) => states[from].targets);
      return cells.filter((cell) => above.has(cell.state));
    });
  const moveOf = (action: Action, token: number): Move =>
    action > 0 ? { pops: 0, symbol: token } : { pops: popCount(net, ~action), symbol: net.items[~action].symbol };
  const isToken = (terminal: number) => terminal < net.grammar.lexicon.tokens.length;
  const tokens = new Map<number, Set<number>>();
  const tokensAt = (state: number) =>
    getOrAdd(tokens, state, () => new Set(actionTerminals(lalr, state).filter(isToken)));
  const followed = new Map<number, boolean>();
  const hasFollower = (symbol: number) => getOrAdd(followed, symbol, () => sets.follow.members(symbol).some(isToken));
  let steps = 0;

  // The fields are written out because a spread is slower, and a real language takes many thousands of steps.
  function stepsFrom({ stacks, moves, token, turn, read, passed }: ParsePair): ParsePair[] {
    const [stack, move] = [stacks[turn], moves[turn]];
    const withOwn = <T>(both: [T, T], own: T): [T, T] => (turn ? [both[0], own] : [own, both[1]]);
    if (!move) {
      const top = stack[stack.length - 1];
      const cell = cellAt.get(top * net.terminals + token);
      const noted = cell ? withOwn(passed, [...passed[turn], cell]) : passed;
      return actionsOn(lalr, top, token).map((action) => ({
        stacks,
        moves: withOwn(moves, moveOf(action, token)),
        token,
        turn,
        read,
        passed: noted,
      }));
    }
    if (move.pops >= stack.length)
      return lalr.predecessors()[stack[0]].map((below) => ({
        stacks: [
          [below, ...stacks[0]],
          [below, ...stacks[1]],
        ],
        moves,
        token,
        turn,
        read,
        passed,
      }));
    const pushed = stack.slice(0, stack.length - move.pops);
    pushed.push(transition(states[pushed[pushed.length - 1]], move.symbol));
    const next = turn + +(token === noToken || move.symbol < net.terminals);
    return [{ stacks: withOwn(stacks, pushed), moves: withOwn(moves, null), token, turn: next, read, passed }];
  }

  /**
   * Adds the cells that each action meets to `met`. False if the search gives up, or the two can reach the same stack.
   */
  function run(cell: Cell, actions: [Action, Action], maxTokens: number, met: [Set<Cell>, Set<Cell>]): boolean {
    const seen = new Set<string>();
    const moves: ParsePair["moves"] = [moveOf(actions[0], cell.token), moveOf(actions[1], cell.token)];
    const pending: ParsePair[] = [
      { stacks: [[cell.state], [cell.state]], moves, token: cell.token, turn: 0, read: 1, passed: [[], []] },
    ];
    for (let pair = pending.pop(); pair; pair = pending.pop()) {
      checkpoint();
      if (++steps > maxSteps * cells.length || pair.stacks.some((stack) => stack.length > maxStackDepth)) return false;
      if (pair.turn < 2) {
        pending.push(...stepsFrom(pair));
        continue;
      }
      pair.passed.forEach((own, side) => own.forEach((other) => met[side].add(other)));
      const shared = pair.stacks[0].findIndex((state, depth) => state !== pair.stacks[1][depth]);
      const stacks: ParsePair["stacks"] = [
        pair.stacks[0].slice(Math.max(shared - 2, 0)),
        pair.stacks[1].slice(Math.max(shared - 2, 0)),
      ];
      const key = stacks.join("|") + (maxTokens < Infinity ? ` ${pair.read}` : "");
      if (pair.token === endOfInput || pair.read >= maxTokens || seen.has(key)) continue;
      if (shared < 0 && stacks[0].length === stacks[1].length) return false;
      seen.add(key);
      const [top, otherTop] = stacks.map((stack) => stack.at(-1)!);
      const goOn = (token: number, move: Move | null, read: number) =>
        pending.push({ stacks, moves: [move, move], token, turn: 0, read, passed: [[], []] });
      if (top !== otherTop) {
        for (const token of tokensAt(top)) if (tokensAt(otherTop).has(token)) goOn(token, null, pair.read + 1);
        continue;
      }
      // With one state on top the two act alike until it is popped, however deeply the text nests meanwhile.
      for (const own of met) for (const other of cellsAbove(top)) own.add(other);
      for (const item of states[top].kernel) {
        const move = moveOf(~item, endOfInput);
        // No token is read yet, as the states that come on top next may be the same again.
        if (hasFollower(move.symbol)) goOn(noToken, move, pair.read);
      }
    }
    return true;
  }

  return (cell, maxTokens) => {
    const met = cell.actions.map(() => new Set<Cell>());
    for (const [a, b] of pairsOf(range(met.length))) {
      if (!run(cell, [cell.actions[a], cell.actions[b]], maxTokens, [met[a], met[b]]))
        for (const other of cells) met[a].add(other);
    }
    return met;
  };
}
