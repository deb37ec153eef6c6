// The machine net as the tables of runtime/src/earley.
import { EarleyItem, Pair } from "@gramloom/runtime";
import { type Pass, type SymbolSet, symbolSetOf } from "../../earley/prediction.ts";
import type { EarleyTables } from "../../earley/tables.ts";
import { startsOf } from "../../net/model.ts";
import { addTo, ascending, getOrAdd, groupBy, range, unique } from "../../support/collections.ts";
import { listOf, quote, recordOf } from "../code.ts";
import { readsWord } from "../../net/bnf.ts";
import { restFinder } from "../editing/closers.ts";
import type { Emitter } from "../emitter.ts";
import { packLists, packNumbers, packRows } from "../tables/pack.ts";

/** Lists in one array, each followed by `end` and known by its offset. The empty list is at 0. */
function listPool(end: number): { numbers: number[]; offsetOf(list: readonly number[]): number } {
  const numbers = [end];
  const offsets = new Map([["", 0]]);
  const offsetOf = (list: readonly number[]) =>
    getOrAdd(offsets, list.join(), () => {
      for (const number of list) numbers.push(number);
      return numbers.push(end) - list.length - 1;
    });
  return { numbers, offsetOf };
}

export function emitEarley(tables: EarleyTables, { linker, handles, nodeTypeOf }: Emitter): void {
  const { net, steps, endings, passes, early, tails } = tables;
  const { items, slots, nonterminals, grammar } = net;
  const symbolCount = net.terminals + nonterminals.length;
  const moves = listPool(0);
  const sets = listPool(symbolCount);
  const isStart = (item: number) => startsOf(net, items[item].symbol).includes(item);
  // A start needs a pair only where it is a whole match. The chart has a cell for each item before these.
  const emptyPairs = new Map(
    early
      .filter((item) => !isStart(item) || endings[item])
      .map((item, index) => [item, items.length + index * Pair.Size]),
  );
  const pairBefore = (item: number) => (isStart(item) ? 0 : emptyPairs.get(item)!);

  // A trial only asks whether a marker can be read, so it leads to an item where nothing can: the end of a goal.
  const deadEnd = items.findIndex(({ exits }, item) => exits.length && !endings[item]);
  const readsAt = (item: number) => {
    const { edges, markers, point } = items[item];
    const own = edges.map(({ slot, to, arc }) => ({ symbols: slots[slot], to, branches: point.label.branches[arc] }));
    return markers.length ? [...own, { symbols: unique(markers).sort(ascending), to: deadEnd, branches: [] }] : own;
  };
  const slotSets = new Map<number[], SymbolSet>();
  const setOf = (symbols: number[]) => sets.offsetOf(getOrAdd(slotSets, symbols, () => symbolSetOf(symbols)));
  const encodePass = ({ to, branches, finished }: Pass) => [
    to,
    handles.branchList(branches),
    0,
    emptyPairs.get(finished)!,
  ];
  const passOf = (pass: Pass) => moves.offsetOf(encodePass(pass));
  const startMoveOf = (item: number) => moves.offsetOf([item, 0, 0, 0]);

  const fields = items.flatMap(({ symbol }, item) => {
    const own = Array.from({ length: EarleyItem.Size }, () => 0);
    own[EarleyItem.Machine] = symbol;
    if (endings[item]) own[EarleyItem.Ending] = handles.ending(endings[item]);
    if (tails.rests.has(item)) own[EarleyItem.Rest] = passOf(tails.rests.get(item)!);
    // The start of a machine is never in a set, but for that of a goal.
    if (isStart(item) && !net.entries.includes(symbol)) return own;
    own[EarleyItem.Reads] = moves.offsetOf(
      readsAt(item).flatMap(({ symbols, to, branches }) => [to, handles.branchList(branches), setOf(symbols), 0]),
    );
    own[EarleyItem.Predicted] = sets.offsetOf(tables.predictedAt(item));
    own[EarleyItem.Passes] = moves.offsetOf(passes[item].flatMap(encodePass));
    return own;
  });
  const cornersBySymbol = range(symbolCount).map((): number[] => []);
  for (const item of early) {
    for (const { symbols, to, branches } of readsAt(item))
      for (const symbol of symbols)
        cornersBySymbol[symbol].push(to, handles.branchList(branches), items[item].symbol, pairBefore(item));
  }
  const corners = cornersBySymbol.map(moves.offsetOf);
  const goalMoves = net.entries.map((entry) => startMoveOf(startsOf(net, entry)[0]));
  const derivations = new Map<number, number[][]>();
  for (const from of early) {
    for (const pass of passes[from])
      addTo(derivations, pass.to, [passOf(pass), 0, pairBefore(from), emptyPairs.get(pass.finished)!]);
  }
  const records = [...emptyPairs.keys()].flatMap((item) => derivations.get(item)?.[0] ?? [startMoveOf(item), 0, 0, 0]);
  const rivals = [...derivations].flatMap(([item, own]) =>
    own.slice(1).flatMap((record) => record.with(Pair.Origin, emptyPairs.get(item)!)),
  );
  const nodeTypes = handles.endings.map(({ alternative, pauses }) => (pauses ? 0 : nodeTypeOf(alternative)));
  const standIns = groupBy(
    grammar.lexicon.tokens.filter(({ standIn }) => standIn),
    ({ standIn }) => standIn!.first,
  );
  const listOfLists = (all: number[][]) => `[${all.map(listOf).join(", ")}]`;

  linker.enable({
    rightRecursion: tails.items.size > 0,
    emptyMatches: records.length > 0,
    nextStarts: records.length > 0 || endings.some((ending) => ending?.until),
  });
  linker.provideOfPlan("earley", {
    earleyTable: () => packRows(steps, net.terminals),
    earleyWidth: () => net.terminals,
    earleyItems: () => packNumbers(fields),
    earleyMoves: () => packNumbers(moves.numbers),
    earleySets: () => packNumbers(sets.numbers),
    corners: () => packNumbers(corners),
    goalMoves: () => listOf(goalMoves),
    itemCount: () => items.length,
    emptyPairs: () => packNumbers(records),
    emptyRivals: () => packNumbers(rivals),
    earleyWordItems: () =>
      listOf(range(items.length).filter((item) => readsWord(items[item].point.label.leaf, grammar.lexicon))),
    machineNames: () =>
      recordOf(
        nonterminals.map(({ skeleton: { rule } }, index) => [
          net.terminals + index,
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
