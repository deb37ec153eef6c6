// The ELR(1) parser with a vector stack. Breveglieri, Crespi Reghizzi and Morzenti, "Parsing methods streamlined",
// Algorithm 3.11. Each candidate on the stack carries the index of the element where its handle begins.
import { matchEnd } from "./cursor.ts";
import { tooDeep } from "./errors.ts";
import { nextToken, pilotMoves, pilotReductions, pilotRows, pilotTable, pilotWidth, uses } from "./generated.ts";
import { emptyNodeCount, newMatches, pushMatch, reduceMatches, traceHandle } from "./matches.ts";
import { rewind } from "./parse.ts";
import { state } from "./state.ts";
import { unexpected } from "./unexpected.ts";

export function runElr(entry: number): unknown {
  const maxDepth = state.options?.maxDepth ?? Infinity;
  const matches = newMatches(0);
  const macroStates = [entry];
  // An element's candidates have their origins at `origins[offsets[element]]` and on. Those of its closure need none.
  const offsets = [0, 1];
  const origins = [0];
  const depths = [0];

  const shift = (element: number, move: number) => {
    const count = pilotMoves[move + 1];
    const offset = offsets[element];
    for (let candidate = 0; candidate < count; candidate++) {
      const source = pilotMoves[move + 2 + 2 * candidate] - 1;
      origins[offset + candidate] = source < 0 ? element - 1 : origins[offsets[element - 1] + source];
    }
    offsets[element + 1] = offset + count;
    macroStates[element] = pilotMoves[move];
    matches.ways[element] = move;
    if ((depths[element] = depths[origins[offset]] + 1) > maxDepth) throw tooDeep();
  };

  for (rewind(); ;) {
    const token = uses.candidateSets
      ? nextToken(state.tokenEnd, pilotRows[macroStates[matches.top]])
      : nextToken(state.tokenEnd);
    let cell: number;
    while ((cell = pilotTable[macroStates[matches.top] * pilotWidth + token]) < 0) {
      const candidate = pilotReductions[3 * ~cell] - 1;
      const origin = candidate < 0 ? matches.top : origins[offsets[matches.top] + candidate];
      traceHandle(matches, origin + 1, candidate);
      reduceMatches(matches, origin + 1, pilotReductions[3 * ~cell + 1]);
      shift(origin + 1, pilotTable[macroStates[origin] * pilotWidth + pilotReductions[3 * ~cell + 2]]);
    }
    if (cell === 0) throw unexpected();
    if (token === 0) return matches.values[1];
    pushMatch(matches, state.tokenStart, emptyNodeCount(), null, matchEnd(), 0);
    shift(matches.top, cell);
  }
}
