// The scanner of all but the smallest grammars. Its loop is short and runs nearly all its branches within a few tokens,
// so the engine optimizes it early and once. core/src/scanner/dispatch.ts says what the table holds.
import { Candidate, endOfInput, RowCell, Skipped, Special, unknownToken } from "../encodings.ts";
import { uses } from "../link/directives.ts";
import { parsing } from "../parse/state.ts";
import { isCandidate } from "./candidates.ts";
import { hasReadTooMuch } from "./dfa.ts";
import { externalSkip, externalToken } from "./external.ts";
import {
  candidates,
  dispatchTable,
  dispatchTokens,
  dispatchWinners,
  immediateTokens,
  matchers,
  skipKinds,
  wordToken,
} from "./generated.ts";
import { keywordOrWord } from "./keywords.ts";
import { noteLines } from "./layout.ts";
import { layout, scanner } from "./state.ts";

/** How far the dispatch automaton reads for one token, once too much has been read twice. */
const shortReach = 16;

/** `scanText` on the dispatch table. */
export function scanByTable(start: number, row?: number): number {
  const { input, length } = parsing;
  let at = start;
  let end: number;
  let token: number;
  const immediate = uses.immediates
    ? candidates[row! + RowCell.Specials] & Special.Immediates && longestImmediate(at, row!)
    : 0;
  const immediateEnd = uses.immediates ? scanner.foundEnd : 0;
  for (; ; at = end) {
    if (uses.externals) {
      if (uses.layout) scanner.stateBeforeToken = scanner.externalState;
      if (uses.candidateRows && candidates[row! + RowCell.Specials] & Special.Externals) {
        token = externalToken(at, row!);
        end = scanner.foundEnd;
        if (token) break;
      }
    }

    const stop = runDispatch(input, at, scanner.readsLittle ? Math.min(at + shortReach, length) : length);
    end = scanner.foundEnd;
    token = stop & 1 ? 0 : dispatchWinners[stop >> 1];
    if (uses.keywords && token === wordToken) token = keywordOrWord(at, end, row!);
    if (uses.immediates && token < 0 && (immediate || !isCandidate(row!, RowCell.MaySkip))) token = 0;
    if (uses.candidateRows && token > 0 && candidates[row! + token] !== Candidate.Yes && !isCandidate(row!, token))
      token = 0;
    if (token === 0) {
      token = longestMatch(dispatchTokens[stop >> 1], at, end, row!, uses.immediates ? immediate : undefined);
      end = scanner.foundEnd;
    }

    if (token < 0) {
      if (uses.layout && token === Skipped.WithLines) noteLines(at, end);
      continue;
    }
    if (uses.immediates && immediate && immediateEnd >= end) {
      token = immediate;
      end = immediateEnd;
    }
    if (uses.externalSkips && !immediate && externalSkip(at, row!)) {
      end = scanner.foundEnd;
      continue;
    }
    break;
  }
  scanner.tokenStart = at;
  scanner.tokenEnd = end;
  return token;
}

/**
 * Gives twice the state that the dispatch automaton stops in, plus one if it was cut short, by `limit` or by a character
 * beyond ASCII. As a function of its own, this loop stays optimized when a rare branch of its caller first runs.
 */
function runDispatch(input: string, start: number, limit: number): number {
  let state = 0;
  let next = 1;
  let at = start;
  for (; at < limit; at++) {
    const code = input.charCodeAt(at);
    if (code > 127) break;
    next = dispatchTable[(state << 7) + code];
    if (next === 0) break;
    state = next;
  }
  scanner.foundEnd = at;
  return 2 * state + (next === 0 ? 0 : 1);
}

/** Tries each of the tokens, which are in the order of ties. A skip gives `Skipped`, unless an `immediate` token has matched. */
function longestMatch(tokens: Int32Array, at: number, stop: number, row: number, immediate?: number): number {
  // What the automaton has read up to `stop` is read again.
  scanner.readingCredit -= stop - at;
  scanner.readsLittle = hasReadTooMuch();
  let best = at < parsing.length ? unknownToken : endOfInput;
  let bestEnd = at;
  for (let index = 0; index < tokens.length; index++) {
    let token = tokens[index];
    // Where the word is no candidate, a keyword may be.
    if (uses.candidateRows && candidates[row + token] === Candidate.No && token !== wordToken) continue;
    const end = matchers[token]!(at);
    if (end < bestEnd) continue;
    if (uses.keywords && token === wordToken) token = keywordOrWord(at, end, row);
    // A keyword wins a tie, as a literal does.
    if (end === bestEnd && token === tokens[index]) continue;
    const skipped = -skipKinds[token];
    if (uses.immediates && skipped && (immediate || !isCandidate(row, RowCell.MaySkip))) continue;
    if (uses.candidateRows && !isCandidate(row, token)) continue;
    best = skipped || token;
    bestEnd = end;
  }
  scanner.foundEnd = bestEnd;
  return best;
}

/** 0 if none matches. */
function longestImmediate(at: number, row: number): number {
  let best = 0;
  let bestEnd = at;
  if (uses.layout && layout.lineStart >= 0 && layout.previousToken) return best;
  // Only a token that can begin with this character is worth a trial.
  const tokens = immediateTokens[at < parsing.length ? Math.min(parsing.input.charCodeAt(at), 128) : 128];
  for (let index = 0; index < tokens.length; index++) {
    const end = isCandidate(row, tokens[index]) ? matchers[tokens[index]]!(at) : -1;
    if (end <= bestEnd) continue;
    best = tokens[index];
    bestEnd = end;
  }
  scanner.foundEnd = bestEnd;
  return best;
}
