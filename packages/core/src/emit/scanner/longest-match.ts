// One case of the scanner's switch: the code that finds the longest of the tokens that begin with a character.
import { Candidate, RowCell, unknownToken } from "@gramloom/runtime";
import type { Token } from "../../grammar/model.ts";
import { type CharSet, intersection, rangesOf, union } from "../../scanner/char-set.ts";
import type { Candidacy } from "../../scanner/contexts.ts";
import { step } from "../../scanner/dfa.ts";
import { range } from "../../support/collections.ts";
import { block, ifChain, quote, tokenCode } from "../code.ts";
import type { Emitter } from "../emitter.ts";
import { comparisons } from "./char-tests.ts";
import { holdsLineEnds } from "./layout.ts";

/** What `token` is set to when a skip has the longest match. */
const plainSkip = "-1 /* skip */";
const skipWithLines = "-2 /* skip that may hold line ends */";

/** The text of a literal that has one spelling. */
export function plainText({ literal, role }: Token): string | null {
  return literal && !literal.caseless && role !== "skip" ? literal.text : null;
}

function all(...conditions: (string | false | null)[]): string {
  return conditions.filter(Boolean).join(" && ");
}

function attempt(condition: string, id: string | number, end: string): string[] {
  return ifChain([{ condition: condition || null, body: [`token = ${id};`, `end = ${end};`] }]);
}

/** The set, if the token is any run of characters from a set of single code units, as white space is. */
function runOf({ pattern: { dfa, native } }: Token): CharSet | null {
  const [start, run, other] = dfa.states;
  const { set } = start.edges[0];
  const isRun =
    !native &&
    !other &&
    run?.accepts &&
    start.edges.length === 1 &&
    run.edges.length === 1 &&
    run.edges[0].to === 1 &&
    run.edges[0].set.join() === set.join();
  return isRun && set.length < 40 && !intersection(set, [0xd800, 0xe000, 0x10000, 0x110000]).length ? set : null;
}

/** The few characters that must come second in a match that begins with one of the units; null if there are many. */
function secondsOf({ pattern: { dfa } }: Token, units: number[]): number[] | null {
  const states = units.map((unit) => dfa.states[step(dfa, 0, unit)]);
  if (states.some((state) => !state || state.accepts)) return null;
  const ranges = rangesOf(union(...states.flatMap(({ edges }) => edges.map(({ set }) => set))));
  return ranges.length <= 4 && ranges.every(([first, last]) => first === last && first < 128)
    ? ranges.map(([first]) => first)
    : null;
}

