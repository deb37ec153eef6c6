// The tables behind runtime/src/scanner/layout.ts.
import { Bracket, firstOwnToken, noToken } from "@gramloom/runtime";
import type { Lexicon, Token } from "../../grammar/model.ts";
import { includes } from "../../scanner/char-set.ts";
import { originalOf } from "../../scanner/gaps.ts";
import type { Definitions, Linker } from "../link/linker.ts";
import { packNumbers } from "../tables/pack.ts";

type LayoutName = "newlineToken" | "indentToken" | "dedentToken" | "tabWidth" | "endsLine" | "bracketSteps";

export function layoutTables({ tokens, layout }: Lexicon, linker: Linker): Definitions<"scanner", LayoutName> {
  const { newline, indent, dedent, after, brackets = [], tabs = null } = layout ?? {};
  const endsLine = (token: Token) =>
    !!newline && (after?.includes(token) ?? (token.id >= firstOwnToken && !token.isLayout));
  const stepOf = (token: Token) =>
    +brackets.some(({ open }) => open === token) - +brackets.some(({ close }) => close === token);
  linker.enable({ layout: !!layout, indentation: !!indent, brackets: brackets.length > 0, fixedTabs: tabs !== null });
  return {
    newlineToken: () => newline?.id ?? noToken,
    indentToken: () => indent?.id ?? noToken,
    dedentToken: () => dedent?.id ?? noToken,
    tabWidth: () => tabs ?? 8,
    endsLine: () => packNumbers(tokens.map(({ id }) => +endsLine(originalOf(id, tokens)))),
    bracketSteps: () => packNumbers(tokens.map(({ id }) => Bracket.Neither + stepOf(originalOf(id, tokens)))),
  };
}

/** Whether a match of this skip may hold a line end that counts for the layout. */
export function holdsLineEnds(skip: Token, { layout }: Lexicon): boolean {
  if (!layout || layout.continuations.includes(skip)) return false;
  return (
    !!skip.external ||
    skip.pattern.dfa.states.some(({ edges }) => edges.some(({ set }) => includes(set, 10) || includes(set, 13)))
  );
}
