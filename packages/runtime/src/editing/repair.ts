// The search for a repair: one edit among the last few tokens, as in Burke and Fisher's method, or a few at the error
// itself. Each is scored by its cost and by how far the text then parses.
import { endOfInput } from "../encodings.ts";
import { tokenLabels } from "../errors/generated.ts";
import { uses } from "../link/directives.ts";
import { recognizer } from "../recognizer/generated.ts";
import type { Frontier } from "../recognizer/recognizer.ts";
import { scanAfter } from "../recognizer/scan-after.ts";
import { stepCounter } from "../recognizer/step-counter.ts";
import { originalOf } from "../scanner/gaps.ts";
import { dedentToken, indentToken } from "../scanner/generated.ts";
import { type Restore, saveScanner } from "../scanner/position.ts";
import { scanner } from "../scanner/state.ts";
import { shortestClosers } from "./closers.ts";
import { noteInserted } from "./layout-edits.ts";
import { endsPrefix } from "./prefix.ts";
import { passOver } from "./reader.ts";
import type { TreeBuilder } from "./tree-builder.ts";

/** The parser and the scanner before a token. */
export interface Checkpoint {
  frontier: Frontier;
  restore: Restore;
}

/** At a checkpoint, drop some tokens and then insert others. */
export interface Repair {
  checkpoint: number;
  dropped: number;
  inserted: number[];
  /** Only skipped text is left after what is dropped, and the tokens go after that. */
  skipsRest?: boolean;
}

export interface Search {
  treeBuilder: TreeBuilder;
  /** The last is the checkpoint of the error. */
  checkpoints: Checkpoint[];
  errorStart: number;
  /** The text is only a beginning, so it need not be finished at its end. */
  isPrefix: boolean;
  /** How many more tokens may be tried. */
  budget: number;
  /** The count of reductions (`stepCounter`) at which to give up. Each token tried puts it off by a short walk. */
  deadline: number;
  /** The step count when the budget was last charged. */
  lastStep: number;
}

/** A repair must let `minReach` tokens parse after the error, and is taken to be right if `horizon` tokens do. */
const minReach = 3;
const horizon = 600;
/** What it counts against a repair that another error follows, in edits. */
const errorCost = 2.75;
/** What it counts against a repair that it drops the last token of a prefix, which is likely to be what the user meant. */
const lastTokenCost = 1.5;

/** How many reductions one step may take before it counts as a long walk down the stack. */
export const shortWalk = 32;

function step(search: Search, frontier: Frontier, token: number): Frontier {
  // Long walks use up the budget too, which leaves time before the deadline for the repair that always works.
  search.budget -= Math.max(1, (stepCounter.steps - search.lastStep) / 8 - shortWalk);
  search.lastStep = stepCounter.steps;
  search.deadline += shortWalk;
  return stepCounter.steps > search.deadline ? [] : recognizer.advance(frontier, token);
}

/** Reads until `most` tokens from the error on are read, which `reach` counts, or the text ends, or one does not fit. */
function readOn(search: Search, from: Frontier, most: number): { frontier: Frontier; reach: number; isAtEnd: boolean } {
  let frontier = from;
  let reach = 0;
  while (reach < most) {
    const token = scanAfter(frontier);
    if (search.isPrefix && endsPrefix(token)) return { frontier, reach, isAtEnd: true };
    frontier = step(search, frontier, token);
    if (!frontier.length) break;
    if (token === endOfInput) return { frontier, reach, isAtEnd: true };
    if (scanner.tokenStart >= search.errorStart) reach++;
  }
  return { frontier, reach, isAtEnd: false };
}

/** Equal keys mean equal stacks. */
function keyMaker({ partsOf }: TreeBuilder): (frontier: Frontier) => string {
  const ids = new Map<unknown, number>();
  const idOf = (part: unknown) => ids.get(part) ?? ids.set(part, ids.size).size - 1;
  const keyOf = (member: unknown, depth: number): string => {
    const [below, top] = partsOf(member);
    return `${idOf(top)} ${depth && below && typeof below === "object" ? keyOf(below, depth - 1) : idOf(below)}`;
  };
  return (frontier) => `${scanner.tokenEnd} ${frontier.map((member) => keyOf(member, 8)).join()}`;
}

