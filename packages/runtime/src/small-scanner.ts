// The scanner of the `compact` engine, which interprets its tokens where the others have code for each.
import { isCandidate } from "./candidates.ts";
import { labels, type Pattern, patterns, tokenKinds, uses, wordToken } from "./generated.ts";
import { CASELESS, CHECKED, IMMEDIATE, KEYWORD, SKIP } from "./token-kinds.ts";
import { state } from "./state.ts";

type Matcher = Pattern | string;

/** A literal is spelt in its label. */
function matcherOf(token: number): Matcher {
  if (patterns[token]) return patterns[token];
  const text = JSON.parse(labels[token]) as string;
  if (uses.caselessLiterals) {
    if (tokenKinds[token] & CASELESS)
      return new RegExp(
        text.replace(/[$-/?[-^{-}]/g, (mark) => `\\x${mark.charCodeAt(0).toString(16)}`),
        "iuy",
      );
  }
  return text;
}

/** In the order of ties, which is that of the kinds' high bits. */
export const scanned = /* @__PURE__ */ (() =>
  [...tokenKinds.keys()]
    .filter((token) => tokenKinds[token])
    .sort((a, b) => (tokenKinds[a] >> 3) - (tokenKinds[b] >> 3))
    .map((token): [number, Matcher] => [token, matcherOf(token)]))();

/** By ASCII character, the tokens that may begin with it. */
export const scannedFrom: (typeof scanned)[] = [];

/** A row has a cell for each character that has been met, with the next row plus one. */
function stepOn({ classes, rows }: Exclude<Pattern, RegExp>, row: number, code: number): number {
  const cells = (rows[row].met ??= []);
  if (cells[code] >= 0) return cells[code];
  const next = rows[row][classes.map((own) => (own.test(String.fromCodePoint(code)) ? "y" : "n")).join("") as "y"] ?? 0;
  return code < 128 ? (cells[code] = next) : next;
}

function matchEnd(matcher: Matcher, from: number): number {
  const { input, length } = state;
  if (typeof matcher === "string") return input.startsWith(matcher, from) ? from + matcher.length : 0;
  if (matcher instanceof RegExp) {
    matcher.lastIndex = from;
    return matcher.test(input) ? matcher.lastIndex : 0;
  }
  let end = 0;
  for (
    let at = from, row = 1, code;
    at < length && (row = stepOn(matcher, row - 1, (code = input.codePointAt(at)!)));
  ) {
    at += code > 65535 ? 2 : 1;
    if (matcher.rows[row - 1].ends) end = at;
  }
  return end;
}

function mayBegin([token, matcher]: [number, Matcher], code: number): boolean {
  if (typeof matcher === "string") return matcher.charCodeAt(0) === code;
  if (!(matcher instanceof RegExp)) return stepOn(matcher, 0, code) > 0;
  return (
    !(tokenKinds[token] & CASELESS) || !/^"\w/.test(labels[token]) || (labels[token].charCodeAt(1) | 32) === (code | 32)
  );
}

export function scanByTable(from: number, row: number): number {
  for (let at = from; ;) {
    const code = at < state.length ? state.input.charCodeAt(at) : -1;
    const tried =
      code < 0 ? [] : code < 128 ? (scannedFrom[code] ??= scanned.filter((own) => mayBegin(own, code))) : scanned;
    const wordEnd = uses.keywords ? matchEnd(patterns[wordToken]!, at) : 0;
    let token = code < 0 ? 0 : 1;
    let end = at;
    let isReserved = false;
    let isImmediate = false;
    for (const [other, matcher] of tried) {
      const kind = tokenKinds[other];
      let next: number;
      if (uses.keywords) {
        if (kind & KEYWORD && labels[other].length - 2 < wordEnd - at) continue;
        next = other === wordToken ? (isReserved ? 0 : wordEnd) : matchEnd(matcher, at);
        if (kind & KEYWORD && (next === wordEnd ? (isReserved = true) : false) === false) continue;
      } else {
        next = matchEnd(matcher, at);
      }
      if (next <= end) continue;
      if (uses.immediates) {
        if (kind >= SKIP ? isImmediate || !isCandidate(row, 0) : kind >> 3 === IMMEDIATE >> 3 && at > from) continue;
      }
      if (uses.candidateSets) {
        if (kind & CHECKED && !isCandidate(row, other)) continue;
      }
      if (uses.immediates) isImmediate ||= kind >> 3 === IMMEDIATE >> 3;
      token = other;
      end = next;
    }
    if (tokenKinds[token] < SKIP) {
      state.tokenStart = at;
      state.tokenEnd = end;
      return token;
    }
    at = end;
  }
}
