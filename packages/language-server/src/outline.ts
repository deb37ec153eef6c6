// What a file's syntax alone gives: its outline and the ranges that fold.
import { type Span, textAt } from "@gramloom/core/internals";
import type { SyntaxNode } from "@gramloom/core/syntax";
import { type DocumentSymbol, type FoldingRange, FoldingRangeKind, SymbolKind } from "vscode-languageserver";
import { descendants, has, isMark, type Kind } from "./symbols/occurrences.ts";
import { type GrammarFile, rangeOf } from "./workspace.ts";

const symbolKinds: Partial<Record<Kind, SymbolKind>> = {
  rule: SymbolKind.Function,
  token: SymbolKind.Constant,
  skip: SymbolKind.Constant,
  fragment: SymbolKind.String,
  level: SymbolKind.Operator,
  attribute: SymbolKind.Property,
  flag: SymbolKind.Boolean,
};

/** The names after `->`, each with its alternative. */
export function nodesIn(owner: SyntaxNode): { name: SyntaxNode; alternative: SyntaxNode }[] {
  return descendants(owner).flatMap((alternative) => {
    const name = alternative.children.find(
      (child, index, all) => child.type === "Name" && all[index - 1]?.type === '"->"',
    );
    return name ? { name, alternative } : [];
  });
}

export function outline(file: GrammarFile): DocumentSymbol[] {
  const symbol = (name: Span, whole: Span, kind: SymbolKind): DocumentSymbol => ({
    name: textAt({ ...name, file }),
    kind,
    range: rangeOf(file, whole),
    selectionRange: rangeOf(file, name),
  });
  return file.occurrences().flatMap((own) => {
    const { role, kinds, parent, owner } = own;
    const isExtension = parent.type === "RuleDeclaration" && has(parent, "extend") && role === "reference";
    const kind = (role === "declaration" || isExtension) && symbolKinds[kinds[0]];
    if (!kind) return [];
    return {
      ...symbol(own, isMark(kinds[0]) ? own : parent, kind),
      detail: isExtension ? "extension" : kinds[0],
      children: nodesIn(owner).map(({ name, alternative }) => symbol(name, alternative, SymbolKind.Struct)),
    };
  });
}

export function foldingRanges(file: GrammarFile): FoldingRange[] {
  const { declarations, comments } = file.syntax();
  const blocks: Span[] = [];
  for (const { start, end } of comments) {
    const last = blocks.at(-1);
    if (last && /^\n[ \t]*$/.test(file.text.slice(last.end, start))) last.end = end;
    else if (!file.text.slice(file.text.lastIndexOf("\n", start) + 1, start).trim()) blocks.push({ start, end });
  }
  const code = declarations.flatMap((owner) => [
    owner,
    ...descendants(owner).filter(({ type }) => /^(Block|Expression|Group)$/.test(type)),
  ]);
  const fold = (kind?: string) => (span: Span) => {
    const { start, end } = rangeOf(file, span);
    return { startLine: start.line, endLine: end.line, ...(kind && { kind }) };
  };
  // An editor folds one range from each line, which should be the outermost.
  return [...code.map(fold()), ...blocks.map(fold(FoldingRangeKind.Comment))]
    .filter(({ startLine, endLine }) => endLine > startLine)
    .sort((a, b) => a.startLine - b.startLine)
    .filter(({ startLine }, index, all) => all[index - 1]?.startLine !== startLine);
}
