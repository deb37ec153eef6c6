// Builds the tables that the LR driver runs on, from the automaton and its split states.
import { conflictAction, endOfInput, reduceAction } from "@gramloom/runtime";
import { mayBeWord } from "../grammar/lexicon.ts";
import type { Rule } from "../grammar/model.ts";
import { type Production, readsWord, stepsOf } from "../net/bnf.ts";
import type { ScanContext } from "../scanner/contexts.ts";
import { getOrAdd, interner, joined, numbering, range, unique } from "../support/collections.ts";
import { type Row, rowWriter } from "../support/rows.ts";
import {
  type Action,
  actionsOn,
  actionTerminals,
  type LalrAutomaton,
  markersIn,
  popCount,
  shiftedTerminals,
} from "./actions.ts";
import { transition } from "./automaton.ts";
import type { Choice, SplitState } from "./split.ts";

/** A cell that the parser decides as it runs. */
export interface ConflictCell {
  actions: Action[];
  /** A table by the tokens further ahead, or null to try each action. */
  choice: Choice | null;
}

export function conflictCellKey(cell: ConflictCell): string {
  return JSON.stringify(cell, (_, part: unknown) => (part instanceof Map ? [...part] : part));
}

export interface LrTables {
  /** The terminals, then one column for each set of nonterminals with equal gotos. */
  width: number;
  /** For each state, the cells that are not errors. */
  rows: Row[];
  reductions: { production: Production; pops: number; column: number; runs: boolean; isRule: boolean }[];
  conflictCells: ConflictCell[];
  /** Null for a state that is not entered over a token, where nothing is scanned. */
  scanContextOf(state: number): ScanContext | null;
  markers: Map<number, number>;
  /** The states in which the token just shifted was read as a word, even if it is a soft keyword. */
  wordStates: number[];
  /** The states that are entered over the token after a goal. */
  returns: Set<number>;
  /** False if some token could follow a goal as well as go on with it. The automaton sees two shifts there, and no conflict. */
  returnsAreCertain: boolean;
  /** For recovery: the net, each state's kernel, and each symbol's column. */
  net: LalrAutomaton["net"];
  kernels: number[][];
  columns: number[];
  /** As the documentation counts them: without those after the end of input. */
  stateCount: number;
}

