// Warns of tokens that are candidates at some point where they can never win.
import { type Report, type Warn, withFix } from "../diagnostics.ts";
import { namedTokens } from "../grammar/exprs.ts";
import type { Grammar, Token } from "../grammar/model.ts";
import { actionsOn, actionTerminals } from "../lr/actions.ts";
import type { LookaheadSearch } from "../lr/decide.ts";
import { spellingsOf } from "../scanner/keywords.ts";
import { byTieOrder, isCovered } from "../scanner/overlap.ts";
import { matchLength } from "../scanner/pattern.ts";
import { textAt } from "../source.ts";
import { getOrAdd } from "../support/collections.ts";
import { series } from "../support/text.ts";
import { type Edit, insertAt } from "./edits.ts";

/** The automaton is only asked for if some token is covered by others. */
export function warnShadowed(grammar: Grammar, lookaheadSearchOf: () => LookaheadSearch | null, warn: Warn): void {
  const { tokens, rivals, word } = grammar.lexicon;
  warn((report) => warnHiddenLineEnds(grammar, report));
  const tiesAhead = tokens.map((): Token[] => []);
  rivals.forEach((beaten, winner) => {
    for (const loser of beaten) {
      const [a, b] = [tokens[winner], tokens[loser]];
      // An immediate token leaves others their chance after a skip, and a word never matches a keyword.
      const canShadow =
        (a.role !== "immediate" || b.role === "immediate") && b.role !== "skip" && !(a === word && b.keyword);
      if (canShadow && !a.standIn && byTieOrder(a, b) < 0) tiesAhead[loser].push(a);
    }
  });

  // The word's pattern matches the keywords, but the word does not, so those must be lost to some other token.
  const keywords = tokens.filter(({ keyword }) => keyword).flatMap(({ literal }) => spellingsOf(literal!));
  const losesAll = (token: Token, winners: Token[]) =>
    isCovered(token, winners) &&
    (!winners.includes(word!) ||
      keywords.every((text) => !matches(token, text) || winners.some((own) => own !== word && matches(own, text))));

  const suspects = tokens.filter((token) => tiesAhead[token.id].length && losesAll(token, tiesAhead[token.id]));
  const search = suspects.length ? lookaheadSearchOf() : null;
  if (!search) return;
  const { lalr } = search;
  const attempt = (state: number, token: Token) => {
    const run = search.run([token.id]);
    return { run, outcomes: actionsOn(lalr, state, token.id).flatMap((action) => run.after(state, action)) };
  };
  const covered = new Map<string, boolean>();
  for (let state = 0; state < lalr.states.length && suspects.length; state++) {
    const possible = new Set(actionTerminals(lalr, state));
    for (const token of suspects.filter(({ id }) => possible.has(id))) {
      const covers = (winners: Token[]) =>
        getOrAdd(covered, [token, ...winners].map(({ id }) => id).join(), () => losesAll(token, winners));
      const present = tiesAhead[token.id].filter(({ id }) => possible.has(id));
      if (!covers(present)) continue;
      // Lookaheads are merged, so it remains to see that they are candidates on one and the same stack.
      const winners = present.filter((winner) =>
        search.sharedStack(state, [attempt(state, token), attempt(state, winner)]),
      );
      if (!covers(winners)) continue;
      suspects.splice(suspects.indexOf(token), 1);
      warn((report) => warnOfWinners(token, winners, report));
    }
  }
}

function warnOfWinners(token: Token, winners: Token[], report: Report): void {
  const names = series(
    winners.slice(0, 6).map(({ label }) => label),
    "or",
  );
  const isByOrder = winners.every(({ role }) => role === token.role);
  const advice = isByOrder ? `Declare ${token.label} first` : `Make the patterns differ`;
  report(
    "shadowed-token",
    withFix(token.place, `declare ${token.label} first`, isByOrder ? movedBefore(token, winners[0]) : []),
    `${token.label} can never win where ${names} may also stand, which matches all that it does.\n${advice}, or keep them out of each other's way in the rules.`,
  );
}

function movedBefore({ declaration }: Token, { declaration: other }: Token): Edit[] {
  if (!declaration || other?.file !== declaration.file) return [];
  const end = declaration.end + +(declaration.file.text[declaration.end] === "\n");
  return [insertAt(other, other.start, `${textAt(declaration)}\n`), { place: { ...declaration, end }, text: "" }];
}

function matches({ pattern }: Token, text: string): boolean {
  return matchLength(pattern, text) === text.length;
}

/** A line end that a skip takes together with the spaces around it is never seen by the parser. */
function warnHiddenLineEnds(grammar: Grammar, report: Report): void {
  const { tokens } = grammar.lexicon;
  const used = namedTokens(grammar);
  const lineEnd = tokens.find(
    (token) => used.has(token.id) && token.role !== "immediate" && matches(token, "\n") && !matches(token, "\na"),
  );
  if (!lineEnd) return;
  for (const skip of tokens.filter(({ role }) => role === "skip")) {
    const hides = [" \n", "\n ", "\t\n", "\n\t", "\n\n"].some((text) => matches(skip, text) && !matches(lineEnd, text));
    if (!hides) continue;
    report(
      "shadowed-token",
      skip.place,
      `${skip.label} can skip a line end together with other text, which hides it from ${lineEnd.label}.\nSkip line ends one at a time, as /[ \\t\\r]+|\\n/ does.`,
    );
  }
}
