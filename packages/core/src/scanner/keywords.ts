// Which literals are keywords, and how the scanner finds one that the word pattern does not match in every letter case.
import type { Place } from "../source.ts";
import { ascii, classSource, difference, intersection, union } from "./char-set.ts";
import { foldAscii } from "./classes.ts";
import { step } from "./dfa.ts";
import { compilePattern, matchLength, type Pattern } from "./pattern.ts";
import { literalRegex, type Regex } from "./regex.ts";
import type { ScannerToken } from "./tokens.ts";

type Literal = NonNullable<ScannerToken["literal"]>;

/** As written, and if it ignores case, all in lower and all in upper case. */
export function spellingsOf({ text, caseless }: Literal): string[] {
  return caseless ? [text, text.toLowerCase(), text.toUpperCase()] : [text];
}

function matchesWhole(word: Pattern, text: string): boolean {
  return matchLength(word, text) === text.length;
}

export function isWord(literal: Literal, word: Pattern): boolean {
  return spellingsOf(literal).some((spelling) => matchesWhole(word, spelling));
}

/**
 * A keyword is found by matching the word. But /[a-z]+/ does not match "select"i in capitals, so such a keyword gets a
 * pattern of its own: its letters, with nothing after them that could go on with a word. Null if it needs none.
 */
export function keywordPattern(literal: Literal, word: Pattern, place: Place): Pattern | null {
  if (!literal.caseless) return null;
  const [, lower, upper] = spellingsOf(literal);
  const spellings = [...spellingsOf(literal), upper[0] + lower.slice(1), lower[0] + upper.slice(1)];
  const matched = spellings.filter((spelling) => matchesWhole(word, spelling));
  if (matched.length === spellings.length) return null;
  const { dfa } = word;
  const last = [...matched[0]].reduce((state, character) => step(dfa, state, character.codePointAt(0)!), 0);
  const goesOn = union(...dfa.states[last].edges.map(({ set }) => set));
  const letters = foldAscii(intersection(goesOn, ascii))!;
  const classes = [
    { set: letters, source: classSource(letters), caseless: false },
    ...dfa.classes.filter(({ set }) => !difference(set, goesOn).length),
  ];
  const body: Regex = { kind: "choice", parts: classes.map((own) => ({ kind: "class", class: own })) };
  const parts: Regex[] = [literalRegex(literal.text, true), { kind: "assertion", source: "(?!", body }];
  return compilePattern({ kind: "sequence", parts }, place);
}

/** Whether the scanner finds the token only by looking up a word. */
export function isLookedUp({ keyword, pattern }: ScannerToken): boolean {
  return keyword && !pattern.native;
}
