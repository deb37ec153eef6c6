// How each token is declared and written in the converted grammar.
import { groupBy, matchLength, reachable } from "@gramloom/core/internals";
import { translator } from "./lexer/patterns.ts";
import type { Lexer } from "./lexer/rules.ts";
import { findScanners, matches, type Scanner, type Scanning } from "./lexer/scanners.ts";
import type { Code, Line, Note, Spec, Sym } from "./model.ts";

export interface Tokens {
  /** As an item. */
  spellings: Map<Sym, string>;
  /** The tokens that a symbol consists of, as the precedence block lists them. */
  members: Map<Sym, string[]>;
  blocks: Line[][];
  /** The rules for tokens that have several patterns, or a value other than their text. */
  wrappers: { name: string; options: { spelling: string; rewrite: Code | null }[] }[];
}

export function declareTokens(spec: Spec, lexer: Lexer | null, claim: (name: string) => string, note: Note): Tokens {
  const kept = spec.productions.filter(({ isDropped }) => !isDropped);
  const used = new Set(kept.flatMap(({ items }) => items.flatMap(({ symbol }) => (symbol.isRule ? [] : symbol))));
  const isPunctuation = ({ text }: Sym) => text !== null && !/^[a-z]\w/i.test(text);
  const names = new Map([...used].map((symbol) => [symbol, claim(isPunctuation(symbol) ? "" : symbol.name)]));
  const patterns = lexer && translator(lexer, claim, note);
  const scanning: Scanning = patterns
    ? findScanners(lexer, spec, used, patterns, note)
    : { scanners: [], namers: [], leftOut: [] };
  const { scanners, namers, leftOut } = scanning;
  const tokens: Tokens = { spellings: new Map(), members: new Map(), blocks: [], wrappers: [] };
  const spell = (symbol: Sym, spelling: string, members = [spelling]) => {
    tokens.spellings.set(symbol, spelling);
    tokens.members.set(symbol, members);
  };
  const flag = lexer?.isCaseless ? "i" : "";
  const quote = (text: string) => JSON.stringify(text) + (/[a-z]/i.test(text) ? flag : "");

  const bySymbol = groupBy(scanners, ({ symbol }) => symbol);
  const spellings = new Map<Scanner, string>();
  const declarations = scanners.map((scanner): Line => {
    const { symbol, literal, isSkip, place } = scanner;
    const siblings = symbol ? bySymbol.get(symbol)! : [];
    const anchors = siblings[0] === scanner ? [place, symbol!.place] : [place];
    if (symbol && literal !== null) {
      spellings.set(scanner, quote(literal));
      return { text: `// ${names.get(symbol)} is ${quote(literal)}`, anchors, isOptional: true };
    }
    const isWrapped = siblings.length > 1 || scanner.rewrite;
    const name = !symbol
      ? claim(isSkip ? skipName(scanner) : literal!.toUpperCase())
      : isWrapped
        ? claim(`${names.get(symbol)}_text`)
        : names.get(symbol)!;
    spellings.set(scanner, name);
    const value = literal === null ? `/${guardedSource(scanner)}/${flag}` : quote(literal);
    return { text: `${isSkip ? "skip" : scanner.isWord ? "word" : "token"} ${name} = ${value};`, anchors };
  });

  const literals = new Set(scanners.flatMap(({ literal, isSkip }) => (literal === null || isSkip ? [] : literal)));
  const unusedLiteral = (wanted: string) => {
    let text = wanted;
    while (!text || literals.has(text)) text = `<${text}>`;
    literals.add(text);
    return text;
  };
  const standIns: Line[] = [];
  const aside: Line[] = [];
  // Those that are written as text come first, as they have the better claim to it.
  for (const symbol of [...used].sort(
    (a, b) => +(a.text === null) - +(b.text === null) || a.place.start - b.place.start,
  )) {
    const own = bySymbol.get(symbol);
    const name = names.get(symbol)!;
    if (symbol.isEnd) {
      spell(symbol, "$eof", []);
    } else if (own) {
      const options = own.map((scanner) => ({ spelling: spellings.get(scanner)!, rewrite: scanner.rewrite }));
      const isWrapped = own.length > 1 || own[0].rewrite;
      if (isWrapped) tokens.wrappers.push({ name, options });
      spell(
        symbol,
        isWrapped ? name : options[0].spelling,
        options.map(({ spelling }) => spelling),
      );
    } else {
      const isNamed = namers.some((namer) => matches(namer, symbol.text ?? symbol.name));
      const known = symbol.text ?? (isNamed ? symbol.name : textInAlias(symbol));
      const text = unusedLiteral(known ?? symbol.name);
      const literal = JSON.stringify(text);
      if (lexer && !isNamed)
        note(symbol.place, `The lexer has no pattern for this token, so it is the literal ${literal}.`);
      else if (known !== null && text !== known)
        note(symbol.place, `Another token has the same text, so this one is the literal ${literal}.`);
      spell(symbol, known === null ? name : literal);
      if (known === null) standIns.push({ text: `token ${name} = ${literal};`, anchors: [symbol.place] });
      else if (symbol.alias !== null)
        aside.push({ text: `// ${name} is ${literal}`, anchors: [symbol.place], isOptional: true });
    }
  }
  for (const { level } of kept)
    if (level && !tokens.members.get(level)?.length) tokens.members.set(level, [claim(level.name)]);

  if (standIns.length)
    standIns.unshift({ text: "// These tokens match their own names until you give them patterns.", anchors: [] });
  const spaces = [" ", "\t", "\r", "\n"].filter((space) => ![...literals].some((text) => text.startsWith(space)));
  if (!lexer && spaces.length)
    declarations.push({
      text: `skip ${claim("Space")} = /[${JSON.stringify(spaces.join("")).slice(1, -1)}]+/;`,
      anchors: [],
    });

  const sources = scanners.filter(({ literal }) => literal === null).map(guardedSource);
  const fragments = patterns?.fragments ?? new Map<string, never>();
  const referred = (source: string) => [...fragments.keys()].filter((name) => source.includes(`{${name}}`));
  const needed = reachable(sources.flatMap(referred), (name) => referred(fragments.get(name)!.source));
  const macros = [...fragments]
    .filter(([name]) => needed.has(name))
    .map(([name, { source, place }]): Line => ({
      text: `fragment ${name} = /${source || "()"}/${flag};`,
      anchors: [place],
    }));
  const inSourceOrder = (lines: Line[]) =>
    lines.sort((a, b) => (a.anchors[0]?.start ?? 0) - (b.anchors[0]?.start ?? 0));
  tokens.blocks = [inSourceOrder(macros), inSourceOrder([...declarations, ...leftOut]), aside, standIns];
  return tokens;
}

/** An alias is either a token's text, as in `PLUS "+"`, `K_IF "if"` and `ARROW "'=>'"`, or words for error messages. */
function textInAlias({ alias, name, hasType }: Sym): string | null {
  if (!alias) return null;
  if (/^'.+'$/.test(alias)) return alias.slice(1, -1);
  return !/[a-z]/i.test(alias) || (!hasType && name.toLowerCase().includes(alias.toLowerCase())) ? alias : null;
}

function skipName({ pattern, source }: Scanner): string {
  const takes = (text: string) => matchLength(pattern, text) > 0;
  if ([" ", "\t", "\n"].some(takes) && !takes("a")) return "Space";
  return /^(\(\?<!\S+?\))?(\\\/|#|--|;|%|\\\(\\\*|\\\{)/.test(source) ? "Comment" : "Skipped";
}

function guardedSource(scanner: Scanner): string {
  const whole = ({ source, isBounded }: Scanner) => source + (isBounded ? "\\b" : "");
  if (!scanner.guards.length) return whole(scanner);
  return `(?!${scanner.guards.map(whole).join("|")})${scanner.source.includes("|") ? `(?:${whole(scanner)})` : whole(scanner)}`;
}
