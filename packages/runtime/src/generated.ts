// What the compiler writes for each grammar. Nothing here has code of its own.
import type { ExternalScanner } from "./external.ts";

/** A typed array, or a plain one if it is small. */
type Numbers = ArrayLike<number>;

/** Features that are known when compiling. Code under one that is off is left out. */
export declare const uses: Record<Feature, boolean>;

export type Feature =
  | "candidateSets"
  | "trials"
  | "immediates"
  | "ghosts"
  | "softKeywords"
  | "caselessKeywords"
  | "rivalKeywords"
  | "contests"
  | "peeks"
  | "forks"
  | "emptyNodes"
  | "midActions"
  | "rightRecursion"
  | "mixed"
  | "general"
  | "compact"
  | "lazyRows"
  | "emptyTokens"
  | "layout"
  | "indentation"
  | "brackets"
  | "fixedTabs"
  | "externals"
  | "readsAhead"
  | "stateRows"
  | "manyTokens"
  | "sharedLabels"
  | "shadow";

/** `read` are locals that only the compiler's statements use. */
export declare function splice(name: "enterParse" | "leaveParse" | "reductions", ...read: unknown[]): void;

/** The names of the entry rules. */
export declare const entries: string[];

/** Runs the engine on the current input. */
export declare function run(entry: number): unknown;

/**
 * Skips from `at`, and returns the next token with its place in `state.tokenStart` and `state.tokenEnd`.
 * Token 0 is the end of input, and token 1 text that nothing matches. `row` says which tokens are candidates.
 */
export declare function scanText(at: number, row?: number): number;
/** The same, with the layout tokens among them. */
export declare function scan(at: number, row?: number): number;

/** `scan` as the drivers see it, to which a match of a general rule is one token. */
export declare function nextToken(at: number, row?: number): number;

/** Names for messages. Index 0 stands for none. */
export declare const ruleNames: string[];

/** For each token, its name in `expected`; empty if it is never listed. */
export declare const labels: string[];

/** Rows with a cell for each token: 0 if it is no candidate, 1 if it is, and 2 if only a trial can tell. */
export declare const candidates: Numbers;
/** The row that leaves every token to a trial. */
export declare const exactRow: number;
/** The row that leaves to a trial only the tokens that could spoil a valid text. */
export declare const carefulRow: number;
/** The row with every token but the immediate ones, and no skipping. */
export declare const anyTokenRow: number;
/** The tokens before which text may be skipped. */
export declare const skippedBefore: number[];
/** For a token that is forbidden somewhere, the terminal that stands for being so. */
export declare const ghosts: Record<number, number | undefined>;
export declare const softKeywords: number[];

export declare const wordToken: number;
export declare const keywordTexts: string[];
export declare const keywordTokens: number[];
/** The keywords from this index on ignore case, and their texts are folded. */
export declare const firstCaseless: number;
/** Folds the code points outside ASCII that match a letter of some keyword. */
export declare const caseFolds: Record<number, number | undefined>;
/** An open-addressed hash table of keyword indexes, plus one. Its length is a power of two. */
export declare const keywordSlots: Numbers;

/**
 * A row of `width` cells for each state. Under a token: 0 for an error, `~n` for reduction n, a state to shift into,
 * or `stateCount + n` for contest n. Under a nonterminal: the state to go to. With `compact`, an empty cell means
 * what that of the unknown token does.
 */
export declare const table: Numbers;
/** With `lazyRows`, the rows of `table` are blank until this is called for them. */
export declare function fillRow(row: number): boolean;
export declare const width: number;
export declare const stateCount: number;
/** By reduction. */
export declare const popCounts: Numbers;
export declare const gotoColumns: Numbers;
/** By state. */
export declare const scanRows: Numbers;
/** The states that a soft keyword enters only as a word. */
export declare const wordStates: number[];

/** Two numbers a state: the rule that it is certainly in, as an index into `ruleNames`, and how many items it has read. */
export declare const stateRules: Numbers;
/** By state: whether it is entered over the token that follows a goal. */
export declare const returns: Numbers;