/** The tokens are in the order of ties. `units` are the case's characters, or null for all those without a case. */
export function longestMatchCode(
  { isChecked }: Candidacy,
  isTerse: boolean,
  emitter: Emitter,
): (tokens: Token[], units: number[] | null) => string[] {
  const { matcher } = emitter;
  const { lexicon } = emitter.grammar;
  const { word, rivals } = lexicon;
  const hasKeywords = lexicon.tokens.some(({ keyword }) => keyword);
  const hasImmediates = lexicon.tokens.some(({ role, pattern }) => role === "immediate" && pattern.first.length);
  // Most cells say yes, which is then found without a call.
  const isCandidate = (id: string | number) =>
    isTerse
      ? `$isCandidate(row, ${id})`
      : `($candidates[row + ${id}] === ${Candidate.Yes} || $isCandidate(row, ${id}))`;
  const allowed = (token: Token, id = tokenCode(token)) => isChecked(token) && isCandidate(id);
  const maySkip = hasImmediates && all("!immediate", isCandidate(`${RowCell.MaySkip} /* RowCell.MaySkip */`));

  const isUnknown = `token === ${tokenCode(lexicon.tokens[unknownToken])}`;

  /** The first character is known to match. */
  const restMatches = (text: string) => {
    if (text.length > (isTerse ? 1 : 3)) return `input.startsWith(${quote(text)}, at)`;
    const units = range(text.length)
      .slice(1)
      .map((i) => `input.charCodeAt(at + ${i}) === ${text.charCodeAt(i)}`);
    return units.length > 0 && all(`at + ${units.length} < length`, ...units);
  };

  function literalsOnly(tokens: Token[]): string[] {
    const branches = tokens
      .toSorted((a, b) => plainText(b)!.length - plainText(a)!.length)
      .map((token) => ({
        condition: all(restMatches(plainText(token)!), allowed(token)) || null,
        body: [`token = ${tokenCode(token)};`, `end = at + ${plainText(token)!.length};`],
      }));
    return ifChain(branches);
  }

  function skipRun(skip: Token, set: CharSet): string[] {
    const read = "code = ++at < length ? input.charCodeAt(at) : -1";
    const noting = [
      "if (code === 10 || code === 13) {",
      "  if ($lineStart < 0) $firstBreak = at;",
      "  $lineStart = at + 1;",
      "}",
    ];
    const loop = holdsLineEnds(skip, lexicon) ? block("do", [...noting, `${read};`]) : [`do ${read};`];
    const lines = [...loop, `while (${comparisons(set)});`, "continue;"];
    return maySkip ? block(`if (${maySkip})`, lines) : lines;
  }

  /** Each token is tried in turn, and takes over only with a longer match. */
  function longestOf(tokens: Token[], units: number[] | null): string[] {
    const skips = tokens.filter(({ role }) => role === "skip");
    // A keyword ties as a literal, and so ahead of the named tokens that are declared before the word.
    const firstNamed = tokens.find(({ role }) => role === "named");
    const hasWord = !!word && tokens.includes(word);
    const lookUp = `$keywordOrWord(at, wordEnd${word && isChecked(word) ? ", row" : ""})`;

    // Where a token can match nowhere that an earlier one does, a match of theirs saves trying it.
    const isAlone = (token: Token) =>
      token !== tokens[0] &&
      !hasWord &&
      tokens
        .slice(0, tokens.indexOf(token))
        .every(({ id }) => !rivals[id].includes(token.id) && !rivals[token.id].includes(id));
    // A string with a prefix begins like a word, and its second character mostly saves the call.
    const secondTest = (token: Token) => {
      const seconds = !isTerse && units && tokens.length > 1 ? secondsOf(token, units) : null;
      return seconds && `(${seconds.map((unit) => `second === ${unit}`).join(" || ")})`;
    };

    const lines = tokens.flatMap((token): string[] => {
      const text = plainText(token);
      const match = () =>
        all(
          secondTest(token),
          !isTerse && isChecked(token) && `$candidates[row + ${tokenCode(token)}]`,
          `(next = ${matcher(token)}(at)) > end`,
        );
      if (token.role === "skip") {
        const condition = all(match(), maySkip);
        const isNoted = holdsLineEnds(token, lexicon);
        if (skips.length > 1) return attempt(condition, isNoted ? skipWithLines : plainSkip, "next");
        return block(`if (${condition})`, [...(isNoted ? ["$noteLines(at, next);"] : []), "at = next;", "continue;"]);
      }
      const own = () =>
        text === null
          ? attempt(
              isTerse
                ? all(isAlone(token) && isUnknown, allowed(token), match())
                : all(isAlone(token) && isUnknown, match(), allowed(token)),
              tokenCode(token),
              "next",
            )
          : attempt(
              all(token !== tokens[0] && `at + ${text.length} > end`, restMatches(text), allowed(token)),
              tokenCode(token),
              `at + ${text.length}`,
            );
      if (!hasWord || !hasKeywords || (token !== word && token !== firstNamed)) return own();
      const matched = `(wordEnd = ${matcher(word)}(at)) > end`;
      if (firstNamed === word)
        return isChecked(word)
          ? attempt(all(matched, `(word = ${lookUp})`, allowed(word, "word")), "word", "wordEnd")
          : attempt(matched, lookUp, "wordEnd");
      if (token === word)
        return attempt(all("wordEnd > end", `word === ${tokenCode(word)}`, allowed(word)), tokenCode(word), "wordEnd");
      return [
        ...attempt(all(matched, `(word = ${lookUp}) !== ${tokenCode(word)}`, allowed(word, "word")), "word", "wordEnd"),
        ...own(),
      ];
    });
    if (lines.some((line) => line.includes("second ===")))
      lines.unshift("second = at + 1 < length ? input.charCodeAt(at + 1) : -1;");
    const noted = skips.some((skip) => holdsLineEnds(skip, lexicon))
      ? [`if (token === ${skipWithLines}) $noteLines(at, end);`]
      : [];
    return skips.length > 1 ? [...lines, ...block("if (token < 0)", [...noted, "at = end;", "continue;"])] : lines;
  }

  return (tokens, units) => {
    if (tokens.every((token) => token.role === "literal" && plainText(token) !== null)) return literalsOnly(tokens);
    const run = units && tokens.length === 1 && tokens[0].role === "skip" && !isTerse ? runOf(tokens[0]) : null;
    return run && units!.every((unit) => unit < 128) ? skipRun(tokens[0], run) : longestOf(tokens, units);
  };
}
