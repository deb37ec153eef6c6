// The runtime as the build hands it to the linker: cut into declarations, with the names in them picked out.
import type { Features, SpliceName } from "./directives.ts";

export type TemplatePart =
  | string
  /** A top-level name or a state variable. With `member`, a function of an object such as `recognizer`. */
  | { name: string; member?: string }
  | { feature: keyof Features; on: Template; off: Template }
  | { splice: SpliceName };

export type Template = TemplatePart[];

/** The folders of the runtime and of emit. Each is a section of a generated module. */
export type Folder =
  | "parse"
  | "tables"
  | "scanner"
  | "lexer"
  | "descent"
  | "lr"
  | "elr"
  | "graph"
  | "earley"
  | "values"
  | "recognizer"
  | "errors"
  | "editing"
  | "incremental";

export type RuntimeDeclaration = { folder: Folder } & (
  | { kind: "code"; template: Template }
  /** An object that only gathers functions, by member. Each use of a member is linked straight to its function. */
  | { kind: "functions"; members: Record<string, string> }
  /** A field of a folder's state. `initial` is the code of its value at the start of a parse. */
  | { kind: "state"; initial: string; isPrimitive: boolean }
  /** Declared in a `generated.ts`, for the compiler to define. */
  | { kind: "generated" }
);

export type RuntimeSource = Record<string, RuntimeDeclaration>;

/** The `$names` that are locals of an action's function, and so none of the linker's business. */
export const actionScope = ["$text", "$start", "$end", "$span", "$context", "$fail"];
