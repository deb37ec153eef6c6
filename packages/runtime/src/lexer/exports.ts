// The exports that work on the tokens of the grammar's own lexer.
import { attachComments, type Comment } from "../editing/comments.ts";
import { leafKinds, leafTypes, newTreeBuilder } from "../editing/generated.ts";
import type { Tree } from "../editing/node-stack.ts";
import { rootOf } from "../editing/reader.ts";
import { endOfInput, noToken, TokenKind, unknownToken } from "../encodings.ts";
import { unexpected } from "../errors/unexpected.ts";
import { run } from "../parse/generated.ts";
import { withInput } from "../parse/parse.ts";
import type { ParseOptions } from "../parse/state.ts";
import { recognizer } from "../recognizer/generated.ts";
import { lexing } from "./state.ts";
import { endOffset, scanLexed, startOffset } from "./tokens.ts";

function skipAt(index: number): Tree {
  const { lexedSkips } = lexing;
  return { type: leafTypes[lexedSkips[index]], start: lexedSkips[index + 1], end: lexedSkips[index + 2] };
}

/** Gives each token in turn, with the leaves before it: the lexer's skips, and `$Skipped` for what it left out. */
function* lexemes(): Generator<{ token: number; trivia: Tree[]; leaf: Tree }> {
  for (let token = noToken, index = 0, skip = 0, covered = 0; token !== endOfInput; index++) {
    token = scanLexed(index);
    const leaves: Tree[] = [];
    const add = (leaf: Tree) => {
      if (covered < leaf.start) leaves.push({ type: "$Skipped", start: covered, end: leaf.start });
      leaves.push(leaf);
      covered = leaf.end;
    };
    for (; skip < lexing.lexedSkips.length; skip += 3) add(skipAt(skip));
    add({ type: leafTypes[token], start: startOffset(index, index + 1), end: endOffset(index + 1) });
    yield { token, leaf: leaves.pop()!, trivia: leaves };
  }
}

export function parseLexedTree(text: string, options?: ParseOptions): Tree {
  return withInput(text, options, (entry) => {
    const treeBuilder = newTreeBuilder();
    let frontier = recognizer.begin(entry);
    for (const lexeme of lexemes()) {
      frontier = treeBuilder.advance(frontier, lexeme.token, lexeme);
      if (!frontier.length) throw unexpected();
    }
    return rootOf({ treeBuilder, frontier }, true);
  });
}

export function tokenizeLexed(text: string, options?: ParseOptions): (Tree & { kind: string })[] {
  return withInput(text, options, () =>
    [...lexemes()].flatMap(({ token, trivia, leaf }) => {
      const kind = token === unknownToken ? "unknown" : leafKinds[token] === TokenKind.Literal ? "literal" : "token";
      const own = [...trivia.map((skip) => ({ ...skip, kind: "skip" })), { ...leaf, kind }];
      return own.filter(({ start, end }) => start < end);
    }),
  );
}

export function parseLexedWithComments(text: string, options?: ParseOptions): { value: unknown; comments: Comment[] } {
  return withInput(text, options, (entry) => {
    const value = run(entry);
    const comments: Comment[] = [];
    for (let index = 0; index < lexing.lexedSkips.length; index += 3) {
      const skip = skipAt(index);
      if (/\S/.test(text.slice(skip.start, skip.end)))
        comments.push({ ...skip, enclosing: null, preceding: null, following: null });
    }
    attachComments(comments, value);
    return { value, comments };
  });
}
