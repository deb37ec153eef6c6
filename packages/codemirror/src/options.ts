import type { LezerOptions } from "@gramloom/lezer";
import type { ParseOptions, ParserModule } from "@gramloom/library/parser-module";
import type { Tag } from "@lezer/highlight";

/** Methods, so that a module with narrower types than these fits. */
export interface TokenModule {
  tokenize(text: string, options?: ParseOptions): ReturnType<ParserModule["tokenize"]>;
  recover(text: string, options?: ParseOptions): Pick<ReturnType<ParserModule["recover"]>, "errors">;
  complete(text: string, options?: ParseOptions & { recover?: boolean }): string[];
}

export interface EditorModule extends TokenModule {
  recover(text: string, options?: ParseOptions): ReturnType<ParserModule["recover"]>;
  incremental(options?: ParseOptions): unknown;
}

export interface SupportOptions extends LezerOptions {
  /**
   * Highlighting tags by token (a name, or a literal in double quotes), by rule, or by a path such as `Call/Name`.
   * `null` leaves the text plain.
   */
  tags?: Record<string, Tag | readonly Tag[] | null>;
  /** CodeMirror's language data, such as `commentTokens`. It wins over what is read from the grammar. */
  languageData?: Record<string, unknown>;
  /** The language's name, which the editor's element has as `data-language`. */
  name?: string;
}
