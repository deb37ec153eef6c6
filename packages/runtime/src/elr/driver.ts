// The ELR(1) parser on the compact pilot. A stack entry is a state and the move that entered it, with no pointers of its
// own. Breveglieri, Crespi Reghizzi and Morzenti, "Parsing methods streamlined", Algorithms 3.8 and 4.5.
import { endOfInput, errorAction, reductionOf, startPosition } from "../encodings.ts";
import { tooDeep } from "../errors/parse-error.ts";
import { unexpected } from "../errors/unexpected.ts";
import { lookaheadInPilot } from "../lexer/lookahead.ts";
import { uses } from "../link/directives.ts";
import { parsing } from "../parse/state.ts";
import { trials } from "../recognizer/state.ts";
import { nextToken } from "../scanner/generated.ts";
import { matchEnd, rewind } from "../scanner/position.ts";
import { scanner } from "../scanner/state.ts";
import { emptyNodeCount, newMatchStack, pushMatch, reduceMatches } from "../values/match-stack.ts";
import { foldedLength, foldList } from "./fold.ts";
import {
  arcBranches,
  arcSources,
  finishedColumns,
  finishedEndings,
  finishedPositions,
  moveBases,
  moveTargets,
  pilotRows,
  pilotTable,
  pilotWidth,
} from "./generated.ts";
import { arcTo } from "./paths.ts";
import { pilot } from "./state.ts";

export function runElr(entry: number): unknown {
  const maxDepth = Math.min(parsing.options?.maxDepth ?? Infinity, 2 ** 30 - 1) | 0;
  const { macroStates, enteringMoves, depths } = pilot;
  const matches = newMatchStack(parsing.origin);
  let state = (macroStates[0] = entry);
  let top = 0;
  rewind();
  for (let token = 0, isShifted = true; ;) {
    if (isShifted) {
      if (uses.pilotTrials) {
        pilot.pilotTop = top;
        trials.frontier = null;
      }
      token = nextToken(scanner.tokenEnd, uses.candidateRows ? pilotRows[state] : undefined);
    }
    if (uses.ownLexer) token = lookaheadInPilot(state);
    let move = pilotTable[state * pilotWidth + token];
    if ((isShifted = move >= 0)) {
      if (move === errorAction) throw unexpected();
      if (token === endOfInput) return matches.values[1];
      pushMatch(matches, scanner.tokenStart, emptyNodeCount(), null, matchEnd(), 0);
    } else {
      const reduction = reductionOf(move);
      for (let position = finishedPositions[reduction]; position !== startPosition; top--) {
        const arc = arcTo(position, enteringMoves[top]);
        matches.branchIds[top] = arcBranches[arc];
        position = arcSources[arc];
      }
      reduceMatches(matches, top + 1, finishedEndings[reduction]);
      move = pilotTable[macroStates[top] * pilotWidth + finishedColumns[reduction]];
    }
    const base = moveBases[move];
    const depth = base ? depths[top] : depths[top] + 1;
    if (depth > maxDepth) throw tooDeep();
    macroStates[++top] = state = moveTargets[move];
    enteringMoves[top] = move;
    depths[top] = depth;
    if (uses.folds && base > 1 && top > foldedLength && depths[top - foldedLength] === depth)
      top = foldList(matches, base - 1);
  }
}
