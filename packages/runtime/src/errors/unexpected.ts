// The error for a token that cannot continue the text. A driver only notices that, which costs it nothing. The
// recognizer then reads the text again from its start, to say what was expected.
import { MatchName } from "../encodings.ts";
import { describeLexed } from "../lexer/describe.ts";
import { startOffset } from "../lexer/tokens.ts";
import { uses } from "../link/directives.ts";
import { parsing } from "../parse/state.ts";
import { recognizer } from "../recognizer/generated.ts";
import type { Frontier, Match } from "../recognizer/recognizer.ts";
import { scanAfter } from "../recognizer/scan-after.ts";
import { softKeywords } from "../scanner/generated.ts";
import { rewind } from "../scanner/position.ts";
import { describeUnexpected } from "./describe.ts";
import { expectedAcross, faultyToken } from "./gaps.ts";
import { ruleNames, ruleOfName, tokenLabels } from "./generated.ts";
import { errorAt, lineAndColumn, type ParseError } from "./parse-error.ts";
import { scanNoting, type ScannedToken } from "./recent-tokens.ts";

export function unexpected(): ParseError {
  let frontier = recognizer.begin(parsing.entry);
  const recent: ScannedToken[] = [];
  rewind();
  for (let next = frontier; next.length;) {
    frontier = next;
    next = recognizer.advance(frontier, uses.looksBack ? scanNoting(frontier, recent) : scanAfter(frontier));
  }
  if (uses.fallbacks) ({ frontier } = faultyToken(recent));
  const matches = matchesAfter(frontier);
  // Nothing is open if the whole text turned out to be right, which `soleValue` finds out in this way.
  const [start, name] = (uses.rivalMatches ? openConstruct(matches) : matches.at(0)) ?? [0, MatchName.WholeText];
  const within =
    name > MatchName.WholeText
      ? ` in ${ruleNames[name]}, which began at ${lineAndColumn(uses.ownLexer ? startOffset(start, start + 1) : start).join(":")}`
      : "";
  if (uses.ownLexer) {
    return errorAt("unexpected", ...describeLexed(expectedAfter(frontier), within, matches));
  } else {
    return errorAt(
      "unexpected",
      ...describeUnexpected(
        uses.gaps ? expectedAcross(frontier, [recent.at(-1)!.gap!]) : expectedAfter(frontier),
        within,
        lineAndColumn,
        uses.errorContext ? { matches, recent } : undefined,
      ),
    );
  }
}

/** The outermost first. */
export function matchesAfter(frontier: Frontier): Match[] {
  return recognizer.matches(frontier).sort((a, b) => a[0] - b[0] || a[1] - b[1]);
}

/**
 * The matches stop at those that cannot end here. So all that lies inside the outermost may be finished, and it is the
 * innermost construct that is open. It has its rule's name while several of its alternatives are possible.
 */
function openConstruct(matches: Match[]): [start: number, name: number] | undefined {
  const others = matches.filter(([, , next]) => next);
  if (!others.length) return undefined;
  const [start, name] = others.shift()!;
  const rule = ruleOfName[name];
  return [
    start,
    others.some(([at, other]) => at === start && other !== name && ruleOfName[other] === rule) ? rule : name,
  ];
}

function expectedAfter(frontier: Frontier): string[] {
  const expected = tokenLabels.filter((label, token) =>
    uses.softKeywords ? label && isExpected(frontier, token) : label && recognizer.advance(frontier, token).length,
  );
  return (uses.sharedLabels ? [...new Set(expected)] : expected).sort();
}

/** A soft keyword that can only come as a word is not. */
function isExpected(frontier: Frontier, token: number): boolean {
  const next = recognizer.advance(frontier, token);
  return next.length > 0 && !(softKeywords.includes(token) && next.every(recognizer.readsAsWord));
}
