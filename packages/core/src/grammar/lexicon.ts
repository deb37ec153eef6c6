// Token declarations and the literals in rules → the tokens.
import { firstOwnToken } from "@gramloom/runtime";
import type { Report } from "../diagnostics.ts";
import { LimitExceeded, limits } from "../limits.ts";
import { originalOf } from "../scanner/gaps.ts";
import { isWord, keywordPattern } from "../scanner/keywords.ts";
import { findRivals } from "../scanner/overlap.ts";
import { type Place, placeOf, type SourceFile } from "../source.ts";
import { getOrAdd, unique } from "../support/collections.ts";
import type { Literal, TokenDeclaration } from "../syntax/notation.generated.js";
import { unquote } from "../syntax/strings.ts";
import { readScript } from "../syntax/typescript.ts";
import { visitElements } from "../syntax/visit.ts";
import { type Declared, ofType } from "./load.ts";
import type { Lexicon, Token } from "./model.ts";
import { displayNameOf, type Names } from "./names.ts";
import { literalPattern, patternReader } from "./patterns.ts";

export interface TokenTable {
  lexicon: Lexicon;
  /** The token that a declaration or a literal stands for. Fragments have none. */
  tokenOf: Map<TokenDeclaration | Literal, Token>;
  /** The names that patterns and restrictions refer to. */
  usedAside: Set<string>;
}

export function buildLexicon(declarations: Declared[], names: Names, root: SourceFile, report: Report): TokenTable {
  const tokens: Token[] = [];
  const tokenOf: TokenTable["tokenOf"] = new Map();
  const literals = new Map<string, Token>();
  const patterns = patternReader(names, report);
  let word: Token | null = null;
  let patternCount = 0;
  let hasAnyWord = false;

  const add = (role: Token["role"], label: string, place: Place, literal: Token["literal"] = null): Token => {
    if (tokens.length - firstOwnToken === limits.tokens)
      throw new LimitExceeded(place, `A grammar may have ${limits.tokens} tokens, counting its literals.`);
    if (literal?.text === "") report("empty-token", place, "A literal cannot be empty. Write `()` to match nothing.");
    const token = {
      id: tokens.length,
      role,
      label,
      name: null,
      literal,
      pattern: literalPattern(literal ?? { text: "", caseless: false }, root),
      keyword: false,
      soft: false,
      place,
    };
    tokens.push(token);
    return token;
  };
  const read = (node: Literal, file: SourceFile) => readLiteral(node, file, report);
  const addLiteral = (node: Literal, file: SourceFile): Token => {
    const literal = read(node, file);
    const token = getOrAdd(literals, literalKey(literal), () =>
      add("literal", JSON.stringify(literal.text), placeOf(file, node), literal),
    );
    tokenOf.set(node, token);
    return token;
  };
  const declare = (node: TokenDeclaration, file: SourceFile) => {
    const { kind, name, value, immediate } = node;
    const place = placeOf(file, name);
    if (immediate && kind !== "token") report("syntax", placeOf(file, node), "Only a `token` can be immediate.");
    if (value.type === "Pattern" && ++patternCount > limits.patterns)
      throw new LimitExceeded(place, `A grammar may have ${limits.patterns} patterns.`);
    if (kind === "fragment" && node.display)
      report("syntax", placeOf(file, node.display), "No message names a fragment, so it takes no display name.");
    if (kind === "fragment") return patterns.check(node, file);
    const role = kind === "skip" ? "skip" : immediate ? "immediate" : "named";
    const isAlias = value.type === "Literal" && kind === "token" && !immediate;
    const token = isAlias
      ? addLiteral(value, file)
      : add(role, name.text, place, value.type === "Literal" ? read(value, file) : null);
    if (value.type === "Pattern")
      Object.assign(token, patterns.compile(node, file), { declaration: placeOf(file, node) });
    token.name ??= name.text;
    token.displayName ??= displayNameOf(node.display, file, report);
    if (value.type === "LineEnd") {
      for (const own of [...value.after, ...value.brackets.flatMap(({ open, close }) => [open, close])])
        if (own.type === "Literal") addLiteral(own, file);
    }
    if (kind === "layout") token.isLayout = true;
    if (value.type === "Scanner") {
      const code = placeOf(file, value);
      token.external = { ...readScript(code, report), owner: name.text, captures: [], place: code };
    }
    tokenOf.set(node, token);
    if (kind !== "word") return;
    if (word)
      report(
        "duplicate-name",
        place,
        `A grammar has one \`word\`, and ${word.label} is it. Declare ${name.text} as a \`token\`.`,
      );
    else word = token;
  };

  const nowhere = { file: root, start: 0, end: 0 };
  add("end", "end of input", nowhere);
  add("unknown", "", nowhere);
  for (const { node, file } of declarations) {
    if (node.type === "TokenDeclaration") declare(node, file);
    if (node.type === "ReservedDeclaration") for (const own of node.literals) addLiteral(own, file).reserved = true;
    const body = node.type === "TokenDeclaration" ? node.value : node;
    if (body.type !== "RuleDeclaration" && body.type !== "Conditions") continue;
    visitElements(file, body.alternatives, (element) => {
      if (element.type === "Literal") addLiteral(element, file);
      hasAnyWord ||= element.type === "AnyWord";
    });
  }
  markKeywords(tokens, word);
  for (const { node, file } of ofType(declarations, "SoftDeclaration")) {
    for (const literal of node.literals) {
      const [soft, place] = [read(literal, file), placeOf(file, literal)];
      // An override may have taken the last use of an included file's keyword.
      if (!markSoft(soft, place, tokens, word, report) && file === root)
        report("unused", place, `No rule uses the soft keyword ${JSON.stringify(soft.text)}.`);
    }
  }
  return {
    lexicon: { tokens, word, rivals: findRivals(tokens, word), layout: null, hasAnyWord },
    tokenOf,
    usedAside: patterns.used,
  };
}

