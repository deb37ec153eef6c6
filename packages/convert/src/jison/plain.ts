// Whether plain tokens and actions mean just what a Jison file did. Every test here errs on the side of no, since a
// module keeps the meaning in any case.
import { difference, matchLength, searchProduct, union } from "@gramloom/core/internals";
import { Untranslatable } from "../lexer/characters.ts";
import { type Meaning, meaningOfScript } from "../lexer/meanings.ts";
import { hasOneLength, wordCharacters } from "../lexer/order.ts";
import { type Translation, translator } from "../lexer/patterns.ts";
import type { Lexer } from "../lexer/rules.ts";
import type { Spec } from "../model.ts";
import { namer } from "../symbols.ts";
import { hasReturn } from "./actions.ts";
import type { JisonLexer } from "./read-lexer.ts";

/** Only Jison's own parser and lexer have these. It also finds `$1` in a string. */
const needsJison = /\b(yy|yy_|Parser|parser|lexer|this|YY[A-Z_]+)\b|["'`][^"'`\n]*[$@]\d[^"'`\n]*["'`]/;

/** A first look, which spares most large files the translation to plain tokens. */
export function mayBePlain({ conditions, options, rules, prologues }: JisonLexer): boolean {
  return (
    !conditions.size &&
    [...options].every((option) => /^(flex|case-insensitive)$/.test(option)) &&
    [...prologues, ...rules.map(({ action }) => action)].every(({ text }) => !needsJison.test(text))
  );
}

/** The token for the end of input must end each alternative of the start rule, and only those may `return`. */
export function hasPlainRules({ productions, starts: [start], prologues }: Spec): boolean {
  const all = productions.filter(({ remark }) => !remark);
  const root = all.length < productions.length ? productions[0].items[0].symbol : start;
  const hasEnd = all.some(({ items }) => items.some(({ symbol }) => symbol.isEnd));
  return (
    [...prologues, ...all.flatMap(({ action }) => action ?? [])].every(({ text }) => !needsJison.test(text)) &&
    all.every((production) => {
      const { rule, items } = production;
      const end = items.findIndex(({ symbol }) => symbol.isEnd);
      if (hasEnd && items.some(({ symbol }) => symbol === root)) return false;
      return hasEnd && rule === root ? end >= 0 && end === items.length - 1 : end < 0 && !hasReturn(production);
    })
  );
}

type Rule = Translation & { meaning: Meaning; isUsed: boolean };

/**
 * The scanner tries only the tokens that can come next, so two rules that match at one place may come out otherwise.
 * Null if any could. Else the literals to reserve, so that they win wherever they stand.
 */
export function literalsToReserve(lexer: Lexer, original: JisonLexer, spec: Spec): string[] | null {
  if (lexer.rules.length !== original.rules.length) return null;
  const { translate } = translator(lexer, namer(), () => {});
  const used = new Set(spec.productions.flatMap(({ items }) => items.map(({ symbol }) => symbol)));
  const rules: Rule[] = [];
  let hasCatchAll = false;
  for (const [index, rule] of lexer.rules.entries()) {
    const meaning = meaningOfScript(rule, spec, () => {});
    const isUsed = meaning.kind === "token" ? used.has(meaning.symbol) : meaning.kind !== "error";
    const written = original.rules[index].pattern;
    if (rule.pattern === "<<EOF>>" || written === "$") {
      if (!isUsed) return null;
    } else if (written === "." && !isUsed) {
      hasCatchAll = true;
    } else if (hasCatchAll || /^(\^|\\b)/.test(written)) {
      return null;
    } else {
      try {
        for (const own of translate(rule.pattern, rule.place)) rules.push({ ...own, meaning, isUsed });
      } catch (error) {
        if (error instanceof Untranslatable) return null;
        throw error;
      }
    }
  }
  // With `%options flex`, Jison prints and skips what no rule matches.
  if (lexer.takesLongest && !hasCatchAll) return null;

  const word = rules.find(isWord);
  const isKeyword = ({ literal }: Rule) =>
    !!word && literal !== null && matchLength(word.pattern, literal) === literal.length;
  const reserved = new Set<string>();
  const agree = (earlier: Rule, later: Rule) => {
    if (isKeyword(earlier) && (later === word || isKeyword(later))) return earlier.isBounded || lexer.takesLongest;
    if (!canBothMatch(earlier, later)) return true;
    if (later.literal === null || later.meaning.kind !== "token" || !earlier.isUsed || earlier.isBounded) return false;
    if (earlier.meaning.kind === "skip")
      return !earlier.pattern.native && matchLength(earlier.pattern, later.literal) < 0;
    return earlier.literal !== null && earlier.literal.length > later.literal.length && !!reserved.add(earlier.literal);
  };
  const isExact = rules.every(
    (rule, index) =>
      (rule.meaning.kind !== "itself" || hasOneLength(rule)) &&
      // A literal keeps its `\b` where there are no keywords, and else loses it.
      (!rule.isBounded || rule.literal === null || isKeyword(rule) || !rules.some(isNameLike)) &&
      rules.slice(0, index).every((earlier) => agree(earlier, rule)),
  );
  return isExact ? [...reserved] : null;
}

function isNameLike({ literal, pattern }: Rule): boolean {
  return literal === null && ["a", "A", "_"].some((letter) => matchLength(pattern, letter.repeat(8)) === 8);
}

/** Whether it takes a whole run of the characters that `\b` knows, so that a keyword is found just as in Jison. */
function isWord({ pattern: { dfa, native }, meaning, isUsed }: Rule): boolean {
  const takesAll = ({ accepts, edges }: (typeof dfa.states)[number]) => {
    const all = union(...edges.map(({ set }) => set));
    return accepts && !difference(all, wordCharacters).length && !difference(wordCharacters, all).length;
  };
  return meaning.kind === "token" && isUsed && !native && dfa.states.slice(1).every(takesAll);
}

function canBothMatch({ pattern: { dfa: a } }: Rule, { pattern: { dfa: b } }: Rule): boolean {
  const endsWithin = (outer: typeof a, inner: typeof a) =>
    searchProduct([outer, inner], ([, state]) => inner.states[state]?.accepts ?? false);
  return endsWithin(a, b) || endsWithin(b, a);
}
