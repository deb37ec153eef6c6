import { format, GrammarError } from "@gramloom/core";
import type { TextEdit } from "vscode-languageserver";
import { changedSpan } from "./diagnostics/problems.ts";
import { type GrammarFile, textEdit } from "./workspace.ts";

/** One edit, from the first change to the last. Null for a text with a syntax error, which is underlined already. */
export function formatting(file: GrammarFile): TextEdit[] | null {
  try {
    const text = format(file.text, file.name);
    if (text === file.text) return [];
    const span = changedSpan(file.text, text);
    return [textEdit(file, span, text.slice(span.start, span.end + text.length - file.text.length))];
  } catch (error) {
    if (error instanceof GrammarError) return null;
    throw error;
  }
}
