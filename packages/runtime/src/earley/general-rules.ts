// A `general` rule inside a deterministic parser, to which a whole match of the rule is one token. The scanner finds
// its end with Earley's recognizer, and its actions run when the parser reduces it.
import { unexpected } from "../errors/unexpected.ts";
import { inputStart } from "../parse/input.ts";
import { parsing } from "../parse/state.ts";
import { isCandidate } from "../scanner/candidates.ts";
import { hazardousRow, scan } from "../scanner/generated.ts";
import { matchEnd, saveScanner } from "../scanner/position.ts";
import { scanner } from "../scanner/state.ts";
import { originOf } from "./chart.ts";
import { soleValue } from "./driver.ts";
import { standIns } from "./generated.ts";
import { advanceChart, beginChart } from "./recognizer.ts";
import { earley } from "./state.ts";

/** `nextToken` for such a parser. */
export function scanOrStandIn(at: number, row?: number): number {
  const before = saveScanner();
  const lastEnd = at > inputStart() ? matchEnd() : parsing.origin;
  const first = scan(at, row);
  const choices = standIns[first];
  earley.firstToken = first;
  if (!choices) return first;
  let last = saveScanner();
  const start = scanner.tokenStart;
  before();
  const choice = choices.find(([token]) => isCandidate(row!, token));
  last();
  if (!choice) return first;

  // No token both continues a match and follows one, so the goal's own machine is alone in taking the next.
  let frontier = advanceChart(beginChart(choice[1]), first);
  while (frontier.length && originOf(frontier[0])) {
    last = saveScanner();
    frontier = advanceChart(frontier, scan(scanner.tokenEnd, hazardousRow));
  }
  if (!frontier.length) throw unexpected();
  last();
  earley.generalMatches.set(start, [frontier[0], lastEnd]);
  scanner.tokenStart = start;
  return choice[0];
}

/** Runs the actions of the match that a stand-in stood for, or of an empty match. */
export function generalValue(goal: number, start: number, end: number): unknown {
  const restore = saveScanner();
  const [root, lastEnd] =
    start < end
      ? (earley.generalMatches.get(start) ?? [0, 0])
      : [advanceChart(beginChart(goal), earley.firstToken)[0], start];
  if (!root) throw unexpected();
  earley.generalMatches.delete(start < end ? start : -1);
  const value = soleValue(root, lastEnd);
  restore();
  return value;
}
