// A `general` rule inside a deterministic parser, to which a whole match of the rule is one token. The scanner finds
// its end with Earley's recognizer, and its actions run when the parser reduces it.
import { isCandidate } from "./candidates.ts";
import { advanceChart, beginChart } from "./chart.ts";
import { matchEnd, saveCursor } from "./cursor.ts";
import { soleValue } from "./earley.ts";
import { carefulRow, scan, standIns } from "./generated.ts";
import { inputStart } from "./parse.ts";
import { ORIGIN } from "./records.ts";
import { state } from "./state.ts";
import { unexpected } from "./unexpected.ts";

export function scanOrStandIn(at: number, row: number): number {
  const before = saveCursor();
  const lastEnd = at > inputStart() ? matchEnd() : 0;
  const first = scan(at, row);
  const choices = standIns[first];
  state.firstToken = first;
  if (!choices) return first;
  let last = saveCursor();
  const start = state.tokenStart;
  before();
  const choice = choices.find(([token]) => isCandidate(row, token));
  last();
  if (!choice) return first;

  // No token both continues a match and follows one, so the goal's own machine is alone in taking the next.
  let frontier = advanceChart(beginChart(choice[1]), first);
  while (frontier.length && state.chart[frontier[0] + ORIGIN]) {
    last = saveCursor();
    frontier = advanceChart(frontier, scan(state.tokenEnd, carefulRow));
  }
  if (!frontier.length) throw unexpected();
  last();
  state.generalMatches.set(start, [frontier[0], lastEnd]);
  state.tokenStart = start;
  return choice[0];
}

export function generalValue(goal: number, start: number, end: number): unknown {
  const goBack = saveCursor();
  const [root, lastEnd] =
    start < end
      ? (state.generalMatches.get(start) ?? [0, 0])
      : [advanceChart(beginChart(goal), state.firstToken)[0], start];
  if (!root) throw unexpected();
  state.generalMatches.delete(start < end ? start : -1);
  const value = soleValue(root, lastEnd);
  goBack();
  return value;
}
