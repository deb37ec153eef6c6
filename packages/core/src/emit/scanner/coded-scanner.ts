// `scanText` for a small, simple lexicon: a switch on the first character, then only the tokens that begin with it.
import { endOfInput, unknownToken } from "@gramloom/runtime";
import type { Lexicon, Token } from "../../grammar/model.ts";
import { type CharSet, includes, overlaps } from "../../scanner/char-set.ts";
import type { Candidacy } from "../../scanner/contexts.ts";
import { loopingStates } from "../../scanner/dfa.ts";
import { isLookedUp } from "../../scanner/keywords.ts";
import { groupBy, range, unique } from "../../support/collections.ts";
import { block, caseLabels, comment, ifChain, indent, quote, tokenCode } from "../code.ts";
import type { Emitter } from "../emitter.ts";
import { comparisons } from "./char-tests.ts";
import { afterAccepting, pairUnits } from "./coded-matcher.ts";
import { plainText } from "./matchers.ts";

/** More code than this takes longer to optimize, again at each branch that runs for the first time, than it saves. */
const maxCodedStates = 80;

/** Whether the lexicon is small, and needs nothing that only the table scanner has, such as care to stay linear. */
export function suitsCode({ tokens, word, rivals, layout }: Lexicon, { isChecked }: Candidacy): boolean {
  const own = tokens.filter((token) => !isLookedUp(token));
  const mayWaste = (token: Token) => {
    const { dfa } = token.pattern;
    if (isChecked(token)) return token === word || loopingStates(dfa).length > 0;
    const failing = loopingStates(dfa, ({ accepts }) => !accepts);
    const goesOn = afterAccepting(dfa);
    return failing.some((state) => rivals[token.id].length > 0 || goesOn.has(state));
  };
  return (
    !layout &&
    own.reduce((sum, { pattern }) => sum + pattern.dfa.states.length - 1, 0) <= maxCodedStates &&
    !own.some(
      (token) =>
        token.role === "immediate" || token.external || token.entries || token.pattern.native || mayWaste(token),
    )
  );
}

/** `scanned` are in the order of ties. */
export function codedScanner(scanned: Token[], candidacy: Candidacy, emitter: Emitter): string {
  const { tokens } = emitter.grammar.lexicon;
  const startingWith = (unit: number) =>
    scanned.filter((token) => {
      const text = plainText(token);
      if (text !== null) return text.charCodeAt(0) === unit;
      return unit < 128 ? includes(token.pattern.first, unit) : token.pattern.first.at(-1)! > 128;
    });
  const units = unique([...range(128), ...scanned.flatMap((token) => plainText(token)?.charCodeAt(0) ?? [])]);
  const otherwise = startingWith(128).filter((token) => plainText(token) === null);
  const keyOf = (own: Token[]) => own.map(({ id }) => id).join();
  const groups = groupBy(units, (unit) => keyOf(startingWith(unit)));
  groups.delete("");
  groups.delete(keyOf(otherwise));

  const cases = [...groups.values()].flatMap((own) => {
    const lines = caseCode(startingWith(own[0]), own, candidacy, emitter);
    const labels = caseLabels(own);
    labels.push(`${labels.pop()} ${comment(quote(String.fromCharCode(...own)))}`);
    return [...labels, ...indent(lines.at(-1) === "continue;" ? lines : [...lines, "break;"])];
  });
  if (otherwise.length) cases.push("default:", ...indent(caseCode(otherwise, null, candidacy, emitter)));
  const first = `at < length ? ${tokenCode(tokens[unknownToken])} : ${tokenCode(tokens[endOfInput])}`;
  const next = cases.some((line) => line.includes("(next = ")) ? ", next" : "";
  return block(`function $scanText(at${emitter.candidates.hasRows ? ", row" : ""})`, [
    "const input = $input, length = $length;",
    ...block("for (;;)", [
      `let code = at < length ? input.charCodeAt(at) : -1, token = ${first}, end = at${next};`,
      ...block(otherwise.length ? "if (token) switch (code)" : "switch (code)", cases),
      "$tokenStart = at;",
      "$tokenEnd = end;",
      "return token;",
    ]),
  ]).join("\n");
}

