// Reads the LR table for all but the driver's own loop.
import { conflictCellOf, errorAction, unknownToken } from "../encodings.ts";
import { uses } from "../link/directives.ts";
import { conflictCells, fillRow, stateCount, table, width } from "./generated.ts";

export function cellOf(state: number, token: number): number {
  const row = state * width;
  if (uses.lazyRows && table[row + token] === errorAction) fillRow(state);
  return uses.compact ? table[row + token] || table[row + unknownToken] : table[row + token];
}

export function actionsOf(cell: number): number[] {
  if (uses.conflictCells && cell >= stateCount) return conflictCells[conflictCellOf(stateCount, cell)].actions;
  return cell === errorAction ? [] : [cell];
}
