// The resolved grammar: what every engine starts from.
import type { EngineOptions } from "../options.ts";
import type { Regex } from "../scanner/regex.ts";
import type { ScannerLexicon, ScannerToken } from "../scanner/tokens.ts";
import type { Place, SourceFile, Span } from "../source.ts";
import type { Bits } from "../support/bits.ts";
import type { Script } from "../syntax/typescript.ts";

export interface Grammar {
  file: SourceFile;
  lexicon: Lexicon;
  /** The rules that an entry leads to, with templates instantiated. */
  rules: Rule[];
  unusedRules: Rule[];
  /** The first is the default. */
  entries: Rule[];
  /** For each node type, its fields in order. */
  nodes: Map<string, NodeField[]>;
  /** The names of the precedence levels, loosest first. */
  levels: string[];
  /** By the position of their bit. */
  attributes: Attribute[];
  /** Their names, by the position of their bit. */
  flags: string[];
  /** With flags, `rules` are copies, and this has the rules as they are written. */
  written?: Grammar;
  /** The field of a node that holds its type. */
  typeKey: string;
  imports: Import[];
  /** The types that its files declare for `$context`, which must have them all. */
  contextTypes: Place[];
  options: EngineOptions;
  /** Null unless the file sets `option conflicts = yacc`. */
  yacc: YaccSettings | null;
  outline: Outline;
}

export interface Attribute {
  name: string;
  /** What messages call a match that has it. */
  displayName?: string;
}

export interface YaccSettings {
  /** With `option conflicts = jison` or `jisonSlr`, which of Jison's tables it is. */
  jison: "lalr" | "slr" | null;
  /** By token id. */
  tokenLevels: Map<number, Level>;
  expected: ConflictCounts;
  /** The files in the order that decides which of two alternatives is the earlier. */
  files: SourceFile[];
}

export interface ConflictCounts {
  shiftReduce: number;
  reduceReduce: number;
}

/** Where things are declared, for the fixes that diagnostics suggest. */
export interface Outline {
  precedence: Place | null;
  /** By rank. */
  levels: Place[];
  /** The names of the attributes, by bit. */
  attributes: string[];
  /** The values of the root file's options. */
  options: Map<string, Place>;
  /** The names that are taken, in either namespace. */
  names: Set<string>;
}

export { endOfInput, unknownToken } from "@gramloom/runtime";

export interface Token extends ScannerToken {
  /** As `expected` lists it. */
  label: string;
  /** The declared name, if it has one. */
  name: string | null;
  /** What messages call it. An empty one hides it. */
  displayName?: string;
  soft: boolean;
  /** The whole of its declaration, if that gives it a pattern. */
  declaration?: Place;
  /** What its pattern was compiled from, unless it is a literal. */
  regex?: Regex;
  isLayout?: true;
  /** An expression for the function that matches it. */
  external?: Action;
  /** The declared type of the values that the grammar's own lexer gives it. */
  annotation?: Place;
  place: Place;
}

export interface Lexicon extends ScannerLexicon<Token> {
  layout: Layout | null;
  /** The grammar's own lexer, which takes the place of the scanner. */
  lexer?: OwnLexer;
  /** Whether `$word` is used, so that a keyword may stand as a word though it is not soft. */
  hasAnyWord: boolean;
}

export interface OwnLexer {
  /** An expression for the function that gives the tokens of a text. */
  source: Action;
  /** The tokens and skips, by the `type` that it gives them. */
  types: Map<string, Token>;
}

export interface Layout {
  newline: Token | null;
  indent: Token | null;
  dedent: Token | null;
  /** The tokens after which a line end counts; null for all. */
  after: Token[] | null;
  /** Between these, line ends and indentation count for nothing. */
  brackets: { open: Token; close: Token }[];
  /** The skips whose line ends do not count. */
  continuations: Token[];
  tabs: number | null;
}

export interface Rule {
  /** For a template's instance, with its arguments. */
  name: string;
  /** A group with an action is a rule of its own to the parser, though not to precedence and attributes. */
  origin: "declared" | "instance" | "group";
  /** The name of the declaration that it comes from. */
  declaredName: string;
  /** What messages call it. An empty one hides it. */
  displayName?: string;
  /** For a copy that flags have made, those that it can feel, as in `[+Yield, -In]`. */
  setting?: string;
  alternatives: Alternative[];
  /** The declared type of its actions. */
  annotation: Place | null;
  /** For a template's instance, what each parameter stands for; null if nothing reads it. */
  parameters?: Map<string, Expr | null>;
  /** For an entry that the compiler has made to take a twin of the end of input, the entry as it was written. */
  wraps?: Rule;
  general: boolean;
  nullable: boolean;
  /** Whether a match can span no characters. Unlike `nullable`, that includes matches of layout and external tokens. */
  mayBeBlank: boolean;
  place: Place;
}

export interface Sequence {
  elements: Element[];
  /** Null if its labels belong to the enclosing alternative, so that it has no value of its own. */
  shape: Shape | null;
  /** It exists only where the flags are so. */
  guard?: Flags;
  place: Place;
}

