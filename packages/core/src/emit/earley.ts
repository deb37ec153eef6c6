// The machine net as the tables of runtime/src/chart.ts.
import type { EarleyTables, Move } from "../earley/tables.ts";
import { startsOf } from "../net/model.ts";
import { getOrAdd, groupBy, interner, range } from "../support/collections.ts";
import { listOf, quote } from "./code.ts";
import type { Emitter } from "./module.ts";
import { packNumbers, packRows } from "./pack.ts";

export function emitEarley({ net, moves, nullable, tails }: EarleyTables, { linker, handles, nameOf }: Emitter): void {
  const { items, nonterminals, grammar } = net;
  const startOf = (symbol: number) => startsOf(net, symbol)[0];
  const slots = interner<number>((slot) => slot);
  const lists = [0];
  const offsets = new Map<string, number>();
  const offsetOf = (item: number, own: Move[]) => {
    const encode = (move: Move) =>
      move.kind === "exit"
        ? [2, startOf(items[item].symbol), handles.ending(move.ending)]
        : [move.kind === "scan" ? 1 : 3 + slots.add(move.slot), move.to, handles.way(move.branches)];
    const numbers = [...own.flatMap(encode), 0];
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
  const itemRules = items.map(({ point: { label }, symbol }, item) =>
    label.alternative && !nullable[item] && nonterminals[symbol - net.terminals].skeleton.rule
      ? nameOf([label.alternative])
      : 0,
  );
  const word = grammar.lexicon.word?.id ?? -1;
  const readsWord = (item: number) => {
    const { leaf } = items[item].point.label;
    return leaf?.kind === "token" && leaf.tokens.includes(word);
  };

  linker.enable({ rightRecursion: tails.size > 0 });
  linker.constant("earleyTable", () => packRows(rows, net.terminals));
  linker.constant("earleyWidth", () => net.terminals);
  linker.constant("earleyMoves", () => packNumbers(lists));
  linker.constant(
    "slotStarts",
    () => `[${slots.values.map((slot) => listOf(net.slots[slot].map(startOf))).join(", ")}]`,
  );
  linker.constant("goalMoves", () => listOf(goalMoves));
  linker.constant("itemCount", () => items.length);
  linker.constant("itemStarts", () => packNumbers(items.map(({ symbol }) => startOf(symbol))));
  linker.constant("itemRules", () => packNumbers(itemRules));
  linker.constant("tailExits", () => packNumbers(tailExits));
  linker.constant("wordItems", () => listOf(range(items.length).filter(readsWord)));
  linker.constant("machineNames", () => {
    const names = nonterminals.map(
      ({ skeleton: { rule }, starts }) => `${starts[0]}: ${quote(rule && rule.origin !== "group" ? rule.name : "")}`,
    );
    return `{ ${names.join(", ")} }`;
  });
  linker.constant("standIns", () => {
    const byFirst = groupBy(
      grammar.lexicon.tokens.filter(({ standIn }) => standIn),
      ({ standIn }) => standIn!.first,
    );
    return `{ ${[...byFirst].map(([first, own]) => `${first}: [${own.map(({ id, standIn }) => listOf([id, standIn!.goal])).join(", ")}]`).join(", ")} }`;
  });
}
