// A generated module, as far as it can be typed without knowing its grammar.

export interface ParseOptions {
  /** The entry rule to parse with. */
  startRule?: string;
  /** Actions see it as `$context`. */
  context?: unknown;
  /** Names the text in messages. */
  filename?: string;
  /** Nesting past this is the error `limit`. */
  maxDepth?: number;
  /** Work past this in the general engine is the error `limit`. By default 10 million, and 50 for each character. */
  maxSteps?: number;
}

export interface ParseError extends SyntaxError {
  name: "ParseError";
  code: "unexpected" | "failed" | "ambiguous" | "limit";
  /** The message without the place and the excerpt. */
  reason: string;
  offset: number;
  /** Where the text at fault ends. */
  end: number;
  line: number;
  column: number;
  found: string | null;
  expected: string[];
}

/** A node of the concrete tree. A leaf has no `children`. */
export interface Tree {
  type: string;
  start: number;
  end: number;
  children?: Tree[];
}

export interface Token {
  type: string;
  kind: "keyword" | "literal" | "word" | "token" | "skip" | "unknown";
  start: number;
  end: number;
}

/** A skip that is not blank, with the innermost node around it, and that one's children before and after it. */
interface Comment {
  type: string;
  start: number;
  end: number;
  enclosing: Tree | null;
  preceding: Tree | null;
  following: Tree | null;
}

/** Returning `false` skips the node's children. */
type Visit = (node: Tree, parent: Tree | null) => unknown;

export interface ParserModule<Value = unknown> {
  default: { parse(this: void, text: string, options?: ParseOptions): Value };
  /** Only on the `earley` engine: the value of every parse, each built when it is asked for. */
  parseAll?(this: void, text: string, options?: ParseOptions): Generator<Value, void>;
  parseWithComments(this: void, text: string, options?: ParseOptions): { value: Value; comments: Comment[] };
  parseAt(this: void, text: string, offset: number, options?: ParseOptions): { value: Value; end: number };
  parseTree(this: void, text: string, options?: ParseOptions): Tree;
  recover(this: void, text: string, options?: ParseOptions): { tree: Tree; errors: ParseError[] };
  complete(this: void, text: string, options?: ParseOptions & { recover?: boolean }): string[];
  tokenize(this: void, text: string, options?: ParseOptions): Token[];
  /** For gramloom/lezer and gramloom/codemirror, which alone know what it gives. */
  incremental(this: void, options?: ParseOptions): unknown;
  walk(this: void, value: unknown, visitor: Visit | Record<string, Visit>): void;
  locator(this: void, text: string): (offset: number) => { line: number; column: number };
  ParseError: abstract new () => ParseError;
}
