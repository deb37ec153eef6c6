// Where no two tokens can match at one place, the procedures need no scanner. They choose by the next character, which
// `$token` then holds, and run only the matcher of the token that they expect, as a parser written by hand does.
import { endOfInput } from "@gramloom/runtime";
import type { Token } from "../../grammar/model.ts";
import type { DescentPlan } from "../../plan/model.ts";
import { overlaps, rangesOf, unionOfAll } from "../../scanner/char-set.ts";
import { type Bits, bitsOf } from "../../support/bits.ts";
import { range } from "../../support/collections.ts";
import { block, ifChain, quote } from "../code.ts";
import type { Emitter } from "../emitter.ts";
import { comparisons } from "../scanner/char-tests.ts";
import { runOf } from "../scanner/coded-scanner.ts";
import { plainText } from "../scanner/matchers.ts";
import { branching, fail, namesComment, type TokenReading } from "./reading.ts";

export function suitsCharacters({ partition, guides }: DescentPlan, { hasCodedScanner }: Emitter): boolean {
  const { tokens, rivals } = guides.grammar.lexicon;
  const isPlain = (token: Token) =>
    !rivals[token.id].length && !token.keyword && token.twinOf === undefined && !token.fallback;
  return hasCodedScanner && !partition && !guides.grammar.rules.some(({ general }) => general) && tokens.every(isPlain);
}

export function characterReading(emitter: Emitter): TokenReading {
  const { tokens } = emitter.grammar.lexicon;
  const real = tokens.filter(({ role, pattern }) => role !== "skip" && pattern.first.length);
  const tokensOf = (set: Bits) => real.filter(({ id }) => (set >> BigInt(id)) & 1n);
  const sharers = new Map(
    real.map((token) => [token, real.filter(({ pattern }) => overlaps(pattern.first, token.pattern.first))]),
  );
  /** Whether a look at one ASCII character tells that the token can only be one of the set. */
  const isTold = (token: Token, set: Token[]) =>
    token.pattern.first.at(-1)! <= 128 && sharers.get(token)!.every((other) => set.includes(other));
  const firstsOf = (own: Token[]) => unionOfAll(own.map(({ pattern }) => pattern.first));
  const hasEnd = (set: Bits) => ((set >> BigInt(endOfInput)) & 1n) > 0;
  const isOneUnit = (token: Token) => plainText(token)?.length === 1;

  function endOf(token: Token): string {
    const text = plainText(token);
    return text === null ? `${emitter.matcher(token)}($tokenStart)` : `$endOfLiteral(${quote(text)})`;
  }

  function test(set: Bits, inside: boolean): string {
    const own = tokensOf(set);
    const told = own.filter((token) => isTold(token, own));
    const conditions = [
      ...(hasEnd(set) ? ["$token < 0 /* end of input */"] : []),
      ...(told.length ? [`${comparisons(firstsOf(told), "$token")} ${namesComment(told)}`] : []),
      ...own.filter((token) => !told.includes(token)).map((token) => `$isFound(${endOf(token)})`),
    ];
    const condition = conditions.join(" || ") || "false";
    if (inside) return condition;
    const isOneComparison =
      conditions.length === 1 &&
      told.length &&
      rangesOf(firstsOf(told))
        .flat()
        .every((code, _, all) => code === all[0]);
    return isOneComparison ? condition.replace("===", "!==") : `!(${condition})`;
  }

  /** Null unless a few characters tell the set from all other tokens. */
  function caseValues(set: Bits): string[] | null {
    const own = tokensOf(set);
    if (!own.every((token) => isTold(token, own))) return null;
    const codes = rangesOf(firstsOf(own)).flatMap(([first, last]) =>
      range(last - first + 1).map((step) => first + step),
    );
    const values = [...codes.map(String), ...(hasEnd(set) ? ["-1"] : [])];
    return values.length && values.length <= 16
      ? [...values.slice(0, -1), `${values.at(-1)} ${namesComment(own)}`]
      : null;
  }

  return {
    test,
    branch: branching(test, caseValues),
    shift(leaves, wanted) {
      const own = tokensOf(bitsOf(leaves.flatMap((leaf) => (leaf.kind === "token" ? leaf.tokens : []))));
      // Some test has let only these tokens through. It has run the matcher of any that a character does not tell.
      const end = own.every((token) => isOneUnit(token) && isTold(token, own))
        ? "$tokenStart + 1"
        : own.length > 1
          ? "$endOfAnyToken()"
          : isTold(own[0], own)
            ? endOf(own[0])
            : "$tokenEnd";
      return `${wanted ? "$shiftTextTo" : "$shiftTo"}(${end})`;
    },
    start: () => "$shiftTo($tokenEnd)",
  };
}

export function shiftToCode(emitter: Emitter): string {
  const skips = emitter.grammar.lexicon.tokens.filter(({ role }) => role === "skip");
  const read = (at: string) => `${at} < length ? input.charCodeAt(at) : -1`;
  const branches = skips.map((skip) => {
    const run = runOf(skip);
    if (run) return { condition: comparisons(run), body: ["at++;"] };
    const first = skip.pattern.first.at(-1)! <= 128 ? `(${comparisons(skip.pattern.first)}) && ` : "";
    return { condition: `${first}$isFound(${emitter.matcher(skip)}(at))`, body: ["at = $tokenEnd;"] };
  });
  const onlyRun = skips.length === 1 && runOf(skips[0]);
  const skipping = onlyRun
    ? [`while (${comparisons(onlyRun)}) code = ${read("++at")};`]
    : block(`for (; ; code = ${read("at")})`, ifChain([...branches, { condition: null, body: ["break;"] }]));
  return block("function $shiftTo(end)", [
    `if (end < 0) ${fail}`,
    "const input = $input, length = $length;",
    `let at = end, code = ${read("at")};`,
    ...(skips.length ? skipping : []),
    "$lastEnd = end;",
    "$tokenStart = at;",
    "return ($token = code);",
  ]).join("\n");
}
