// A grammar's concrete tree, for tools that need every token or must read a text with mistakes.
import { limits } from "../limits.ts";
import type { Span } from "../source.ts";
import { complete, ParseError, parseTree, recover } from "./notation.generated.js";

/** Named as in notation.grammar. A keyword or a sign is a leaf whose type is its text in quotes. */
export interface SyntaxNode extends Span {
  type: string;
  children: SyntaxNode[];
}

export interface ConcreteFile {
  declarations: SyntaxNode[];
  /** Those between the leaves. A comment in an action is part of that leaf. */
  comments: Span[];
  /** The pieces of the text that had to be repaired. */
  broken: Span[];
}

type Tree = ReturnType<typeof parseTree>;

const leafTypes = new Set(["Name", "String", "Literal", "Pattern", "Type", "Block", "Expression", "Scanner"]);
/** With only one child, these say nothing of their own. */
const wrapperTypes = new Set([
  "Declaration",
  "Element",
  "Item",
  "Suffixed",
  "Primary",
  "AnyName",
  "TokenName",
  "Action",
]);

/** A comment, or a line that begins as a declaration does. */
const commentOrHead =
  /\/\/.*|^[ \t]*\/\*[^]*?\*\/|^(?=(?:attribute|flag|import|include|lexer|precedence|reserved|skip|soft|start|token)\s|\$context\s*:|(?!(?:const|let|var)\s)[\p{ID_Start}_][^\n=(|]*=(?![=>]))/gmu;

/** The offsets at which declarations seem to begin, going by the lines alone. The first is 0. */
export function declarationStarts(text: string): number[] {
  const heads = [...text.matchAll(commentOrHead)].filter(({ 0: comment, index }) => !comment && index);
  return [0, ...heads.map(({ index }) => index)];
}

/** The tokens that may follow the start of a grammar, which may have mistakes. */
export function expectedAfter(prefix: string): string[] {
  return complete(prefix, { recover: true });
}

/**
 * Reads any text. One with mistakes is repaired a declaration at a time, or an action that is not closed yet would take in
 * the rest of the file.
 */
export function readConcrete(text: string): ConcreteFile {
  const file: ConcreteFile = { declarations: [], comments: [], broken: [] };
  const add = (root: Tree, offset: number) => file.declarations.push(...(convert(root, offset, 0)[0]?.children ?? []));

  function convert({ type, start, end, children = [] }: Tree, offset: number, depth: number): SyntaxNode[] {
    const span = { start: start + offset, end: end + offset };
    if (type === "Comment") file.comments.push(span);
    if (type === "Comment" || type === "Space" || start === end) return [];
    const isLeaf = leafTypes.has(type) || depth > 8 * limits.nesting;
    const own = isLeaf ? [] : children.flatMap((child) => convert(child, offset, depth + 1));
    return wrapperTypes.has(type) && own.length === 1 ? own : [{ type, ...span, children: own }];
  }

  try {
    add(parseTree(text), 0);
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    declarationStarts(text).forEach((start, index, starts) => {
      const end = starts[index + 1] ?? text.length;
      const { tree, errors } = recover(text.slice(start, end));
      if (errors.length) file.broken.push({ start, end });
      add(tree, start);
    });
  }
  return file;
}
