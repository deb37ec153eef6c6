// The three kinds of function that match one token. None does any work before its first call.
import { DfaTable } from "../encodings.ts";
import { errorAt } from "../errors/parse-error.ts";
import { parsing } from "../parse/state.ts";
import { unpackNumbers } from "../tables/unpack.ts";
import { matchDfa, type TokenDfa } from "./dfa.ts";
import type { Matcher } from "./generated.ts";

export function literalMatcher(text: string): Matcher {
  return (at) => (parsing.input.startsWith(text, at) ? at + text.length : -1);
}

/** `packed` holds the table, whose rows are `width` wide. */
export function dfaMatcher(packed: string, width: number, columnBeyondAscii: (codePoint: number) => number): Matcher {
  let dfa: TokenDfa | undefined;
  return (at) => matchDfa((dfa ??= { table: unpackDfa(packed, width), columnBeyondAscii }), at);
}

/** Turns the numbers of states into the offsets of their rows. */
function unpackDfa(packed: string, width: number): Int32Array {
  const table = unpackNumbers(packed);
  for (let row: number = DfaTable.FirstRow; row < table.length; row += width)
    for (let cell = row + DfaTable.FirstColumn; cell < row + width; cell++)
      table[cell] &&= DfaTable.FirstRow + (table[cell] - 1) * width;
  return table;
}

/** For a skip that only some entries have. */
export function matcherForEntries(entries: number[], match: Matcher): Matcher {
  return (at) => (entries.includes(parsing.entry) ? match(at) : -1);
}

export function nativeMatcher(source: string, flags: string, name: string): Matcher {
  let pattern: RegExp | undefined;
  return (at) => {
    (pattern ??= new RegExp(source, flags)).lastIndex = at;
    try {
      return pattern.test(parsing.input) ? pattern.lastIndex : -1;
    } catch {
      // A RegExp backtracks on a stack of its own, and throws when that is full.
      throw errorAt("limit", at, `The ${name} that starts here is too long`);
    }
  };
}
