// The gap before a token is the text skipped there. Restrictions tell three kinds apart, by giving a token twins.
import { includes } from "./char-set.ts";
import type { ScannerToken } from "./tokens.ts";

const lineEnds = [0x0a, 0x0d, 0x2028, 0x2029];

/** Whether a match of the token may hold a line end. */
export function hasLineEnd({ external, pattern }: ScannerToken): boolean {
  return (
    !!external ||
    pattern.dfa.states.some(({ edges }) => edges.some(({ set }) => lineEnds.some((code) => includes(set, code))))
  );
}

/** The token as it was declared: itself, unless it is a twin. */
export function originalOf<Token extends ScannerToken>(id: number, tokens: Token[]): Token {
  return tokens[tokens[id].twinOf ?? id];
}
