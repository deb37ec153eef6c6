import type { ParseOptions, ParserModule } from "@gramloom/library/parser-module";
import type { Tag } from "@lezer/highlight";

/** Methods, so that a module with narrower types than these fits. */
export interface EditorModule {
  tokenize(text: string, options?: ParseOptions): ReturnType<ParserModule["tokenize"]>;
  recover(text: string, options?: ParseOptions): Pick<ReturnType<ParserModule["recover"]>, "errors">;
  complete(text: string, options?: ParseOptions & { recover?: boolean }): string[];
}

export interface SupportOptions {
  /** The entry rule to parse with. */
  startRule?: string;
  /** External scanners see it as `$context`. */
  context?: unknown;
  /** Highlighting tags by token: a name, or a literal in double quotes. `null` leaves a token plain. */
  tags?: Record<string, Tag | null>;
}
