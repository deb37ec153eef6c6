// Reading a text to its end, whatever mistakes it has.
import type { ParseError } from "../errors/parse-error.ts";
import { scanNoting, type ScannedToken } from "../errors/recent-tokens.ts";
import { parsing } from "../parse/state.ts";
import { scanAfter } from "../recognizer/scan-after.ts";
import { stepCounter } from "../recognizer/step-counter.ts";
import { scanner } from "../scanner/state.ts";
import { shortestCompletion } from "./completion.ts";
import { describeRepair, newReporter, pendingError, type Reporter } from "./errors.ts";
import { dropTokens, insertToken, saveReader, scanQuickly, takeToken, type TreeReader } from "./reader.ts";
import { cheapestRepair, type Checkpoint, type Search, shortWalk, skippingRepair } from "./repair.ts";

/** A repair may lie one to two times this many tokens before its error. */
const stride = 16;
/** In steps: the most that one search may take, and what each token that is read adds to the allowance of all searches. */
const searchBudget = 40_000;
const budgetPerToken = 40;

/** Tells whether it came to the end. `stopsShort` makes it stop before the end of input instead of taking it. */
export function readRecovering(reader: TreeReader, errors: ParseError[], stopsShort: boolean): boolean {
  let allowance = 10 * searchBudget;
  // The steps left for long walks down the stack. When it runs out, the rest of the text is dropped.
  let walkBudget = 5_000_000 + 50 * parsing.length;
  let reporter: Reporter | undefined;
  for (;;) {
    let older = saveReader(reader);
    let newer = older;
    let token: number;
    for (let count = 1; (token = scanQuickly(reader)) || !stopsShort; count++) {
      if (!takeToken(reader, token)) break;
      if (!token) return true;
      allowance += budgetPerToken;
      if (count % stride === 0) [older, newer] = [newer, saveReader(reader)];
    }
    if (!token && stopsShort) return true;

    // The last tokens again, this time with every candidate exact and a way back to each.
    const deadline = stepCounter.steps + walkBudget + 8 * stride * shortWalk;
    older();
    const checkpoints: Checkpoint[] = [];
    const recent: ScannedToken[] = [];
    do {
      checkpoints.push({ frontier: reader.frontier, restore: saveReader(reader) });
      token = scanNoting(reader.frontier, recent);
      if (!token && stopsShort) return true;
    } while (takeToken(reader, token));
    const budget = Math.min(allowance, searchBudget);
    const search: Search = {
      treeBuilder: reader.treeBuilder,
      checkpoints,
      errorStart: scanner.tokenStart,
      budget,
      deadline,
    };
    const error = pendingError(recent, (reporter ??= newReporter()));
    const { checkpoint, dropped, inserted } = (budget > 1000 ? cheapestRepair(search) : null) ?? skippingRepair(search);
    allowance = Math.max(allowance - budget + search.budget, 0);

    checkpoints[checkpoint].restore();
    const from = reader.covered;
    if (dropped) dropTokens(reader, dropped);
    const gone = dropped ? reader.trivia.at(-1)! : null;
    for (const own of inserted) insertToken(reader, own);
    const finished = stopsShort || finishAtEnd(reader, inserted);
    walkBudget = Math.min(walkBudget, search.deadline - stepCounter.steps);
    const text = gone && parsing.input.slice(gone.start, Math.min(gone.end, gone.start + 40));
    errors.push(error(describeRepair(text, inserted, reporter.locate(gone?.start ?? from).join(":"))));
    if (!finished) return false;
  }
}

/** If the text ends here, inserts all that is still missing. Tells whether that could be done. */
function finishAtEnd(reader: TreeReader, inserted: number[]): boolean {
  for (;;) {
    const restore = saveReader(reader);
    let token: number;
    let fits: boolean;
    do fits = takeToken(reader, (token = scanAfter(reader.frontier)));
    while (fits && token && scanner.tokenStart === parsing.length);
    const isStuck = !fits && scanner.tokenStart === parsing.length;
    restore();
    if (!isStuck) return true;
    const closers = shortestCompletion(reader.frontier, reader.treeBuilder).filter(Boolean);
    for (const closer of closers) {
      insertToken(reader, closer);
      inserted.push(closer);
    }
    if (!closers.length || !reader.frontier.length || inserted.length > 100 * (parsing.length + 100)) return false;
  }
}
