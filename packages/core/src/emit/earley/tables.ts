// The machine net as the tables of runtime/src/earley.
import { MoveKind } from "@gramloom/runtime";
import type { EarleyTables, Move } from "../../earley/tables.ts";
import { startsOf } from "../../net/model.ts";
import { getOrAdd, groupBy, interner, range } from "../../support/collections.ts";
import { listOf, quote, recordOf } from "../code.ts";
import { readsWord, restFinder } from "../editing/closers.ts";
import type { Emitter } from "../emitter.ts";
import { packLists, packNumbers, packRows } from "../tables/pack.ts";

export function emitEarley({ net, moves, tails }: EarleyTables, emitter: Emitter): void {
  const { linker, handles, nodeTypeOf } = emitter;
  const { items, nonterminals, grammar } = net;
  const startOf = (symbol: number) => startsOf(net, symbol)[0];
  const slots = interner<number>((slot) => slot);
  const lists: number[] = [MoveKind.End];
  const offsets = new Map<string, number>();
  const offsetOf = (item: number, own: Move[]) => {
    const encode = (move: Move) =>
      move.kind === "exit"
        ? [MoveKind.Exit, startOf(items[item].symbol), handles.ending(move.ending)]
        : [
            move.kind === "scan" ? MoveKind.Scan : MoveKind.Call + slots.add(move.slot),
            move.to,
            handles.branchList(move.branches),
          ];
    const numbers = [...own.flatMap(encode), MoveKind.End];
    return getOrAdd(offsets, numbers.join(), () => {
      for (const number of numbers) lists.push(number);
      return lists.length - numbers.length;
    });
  };
  const rows = moves.map(
    (byTerminal, item) => new Map([...byTerminal].map(([terminal, own]) => [terminal, offsetOf(item, own)])),
  );
  const tailExits = items.map((_, item) =>
    tails.has(item) ? offsetOf(item, [{ kind: "exit", ending: tails.get(item)! }]) : 0,
  );
  const goalMoves = net.entries.map(startOf).map((to) => offsetOf(to, [{ kind: "scan", to, branches: [] }]));
  const nodeTypes = handles.endings.map(({ alternative, pauses }) => (pauses ? 0 : nodeTypeOf(alternative)));
  const standIns = groupBy(
    grammar.lexicon.tokens.filter(({ standIn }) => standIn),
    ({ standIn }) => standIn!.first,
  );
  const listOfLists = (all: number[][]) => `[${all.map(listOf).join(", ")}]`;

  linker.enable({ rightRecursion: tails.size > 0 });
  linker.provide("earley", {
    earleyTable: () => packRows(rows, net.terminals),
    earleyWidth: () => net.terminals,
    earleyMoves: () => packNumbers(lists),
    slotStarts: () => listOfLists(slots.values.map((slot) => net.slots[slot].map(startOf))),
    goalMoves: () => listOf(goalMoves),
    itemCount: () => items.length,
    itemStarts: () => packNumbers(items.map(({ symbol }) => startOf(symbol))),
    tailExits: () => packNumbers(tailExits),
    earleyWordItems: () =>
      listOf(range(items.length).filter((item) => readsWord(items[item].point.label.leaf, grammar.lexicon))),
    machineNames: () =>
      recordOf(
        nonterminals.map(({ skeleton: { rule }, starts }) => [
          starts[0],
          quote(rule && rule.origin !== "group" ? rule.name : ""),
        ]),
      ),
    standIns: () =>
      recordOf(
        [...standIns].map(([first, own]) => [first, listOfLists(own.map(({ id, standIn }) => [id, standIn!.goal]))]),
      ),
    endingNodeTypes: () => packNumbers(nodeTypes),
    earleyClosers: () => packLists(range(items.length).map(restFinder(net))),
  });
}
