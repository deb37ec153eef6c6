// Says what is wrong with a token that cannot continue the text.
import { endOfInput, firstOwnToken, unknownToken } from "../encodings.ts";
import { uses } from "../link/directives.ts";
import { parsing } from "../parse/state.ts";
import { anyTokenRow, scanText } from "../scanner/generated.ts";
import { layoutPlace } from "../scanner/layout.ts";
import { layout, scanner } from "../scanner/state.ts";
import { missingAttribute } from "./attributes.ts";
import { brokenToken, type BrokenToken, brokenTokenAmong } from "./broken-tokens.ts";
import { displayedExpected, rankedExpected } from "./expected.ts";
import { faultOfGap, faultyToken } from "./gaps.ts";
import { delimitedTokens, displayNames, matchWord, tokenLabels, wordLabel } from "./generated.ts";
import { type Locate, textAhead } from "./parse-error.ts";
import type { ErrorContext } from "./recent-tokens.ts";
import { quoted, quotedBriefly } from "./wording.ts";

/** The arguments of `errorAt`. */
export type Description = [
  offset: number,
  reason: string,
  end: number,
  found: string | null,
  expected: string[],
  caret: number,
];

/** Describes the token that was scanned last. It moves the scanner. */
export function describeUnexpected(
  expected: string[],
  within: string,
  locate: Locate,
  context?: ErrorContext,
): Description {
  let offset = scanner.tokenStart;
  let end = scanner.tokenEnd;
  let shown: string | undefined;
  if (uses.layout) {
    [offset, shown] = layoutPlace() ?? [offset];
    if (shown) end = offset;
  }
  const token = scanText(offset, uses.candidateRows ? anyTokenRow : undefined);
  const ahead = textAhead(offset);
  const isToken = token >= firstOwnToken && scanner.tokenStart === offset;
  const found = isToken ? ahead.slice(0, scanner.tokenEnd - offset) : ([...ahead][0] ?? null);
  if (uses.indentation && layout.previousToken === unknownToken && layout.lineStart >= 0)
    return [offset, layout.layoutError, offset, found, expected, offset];

  // The longest token may be one that takes any text, from another context. Only a literal is shown whole.
  const text = tokenLabels[token][0] === '"' ? found : /[\p{L}\p{N}\p{M}_]+(\.\d+)?|[^]/u.exec(ahead)?.[0];
  if (uses.delimitedTokens && !shown) {
    const broken: BrokenToken | undefined = uses.rivalTokens
      ? brokenTokenAmong(context!.recent, isToken ? Math.max(end, offset + text!.length) : end, locate)
      : brokenToken(offset, end, delimitedTokens, locate);
    if (broken) return [offset, broken[0], broken[1], found, expected, broken[2]];
  }

  if (text && !shown) {
    end = Math.max(end, offset + text.length);
    if (uses.displayNames && isToken && isUnreadable(token, text)) shown = displayNames[token];
    if (uses.reservedWords && expected.includes(wordLabel) && matchWord(offset) > offset)
      shown = `the reserved word ${quoted(parsing.input.slice(offset, (end = matchWord(offset))))}`;
    shown ||= quoted(text);
  }
  shown ??= tokenLabels[endOfInput];

  if (uses.twins && context!.recent.length) {
    const fault = faultOfGap(faultyToken(context!.recent));
    if (fault) return [offset, `${fault} before ${text ? quoted(text) : shown}${within}`, end, found, expected, offset];
  }

  if (uses.attributes) {
    const lack = missingAttribute(uses.layout ? (end === offset ? layout.previousToken : token) : token, context!);
    if (lack) {
      const reason = `Expected ${lack.wanted} before ${shown}, but found ${quotedBriefly(lack.text)}`;
      return [offset, reason, end, found, expected, lack.start];
    }
  }

  const names = uses.ranking
    ? rankedExpected(expected, context!.matches)
    : uses.displayNames
      ? displayedExpected(expected)
      : expected;
  if (uses.hiddenNames && !names.length)
    return [offset, `Did not expect ${shown}${within}`, end, found, expected, offset];
  const list = (names[1] ? `${names.slice(0, -1).join(", ")} or ` : "") + names.at(-1);
  return [offset, `Expected ${list}, but found ${shown}${within}`, end, found, expected, offset];
}

/** Whether the token's first character says less than its display name, as a quote or a line end does. */
function isUnreadable(token: number, text: string): boolean {
  return /^[\r\n]/.test(text) || (/^["'`]/.test(text) && delimitedTokens.some(([other]) => other === token));
}
