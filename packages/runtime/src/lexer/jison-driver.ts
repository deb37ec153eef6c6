// The LR driver for `option conflicts = jison` with a lexer. It recovers through the token `error` as Jison's parsers do,
// and tells the token source of each step, from which a converted grammar's module keeps `yytext`, `@1` and the like.
import { endOfInput, errorAction, firstOwnToken, noToken, reductionOf } from "../encodings.ts";
import { tokenLabels } from "../errors/generated.ts";
import { errorAt, type ParseError, tooDeep } from "../errors/parse-error.ts";
import { unexpected } from "../errors/unexpected.ts";
import { splice, uses } from "../link/directives.ts";
import { gotoColumns, popCounts, table, width } from "../lr/generated.ts";
import { lr } from "../lr/state.ts";
import { cellOf } from "../lr/table.ts";
import { parsing } from "../parse/state.ts";
import { scanner } from "../scanner/state.ts";
import { building } from "../values/state.ts";
import { describeLexed } from "./describe.ts";
import { defaultTokens, errorToken, tokensByType } from "./generated.ts";
import { lexing } from "./state.ts";
import { currentToken, moveToUnread } from "./tokens.ts";

/** What the lexer's iterator may have besides `next`. `slot` is an index of the parser's stack. */
interface Listener {
  /** Gives the token's value. `isRecovery` is set for the token `error`. */
  shift?(slot: number, isRecovery: boolean): unknown;
  /** Comes before the action of an alternative whose `count` items begin at `slot`. */
  reduce?(slot: number, count: number, values: unknown[]): void;
  /** Is told of a mistake, with the types that were expected. A follow-up comes right after another. It may throw. */
  error?(mistake: { expected: string[]; isRecoverable: boolean; isFollowUp: boolean; describe(): ParseError }): void;
  /** Is told that recovery passes over the next token. */
  discard?(): void;
  /** Once an action has set this, the parse ends with it. */
  result?: unknown;
  /** What a parse gives that comes to its end without that. */
  defaultResult?: unknown;
}

/** After a mistake, so many tokens must be read before the next one counts. */
const quietTokens = 3;

export function runLikeJison(entry: number): unknown {
  const listener = lexing.tokenSource as Listener;
  const maxDepth = parsing.options?.maxDepth ?? Infinity;
  const { states, starts, ends, values } = lr;
  let state = (states[0] = entry);
  let top = 0;
  let lastEnd = 0;
  let quiet = 0;
  let next = noToken;
  let hasRecovered = false;
  /** Whether `error` stands before the next token. */
  let isRecovering = false;
  for (moveToUnread(0); ;) {
    let token = defaultTokens[state] - 1;
    if (token === noToken) token = isRecovering ? errorToken : next === noToken ? (next = currentToken()) : next;
    const action = table[state * width + token] || cellOf(state, token);
    if (action < 0) {
      const reduction = reductionOf(action);
      const pops = popCounts[reduction];
      top += 1 - pops;
      if (pops === 0) {
        starts[top] = scanner.tokenStart;
        values[top] = null;
        if (uses.emptyNodes) lr.emptyCounts[top] = building.emptyNodes.length;
      }
      listener.reduce?.(top, pops, values);
      splice("reductions", reduction, top, values, starts, ends, lastEnd);
      if (listener.result !== undefined) return listener.result;
      ends[top] = lastEnd;
      states[top] = state = table[states[top - 1] * width + gotoColumns[reduction]];
    } else if (action === errorAction) {
      top = recoverySlot(top, quiet, hasRecovered);
      state = states[top];
      next = noToken;
      quiet = quietTokens;
      isRecovering = hasRecovered = true;
    } else {
      if (token === endOfInput) return listener.defaultResult ?? values[top];
      if (++top > maxDepth) throw tooDeep();
      const index = scanner.tokenStart;
      states[top] = state = action;
      starts[top] = index;
      values[top] = listener.shift ? listener.shift(top, isRecovering) : lexing.lexedValues[0];
      if (uses.emptyNodes) lr.emptyCounts[top] = building.emptyNodes.length;
      if (!isRecovering) {
        if (quiet) quiet--;
        next = moveToUnread((lastEnd = index + 1));
      }
      ends[top] = lastEnd;
      isRecovering = false;
    }
  }
}

/** Deals with a token that has no action. Gives the highest slot whose state has one for `error`, or throws. */
function recoverySlot(top: number, quiet: number, hasRecovered: boolean): number {
  const listener = lexing.tokenSource as Listener;
  const { states } = lr;
  let slot = errorToken === noToken ? -1 : top;
  while (slot >= 0 && cellOf(states[slot], errorToken) === errorAction) slot--;
  const expected = [...tokensByType].filter(
    ([, token]) => token >= firstOwnToken && token !== errorToken && cellOf(states[top], token) !== errorAction,
  );
  const describe = () => {
    // A second reading knows more, but cannot get past an earlier mistake.
    if (!hasRecovered) return unexpected();
    const labels = new Set(expected.map(([, token]) => tokenLabels[token]));
    return errorAt("unexpected", ...describeLexed([...labels].sort(), "", []));
  };
  listener.error?.({
    expected: expected.map(([type]) => type),
    isRecoverable: slot >= 0,
    isFollowUp: quiet > 0,
    describe,
  });
  const isRepeated = quiet === quietTokens;
  if (isRepeated && currentToken() === endOfInput) throw describe();
  const fatal = slot < 0 && describe();
  if (isRepeated) {
    listener.discard?.();
    moveToUnread(scanner.tokenEnd);
    currentToken();
  }
  if (fatal) throw fatal;
  return slot;
}
