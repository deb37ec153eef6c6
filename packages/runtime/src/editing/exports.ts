// The module's exports for editors.
import { endOfInput, noToken, TokenKind, unknownToken } from "../encodings.ts";
import { errorAt, ParseError } from "../errors/parse-error.ts";
import { unexpected } from "../errors/unexpected.ts";
import { uses } from "../link/directives.ts";
import { hasTooManyStacks } from "../lr/recognizer.ts";
import { withInput } from "../parse/parse.ts";
import type { ParseOptions } from "../parse/state.ts";
import { layout, scanner } from "../scanner/state.ts";
import { leafKinds, leafTypes } from "./generated.ts";
import type { Tree } from "./node-stack.ts";
import { expectedAfterPrefix, readPrefix } from "./prefix.ts";
import { newReader, rootOf, scanQuickly, takeToken } from "./reader.ts";
import { readRecovering } from "./recover.ts";

export function parseTree(text: string, options?: ParseOptions): Tree {
  return withInput(text, options, (entry) => {
    const reader = newReader(entry);
    for (let token = noToken; token !== endOfInput;) {
      if (!takeToken(reader, (token = scanQuickly(reader)))) throw unexpected();
      if (uses.forks && hasTooManyStacks(reader.frontier))
        throw errorAt("limit", scanner.tokenStart, "The text up to here can be read in too many ways");
    }
    return rootOf(reader, true);
  });
}

export function recover(text: string, options?: ParseOptions): { tree: Tree; errors: ParseError[] } {
  return withInput(text, options, (entry) => {
    const errors: ParseError[] = [];
    try {
      const reader = newReader(entry);
      if (readRecovering(reader, errors, false)) return { tree: rootOf(reader, false), errors };
    } catch (error) {
      // Such as the limit on Earley's steps.
      if (!(error instanceof ParseError)) throw error;
      errors.push(error);
    }
    const whole = { start: 0, end: text.length };
    return {
      tree: { type: "$Error", ...whole, children: text ? [{ type: leafTypes[unknownToken], ...whole }] : [] },
      errors,
    };
  });
}

export function complete(text: string, options?: ParseOptions & { recover?: boolean }): string[] {
  return withInput(text, options, (entry) => {
    const reader = newReader(entry);
    if (uses.layout) layout.isPrefix = true;
    if (uses.gaps) layout.isPrefix = true;
    if (!options?.recover) return expectedAfterPrefix(readPrefix(reader.frontier));
    return readRecovering(reader, [], true) ? expectedAfterPrefix(reader.frontier) : [];
  });
}

export function tokenize(text: string, options?: ParseOptions): (Tree & { kind: string })[] {
  const kinds: Record<number, string> = {
    [TokenKind.Unknown]: "unknown",
    [TokenKind.Keyword]: "keyword",
    [TokenKind.Literal]: "literal",
    [TokenKind.Word]: "word",
    [TokenKind.Token]: "token",
    [TokenKind.Skip]: "skip",
  };
  const kindOf = new Map(leafTypes.map((type, token) => [type, kinds[leafKinds[token]]]));
  const tokens: (Tree & { kind: string })[] = [];
  for (const pending = [recover(text, options).tree]; pending.length;) {
    const { type, start, end, children } = pending.pop()!;
    if (children) for (let index = children.length; index--;) pending.push(children[index]);
    else if (start < end) tokens.push({ type, kind: kindOf.get(type) ?? "skip", start, end });
  }
  return tokens;
}
