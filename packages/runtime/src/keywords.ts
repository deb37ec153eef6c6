import { isCandidate } from "./candidates.ts";
import { caseFolds, firstCaseless, keywordSlots, keywordTexts, keywordTokens, uses, wordToken } from "./generated.ts";
import { keywordHash } from "./keyword-hash.ts";
import { state } from "./state.ts";

/** The token for a word of the input. It takes no substring. */
export function keywordOrWord(start: number, end: number, row: number): number {
  const input = state.input;
  const mask = keywordSlots.length - 1;
  let token = wordToken;
  let slot = uses.caselessKeywords
    ? keywordHash(end - start, fold(input.charCodeAt(start)), fold(input.charCodeAt(end - 1)))
    : keywordHash(end - start, input.charCodeAt(start), input.charCodeAt(end - 1));
  for (let index = keywordSlots[slot & mask] - 1; index >= 0; index = keywordSlots[++slot & mask] - 1) {
    const text = keywordTexts[index];
    if (text.length !== end - start) continue;
    let at = start;
    if (uses.caselessKeywords) {
      if (index >= firstCaseless) while (at < end && fold(input.charCodeAt(at)) === text.charCodeAt(at - start)) at++;
    }
    while (at < end && input.charCodeAt(at) === text.charCodeAt(at - start)) at++;
    if (at < end) continue;
    token = keywordTokens[index];
    if (uses.rivalKeywords) {
      // Another keyword may differ from this one only in case.
      if (isCandidate(row, token)) break;
    } else {
      break;
    }
  }
  return token;
}

function fold(code: number): number {
  return code > 127 ? (caseFolds[code] ?? code) : code >= 65 && code <= 90 ? code + 32 : code;
}
