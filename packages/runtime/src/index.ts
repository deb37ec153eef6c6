// What the compiler shares with the runtime: the encodings, and the types that hold emit to what the runtime declares.
import type * as descentDriver from "./descent/driver.ts";
import type * as earleyDriver from "./earley/driver.ts";
import type * as generalRules from "./earley/general-rules.ts";
import type * as earleyRecognizer from "./earley/recognizer.ts";
import type * as earleyTrees from "./earley/tree-builder.ts";
import type * as elrDriver from "./elr/driver.ts";
import type * as graphDriver from "./graph/driver.ts";
import type * as graphRecognizer from "./graph/recognizer.ts";
import type * as graphTrees from "./graph/tree-builder.ts";
import type * as jisonDriver from "./lexer/jison-driver.ts";
import type * as lexedTokens from "./lexer/tokens.ts";
import type * as lrDriver from "./lr/driver.ts";
import type * as lrRecognizer from "./lr/recognizer.ts";
import type * as lrTrees from "./lr/tree-builder.ts";
import type * as scanAfter from "./recognizer/scan-after.ts";
import type * as trailing from "./recognizer/trailing.ts";
import type * as fallbacks from "./scanner/fallbacks.ts";
import type * as gaps from "./scanner/gaps.ts";
import type * as scannerNames from "./scanner/generated.ts";
import type * as layout from "./scanner/layout.ts";
import type * as tableScanner from "./scanner/table-scanner.ts";

export * from "./encodings.ts";
export type { Features, SpliceName } from "./link/directives.ts";
export * from "./link/source.ts";

/** The files whose declarations may be chosen for a generated name, as `runLr` is for `run`. */
export type Implementations = typeof descentDriver &
  typeof earleyDriver &
  typeof generalRules &
  typeof earleyRecognizer &
  typeof earleyTrees &
  typeof elrDriver &
  typeof graphDriver &
  typeof graphRecognizer &
  typeof graphTrees &
  typeof jisonDriver &
  typeof lexedTokens &
  typeof lrDriver &
  typeof lrRecognizer &
  typeof lrTrees &
  typeof scanAfter &
  typeof trailing &
  typeof fallbacks &
  typeof gaps &
  typeof scannerNames &
  typeof layout &
  typeof tableScanner;

/** By folder, the names that its code leaves to the compiler. */
export interface Generated {
  parse: typeof import("./parse/generated.ts");
  scanner: typeof scannerNames;
  lexer: typeof import("./lexer/generated.ts");
  descent: typeof import("./descent/generated.ts");
  lr: typeof import("./lr/generated.ts");
  elr: typeof import("./elr/generated.ts");
  graph: typeof import("./graph/generated.ts");
  earley: typeof import("./earley/generated.ts");
  values: typeof import("./values/generated.ts");
  recognizer: typeof import("./recognizer/generated.ts");
  errors: typeof import("./errors/generated.ts");
  editing: typeof import("./editing/generated.ts");
  incremental: typeof import("./incremental/generated.ts");
}
