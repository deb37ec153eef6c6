// A trial on the driver's own stack. A merged state may reduce before a token that cannot follow on this stack, so
// whether that token is a candidate only shows after the reductions.
import { errorAction, reductionOf, startPosition } from "../encodings.ts";
import { trials } from "../recognizer/state.ts";
import {
  arcSources,
  finishedColumns,
  finishedPositions,
  moveTargets,
  pilotTable,
  pilotTokenCount,
  pilotWidth,
} from "./generated.ts";
import { arcTo } from "./paths.ts";
import { pilot } from "./state.ts";

const maxTrialSteps = 200;

/** Whether the token can be shifted, or undefined if it takes the recognizer to tell. */
export function pilotTrial(token: number): boolean | undefined {
  if (trials.frontier || token >= pilotTokenCount) return undefined;
  // The stack is the driver's up to `depth`, and then the moves in `gotos`.
  let depth = pilot.pilotTop;
  const gotos: number[] = [];
  const stateOnTop = () => (gotos.length ? moveTargets[gotos[gotos.length - 1]] : pilot.macroStates[depth]);
  for (let left = maxTrialSteps; left-- > 0;) {
    const cell = pilotTable[stateOnTop() * pilotWidth + token];
    if (cell >= 0) return cell !== errorAction;
    for (let at = finishedPositions[reductionOf(cell)]; at !== startPosition; left--) {
      if (left <= 0) return undefined;
      at = arcSources[arcTo(at, gotos.pop() ?? pilot.enteringMoves[depth--])];
    }
    gotos.push(pilotTable[stateOnTop() * pilotWidth + finishedColumns[reductionOf(cell)]]);
  }
  return undefined;
}
