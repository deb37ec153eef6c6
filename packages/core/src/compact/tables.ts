// Builds LR tables on the LR(0) states, which Sekimoto calls Z-states (§4 and §6.1). No state is split: a cell keeps
// every reduction that the canonical states behind it have, and the parser chooses among them by trial.
import { unknownToken } from "../grammar/model.ts";
import type { LalrAutomaton } from "../lr/actions.ts";
import { conflictCellsOf } from "../lr/decide.ts";
import { buildTables, type LrTables } from "../lr/tables.ts";
import { groupBy, minBy } from "../support/collections.ts";
import { cellsIn, rowOf } from "../support/rows.ts";

export function zStateTables(lalr: LalrAutomaton): LrTables {
  const byState = groupBy(conflictCellsOf(lalr), ({ state }) => state);
  const states = lalr.states.map(({ targets }, state) => ({
    core: state,
    targets,
    choices: new Map(byState.get(state)?.map(({ token }) => [token, null])),
  }));
  return withDefaults(lalr, buildTables(lalr, states));
}

/**
 * Makes each state's commonest reduction its default: it is stored under the unknown token, and taken wherever the row
 * has no action. A reduction whose goto may be redirected gets no default, since only its lookaheads keep the parser
 * from a wrong shift after it.
 */
function withDefaults({ net, states, reductions }: LalrAutomaton, tables: LrTables): LrTables {
  const redirected = new Set(states.flatMap((state) => [...state.redirected]));
  const rows = tables.rows.map((row, state) => {
    if (reductions[state].some(({ item }) => redirected.has(net.items[item].symbol))) return row;
    const cells = cellsIn(row).filter(([, action]) => action < 0);
    const commonest = minBy(groupBy(cells, ([, action]) => action).values(), (same) => -same.length)?.[0][1];
    return commonest
      ? rowOf([[unknownToken, commonest], ...cellsIn(row).filter(([, action]) => action !== commonest)])
      : row;
  });
  return { ...tables, rows };
}