export function readLiteral(node: Literal, file: SourceFile, report: Report): NonNullable<Token["literal"]> {
  const text = unquote(node, file, report);
  return { text, caseless: node.caseless !== null && text.toLowerCase() !== text.toUpperCase() };
}

/** The same for literals that are one token. */
export function literalKey({ text, caseless }: NonNullable<Token["literal"]>): string {
  return caseless ? `i${text.toLowerCase()}` : `=${text}`;
}

/** Whether the token is a keyword that some rule may take as a word. */
export function mayBeWord({ soft, keyword }: Token, { hasAnyWord }: Lexicon): boolean {
  return soft || (keyword && hasAnyWord);
}

/** The tokens as the grammar writes them: without twins, and without the keywords that may stand for a word among them. */
export function tokensShown(ids: number[], lexicon: Lexicon): Token[] {
  const originals = unique(ids.map((id) => originalOf(id, lexicon.tokens)));
  const hasWord = !!lexicon.word && originals.includes(lexicon.word);
  return originals.filter((token) => !(hasWord && mayBeWord(token, lexicon)));
}

function markKeywords(tokens: Token[], word: Token | null): void {
  for (const token of tokens) {
    if (!word || token.role !== "literal" || !isWord(token.literal!, word.pattern)) continue;
    token.keyword = true;
    token.pattern = keywordPattern(token.literal!, word.pattern, token.place) ?? token.pattern;
  }
}

/** False if it could be a keyword, but is none. */
function markSoft(
  soft: NonNullable<Token["literal"]>,
  place: Place,
  tokens: Token[],
  word: Token | null,
  report: Report,
): boolean {
  const quoted = JSON.stringify(soft.text);
  if (!word || !isWord(soft, word.pattern)) {
    const reason = word ? `${word.label} does not match it` : "this grammar declares no `word`";
    report("bad-reference", place, `${quoted} cannot be a soft keyword: ${reason}.`);
    return true;
  }
  const matching = tokens.filter(({ keyword, literal }) => {
    if (!keyword || !literal) return false;
    return soft.caseless || literal.caseless
      ? literal.text.toLowerCase() === soft.text.toLowerCase()
      : literal.text === soft.text;
  });
  for (const token of matching) token.soft = true;
  if (matching.some(({ reserved }) => reserved))
    report("bad-reference", place, `${quoted} is reserved, so it cannot be a soft keyword too.`);
  return matching.length > 0;
}
