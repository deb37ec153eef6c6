// Completes the keywords that the grammar allows at the cursor.
import type { CompletionContext, CompletionSource } from "@codemirror/autocomplete";
import type { ParseOptions } from "@gramloom/library/parser-module";
import type { TokenModule } from "./options.ts";

const words = /[\p{ID_Continue}$-]*$/u;
const wholeWord = /^[\p{ID_Continue}$]*$/u;
/** Of words that hyphens join, so many may be the beginning of one keyword. */
const mostParts = 6;

export interface Keywords {
  from: number;
  keywords: string[];
}

/** What the parser knows of the text around the cursor. */
export interface Surroundings {
  /** Where the token or comment would start that holds a letter typed at the cursor. */
  startOfTyped(): number;
  expectedAt(offset: number): string[];
}

/** `typed` are the words before the cursor at `to`. Null in a comment or a string, where they are only text. */
export function keywordsAt(typed: string, to: number, surroundings: Surroundings): Keywords | null {
  const tokenStart = surroundings.startOfTyped();
  const parts = typed.split("-").slice(-mostParts);
  // A hyphen may be an operator too, so it joins words only where they begin a keyword.
  for (let first = 0; first < parts.length; first++) {
    const text = parts.slice(first).join("-");
    const from = to - text.length;
    if (tokenStart < from) break;
    const keywords = surroundings
      .expectedAt(from)
      .filter((label) => label.startsWith('"'))
      .map((label) => JSON.parse(label) as string)
      .filter((literal) => /^[\p{ID_Start}_$]/u.test(literal));
    const isBegun = keywords.some((keyword) => keyword.toLowerCase().startsWith(text.toLowerCase()));
    if (isBegun || first === parts.length - 1) return { from, keywords };
  }
  return null;
}

/** For a text that has no syntax tree. */
export function surroundingsIn(
  module: Pick<TokenModule, "tokenize" | "complete">,
  text: string,
  to: number,
  options: ParseOptions,
): Surroundings {
  return {
    startOfTyped: () =>
      module.tokenize(`${text.slice(0, to)}x${text.slice(to)}`, options).find(({ end }) => end > to)!.start,
    expectedAt: (offset) => module.complete(text.slice(0, offset), { ...options, recover: true }),
  };
}

type Finder = (context: CompletionContext, typed: string) => Keywords | null | Promise<Keywords | null>;

export function keywordSource(find: Finder): CompletionSource {
  return async (context) => {
    const typed = context.matchBefore(words)?.text ?? "";
    const found = /[^-]/.test(typed) || context.explicit ? await find(context, typed) : null;
    if (!found || (found.from === context.pos && !context.explicit)) return null;
    const options = found.keywords.map((label) => ({ label, type: "keyword" }));
    return { from: found.from, options, validFor: wholeWord };
  };
}
