import type { EngineOptions } from "@gramloom/core";

/** Globs, relative to the working folder, or regular expressions. */
type Patterns = string | RegExp | (string | RegExp)[];

/** A grammar's own `option` declarations win over the engine options here. */
export interface PluginOptions extends EngineOptions {
  /** Which `.grammar` files to compile; all by default. */
  include?: Patterns;
  /** Which to leave to other plugins. */
  exclude?: Patterns;
  /** Whether to write `lang.d.grammar.ts` beside `lang.grammar`; true by default. */
  dts?: boolean;
}
