// Alternatives of a pattern that never win. A pattern takes the first alternative that matches, not the longest.
import { type Report, withFix } from "../diagnostics.ts";
import type { Token } from "../grammar/model.ts";
import { withinLimits } from "../limits.ts";
import { searchProduct } from "../scanner/overlap.ts";
import { compilePattern, matchLength, type Pattern } from "../scanner/pattern.ts";
import { partsOf, type Regex } from "../scanner/regex.ts";
import { type Place, textAt } from "../source.ts";
import { getOrAdd, groupBy } from "../support/collections.ts";
import { shortestText } from "./samples.ts";
import { insertAt } from "./edits.ts";

type Choice = Extract<Regex, { kind: "choice" }>;

interface Finding {
  place: Place;
  /** For a dead alternative: a text that it would match, and the earlier one that takes that. */
  loss: { sample: string; winner: Place } | null;
}

/** `winner` is the index of the earlier alternative. */
interface Loss {
  sample: string;
  winner: number;
}

/** For each choice and each of its alternatives. A pattern stays one object while its source stays the same. */
const knownLosses = new WeakMap<Pattern, (Loss | null)[][]>();

/** How many parts of patterns may be compiled for one token. Past that, its other alternatives count as alive. */
const budget = 20_000;

export function noteDeadPatterns(tokens: Token[], report: Report): void {
  const findings = tokens.flatMap((token) => (token.regex ? findingsOf(token, token.regex) : []));
  // What follows a fragment can give a later alternative its turn, so it must be dead in every use.
  for (const uses of groupBy(findings, ({ place }) => `${place.file.name}:${place.start}`).values()) {
    const [{ place, loss }] = uses;
    if (!loss || uses.some((use) => !use.loss)) continue;
    const edits = [
      insertAt(place, loss.winner.start, `${textAt(place)}|`),
      { place: { ...place, start: place.start - 1 }, text: "" },
    ];
    report(
      "dead-pattern",
      withFix(place, `put it before ${textAt(loss.winner)}`, edits),
      `This alternative never wins: on a text such as ${JSON.stringify(loss.sample)}, \`${textAt(loss.winner)}\` matches first.\n` +
        "A pattern takes the first alternative that matches, not the longest. Put this one before that, or remove it.",
    );
  }
}

function findingsOf({ pattern, place: tokenPlace }: Token, regex: Regex): Finding[] {
  // The automaton of a native pattern is not exact.
  let left = pattern.native ? 0 : budget;
  const compile = (own: Regex) =>
    left > 0 && (left -= partsOf(own).length) > 0 ? withinLimits(() => compilePattern(own, tokenPlace)) : null;

  function lossOf(choice: Choice, index: number, patterns: (Pattern | null)[]): Loss | null {
    const own = patterns[index];
    const sample = own && shortestText(own.dfa, 0, 1);
    if (!sample) return null;
    const winner = patterns.slice(0, index).findIndex((earlier) => earlier && matchLength(earlier, sample) >= 0);
    if (winner < 0) return null;
    const firstOf = (count: number) => compile({ kind: "choice", parts: choice.parts.slice(0, count) });
    // It is dead if an earlier one always matches too, and if the rest of the pattern never comes back to try it.
    const rest: Regex = { kind: "choice", parts: choice.parts.toSpliced(index, 1) };
    const isDead =
      matchAlike(firstOf(index), firstOf(index + 1)) && matchAlike(pattern, compile(replaced(regex, choice, rest)));
    return isDead ? { sample, winner } : null;
  }

  const choices = partsOf(regex).flatMap((own) =>
    own.kind === "choice" && own.places && own.parts.length > 1 ? own : [],
  );
  const losses = getOrAdd(knownLosses, pattern, () =>
    choices.map((choice) => {
      const patterns = choice.parts.map(compile);
      return patterns.map((_, index) => lossOf(choice, index, patterns));
    }),
  );
  return choices.flatMap(({ places }, choice) =>
    losses[choice].map((loss, index) => ({
      place: places![index],
      loss: loss && { ...loss, winner: places![loss.winner] },
    })),
  );
}

function replaced(regex: Regex, old: Regex, replacement: Regex): Regex {
  if (regex === old) return replacement;
  if ("parts" in regex) return { ...regex, parts: regex.parts.map((part) => replaced(part, old, replacement)) };
  return "body" in regex && regex.body ? { ...regex, body: replaced(regex.body, old, replacement) } : regex;
}

function matchAlike(first: Pattern | null, second: Pattern | null): boolean {
  const acceptsMore = ({ dfa: mine }: Pattern, { dfa: theirs }: Pattern) =>
    searchProduct([mine, theirs], ([a, b]) => mine.states[a].accepts && !theirs.states[b]?.accepts);
  return !!first && !!second && !acceptsMore(first, second) && !acceptsMore(second, first);
}
