// What a module's export `incremental` and gramloom/lezer agree on. Modules are published, and then meet later versions
// of gramloom/lezer, so a change to anything here needs a new `version`.
// Offsets count in the text that is parsed, which is the ranges of the document joined.

export interface IncrementalParser {
  version: number;
  vocabulary: Vocabulary;
  /** Null for a grammar without LR tables, whose texts are parsed afresh. */
  begin: ((job: Job) => Progress) | null;
}

/**
 * The types of a tree are numbers: the tokens, and after them the `nodes`. The end of input is in no tree, so its number
 * stands for an error. The first of the nodes is the root.
 */
export interface Vocabulary {
  /** As `expected` lists it, with its `TokenKind` and a short text that it matches. */
  tokens: { label: string; kind: number; sample: string }[];
  nodes: NodeTraits[];
  /** The tokens that open and close an indented block, or `noToken`. */
  indent: number;
  dedent: number;
  comments: { line?: string; block?: { open: string; close: string } };
  /** Whether scanning runs a function or a RegExp of the grammar's, which need not end soon. */
  runsOwnCode: boolean;
}

export interface NodeTraits {
  name: string;
  /** Some alternative only passes on another rule's match, and needs no node for that. */
  passesOn?: boolean;
  /** A left-recursive rule that is one flat node, however often it recurs. */
  isList?: boolean;
  /** The keywords around a block, as in `do … end`: the first, the last, and those that divide it. */
  blocks?: string[][];
}

export interface Job {
  length: number;
  read(from: number, to: number): string;
  builder: Builder;
  /** How much text the elements of a run cover, at least. */
  runLength: number;
  /** The text is only a beginning, and the parse ends with what may follow it. */
  isPrefix: boolean;
}

export interface Progress {
  /** How far the tree has come. */
  offset(): number;
  /** Parses a slice, and tells whether the tree is finished. Once past `stop`, it finishes the open matches there. */
  advance(stop: number): boolean;
  /** After a prefix, in the form of `complete`. */
  expected(): string[];
}

/** Takes a tree children first. A mark is an index into its list of finished subtrees and their descendants. */
export interface Builder {
  /** The next mark. */
  count: number;
  leaf(type: number, start: number, end: number): number;
  /** An empty error leaf. Gives -1 if one stands there already. */
  missing(at: number): number;
  /** Holds back everything from the mark on until the next leaf, so that the nodes that end before it do not take it in. */
  holdBack(mark: number): void;
  retype(mark: number, type: number): void;
  /** Makes a node of everything from the mark on, or up to `limit`. */
  close(type: number, mark: number): void;
  closeBefore(type: number, mark: number, limit: number): void;

  /** Makes a run of everything from the mark on. Runs that follow each other are of one list. */
  seal(mark: number, start: number, memo: Memo): void;
  /** Where the first run of an earlier tree starts, from this offset on. */
  nextRun(at: number): number;
  /** The longest run of an earlier tree that starts here, has read only text that is unchanged, and `fits`. */
  findRun(at: number, fits: (memo: Memo) => boolean): Reusable | null;
  reuse(run: Reusable, at: number): void;
}

export interface Reusable {
  memo: Memo;
}

/**
 * A run is some successive elements of a list. Its memo says that the parser, when it stood at `entry`, came to `exit`
 * after `length` characters, and all that this depended on. README.md has an example.
 */
export interface Memo {
  entry: object;
  exit: object;
  length: number;
  /** The states under the list on the stack, from the top down, as far as the parser looked. */
  context: number[];
  /** How many characters were read before its start and after its end, and whether the text was seen to stop there. */
  behind: number;
  ahead: number;
  seesStart: boolean;
  seesEnd: boolean;
}
