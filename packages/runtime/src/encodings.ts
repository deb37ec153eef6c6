// The numbers that the compiler writes into tables and the runtime reads from them.

/** The two reserved tokens. `unknownToken` stands for text that no token matches. */
export const endOfInput = 0;
export const unknownToken = 1;
/** A grammar's own tokens and skips are numbered from here, in the order of their declaration. */
export const firstOwnToken = 2;
/** In place of a token that the grammar does not declare, or where there is none to give. */
export const noToken = -1;

/** A cell of a candidate row: whether the scanner may give that token here. `ByTrial` means to ask the recognizer. */
export const Candidate = { No: 0, Yes: 1, ByTrial: 2 } as const;

/** A candidate row has a cell for each token. The reserved tokens need none, so theirs answer for the whole row. */
export const RowCell = { MaySkip: 0, Specials: 1 } as const;

/** The bits of `RowCell.Specials`: the kinds of token that may come here and are not found through the dispatch table. */
export const Special = { Immediates: 1, Externals: 2, Fallbacks: 4 } as const;

/** The text skipped before a token: none, some on one line, or some with a line end. */
export const Gap = { None: 0, Space: 1, Line: 2, Count: 3 } as const;

/** What the scanner's search gives in place of a token: a skip, or one that may hold a line end that counts. */
export const Skipped = { Plain: -1, WithLines: -2 } as const;

/**
 * A token's DFA is one array. It begins with the column of each ASCII character. A row for each state follows, whose
 * first two cells say whether it accepts, and whether it does if the text ends here: 0 for no, and else 1 plus the
 * code points that it has read past the match's end. The other cells are the next state's number, or 0 for none.
 */
export const DfaTable = { FirstRow: 128, Accepts: 0, AcceptsAtEnd: 1, FirstColumn: 2 } as const;

/** The fields of a token that the grammar's own lexer gave. */
export const Lexed = { Token: 0, Start: 1, End: 2, Size: 3 } as const;

/** What `tokenize` reports as a token's `kind`. */
export const TokenKind = { Unknown: 0, Keyword: 1, Literal: 2, Word: 3, Token: 4, Skip: 5 } as const;

/** The version of incremental/contract.ts, and the type of an error in its trees. */
export const incrementalVersion = 1;
export const errorType = 0;

/** What a reduction does to a list. */
export const ListStep = { None: 0, Begins: 1, Extends: 2 } as const;

/** What a token does to the count of open brackets, plus one, since packed numbers have no sign. */
export const Bracket = { Closes: 0, Neither: 1, Opens: 2 } as const;

/** Where the search for a word in the table of keywords begins. `first` and `last` are its first and last code units. */
export function keywordHash(length: number, first: number, last: number): number {
  return first * 131 + last * 29 + length * 7;
}

// An action in an LR or ELR table is `errorAction`, negative for a reduction, or positive for a shift. In an LR table
// a shift is the state to enter, and the numbers past the last state are the conflict cells.
export const errorAction = 0;

export function reduceAction(reduction: number): number {
  return ~reduction;
}

export function reductionOf(action: number): number {
  return ~action;
}

export function conflictAction(stateCount: number, conflictCell: number): number {
  return stateCount + conflictCell;
}

export function conflictCellOf(stateCount: number, action: number): number {
  return action - stateCount;
}

/**
 * A move in `positionMoves` has these fields for each item of the target state: the index of the item that it comes from
 * plus one (0 for the start), and the branches on the way, as an index into `branchLists`.
 */
export const PositionMove = { Source: 0, Branches: 1, Size: 2 } as const;

/** To the pilot, the start of every machine is this position. The others are numbered from 1. */
export const startPosition = 0;

/** In `endings`, in place of the branches of an alternative that has no options, lists or groups to choose in. */
export const noBranches = -1;
/** The first branch of a handle that goes on after a mid-rule action, whose first item is the paused builder. */
export const resumeBranch = -1;
/** The last branch of a handle that is folded, where its builder pauses. */
export const pauseBranch = -2;

/**
 * What a pair does before a token, as bits: read it or a match that begins with it, pass over an empty match, or end.
 * `OnlyEnd` says that it closes a right recursion, and can do nothing but come to its end.
 */
export const EarleyStep = { Read: 1, Pass: 2, End: 4, OnlyEnd: 8 } as const;

/**
 * The fields of an item in `earleyItems`. `Reads` and `Passes` are lists of moves, and `Predicted` is a set of machines.
 * `Rest` is the move that leads on from an item that Leo's method passes over, if it is not yet the last.
 */
export const EarleyItem = { Machine: 0, Ending: 1, Reads: 2, Predicted: 3, Passes: 4, Rest: 5, Size: 6 } as const;

/**
 * The fields of a move in `earleyMoves`: the item that it leads to, and an index into `branchLists`. An item's own move
 * has the set of `Symbols` that it reads. A corner has its `Machine`, and the `Empty` pair before it or 0. For a pass,
 * `Empty` is the match. No move leads to item 0, so a 0 closes a list.
 */
export const Move = { Item: 0, Branches: 1, Symbols: 2, Machine: 2, Empty: 3, Size: 4 } as const;

/**
 * A pair, which is the paper's word for an Earley item: an item of a machine, and the set where the machine was entered.
 * It also holds how it was derived. The last pair of a match stands for the match.
 */
export const Pair = {
  /** The offset in `earleyMoves` of the move that made it, which tells its item. */
  Move: 0,
  /** 0 in a goal's machine and in an empty pair. */
  Origin: 1,
  /** The pair before, or 0 for the start of the machine. Its complement, if Leo's method has left out the matches in between. */
  Before: 2,
  /** The match that was read, or minus the set at which a token was. 0 at the start of a machine. */
  Child: 3,
  Size: 4,
  /** In a derivation that is one of several, in place of the origin: the complement of the next. */
  Next: 1,
} as const;

/** The `Before` of a pair with several derivations. Its `Child` is the first of them, each in the form of a pair. */
export const severalDerivations = 1;

/** The first indexes of `ruleNames`. A piece of a rule, such as a list or a hidden rule, counts towards its caller. */
export const MatchName = { Piece: 0, WholeText: 1 } as const;

/**
 * What is left of an item, for messages: the index in `symbolSets` of what can come next, and whether it can end here.
 * Without `uses.ranking` there are no sets, and 1 stands for any but the empty one.
 */
export function restOf(nextSymbols: number, canEnd: boolean): number {
  return 2 * nextSymbols + +canEnd;
}