/** In mixed mode, `isRun` is false for the rules that descent takes. Their reductions serve only the recognizer. */
export function buildTables(
  lalr: LalrAutomaton,
  split: SplitState[],
  isRun: (rule: Rule) => boolean = () => true,
): LrTables {
  const { net, states } = lalr;
  const { tokens } = net.grammar.lexicon;
  const columnOf = gotoColumns(lalr, split);
  const idOf = numbering<Production>();
  const reductions = interner<LrTables["reductions"][number]>(
    ({ production, column }) => `${idOf(production)} ${column}`,
  );
  const conflictCells = interner<ConflictCell>(conflictCellKey);
  const reductionCodes = new Map<number, number>();
  for (const item of new Set(joined(lalr.reductions).map((own) => own.item))) {
    const { symbol, point } = net.items[item];
    const { production, nonterminal } = point.label;
    if (!nonterminal) continue;
    const runs = [production.alternative, ...nonterminal.owners].some(({ rule }) => isRun(rule));
    reductionCodes.set(
      item,
      reduceAction(
        reductions.add({
          production,
          pops: popCount(net, item),
          column: columnOf[symbol],
          runs,
          isRule: nonterminal.rule !== null,
        }),
      ),
    );
  }

  const width = columnOf.reduce((most, column) => Math.max(most, column), 0) + 1;
  const { cells, take } = rowWriter(width);
  // For each state, the terminal that it is entered over.
  const enteredOver = new Int32Array(split.length).fill(-1);
  const rows = split.map(({ core: id, targets, choices }) => {
    const { symbols } = states[id];
    for (let index = 0; index < symbols.length; index++) {
      const symbol = symbols[index];
      cells[columnOf[symbol]] = targets[index];
      if (symbol < net.terminals) enteredOver[targets[index]] = symbol;
    }
    const encode = (action: Action, token: number) =>
      action > 0 ? transition({ symbols, targets }, token) : action && reductionCodes.get(~action)!;
    const encodeChoice = (token: number, choice: Choice | null) => {
      const encoded = (part: Choice): Choice =>
        typeof part === "number"
          ? encode(part, token)
          : new Map([...part].map(([next, inner]) => [next, encoded(inner)]));
      if (typeof choice === "number") return encode(choice, token);
      const actions = actionsOn(lalr, id, token).map((action) => encode(action, token));
      return conflictAction(split.length, conflictCells.add({ actions, choice: choice && encoded(choice) }));
    };
    const forbidden = markersIn(lalr, id);
    for (const { item, row: lookaheads } of lalr.reductions[id]) {
      const code = reductionCodes.get(item)!;
      const members = lalr.lookaheads.members(lookaheads);
      for (let index = 0; index < members.length; index++) {
        const token = members[index];
        const isConflict = token < tokens.length ? choices.size > 0 && choices.has(token) : cells[token] !== 0;
        if (token >= tokens.length && forbidden.includes(token)) continue;
        cells[token] = isConflict ? encodeChoice(token, choices.get(token) ?? null) : code;
      }
    }
    // A trial only asks whether a marker can be shifted, so the target state is arbitrary.
    for (const marker of forbidden) cells[marker] = 1;
    return take();
  });

  const tokenOfMarker = new Map([...net.markers].map(([token, marker]) => [marker, token]));
  const scanContextOf = (state: number) => {
    const { core: id, choices } = split[state];
    if (state >= net.entries.length && enteredOver[state] <= endOfInput) return null;
    // Resolving conflicts as yacc does can take a shift away.
    const isShifted = (choice: Choice | null = null) => typeof choice !== "number" || choice > 0;
    const certain = new Set(shiftedTerminals(lalr, id).filter((terminal) => isShifted(choices.get(terminal))));
    const asToken = (terminal: number) => tokenOfMarker.get(terminal) ?? terminal;
    return { possible: unique([...actionTerminals(lalr, id), ...markersIn(lalr, id)].map(asToken)), certain };
  };

  const followsWord = (item: number) => {
    const { production, position } = net.items[item].point.label;
    return readsWord(stepsOf(production)[position - 1], net.grammar.lexicon);
  };
  const followsGoal = (item: number) => !net.items[item].point.label.nonterminal && popCount(net, item) === 2;
  const hasSoft = tokens.some((token) => mayBeWord(token, net.grammar.lexicon));
  return {
    width,
    rows,
    reductions: reductions.values,
    conflictCells: conflictCells.values,
    scanContextOf,
    markers: net.markers,
    wordStates: hasSoft
      ? range(split.length).filter((state) => states[split[state].core].kernel.every(followsWord))
      : [],
    returns: new Set(range(split.length).filter((state) => states[split[state].core].kernel.every(followsGoal))),
    returnsAreCertain: states.every(({ kernel }) => kernel.every(followsGoal) || !kernel.some(followsGoal)),
    net,
    kernels: split.map(({ core: id }) => states[id].kernel),
    columns: columnOf,
    stateCount: enteredOver.filter((terminal) => terminal !== endOfInput).length,
  };
}

/** A goto is only looked up where it exists, so variants of a rule that never disagree can share a column. */
function gotoColumns({ net, states }: LalrAutomaton, split: SplitState[]): number[] {
  const gotos = net.nonterminals.map(() => new Map<number, number>());
  split.forEach(({ core, targets }, state) => {
    const { symbols } = states[core];
    for (let index = symbols.length - 1; index >= 0 && symbols[index] >= net.terminals; index--)
      gotos[symbols[index] - net.terminals].set(state, targets[index]);
  });
  const columnOf = range(net.terminals);
  const shared = new Map<object, { column: number; cells: Map<number, number> }[]>();
  let width = net.terminals;
  net.nonterminals.forEach(({ skeleton }, index) => {
    const columns = getOrAdd(shared, skeleton, () => []);
    const own = gotos[index];
    const sources = columns.length ? [...own.keys()] : [];
    let fit = columns.find(({ cells }) =>
      sources.every((state) => (cells.get(state) ?? own.get(state)) === own.get(state)),
    );
    if (fit) own.forEach((target, state) => fit!.cells.set(state, target));
    else columns.push((fit = { column: width++, cells: own }));
    columnOf.push(fit.column);
  });
  return columnOf;
}
