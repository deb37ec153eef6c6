// The tables of runtime/src/lr, for the driver, the recognizer and the tree builder.
import type { Choice } from "../../lr/split.ts";
import type { ConflictCell, LrTables } from "../../lr/tables.ts";
import type { Plan } from "../../plan/model.ts";
import { groupBy, joined, minBy, remembering } from "../../support/collections.ts";
import { listOf } from "../code.ts";
import { restFinder, wordDepths } from "../editing/closers.ts";
import type { Emitter } from "../emitter.ts";
import { packedRows, packLists, packNumbers, packTable } from "../tables/pack.ts";
import { reductionDispatch } from "./reductions.ts";

/** A larger table takes a while to unpack, and a short text needs few of its rows. */
const maxEagerCells = 4_000;

const cellsByState = remembering(({ lr, candidacy }: Plan) =>
  lr!.tables.rows.map((_, state) => {
    const context = lr!.tables.scanContextOf(state);
    return context && candidacy.cellsOf(context);
  }),
);

export function emitLr(plan: Plan, emitter: Emitter): void {
  const { lr, engine, grammar } = plan;
  const { linker, candidates, nodeTypeOf } = emitter;
  const { tables, forks } = lr!;
  const { rows, width, reductions, conflictCells } = tables;
  const scanRows = rows.map((_, state) => {
    const cells = engine === "lr" && candidates.hasRows && cellsByState(plan)[state];
    return cells ? candidates.rowOfCells(cells) : 0;
  });
  const nodeTypes = reductions.map(({ production, isRule }) => (isRule ? nodeTypeOf(production.alternative) : 0));
  const lazyRows = engine !== "compact" && rows.length * width > maxEagerCells;
  const cellType =
    Math.max(rows.length + conflictCells.length, reductions.length) < 2 ** 15 ? "Int16Array" : "Int32Array";
  linker.enable({
    lazyRows,
    conflictCells: conflictCells.length > 0,
    peeks: conflictCells.some(({ choice }) => choice !== null),
    compact: engine === "compact",
    recur: !!tables.net.recurSteps?.size,
    forks: forks > 1,
  });
  linker.provideOfPlan("lr", {
    table: () => (lazyRows ? `/* @__PURE__ */ new ${cellType}(${rows.length * width})` : packTable(rows, width)),
    fillRow: () => `/* @__PURE__ */ $rowFiller(${packedRows(rows, width)}, $table, ${width})`,
    width: () => width,
    stateCount: () => rows.length,
    popCounts: () => packNumbers(reductions.map(({ pops }) => pops)),
    gotoColumns: () => packNumbers(reductions.map(({ column }) => column)),
    scanRows: () => packNumbers(scanRows),
    wordStates: () => listOf(tables.wordStates),
    returns: () => packNumbers(rows.map((_, state) => +tables.returns.has(state))),
    maxForks: () => forks,
    conflictCells: () => `[\n${conflictCells.map(printConflictCell).join("")}]`,
    reductionNodeTypes: () => packNumbers(nodeTypes),
    reductionWords: () => packLists(reductions.map(({ production }) => wordDepths(production, grammar.lexicon))),
    entryStates: () => listOf(entryStates(tables)),
    stateClosers: () => packLists(stateClosers(tables)),
  });
  linker.splice("reductions", () =>
    reductionDispatch(
      reductions.map(({ production, runs }) => (runs ? production : null)),
      emitter,
    ),
  );
}

function entryStates({ net, kernels }: LrTables): number[] {
  return kernels.flatMap(([item], state) => {
    const { nonterminal, position } = net.items[item].point.label;
    return nonterminal?.predicts && position === 1 ? state : [];
  });
}

function stateClosers({ net, kernels, columns }: LrTables): number[][] {
  const restOf = restFinder(net);
  const closerOf = (item: number) => {
    const { symbol, point } = net.items[item];
    const rest = restOf(item);
    return [point.label.position, point.label.nonterminal ? columns[symbol] : 0, rest.length, ...rest];
  };
  const closers = net.items.map((): number[] | null => null);
  return kernels.map((kernel) => {
    const all = kernel.map((item) => (closers[item] ??= closerOf(item)));
    if (all.length === 1) return all[0];
    const byReduction = groupBy(all, (closer) => closer[0] * columns.length + closer[1]);
    return joined([...byReduction.values()].map((same) => minBy(same, ({ length }) => length)!));
  });
}

function printConflictCell({ actions, choice }: ConflictCell): string {
  return `  { actions: ${listOf(actions)}${choice === null ? "" : `, choice: ${printChoice(choice)}`} },\n`;
}

function printChoice(choice: Choice): string {
  if (typeof choice === "number") return `${choice}`;
  const groups = groupBy(choice, ([, next]) => printChoice(next));
  const [other] = minBy(groups, ([, tokens]) => -tokens.length)!;
  groups.delete(other);
  const cells = [...groups].flatMap(([printed, tokens]) => tokens.map(([token]) => `${token}: ${printed}`));
  return `{ ${[...cells, `other: ${other}`].join(", ")} }`;
}
