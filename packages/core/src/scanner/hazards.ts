// Finds the hazards of each token: the rivals that it could take a valid text from. Only these matter to a parser that
// just has to notice a wrong text. Scanning `==` where only `=` may stand does no harm if no token after `=` can begin
// with `=`: the text is wrong either way.
import type { ScannerLexicon, ScannerToken } from "./tokens.ts";
import { type Bits, membersOf } from "../support/bits.ts";
import { getOrAdd } from "../support/collections.ts";
import { type CharSet, overlaps } from "./char-set.ts";
import { originalOf } from "./gaps.ts";
import { atEndOfMatch, byTieOrder } from "./overlap.ts";

/** For each token, the rivals that it can take a valid text from. `followers` are those that can come after each. */
export function findHazards({ tokens, rivals }: ScannerLexicon, followers: () => Bits[]): number[][] {
  const skips = tokens.filter(({ role }) => role === "skip");
  const known = new Map<ScannerToken, ScannerToken[]>();
  const mayComeAfter = (token: ScannerToken, set: CharSet) =>
    getOrAdd(known, token, () => [
      ...membersOf(followers()[token.id]).map((id) => originalOf(id, tokens)),
      ...skips,
    ]).some(({ pattern, external, fallback }) => external ?? fallback ?? overlaps(pattern.first, set));
  const isNamedByFallback = ({ id }: ScannerToken) => tokens.some(({ fallback }) => fallback?.named.includes(id));
  const isHazard = (token: ScannerToken, rival: ScannerToken) => {
    if (rival.role === "skip" || isNamedByFallback(rival) || token.standIn || token.external) return true;
    return atEndOfMatch(
      token,
      rival,
      ({ accepts, edges }) =>
        (accepts && byTieOrder(token, rival) < 0) || edges.some(({ set }) => mayComeAfter(rival, set)),
    );
  };
  return tokens.map((token) => rivals[token.id].filter((rival) => isHazard(token, tokens[rival])));
}
