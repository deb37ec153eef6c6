import { keywordHash } from "../encodings.ts";
import { uses } from "../link/directives.ts";
import { parsing } from "../parse/state.ts";
import { isCandidate } from "./candidates.ts";
import { caseFolds, firstCaseless, keywordSlots, keywordTexts, keywordTokens, wordToken } from "./generated.ts";

// Keywords are not scanned on their own: the scanner matches the `word` pattern, and looks the result up here.
// table-scanner.ts calls this, and so does the code from core/src/emit/scanner/coded-scanner.ts.

/** The keyword that the word from `start` to `end` spells, or else the word token. It takes no substring. */
export function keywordOrWord(start: number, end: number, row: number): number {
  const input = parsing.input;
  const mask = keywordSlots.length - 1;
  let token = wordToken;
  let slot = uses.caselessKeywords
    ? keywordHash(end - start, fold(input.charCodeAt(start)), fold(input.charCodeAt(end - 1)))
    : keywordHash(end - start, input.charCodeAt(start), input.charCodeAt(end - 1));
  for (let index = keywordSlots[slot & mask] - 1; index >= 0; index = keywordSlots[++slot & mask] - 1) {
    const text = keywordTexts[index];
    if (text.length !== end - start) continue;
    let at = start;
    if (uses.caselessKeywords && index >= firstCaseless)
      while (at < end && fold(input.charCodeAt(at)) === text.charCodeAt(at - start)) at++;
    while (at < end && input.charCodeAt(at) === text.charCodeAt(at - start)) at++;
    if (at < end) continue;
    token = keywordTokens[index];
    // Another keyword may differ from this one only in case.
    if (uses.rivalKeywords && !isCandidate(row, token)) continue;
    break;
  }
  return token;
}

function fold(code: number): number {
  return code > 127 ? (caseFolds[code] ?? code) : code >= 65 && code <= 90 ? code + 32 : code;
}