/** Flags that are on, and flags that are off, as bits. */
export interface Flags {
  on: number;
  off: number;
}

export interface Alternative extends Sequence {
  rule: Rule;
  shape: Shape;
  level: Level | null;
  /** Takes the place of `level` under `option conflicts = yacc`, where a level filters no match. */
  yaccLevel?: Level;
  /** For each `has` clause, the bit of the attribute that it gives. */
  clauses: number[];
  /** Where each of those clauses is written, which may be in the rule's head. */
  clausePlaces?: Place[];
  /** Whether its one item is a reference to a rule. */
  lone: boolean;
  /** The type that the `extend` around it declares, in the place of the rule's. */
  annotation?: Place;
}

export interface Level {
  rank: number;
  kind: "left" | "right" | "nonassoc" | "prefix" | "postfix" | "level";
}

export interface Element {
  expr: Expr;
  /** Where the value goes, if anywhere. */
  capture: Capture | null;
}

export type Expr = Leaf | Restriction | MidAction | Optional | Repeat | Group | Nothing;

export interface Nothing {
  kind: "nothing";
  /** It is what flags have left of an `X?`. */
  absent?: true;
  place: Place;
}

export type Leaf = TokenLeaf | RuleLeaf;

export interface TokenLeaf {
  kind: "token";
  /** Any one of these: the word token and the soft keywords, or a group such as `("+" | "-")`. */
  tokens: number[];
  mayBeBlank?: boolean;
  place: Place;
}

export interface RuleLeaf {
  kind: "rule";
  rule: Rule;
  role: Role;
  sets?: Flags;
  place: Place;
}

/** What precedence and attributes ask of a reference, and what they take from it. */
export interface Role {
  /** The loosest ranks that the match may expose. */
  minLeft: number;
  minRight: number;
  /** The attributes that it must have, as bits. */
  requires: number;
  /**
   * Whether the operators exposed at that end of the match count as exposed by the alternative too, as an operand's do.
   */
  showsLeft: boolean;
  showsRight: boolean;
  passesAttributes: boolean;
  /** The `has` clauses that fail unless the match has their attribute. */
  conditions: { clause: number; attribute: number }[];
}

export interface Restriction {
  kind: "restriction";
  /** The tokens that may not come next; null for `$eof`, which forbids them all. */
  forbidden: number[] | null;
  /** The tokens that it names. The scanner looks for those among them that it forbids. */
  named?: number[];
  /** The longer sequences that may not come next, as a set of tokens for each position. */
  sequences?: number[][][];
  /**
   * Only until twins are added: the forbidden sequences, with pairs of a token and a gap at each position. The first has
   * one position, and the others more.
   */
  written?: Bits[][];
  place: Place;
}

export interface MidAction {
  kind: "do";
  action: Action;
  place: Place;
}

export interface Optional {
  kind: "optional";
  body: Expr;
  place: Place;
}

export interface Repeat {
  kind: "repeat";
  body: Expr;
  min: 0 | 1;
  separator: Expr | null;
  trailing: boolean;
  place: Place;
}

export interface Group {
  kind: "group";
  alternatives: Sequence[];
  place: Place;
}

/** A variable of a sequence: a label, a pick, or an item's value. */
export interface Capture {
  label: string | null;
  /** It can match more than once, and so is an array. */
  many: boolean;
  /** It may not match at all. */
  optional: boolean;
  exprs: Expr[];
  /** For a label whose place an action reads: a capture that holds the place of each match, as this holds its value. */
  span?: Capture;
  /** For `$span`, which an action is given like a label: the labels whose places it holds. */
  spansOf?: Capture[];
}

/** How a sequence's captures become its value. */
export type Shape = { captures: Capture[] } & (
  | { kind: "action"; action: Action }
  /**
   * Unlabelled captures are the `children`. `nullable`: the node can be empty. `settles`: it can begin with an empty
   * node, which it must then move up to its own start.
   */
  | { kind: "node"; type: string; constants: ConstantField[]; nullable: boolean; settles: boolean }
  /** The value of the general rule's match that a token stands in for. */
  | { kind: "general"; goal: number }
  | { kind: "object" | "tuple" | "single" | "null" }
);

export interface ConstantField {
  name: string;
  value: string | number | boolean | null;
  place: Place;
}

export interface NodeField {
  name: string;
  /** Whether an alternative that lacks it gives `[]` rather than `null`. */
  alwaysArray: boolean;
}

export interface Action extends Script {
  /** The rule that it stands in. */
  owner: string;
  /** The labels that it mentions, and `$span` if it mentions that. */
  captures: Capture[];
  place: Place;
}

export interface Import {
  file: SourceFile;
  /** Where the declaration and its specifier are written. */
  spans: { declaration: Span; specifier: Span };
  /** As the root file would write it. */
  specifier: string;
  /** What follows `with`. */
  attributes: [string, string][];
  /** `exported` is null for the namespace. Empty for an import that is there for its effect. */
  bindings: { local: string; exported: string | null; typeOnly: boolean }[];
}
