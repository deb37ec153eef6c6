// How tokens are declared and written in a grammar that gets a lexer of its own.
import type { Spec, Sym } from "./model.ts";
import { filled } from "./print.ts";
import { namer } from "./symbols.ts";
import type { Tokens } from "./tokens.ts";

/** `typeOf` gives what the lexer calls a token. One that cannot be a name is written as a literal. */
export function lexedTokens(
  { productions }: Spec,
  typeOf: (symbol: Sym) => string,
): { tokens: Tokens; names: Map<Sym, string>; declarations: string[] } {
  const kept = productions.filter(({ isDropped }) => !isDropped);
  const claim = namer();
  const tokens: Tokens = { spellings: new Map(), members: new Map(), blocks: [], wrappers: [] };
  const declared: string[] = [];
  for (const { symbol } of kept.flatMap(({ items }) => items)) {
    if (symbol.isRule || tokens.spellings.has(symbol)) continue;
    const type = typeOf(symbol);
    const isName = /^(?!(has|do)$)_*[a-zA-Z]\w*$/.test(type) && !symbol.isEnd;
    const spelling = symbol.isEnd ? "$eof" : isName ? claim(type) : JSON.stringify(type);
    if (isName) declared.push(spelling);
    tokens.spellings.set(symbol, spelling);
    tokens.members.set(symbol, symbol.isEnd ? [] : [spelling]);
  }
  const names = new Map([...new Set(productions.map(({ rule }) => rule))].map((rule) => [rule, claim(rule.name)]));
  for (const { level } of kept)
    if (level && !tokens.members.get(level)?.length) tokens.members.set(level, [claim(level.name)]);
  const list = filled(
    declared.map((name, index) => name + (index < declared.length - 1 ? "," : ";")),
    "  ",
    114,
  );
  return { tokens, names, declarations: declared.length ? [`token ${list.trimStart()}`] : [] };
}
