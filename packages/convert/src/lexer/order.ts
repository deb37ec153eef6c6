// A lexer prefers its earlier rules, and our scanner longer matches and then literals. This finds where they differ.
import { between, type CharSet, difference, matchLength, searchProduct, union } from "@gramloom/core/internals";
import type { Translation } from "./patterns.ts";

export interface Contender extends Translation {
  isSkip: boolean;
}

export const wordCharacters: CharSet = union(between(48, 57), between(65, 90), between(95, 95), between(97, 122));

/** How much of the text the rule would match, or -1. */
export function lengthIn({ pattern, isBounded }: Translation, text: string): number {
  const length = matchLength(pattern, text);
  return isBounded && /^\w\w/.test(text.slice(Math.max(length - 1, 0))) ? -1 : length;
}

/** Whether the later rule, a literal, is unreachable because the earlier one matches first. */
export function hides(earlier: Translation, literal: string, takesLongest: boolean): boolean {
  return !earlier.pattern.native && lengthIn(earlier, literal) >= (takesLongest ? literal.length : 1);
}

/** Whether our scanner could take the later rule where the lexer takes the earlier. */
export function overtakes(later: Contender, earlier: Contender, takesLongest: boolean): boolean {
  const rank = ({ isSkip, literal }: Contender) => (isSkip ? 0 : literal === null ? 1 : 2);
  const winsTie = rank(later) > rank(earlier);
  if ((takesLongest && !winsTie) || (later.literal !== null && earlier.literal !== null)) return false;
  const [mine, theirs] = [later.pattern.dfa, earlier.pattern.dfa];
  return searchProduct([mine, theirs], ([a, b]) => {
    if (!theirs.states[b]?.accepts) return false;
    const goesOn = mine.states[a].edges.some(({ set }) => !earlier.isBounded || difference(set, wordCharacters).length);
    return (winsTie && mine.states[a].accepts) || (!takesLongest && goesOn);
  });
}

/** Whether forbidding the earlier rule's matches at its start takes no more from the later rule than Flex does. */
export function hasOneLength({ literal, pattern: { dfa } }: Translation): boolean {
  return literal !== null || dfa.states[0].edges.every(({ to }) => !dfa.states[to].edges.length);
}
