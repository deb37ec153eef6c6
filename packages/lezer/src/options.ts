import type { ParseOptions, Tree } from "@gramloom/library/parser-module";
import type { NodePropSource, NodeSet, Parser, ParseWrapper } from "@lezer/common";

/** Methods, so that a module with narrower types than these fits. */
export interface LezerModule {
  incremental(options?: ParseOptions): unknown;
  recover(text: string, options?: ParseOptions): { tree: Tree };
  complete(text: string, options?: ParseOptions & { recover?: boolean }): string[];
}

export interface LezerOptions {
  /** The entry rule to parse with. */
  startRule?: string;
  /** External scanners see it as `$context`. */
  context?: unknown;
  /** Props for the node types, such as `styleTags(…)` gives. */
  props?: readonly NodePropSource[];
  /** Wraps each parse, as `parseMixed(…)` does. */
  wrap?: ParseWrapper;
  /** Rules that get a node even where they only pass on the match of another rule. */
  keep?: readonly string[];
  /** The characters that a buffer of the tree, and so the least part that is reused, covers. By default 1,024. */
  bufferLength?: number;
}

export interface LezerParser extends Parser {
  readonly nodeSet: NodeSet;
  /** A parser with these options too. `props`, `wrap` and `keep` add to the ones that it has. */
  configure(options: LezerOptions): LezerParser;
}