/** Null if none is found within the budget. */
export function cheapestRepair(search: Search): Repair | null {
  const { checkpoints } = search;
  const last = checkpoints.length - 1;
  const keyOf = keyMaker(search.treeBuilder);
  const tried = new Set<string>();
  // An indentation that the text lacks would have to be closed by a second repair.
  const insertable = [...tokenLabels.keys()].filter((token) => {
    if (uses.indentation && (token === indentToken || token === dedentToken)) return false;
    return uses.twins
      ? originalOf(token) && tokenLabels[originalOf(token)]
      : token !== endOfInput && tokenLabels[token];
  });
  let best: Repair | null = null;
  let leastScore = Infinity;

  const score = (repair: Repair, from: Frontier, cost: number) => {
    const near = readOn(search, from, minReach);
    if (!near.isAtEnd && near.reach < minReach) return;
    // Repairs that have come to the same stack just after the error fare alike from there on.
    const key = keyOf(near.frontier);
    if (tried.has(key)) return;
    tried.add(key);
    const far = near.isAtEnd ? near : readOn(search, near.frontier, horizon - minReach);
    let total = cost;
    if (!far.isAtEnd && minReach + far.reach < horizon) total += errorCost - (minReach + far.reach) / horizon;
    if (far.isAtEnd && search.isPrefix) {
      if (!near.reach) total += lastTokenCost;
      // Of equal repairs, the one that leaves least open: `f(a b` lacks a comma, and not a second bracket.
      if (total < leastScore) total += Math.min(shortestClosers(far.frontier, search.treeBuilder).length, 40) / 100;
    }
    if (total < leastScore) [best, leastScore] = [repair, total];
  };

  const extend = (repair: Repair, frontier: Frontier, more: number, cost: number): void => {
    if (!more) return score(repair, frontier, cost);
    const restore = saveScanner();
    for (const token of insertable) {
      if (search.budget-- < 0 || cost >= leastScore) return;
      if (!recognizer.canFollow(frontier, token)) continue;
      restore();
      if (uses.layout) noteInserted(token);
      extend({ ...repair, inserted: [...repair.inserted, token] }, step(search, frontier, token), more - 1, cost);
    }
  };

  /** Drops `dropped` tokens there, and tries every string of `inserted` tokens in their place. */
  const attempt = (checkpoint: number, { dropped = 0, inserted = 0 }) => {
    const cost = Math.max(dropped, inserted) + (dropped && inserted ? 0.5 : 0);
    const { frontier, restore } = checkpoints[checkpoint];
    if (search.budget < 0 || cost >= leastScore) return;
    restore();
    for (let left = dropped; left--;) if (!passOver(frontier)) return;
    extend({ checkpoint, dropped, inserted: [] }, frontier, inserted, cost);
  };

  // The likeliest edits come first, as the budget may run out: cheap before costly, and near the error before far.
  for (let checkpoint = last; checkpoint >= 0; checkpoint--) {
    attempt(checkpoint, { inserted: 1 });
    attempt(checkpoint, { dropped: 1 });
    if (checkpoint >= last - 2) attempt(checkpoint, { dropped: 1, inserted: 1 });
  }
  const closers = shortestClosers(checkpoints[last].frontier, search.treeBuilder);
  const closed = afterEach(checkpoints[last], closers);
  for (let count = 2; count <= 4; count++) {
    attempt(last, { dropped: count });
    attempt(last, { dropped: count, inserted: 1 });
    closed[count]?.restore();
    if (closed[count] && count < leastScore)
      score({ checkpoint: last, dropped: 0, inserted: closers.slice(0, count) }, closed[count].frontier, count);
  }
  for (let checkpoint = last - 3; checkpoint >= 0; checkpoint--) attempt(checkpoint, { dropped: 1, inserted: 1 });
  attempt(last, { inserted: 2 });
  return best;
}

/** The checkpoint itself, and that after each of the tokens, as far as they fit and short of the end of input. */
function afterEach(checkpoint: Checkpoint, tokens: number[]): Checkpoint[] {
  const checkpoints = [checkpoint];
  let { frontier } = checkpoint;
  checkpoint.restore();
  for (const token of tokens) {
    frontier = recognizer.advance(frontier, token);
    if (token === endOfInput || !frontier.length) break;
    if (uses.layout) noteInserted(token);
    checkpoints.push({ frontier, restore: saveScanner() });
  }
  return checkpoints;
}

/**
 * What always works, after Röhrich: drop tokens until some that follow fit once a few open matches are finished.
 * At the end of input nothing need fit, and past the deadline nothing does.
 */
export function skippingRepair(search: Search): Repair {
  const checkpoint = search.checkpoints.length - 1;
  const { frontier, restore } = search.checkpoints[checkpoint];
  const closers = shortestClosers(frontier, search.treeBuilder).slice(0, 40);
  const closed = afterEach(search.checkpoints[checkpoint], closers);
  restore();
  for (let dropped = 0; ; dropped++) {
    const afterDropping = saveScanner();
    const count = closed.findIndex((own, index) => {
      afterDropping();
      if (uses.layout) closers.slice(0, index).forEach(noteInserted);
      const { reach, isAtEnd } = readOn(search, own.frontier, minReach);
      return isAtEnd || reach === minReach;
    });
    if (count >= 0) return { checkpoint, dropped, inserted: closers.slice(0, count) };
    afterDropping();
    if (!passOver(frontier))
      return { checkpoint, dropped, inserted: closers.slice(0, closed.length - 1), skipsRest: true };
  }
}
