// Reading a text to its end, whatever mistakes it has.
import { endOfInput } from "../encodings.ts";
import type { ParseError } from "../errors/parse-error.ts";
import { type ScannedToken, scanNoting } from "../errors/recent-tokens.ts";
import { parsing } from "../parse/state.ts";
import { scanAfter } from "../recognizer/scan-after.ts";
import { stepCounter } from "../recognizer/step-counter.ts";
import { scanner } from "../scanner/state.ts";
import { shortestClosers } from "./closers.ts";
import { describeRepair, newReporter, pendingError, type Reporter } from "./errors.ts";
import { endsPrefix } from "./prefix.ts";
import { dropTokens, insertToken, saveReader, scanQuickly, skipRest, takeToken, type TreeReader } from "./reader.ts";
import { cheapestRepair, type Checkpoint, type Search, shortWalk, skippingRepair } from "./repair.ts";

/** A repair may lie one to two times this many tokens before its error. */
const stride = 16;
// Two things are rationed. A search's `budget` counts the tokens that it tries, and comes out of an `allowance` that all
// searches share. `walkBudget` counts reductions, since under a deep right recursion one token can walk the whole stack.

/** The most tokens that one search may try, and what each token of the text adds to the allowance. */
const searchBudget = 40_000;
const budgetPerToken = 40;

function maxWalk(): number {
  return 5_000_000 + 50 * parsing.length;
}

/** Tells whether it came to the end. With `isPrefix` it stops before the token that `endsPrefix`. */
export function readRecovering(reader: TreeReader, errors: ParseError[], isPrefix: boolean): boolean {
  let allowance = 10 * searchBudget;
  // When this runs out, the rest of the text is dropped.
  let walkBudget = maxWalk();
  let reporter: Reporter | undefined;
  for (;;) {
    let older = saveReader(reader);
    let newer = older;
    let token: number;
    for (let count = 1; ; count++) {
      token = scanQuickly(reader);
      if ((isPrefix && endsPrefix(token)) || !takeToken(reader, token)) break;
      if (token === endOfInput) return true;
      allowance += budgetPerToken;
      if (count % stride === 0) [older, newer] = [newer, saveReader(reader)];
    }

    // The last tokens again, this time with every candidate exact and a way back to each.
    const deadline = stepCounter.steps + walkBudget + 8 * stride * shortWalk;
    older();
    const checkpoints: Checkpoint[] = [];
    const recent: ScannedToken[] = [];
    do {
      checkpoints.push({ frontier: reader.frontier, restore: saveReader(reader) });
      token = scanNoting(reader.frontier, recent);
      if (isPrefix && endsPrefix(token)) {
        checkpoints.at(-1)!.restore();
        return true;
      }
    } while (takeToken(reader, token));
    const budget = Math.min(allowance, searchBudget);
    const search: Search = {
      treeBuilder: reader.treeBuilder,
      checkpoints,
      errorStart: scanner.tokenStart,
      isPrefix,
      budget,
      deadline,
      lastStep: stepCounter.steps,
    };
    const error = pendingError(recent, (reporter ??= newReporter()));
    const { checkpoint, dropped, inserted, skipsRest } =
      (budget > 1000 ? cheapestRepair(search) : null) ?? skippingRepair(search);
    allowance = Math.max(allowance - budget + search.budget, 0);

    checkpoints[checkpoint].restore();
    const from = reader.covered;
    if (dropped) dropTokens(reader, dropped);
    const gone = dropped ? reader.trivia.at(-1)! : null;
    if (skipsRest) skipRest(reader);
    for (const own of inserted) insertToken(reader, own);
    const finished = isPrefix || finishAtEnd(reader, inserted);
    walkBudget = Math.min(walkBudget, search.deadline - stepCounter.steps);
    const text = gone && parsing.input.slice(gone.start, Math.min(gone.end, gone.start + 40));
    const mistake = error(describeRepair(text, inserted, reporter.locate(gone?.start ?? from).join(":")));
    // What a repair sets off at or before its own place, as when it makes a line end count, is the same mistake.
    if (mistake.offset > (errors.at(-1)?.offset ?? -1)) errors.push(mistake);
    if (!finished) return false;
  }
}

/** If the text ends here, inserts all that is still missing. Tells whether that could be done. */
function finishAtEnd(reader: TreeReader, inserted: number[]): boolean {
  // Finishing a deep text a part at a time need not come to an end where it has many parses.
  for (const deadline = stepCounter.steps + maxWalk(); stepCounter.steps < deadline;) {
    const restore = saveReader(reader);
    let token: number;
    let fits: boolean;
    do fits = takeToken(reader, (token = scanAfter(reader.frontier)));
    while (fits && token !== endOfInput && scanner.tokenStart === parsing.length);
    const isStuck = !fits && scanner.tokenStart === parsing.length;
    restore();
    if (!isStuck) return true;
    const completion = shortestClosers(reader.frontier, reader.treeBuilder);
    const closers = completion.filter((closer) => closer !== endOfInput);
    // The text is finished, but for a layout token that the grammar has no place for.
    if (!closers.length && completion.length && token !== endOfInput) {
      dropTokens(reader, 1);
      continue;
    }
    for (const closer of closers) {
      insertToken(reader, closer);
      inserted.push(closer);
    }
    if (!closers.length || !reader.frontier.length || inserted.length > 100 * (parsing.length + 100)) break;
  }
  return false;
}
