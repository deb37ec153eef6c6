// The pilot as the tables of runtime/src/elr.
import { reduceAction } from "@gramloom/runtime";
import type { Pilot } from "../../elr/pilot.ts";
import { interner } from "../../support/collections.ts";
import type { Emitter } from "../emitter.ts";
import { packNumbers, packRows } from "../tables/pack.ts";

export function emitElr({ net, states }: Pilot, { linker, handles, candidates }: Emitter): void {
  const width = net.terminals + net.nonterminals.length;
  const reductions = interner<number[]>((numbers) => numbers.join());
  const rows = states.map((state) => {
    const row = new Map<number, number>();
    for (const [symbol, { target, sources }] of state.moves) row.set(symbol, handles.move(target, sources));
    for (const [token, { itemIndex, symbol, ending }] of state.reductions)
      row.set(token, reduceAction(reductions.add([itemIndex + 1, handles.ending(ending), symbol])));
    return row;
  });
  const scanRows = states.map(({ scanContext }) => candidates.rowOf(scanContext));
  linker.provide("elr", {
    pilotTable: () => packRows(rows, width),
    pilotWidth: () => width,
    pilotRows: () => packNumbers(scanRows),
    pilotReductions: () => packNumbers(reductions.values.flat()),
  });
}