function all(...conditions: (string | false)[]): string {
  return conditions.filter(Boolean).join(" && ");
}

/** Finds the longest of the tokens that begin with one of `units`, or with any other character if that is null. */
function caseCode(tokens: Token[], units: number[] | null, { isChecked }: Candidacy, emitter: Emitter): string[] {
  const { tokens: allTokens, word, rivals } = emitter.grammar.lexicon;
  const allowed = (token: Token) => isChecked(token) && `$isCandidate(row, ${tokenCode(token)})`;
  const taking = (token: string, end: string) => [`token = ${token};`, `end = ${end};`];

  if (tokens.every((token) => plainText(token) !== null)) {
    const longestFirst = tokens.toSorted((a, b) => plainText(b)!.length - plainText(a)!.length);
    return ifChain(
      longestFirst.map((token) => ({
        condition: all(restMatches(plainText(token)!), allowed(token)) || null,
        body: taking(tokenCode(token), `at + ${plainText(token)!.length}`),
      })),
    );
  }
  const run =
    tokens.length === 1 && tokens[0].role === "skip" && units?.every((unit) => unit < 128) && runOf(tokens[0]);
  if (run) return ["do code = ++at < length ? input.charCodeAt(at) : -1;", `while (${comparisons(run)});`, "continue;"];

  // Each token is tried in turn, and takes over only with a longer match.
  const skips = tokens.filter(({ role }) => role === "skip");
  const lines = tokens.flatMap((token, index) => {
    const text = plainText(token);
    // Where a token can match nowhere that an earlier one does, a match of theirs saves trying it.
    const isAlone =
      index > 0 &&
      tokens.slice(0, index).every(({ id }) => !rivals[id].includes(token.id) && !rivals[token.id].includes(id));
    const ifNone = isAlone && `token === ${tokenCode(allTokens[unknownToken])}`;
    if (text !== null) {
      const condition = all(index > 0 && `at + ${text.length} > end`, restMatches(text), allowed(token));
      return ifChain([{ condition: condition || null, body: taking(tokenCode(token), `at + ${text.length}`) }]);
    }
    const longer = `(next = ${emitter.matcher(token)}(at)) > end`;
    if (token.role === "skip")
      return block(`if (${longer})`, skips.length > 1 ? taking("-1 /* skip */", "next") : ["at = next;", "continue;"]);
    const hasKeywords = token === word && allTokens.some(({ keyword }) => keyword);
    const found = hasKeywords ? "$keywordOrWord(at, next)" : tokenCode(token);
    return block(`if (${all(ifNone, longer, allowed(token))})`, taking(found, "next"));
  });
  return skips.length > 1 ? [...lines, ...block("if (token < 0)", ["at = end;", "continue;"])] : lines;
}

/** The first character is known to match. */
function restMatches(text: string): string | false {
  if (text.length > 3) return `input.startsWith(${quote(text)}, at)`;
  const units = range(text.length - 1).map((i) => `input.charCodeAt(at + ${i + 1}) === ${text.charCodeAt(i + 1)}`);
  return units.length > 0 && all(`at + ${units.length} < length`, ...units);
}

/** The set, if the token is any run of characters from a set of single code units, as white space is. */
export function runOf({ pattern: { dfa } }: Token): CharSet | null {
  const [start, run, other] = dfa.states;
  const { set } = start.edges[0];
  const isRun =
    !other &&
    run?.accepts &&
    start.edges.length === 1 &&
    run.edges.length === 1 &&
    run.edges[0].to === 1 &&
    run.edges[0].set.join() === set.join();
  return isRun && set.length < 40 && !overlaps(set, pairUnits) ? set : null;
}
