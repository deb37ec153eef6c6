// Says what is wrong with a token of the lexer's that cannot continue the text.
import { endOfInput, unknownToken } from "../encodings.ts";
import type { Description } from "../errors/describe.ts";
import { displayedExpected, rankedExpected } from "../errors/expected.ts";
import { tokenLabels } from "../errors/generated.ts";
import { textAhead } from "../errors/parse-error.ts";
import { quotedBriefly, tokenName } from "../errors/wording.ts";
import { uses } from "../link/directives.ts";
import type { Match } from "../recognizer/recognizer.ts";
import { scanner } from "../scanner/state.ts";
import { currentToken, endOffset, startOffset } from "./tokens.ts";

/** Describes the token at which the parser stands. */
export function describeLexed(expected: string[], within: string, matches: Match[]): Description {
  const index = scanner.tokenStart;
  const [token, start, end] = [currentToken(), startOffset(index, index + 1), endOffset(index + 1)];
  const found = token === endOfInput ? null : textAhead(start).slice(0, end - start);
  const text = found ? quotedBriefly(found) : "";
  // The same text may be another token elsewhere, so the lexer's word for it is told too.
  const name = token === unknownToken || (text && tokenLabels[token][0] === '"') ? "" : tokenName(token);
  const shown = name && text ? `${name} ${text}` : name || text || "an unknown token";
  const names = uses.ranking
    ? rankedExpected(expected, matches)
    : uses.displayNames
      ? displayedExpected(expected)
      : expected;
  const list = (names[1] ? `${names.slice(0, -1).join(", ")} or ` : "") + names.at(-1);
  const reason = names.length ? `Expected ${list}, but found` : "Did not expect";
  return [start, `${reason} ${shown}${within}`, end, found, expected, start];
}
