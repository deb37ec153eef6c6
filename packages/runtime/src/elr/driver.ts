// The ELR(1) parser with a vector stack. Breveglieri, Crespi Reghizzi and Morzenti, "Parsing methods streamlined",
// Algorithm 3.11. Each item (the paper's candidate) on the stack carries the index of the element where its handle begins.
import { endOfInput, errorAction, PilotReduction, PositionMove, reductionOf } from "../encodings.ts";
import { tooDeep } from "../errors/parse-error.ts";
import { unexpected } from "../errors/unexpected.ts";
import { lookaheadInPilot } from "../lexer/lookahead.ts";
import { uses } from "../link/directives.ts";
import { parsing } from "../parse/state.ts";
import { nextToken } from "../scanner/generated.ts";
import { matchEnd, rewind } from "../scanner/position.ts";
import { scanner } from "../scanner/state.ts";
import { positionMoves } from "../values/generated.ts";
import { emptyNodeCount, newMatchStack, pushMatch, reduceMatches, traceHandle } from "../values/match-stack.ts";
import { pilotReductions, pilotRows, pilotTable, pilotWidth } from "./generated.ts";

export function runElr(entry: number): unknown {
  const maxDepth = parsing.options?.maxDepth ?? Infinity;
  const matches = newMatchStack(parsing.origin);
  const macroStates = [entry];
  // An element's items have their origins at `origins[offsets[element]]` and on. Those of its closure need none.
  const offsets = [0, 1];
  const origins = [0];
  const depths = [0];

  const shift = (element: number, move: number) => {
    const count = positionMoves[move + PositionMove.ItemCount];
    const offset = offsets[element];
    for (let item = 0; item < count; item++) {
      const source = positionMoves[move + PositionMove.Sources + 2 * item] - 1;
      origins[offset + item] = source < 0 ? element - 1 : origins[offsets[element - 1] + source];
    }
    offsets[element + 1] = offset + count;
    macroStates[element] = positionMoves[move + PositionMove.Target];
    matches.branchIds[element] = move;
    if ((depths[element] = depths[origins[offset]] + 1) > maxDepth) throw tooDeep();
  };

  for (rewind(); ;) {
    let token = nextToken(scanner.tokenEnd, uses.candidateRows ? pilotRows[macroStates[matches.top]] : undefined);
    if (uses.ownLexer) token = lookaheadInPilot(macroStates[matches.top]);
    let cell: number;
    while ((cell = pilotTable[macroStates[matches.top] * pilotWidth + token]) < 0) {
      const reduction = PilotReduction.Size * reductionOf(cell);
      const item = pilotReductions[reduction + PilotReduction.Item] - 1;
      const origin = item < 0 ? matches.top : origins[offsets[matches.top] + item];
      traceHandle(matches, origin + 1, item);
      reduceMatches(matches, origin + 1, pilotReductions[reduction + PilotReduction.Ending]);
      shift(
        origin + 1,
        pilotTable[macroStates[origin] * pilotWidth + pilotReductions[reduction + PilotReduction.Column]],
      );
      if (uses.ownLexer) token = lookaheadInPilot(macroStates[matches.top]);
    }
    if (cell === errorAction) throw unexpected();
    if (token === endOfInput) return matches.values[1];
    pushMatch(matches, scanner.tokenStart, emptyNodeCount(), null, matchEnd(), 0);
    shift(matches.top, cell);
  }
}
