// The tables on Z-states, which are the LR(0) states. Sekimoto, §4 and §6.1. A cell keeps every reduction that the
// canonical states behind it have, and the parser chooses among them by trial.
import { unknownToken } from "../grammar/model.ts";
import type { LalrAutomaton } from "../lr/actions.ts";
import { conflictCellsOf } from "../lr/decide.ts";
import { buildTables, type LrTables } from "../lr/tables.ts";
import { groupBy, minBy } from "../support/collections.ts";
import { cellsIn, rowOf } from "../support/rows.ts";

export function zStateTables(lalr: LalrAutomaton): LrTables {
  const contested = groupBy(conflictCellsOf(lalr), ({ state }) => state);
  const states = lalr.states.map(({ targets }, state) => ({
    core: state,
    targets,
    choices: new Map(contested.get(state)?.map(({ token }) => [token, null])),
  }));
  return withDefaults(lalr, buildTables(lalr, states));
}

/**
 * A state's commonest reduction moves to the cell of the unknown token, and is taken wherever the row has nothing.
 * One whose goto may be borrowed keeps its lookaheads, as they are all that stands between it and a wrong shift.
 */
function withDefaults({ net, states, reductions }: LalrAutomaton, tables: LrTables): LrTables {
  const borrowed = new Set(states.flatMap((state) => [...state.borrowed]));
  const rows = tables.rows.map((row, state) => {
    if (reductions[state].some(({ item }) => borrowed.has(net.items[item].symbol))) return row;
    const cells = cellsIn(row).filter(([, action]) => action < 0);
    const commonest = minBy(groupBy(cells, ([, action]) => action).values(), (same) => -same.length)?.[0][1];
    return commonest
      ? rowOf([[unknownToken, commonest], ...cellsIn(row).filter(([, action]) => action !== commonest)])
      : row;
  });
  return { ...tables, rows };
}
