import type { Alternative, Grammar, Token } from "../grammar/model.ts";
import type { Linker } from "./link/linker.ts";
import type { Candidates } from "./scanner/candidates.ts";
import type { Handles } from "./values/handles.ts";
import type { ValueContext } from "./values/print.ts";

/** What the emitters of the scanner and the engines share. */
export interface Emitter {
  grammar: Grammar;
  linker: Linker;
  candidates: Candidates;
  values: ValueContext;
  handles: Handles;
  /** For the engines that are chosen for their size: reductions then share more code, and take more substrings. */
  favoursSize: boolean;
  /** Whether the scanner is written as code, and not run from tables. */
  hasCodedScanner: boolean;
  /** The name of the function that matches a token. */
  matcher(token: Token): string;
  /** The name of the function that builds an alternative's value from a handle. */
  builderOf(alternative: Alternative): string;
  /** For concrete trees: the index in `nodeTypes` of the alternative's node, or 0 if it makes none. */
  nodeTypeOf(alternative: Alternative): number;
}
