// The lexer's rules → those that become tokens and skips, each made to match just where it did in the lexer.
import { lineAndColumn, matchLength, minBy, type Place } from "@gramloom/core/internals";
import { commentedOut } from "../comments.ts";
import type { Code, Line, Note, Spec, Sym } from "../model.ts";
import { Untranslatable } from "./characters.ts";
import { meaningOfC, meaningOfScript } from "./meanings.ts";
import { type Contender, hasOneLength, hides, lengthIn, overtakes } from "./order.ts";
import type { Translation, Translator } from "./patterns.ts";
import type { Lexer } from "./rules.ts";

export interface Scanner extends Contender {
  /** Null for a skip, and for a keyword that is only there to be reserved. */
  symbol: Sym | null;
  rewrite: Code | null;
  isWord: boolean;
  /** The earlier rules that must not match where it does. */
  guards: Scanner[];
  place: Place;
}

export interface Scanning {
  scanners: Scanner[];
  /** The rules that return whatever token their text names. */
  namers: Translation[];
  /** The rules that are left out, as comments. */
  leftOut: Line[];
}

/** Marks the tokens that stand for the end of input. `used` are the tokens that some production has. */
export function findScanners(
  lexer: Lexer,
  spec: Spec,
  used: Set<Sym>,
  { translate }: Translator,
  note: Note,
): Scanning {
  const scanning: Scanning = { scanners: [], namers: [], leftOut: [] };
  const { scanners, namers, leftOut } = scanning;
  const ends: { symbol: Sym; place: Place }[] = [];
  for (const rule of lexer.rules) {
    const { place, pattern } = rule;
    const drop = (reason: string) => {
      note(place, `This rule is dropped: ${reason}.`);
      leftOut.push({ text: commentedOut(place), anchors: [place] });
    };
    const meaning = (lexer.dialect === "yacc" ? meaningOfC : meaningOfScript)(rule, spec, note);
    const token = meaning.kind === "token" && used.has(meaning.symbol) ? meaning : null;
    if (meaning.kind === "unknown") {
      drop(meaning.reason);
      continue;
    }
    if (pattern === "<<EOF>>" || /^\$\s/.test(place.file.text.slice(place.start, place.start + 2))) {
      if (token) ends.push({ symbol: token.symbol, place });
      leftOut.push({ text: commentedOut(place), anchors: [place], isOptional: true });
      continue;
    }
    try {
      for (const translation of translate(pattern, place)) {
        const { literal } = translation;
        const isSkip = meaning.kind === "skip";
        const hider = literal === null ? null : scanners.find((earlier) => hides(earlier, literal, lexer.takesLongest));
        const own = { symbol: token?.symbol ?? null, rewrite: token?.rewrite ?? null, isWord: false, guards: [] };
        if (meaning.kind === "itself") namers.push(translation);
        else if (hider) drop(`the rule on line ${lineAndColumn(place.file.text, hider.place.start).line} always wins`);
        else if (isSkip || token || /^\w+$/.test(literal ?? ""))
          scanners.push({ ...translation, ...own, isSkip, place });
        else
          leftOut.push({
            text: commentedOut(place) + (meaning.kind === "error" ? "" : " (no rule uses it)"),
            anchors: [place],
          });
      }
      if (meaning.kind === "itself") leftOut.push({ text: commentedOut(place), anchors: [place], isOptional: true });
    } catch (error) {
      if (!(error instanceof Untranslatable)) throw error;
      drop(error.message);
    }
  }
  for (const { symbol, place } of ends) {
    if (!scanners.some((scanner) => scanner.symbol === symbol)) symbol.isEnd = true;
    else
      note(
        place,
        `${symbol.name} no longer matches at the end of input. Write \`(${symbol.name} | $eof)\` where it should.`,
      );
  }

  const texts = [...used].flatMap(({ text, name }) =>
    namers.some((own) => matches(own, text ?? name)) ? (text ?? name) : [],
  );
  const word = findWord(scanners, texts);
  if (word) word.isWord = true;
  const isKeyword = ({ literal }: Scanner) => !!word && literal !== null && matches(word, literal);
  scanning.scanners = scanners.filter((scanner) => {
    const isKept = scanner.symbol || scanner.isSkip || isKeyword(scanner);
    if (!isKept) leftOut.push({ text: `${commentedOut(scanner.place)} (no rule uses it)`, anchors: [scanner.place] });
    return isKept;
  });
  const split =
    word &&
    !lexer.takesLongest &&
    scanning.scanners.find(
      (own) =>
        isKeyword(own) &&
        own.isBounded &&
        scanners.indexOf(own) < scanners.indexOf(word) &&
        overtakes(word, own, false),
    );
  if (split)
    note(
      word.place,
      `Jison found the keyword "${split.literal}" at the start of some of these names. Now a keyword is a whole name.`,
    );
  keepOrder(scanning.scanners, isKeyword, lexer.takesLongest, note);
  return scanning;
}

export function matches({ pattern }: Translation, text: string): boolean {
  return matchLength(pattern, text) === text.length;
}

/** The pattern for names is the one that matches the most keywords. One that takes spaces too is free text. */
function findWord(scanners: Scanner[], otherLiterals: string[]): Scanner | undefined {
  const words = [...scanners.flatMap(({ literal }) => literal ?? []), ...otherLiterals].filter((text) =>
    /^[a-z_]/i.test(text),
  );
  const count = (scanner: Scanner) =>
    words.filter((text) => matchLength(scanner.pattern, `${text + text} ${text}`) === 2 * text.length).length;
  const candidates = scanners.filter((scanner) => scanner.symbol && scanner.literal === null && count(scanner));
  return minBy(candidates, (scanner) => -count(scanner));
}

function keepOrder(
  scanners: Scanner[],
  isKeyword: (scanner: Scanner) => boolean,
  takesLongest: boolean,
  note: Note,
): void {
  scanners.forEach((scanner, index) => {
    const { literal, place } = scanner;
    if (isKeyword(scanner)) return;
    const overtaken = scanners
      .slice(0, index)
      .filter((earlier) => !(scanner.isWord && isKeyword(earlier)) && overtakes(scanner, earlier, takesLongest));
    if (!takesLongest || hasOneLength(scanner)) {
      scanner.guards = overtaken;
    } else if (overtaken.length) {
      const { line } = lineAndColumn(place.file.text, overtaken[0].place.start);
      note(place, `Check this pattern: where the rule on line ${line} matches the same text, this one now wins.`);
    }
    // A literal needs its `\b` unless there is a word, and no later rule would take the first letters of a longer one.
    const isCutShort = (later: Scanner) => {
      const length = lengthIn(later, `${literal}x`);
      return length > 0 && length <= literal!.length;
    };
    const needsBound = () => !scanners.some(({ isWord }) => isWord) || scanners.slice(index + 1).some(isCutShort);
    if (scanner.guards.length || (literal !== null && scanner.isBounded && needsBound())) scanner.literal = null;
  });
}
