import type { Grammar } from "../../grammar/model.ts";
import type { Engine } from "../../options.ts";
import { quote } from "../code.ts";

/** The declarations of what every generated module exports. `entries` and `nodes` pair names with their types. */
export function moduleDeclarations(
  { lexicon, typeKey }: Grammar,
  engine: Engine,
  entries: [string, string][],
  nodes: [string, string][],
  context: string | null,
): string {
  const skips = lexicon.tokens.flatMap(({ role, label }) => (role === "skip" ? label : []));
  const optional = context ? "" : "?";
  // No action runs for a concrete tree, so only a scanner or a lexer can need the context there.
  const treeOptions =
    context && !lexicon.lexer && !lexicon.tokens.some(({ external }) => external)
      ? "options?: Partial<$Options<keyof $Entries>>"
      : `options${optional}: $Options<keyof $Entries>`;
  const signatureWith = (more: string) =>
    `<Entry extends keyof $Entries = ${quote(entries[0][0])}>(this: void, text: string, ${more}options${optional}: $Options<Entry>)`;
  const signature = signatureWith("");
  const parseAll = `\n\n/** The value of every parse of the text, each built when it is asked for. */\nexport declare function parseAll${signature}: globalThis.Generator<$Entries[Entry], void>;`;
  const needingScanner = `/** The same tree for any text, with \`$Error\` nodes where it was repaired, and an error for each mistake. */
export declare function recover(text: string, ${treeOptions}): { tree: $Tree; errors: ParseError[] };
/** For gramloom/lezer and gramloom/codemirror, which alone know what it gives. */
export declare function incremental(${treeOptions}): unknown;
/** What may follow the text, in the form of \`expected\`. Nothing follows a wrong one, unless \`recover\` is set. */
export declare function complete(text: string, ${treeOptions} & { recover?: boolean }): string[];
/** Parses from the offset up to the first token that cannot continue. \`end\` is where the last token before that ends. */
export declare function parseAt${signatureWith("offset: number, ")}: { value: $Entries[Entry]; end: number };

`;
  // Aliases, since TypeScript can spell those out in the declarations of a library that exports `parser.parse`.
  return `type $Entries = {
${entries.map(([name, type]) => `  ${quote(name)}: ${type};`).join("\n")}
};

type $Options<Entry> = {
  /** The entry rule to parse with. */
  startRule?: Entry;
  /** Actions see it as \`$context\`. */
  context${optional}: ${context ?? "unknown"};
  /** Names the text in messages. */
  filename?: string;
  /** Nesting past this is the error \`limit\`. */
  maxDepth?: number;
  /** Work past this in the general engine is the error \`limit\`. By default 10 million, and 50 for each character. */
  maxSteps?: number;
};

export declare class ParseError extends SyntaxError {
  private constructor();
  name: "ParseError";
  code: "unexpected" | "failed" | "ambiguous" | "limit";
  /** The message without the place and the excerpt. */
  reason: string;
  offset: number;
  /** Where the text at fault ends. */
  end: number;
  /** Counts from 1. */
  line: number;
  /** Counts from 1, in UTF-16 units. */
  column: number;
  /** The token at \`offset\`, or null at the end of input. */
  found: string | null;
  /** The tokens that could have continued the text. */
  expected: string[];
}

${nodeTable(nodes)}

/** A node of the concrete tree. A leaf has no \`children\`. */
interface $Tree {
  type: string;
  start: number;
  end: number;
  children?: $Tree[];
}

/** Returning \`false\` skips the node's children. */
type $Visit<Node, Parent> = (node: Node, parent: Parent | null) => unknown;
type $Visitor<Node${typeKey === "type" ? " extends { type: string }" : ""}, ByType> =
  | $Visit<Node, Node>
  | ({ [Type in keyof ByType]?: $Visit<ByType[Type], Node> } & { $enter?: $Visit<Node, Node>; $leave?: $Visit<Node, Node> });

/** The tree whose leaves, skipped text included, tile the text. No action runs. */
export declare function parseTree(text: string, ${treeOptions}): $Tree;
/** The tokens of any text, skipped ones included. */
export declare function tokenize(
  text: string,
  ${treeOptions},
): { type: string; kind: "keyword" | "literal" | "word" | "token" | "skip" | "unknown"; start: number; end: number }[];
/** Gives the line and column of any offset in the text, as errors count them, in logarithmic time. */
export declare function locator(text: string): (offset: number) => { line: number; column: number };
/** Visits the nodes in a value, parents first and in the order of the text. */
export declare function walk(value: unknown, visitor: $Visitor<$Nodes[keyof $Nodes], $Nodes>): void;
export declare function walk(tree: $Tree, visitor: $Visitor<$Tree, { [type: string]: $Tree }>): void;

/** A skip that is not blank, with the innermost node around it, and that one's children before and after it. */
interface $Comment {
  type: ${skips.map(quote).join(" | ") || "never"};
  start: number;
  end: number;
  enclosing: $Nodes[keyof $Nodes] | null;
  preceding: $Nodes[keyof $Nodes] | null;
  following: $Nodes[keyof $Nodes] | null;
}

/** As \`parse\`, and also gives the comments, in the order of the text. */
export declare function parseWithComments${signature}: { value: $Entries[Entry]; comments: $Comment[] };

${lexicon.lexer ? "" : needingScanner}declare const $parser: {
  /** Throws a \`ParseError\` if the text is not in the language. */
  parse${signature}: $Entries[Entry];
};
export default $parser;${engine === "earley" ? parseAll : ""}`;
}

/** Linters object to an empty interface, and to `{}`. */
function nodeTable(nodes: [string, string][]): string {
  if (!nodes.length) return "type $Nodes = { [Type in never]: never };";
  return `interface $Nodes {\n${nodes.map(([type, name]) => `  ${quote(type)}: ${name};`).join("\n")}\n}`;
}
