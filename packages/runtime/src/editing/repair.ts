// The search for a repair: one edit among the last few tokens, as in Burke and Fisher's method, or a few at the error
// itself. Each is judged by its cost and by how far the text then parses.
import { type Cursor, saveCursor } from "../cursor.ts";
import { dedentToken, indentToken, labels, uses } from "../generated.ts";
import { odometer } from "../odometer.ts";
import { advance, canFollow, type Frontier } from "../recognizer.ts";
import { state } from "../state.ts";
import { scanAfter } from "../unexpected.ts";
import { completionOf } from "./completion.ts";
import type { Grower } from "./growers.ts";
import { noteInserted } from "./layout-edits.ts";
import { passOver } from "./reader.ts";

/** Before a token. */
export interface Moment {
  frontier: Frontier;
  goBack: Cursor;
}

/** At a moment, drop some tokens and then insert others. */
export interface Repair {
  moment: number;
  dropped: number;
  inserted: number[];
}

export interface Search {
  grower: Grower;
  /** The last is the moment of the error. */
  moments: Moment[];
  errorStart: number;
  /** The steps that may still be taken. */
  budget: number;
  /** The odometer's reading at which to give up. Under a deep right recursion a single step can walk the whole stack. */
  deadline: number;
}

/** A repair must let this many tokens parse after the error, and is taken to be right if the horizon's do. */
const leastReach = 3;
const horizon = 600;
/** What it counts against a repair that another error follows, in edits. */
const errorCost = 2.75;

/** How far the odometer may go in one step without that counting as a long walk. */
export const shortWalk = 32;

function step(search: Search, frontier: Frontier, token: number): Frontier {
  search.budget--;
  search.deadline += shortWalk;
  return odometer.steps > search.deadline ? [] : advance(frontier, token);
}

/** How many tokens from the error on are read, up to `most`, which stands for the end of input too. */
function reachOf(search: Search, from: Frontier, most: number): number {
  let reach = 0;
  for (let frontier = from; reach < most;) {
    const token = scanAfter(frontier);
    frontier = step(search, frontier, token);
    if (!frontier.length) break;
    reach = token ? reach + +(state.tokenStart >= search.errorStart) : most;
  }
  return reach;
}

/** Equal keys mean equal stacks. */
function keyMaker({ footingOf }: Grower): (frontier: Frontier) => string {
  const ids = new Map<unknown, number>();
  const idOf = (part: unknown) => ids.get(part) ?? ids.set(part, ids.size).size - 1;
  const keyOf = (member: unknown, depth: number): string => {
    const [below, top] = footingOf(member);
    return `${idOf(top)} ${depth && below && typeof below === "object" ? keyOf(below, depth - 1) : idOf(below)}`;
  };
  return (frontier) => `${state.tokenEnd} ${frontier.map((member) => keyOf(member, 8)).join()}`;
}

/** Null if none is found within the budget. */
export function cheapestRepair(search: Search): Repair | null {
  const { moments } = search;
  const last = moments.length - 1;
  const keyOf = keyMaker(search.grower);
  const tried = new Set<string>();
  // An indentation that the text lacks would have to be closed by a second repair.
  const insertable = [...labels.keys()].filter(
    (token) => token && labels[token] && (uses.indentation ? token !== indentToken && token !== dedentToken : true),
  );
  let best: Repair | null = null;
  let leastScore = Infinity;

  const judge = (repair: Repair, from: Frontier, cost: number) => {
    // Repairs that have come to the same stack just after the error fare alike from there on.
    let frontier = from;
    let reach = 0;
    for (let token; reach < leastReach;) {
      frontier = step(search, frontier, (token = scanAfter(frontier)));
      if (!frontier.length) return;
      reach = token ? reach + +(state.tokenStart >= search.errorStart) : horizon;
    }
    const key = keyOf(frontier);
    if (tried.has(key)) return;
    tried.add(key);
    reach += reachOf(search, frontier, horizon - reach);
    const score = cost + (reach < horizon ? errorCost - reach / horizon : 0);
    if (score < leastScore) [best, leastScore] = [repair, score];
  };

  const extend = (repair: Repair, frontier: Frontier, more: number, cost: number): void => {
    if (!more) return judge(repair, frontier, cost);
    const goBack = saveCursor();
    for (const token of insertable) {
      if (search.budget-- < 0 || cost >= leastScore) return;
      if (!canFollow(frontier, token)) continue;
      goBack();
      if (uses.layout) noteInserted(token);
      extend({ ...repair, inserted: [...repair.inserted, token] }, step(search, frontier, token), more - 1, cost);
    }
  };

  const attempt = (moment: number, dropped: number, inserted: number, cost: number) => {
    const { frontier, goBack } = moments[moment];
    if (search.budget < 0 || cost >= leastScore) return;
    goBack();
    for (let left = dropped; left--;) if (!passOver(frontier)) return;
    extend({ moment, dropped, inserted: [] }, frontier, inserted, cost);
  };

  for (let moment = last; moment >= 0; moment--) {
    attempt(moment, 0, 1, 1);
    attempt(moment, 1, 0, 1);
    if (moment >= last - 2) attempt(moment, 1, 1, 1.5);
  }
  const closers = completionOf(moments[last].frontier, search.grower);
  const closed = afterEach(moments[last], closers);
  for (let count = 2; count <= 4; count++) {
    attempt(last, count, 0, count);
    attempt(last, count, 1, count + 0.5);
    closed[count]?.goBack();
    if (closed[count] && count < leastScore)
      judge({ moment: last, dropped: 0, inserted: closers.slice(0, count) }, closed[count].frontier, count);
  }
  for (let moment = last - 3; moment >= 0; moment--) attempt(moment, 1, 1, 1.5);
  attempt(last, 0, 2, 2);
  return best;
}

/** The moment itself, and that after each of the tokens, as far as they fit and short of the end of input. */
function afterEach(moment: Moment, tokens: number[]): Moment[] {
  const moments = [moment];
  let { frontier } = moment;
  moment.goBack();
  for (const token of tokens) {
    frontier = advance(frontier, token);
    if (!token || !frontier.length) break;
    if (uses.layout) noteInserted(token);
    moments.push({ frontier, goBack: saveCursor() });
  }
  return moments;
}

/**
 * What always works, after Röhrich: drop tokens until some that follow fit once a few open matches are finished.
 * At the end of input nothing need fit, and past the deadline nothing does.
 */
export function skippingRepair(search: Search): Repair {
  const moment = search.moments.length - 1;
  const { frontier, goBack } = search.moments[moment];
  const closers = completionOf(frontier, search.grower).slice(0, 40);
  const closed = afterEach(search.moments[moment], closers);
  goBack();
  for (let dropped = 0; ; dropped++) {
    const afterDropping = saveCursor();
    const count = closed.findIndex((own, index) => {
      afterDropping();
      if (uses.layout) closers.slice(0, index).forEach(noteInserted);
      return reachOf(search, own.frontier, leastReach) === leastReach;
    });
    if (count >= 0) return { moment, dropped, inserted: closers.slice(0, count) };
    afterDropping();
    if (!passOver(frontier)) return { moment, dropped, inserted: closers.slice(0, closed.length - 1) };
  }
}
