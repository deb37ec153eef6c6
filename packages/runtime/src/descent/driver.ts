// Starts a recursive-descent parser, and holds what its generated procedures share.
import { endOfInput } from "../encodings.ts";
import { tooDeep } from "../errors/parse-error.ts";
import { unexpected } from "../errors/unexpected.ts";
import { lexing } from "../lexer/state.ts";
import { currentToken } from "../lexer/tokens.ts";
import { uses } from "../link/directives.ts";
import { parsing } from "../parse/state.ts";
import { nextToken } from "../scanner/generated.ts";
import { rewind } from "../scanner/position.ts";
import { scanner } from "../scanner/state.ts";
import { descend } from "./generated.ts";
import { descent } from "./state.ts";

export function runDescent(entry: number): unknown {
  descent.watchedDepth = Math.min(parsing.options?.maxDepth ?? Infinity, 200) | 0;
  rewind();
  try {
    const value = descend(entry);
    if (uses.ownLexer) descent.token = currentToken();
    if (uses.byCharacter ? scanner.tokenStart < parsing.length : descent.token !== endOfInput) throw unexpected();
    return value;
  } catch (error) {
    // How much stack there is only shows when it runs out. An action's own overflow in shallow text passes through.
    throw descent.isDeep && /^(RangeError: Maximum call|InternalError: too much)/.test(String(error))
      ? tooDeep()
      : error;
  }
}

/** Takes the next token, and scans the one after it. */
export function shift(row?: number): void {
  descent.lastEnd = uses.emptyTokens ? scanner.lastTextEnd : scanner.tokenEnd;
  descent.token = nextToken(scanner.tokenEnd, uses.candidateRows ? row : undefined);
}

export function shiftText(row?: number): unknown {
  const text = uses.ownLexer
    ? lexing.lexedValues[scanner.tokenStart]
    : parsing.input.slice(scanner.tokenStart, scanner.tokenEnd);
  shift(uses.candidateRows ? row : undefined);
  return text;
}

export function checkDepth(depth: number): void {
  if (depth > (parsing.options?.maxDepth ?? Infinity)) throw tooDeep();
  descent.isDeep = true;
}

/** A procedure whose frame is on the heap. It yields each call, and is given the result. */
export type HeapCall = Generator<HeapCall, unknown, unknown>;

export function runOnHeap(first: HeapCall): unknown {
  let value: unknown;
  for (const calls = [first]; calls.length;) {
    const step = calls[calls.length - 1].next(value);
    value = step.value;
    if (step.done) calls.pop();
    else calls.push(step.value);
  }
  return value;
}
