// The module's exports for editors.
import { errorAt, type Fault, ParseError } from "../errors.ts";
import { leafKinds, leafTypes, uses } from "../generated.ts";
import { withInput } from "../parse.ts";
import { advance, begin } from "../recognizer.ts";
import { isCrowded } from "../stack.ts";
import { type ParseOptions, state } from "../state.ts";
import { scanAfter, unexpected } from "../unexpected.ts";
import { expectedByTrial } from "./faults.ts";
import { newReader, rootOf, scanQuickly, take } from "./reader.ts";
import { readRecovering } from "./recover.ts";
import type { Tree } from "./tree.ts";

export function parseTree(text: string, options?: ParseOptions): Tree {
  return withInput(text, options, (entry) => {
    const reader = newReader(entry);
    for (let token = 1; token;) {
      if (!take(reader, (token = scanQuickly(reader)))) throw unexpected();
      if (uses.forks) {
        if (isCrowded(reader.frontier))
          throw errorAt("limit", state.tokenStart, "The text up to here can be read in too many ways");
      }
    }
    return rootOf(reader, true);
  });
}

export function recover(text: string, options?: ParseOptions): { tree: Tree; errors: Fault[] } {
  return withInput(text, options, (entry) => {
    const errors: Fault[] = [];
    try {
      const reader = newReader(entry);
      if (readRecovering(reader, errors, false)) return { tree: rootOf(reader, false), errors };
    } catch (error) {
      // Too much work, for one.
      if (!(error instanceof ParseError)) throw error;
      errors.push(error as Fault);
    }
    const whole = { start: 0, end: text.length };
    return { tree: { type: "$Error", ...whole, children: text ? [{ type: leafTypes[1], ...whole }] : [] }, errors };
  });
}

export function complete(text: string, options?: ParseOptions & { recover?: boolean }): string[] {
  return withInput(text, options, (entry) => {
    const reader = newReader(entry);
    if (uses.layout) state.goesOn = true;
    if (options?.recover) return readRecovering(reader, [], true) ? expectedByTrial(reader.frontier) : [];
    let frontier = begin(entry);
    for (let token; frontier.length && (token = scanAfter(frontier));) frontier = advance(frontier, token);
    return expectedByTrial(frontier);
  });
}

export function tokenize(text: string, options?: ParseOptions): (Tree & { kind: string })[] {
  const kinds = ["unknown", "keyword", "literal", "word", "token", "skip"];
  const kindOf = new Map(leafTypes.map((type, token) => [type, kinds[leafKinds[token]]]));
  const tokens: (Tree & { kind: string })[] = [];
  for (const pending = [recover(text, options).tree]; pending.length;) {
    const { type, start, end, children } = pending.pop()!;
    if (children) for (let index = children.length; index--;) pending.push(children[index]);
    else if (start < end) tokens.push({ type, kind: kindOf.get(type) ?? "skip", start, end });
  }
  return tokens;
}