/** An action, or choices by the next token with one for all `other` tokens. */
export type Choice = number | { [token: number]: Choice | undefined; other: Choice };
/** Cells with several actions. One without a `choice` forks. */
export declare const contests: { actions: number[]; choice?: Choice }[];
export declare const mostForks: number;

/** Scans the first token, and calls the procedure of an entry. */
export declare function descend(entry: number): unknown;

/** The branches that a builder takes between two items. */
export declare const branchLists: number[][];
/** `way` holds the branches after the last item. A builder that `pauses` is a generator. */
export declare const endings: { build(): unknown; way: number; pauses?: true }[];
export declare const endingNames: string[];

/** A row of `pilotWidth` cells for each state: 0 for an error, `~n` for reduction n, or an offset in `pilotMoves`. */
export declare const pilotTable: Numbers;
export declare const pilotWidth: number;
export declare const pilotRows: Numbers;
/** A move is a state, a count of candidates, and for each its source plus one (0 is the closure) and its way. */
export declare const pilotMoves: Numbers;
/** Three numbers each: the candidate plus one, the ending, and the column of the nonterminal. */
export declare const pilotReductions: Numbers;

/** By item and terminal, the offset of a list in `earleyMoves`. */
export declare const earleyTable: Numbers;
export declare const earleyWidth: number;
/**
 * Lists that end with 0, of three numbers a move: 1, item, way to scan; 2, start, ending to finish a match;
 * and 3 plus a slot, item, way to call. A machine is known by its start item.
 */
export declare const earleyMoves: Numbers;
/** By slot, the machines that it calls. */
export declare const slotStarts: number[][];
/** For each goal, a move to its start. */
export declare const goalMoves: number[];
export declare const itemCount: number;
/** By item: the start of its machine; its rule in `ruleNames` if it cannot end here; the move that ends it if it is a tail. */
export declare const itemStarts: Numbers;
export declare const itemRules: Numbers;
export declare const tailExits: Numbers;
/** The items that a soft keyword reaches as a word. */
export declare const wordItems: number[];
/** By start. */
export declare const machineNames: Record<number, string>;

/** By the first token of a general rule's match: the token that stands in for the match, and the rule's goal. */
export declare const standIns: Record<number, [token: number, goal: number][] | undefined>;

export declare const terminalCount: number;
export declare const mostLookahead: number;
/** By item, two numbers an edge: its slot, and how many items further on it leads. */
export declare const graphEdges: Int32Array[];
/** By slot, its symbols. */
export declare const graphSlots: Int32Array[];
/** By nonterminal, counting from 0, its first items. Those of the entries come first. */
export declare const graphStarts: Int32Array[];
/** By item: its nonterminal, how many symbols it has read, and its reduction plus one if it is finished. */
export declare const itemSymbols: Numbers;
export declare const itemPositions: Numbers;
export declare const itemReductions: Numbers;
/** Rows of `terminalCount` cells: by item what its rest can begin with, and by nonterminal what can follow it. */
export declare const firstTokens: Numbers;
export declare const followTokens: Numbers;

/** -1 for one that is not declared. */
export declare const newlineToken: number;
export declare const indentToken: number;
export declare const dedentToken: number;
export declare const tabWidth: number;
/** By token: whether a line end after it counts; and 2 if it opens brackets, 0 if it closes them, and else 1. */
export declare const endsLine: Numbers;
export declare const bracketSteps: Numbers;

/** The types of concrete trees: by token, and by what `reductionTypes` gives. */
export declare const leafTypes: string[];
export declare const nodeTypes: string[];
/** By token, its kind for highlighting. */
export declare const leafKinds: Numbers;
/** By reduction, item or ending, as suits the recognizer: its node's type or 0, and whether its last symbol is the word. */
export declare const reductionTypes: Numbers;
export declare const endsInWord: Numbers;
/**
 * By item, the fewest tokens that finish it. Or by state, for each way to finish a match: its pops, its goto column,
 * a count, and the tokens.
 */
export declare const completions: Int32Array[];
/** Those of the tokens and skips that can be long. One that fails gives `~at` for how far it came, or -1. */
export declare const longMatchers: ((at: number) => number)[];
export declare const skips: [token: number, match: (at: number) => number][];
export declare const externalSkips: [token: number, scanner: () => ExternalScanner][];
