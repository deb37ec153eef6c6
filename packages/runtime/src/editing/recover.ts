// Reading a text to its end, whatever mistakes it has.
import type { Fault } from "../errors.ts";
import { odometer } from "../odometer.ts";
import { state } from "../state.ts";
import { scanAfter } from "../unexpected.ts";
import { completionOf } from "./completion.ts";
import { describeRepair, type Locator, newLocator, pendingFault } from "./faults.ts";
import { drop, insert, type Reader, saveReader, scanQuickly, take } from "./reader.ts";
import { cheapestRepair, type Moment, type Search, shortWalk, skippingRepair } from "./repair.ts";

/** A repair may lie one to two times this many tokens before its error. */
const stride = 16;
/** In steps: for one search, and what each token that is read adds to the allowance of all. */
const searchBudget = 40_000;
const budgetPerToken = 40;

/** Tells whether it came to the end. `stopsShort` makes it stop before the end of input instead of taking it. */
export function readRecovering(reader: Reader, errors: Fault[], stopsShort: boolean): boolean {
  let allowance = 10 * searchBudget;
  // For long walks down the stack. When it runs out, the rest of the text is dropped.
  let patience = 5_000_000 + 50 * state.length;
  let locate: Locator | undefined;
  for (;;) {
    let older = saveReader(reader);
    let newer = older;
    let token: number;
    for (let count = 1; (token = scanQuickly(reader)) || !stopsShort; count++) {
      if (!take(reader, token)) break;
      if (!token) return true;
      allowance += budgetPerToken;
      if (count % stride === 0) [older, newer] = [newer, saveReader(reader)];
    }
    if (!token && stopsShort) return true;

    // The last tokens again, this time with every candidate exact and a way back to each.
    const deadline = odometer.steps + patience + 8 * stride * shortWalk;
    older();
    const moments: Moment[] = [];
    do {
      moments.push({ frontier: reader.frontier, goBack: saveReader(reader) });
      token = scanAfter(reader.frontier);
      if (!token && stopsShort) return true;
    } while (take(reader, token));
    const budget = Math.min(allowance, searchBudget);
    const search: Search = { grower: reader.grower, moments, errorStart: state.tokenStart, budget, deadline };
    const fault = pendingFault(reader.frontier, (locate ??= newLocator()));
    const { moment, dropped, inserted } = (budget > 1000 ? cheapestRepair(search) : null) ?? skippingRepair(search);
    allowance = Math.max(allowance - budget + search.budget, 0);

    moments[moment].goBack();
    const from = reader.covered;
    if (dropped) drop(reader, dropped);
    const gone = dropped ? reader.trivia.at(-1)! : null;
    for (const own of inserted) insert(reader, own);
    const finished = stopsShort || finishAtEnd(reader, inserted);
    patience = Math.min(patience, search.deadline - odometer.steps);
    const text = gone && state.input.slice(gone.start, Math.min(gone.end, gone.start + 40));
    errors.push(fault(describeRepair(text, inserted, locate(gone?.start ?? from).join(":"))));
    if (!finished) return false;
  }
}

/** If the text ends here, inserts all that is still missing. Tells whether that could be done. */
function finishAtEnd(reader: Reader, inserted: number[]): boolean {
  for (;;) {
    const goBack = saveReader(reader);
    let token: number;
    let fits: boolean;
    do fits = take(reader, (token = scanAfter(reader.frontier)));
    while (fits && token && state.tokenStart === state.length);
    const isStuck = !fits && state.tokenStart === state.length;
    goBack();
    if (!isStuck) return true;
    const closers = completionOf(reader.frontier, reader.grower).filter(Boolean);
    for (const closer of closers) {
      insert(reader, closer);
      inserted.push(closer);
    }
    if (!closers.length || !reader.frontier.length || inserted.length > 100 * (state.length + 100)) return false;
  }
}
