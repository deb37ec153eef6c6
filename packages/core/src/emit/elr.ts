// The pilot as the tables of runtime/src/elr.ts.
import type { Pilot } from "../elr/pilot.ts";
import { interner } from "../support/collections.ts";
import type { Emitter } from "./module.ts";
import { packNumbers, packRows } from "./pack.ts";

export function emitElr({ net, states }: Pilot, { linker, handles, candidates }: Emitter): void {
  const width = net.terminals + net.nonterminals.length;
  const reductions = interner<number[]>((numbers) => numbers.join());
  const rows = states.map((state) => {
    const row = new Map<number, number>();
    for (const [symbol, { target, sources }] of state.moves) row.set(symbol, handles.move(target, sources));
    for (const [token, { itemIndex, symbol, ending }] of state.reductions)
      row.set(token, ~reductions.add([itemIndex + 1, handles.ending(ending), symbol]));
    return row;
  });
  const scanRows = states.map(({ scanContext }) => candidates.rowOf(scanContext));
  linker.constant("pilotTable", () => packRows(rows, width));
  linker.constant("pilotWidth", () => width);
  linker.constant("pilotRows", () => packNumbers(scanRows));
  linker.constant("pilotReductions", () => packNumbers(reductions.values.flat()));
}
