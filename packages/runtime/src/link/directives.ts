// What runtime code says to the linker. Neither name is left in a generated module.

/** What is known of a grammar when compiling. Code that depends on a feature that is off is left out. */
export interface Features {
  /** The scanner takes a row that says which tokens are candidates. */
  candidateRows: boolean;
  /** The grammar has keywords, which are looked up when the word has matched. */
  keywords: boolean;
  immediates: boolean;
  /** Some token's DFA reads past the end of its match. */
  patternLookahead: boolean;
  /** Some token is a candidate wherever another terminal can come, such as its marker. */
  proxies: boolean;
  /** The grammar has `twins`, which with `endTwins` the end of input has too, or `fallbacks`. */
  gaps: boolean;
  twins: boolean;
  endTwins: boolean;
  fallbacks: boolean;
  /** To go back before a token takes more than its place, or a trial needs the scanner to be there. */
  savesAroundFallbacks: boolean;
  softKeywords: boolean;
  caselessKeywords: boolean;
  /** Two keywords differ only in case. */
  rivalKeywords: boolean;
  /** Tokens may have no text: the grammar has layout tokens, fallbacks or external scanners. */
  emptyTokens: boolean;
  externals: boolean;
  externalSkips: boolean;
  layout: boolean;
  indentation: boolean;
  brackets: boolean;
  /** The grammar declares the width of a tab. */
  fixedTabs: boolean;

  /** The grammar's own lexer takes the scanner's place, and the engines' places count its tokens. */
  ownLexer: boolean;
  /** With that, `option conflicts = jison` has a driver of its own. */
  jisonDriver: boolean;

  /** Trials look at the stack of the LR driver. */
  trialsOnLrStack: boolean;
  /** Short trials run on that stack itself, without a copy of it. */
  quickTrials: boolean;
  /** Trials cannot look at the driver's own state, so a recognizer trails behind it. */
  trailingRecognizer: boolean;
  /** The driver scans tokens and then goes back. */
  readsAhead: boolean;

  /** Some cell of the LR table has several actions. */
  conflictCells: boolean;
  /** More than one token of lookahead decides somewhere. */
  peeks: boolean;
  forks: boolean;
  compact: boolean;
  /** Some reductions of the LR table are Recur and Return. */
  recur: boolean;
  /** The rows of the LR table are unpacked when they are first needed. */
  lazyRows: boolean;
  /** Each LR state has its own candidate row. */
  stateRows: boolean;
  /** Recursive descent chooses by the next character, and then matches only the token that it expects. */
  byCharacter: boolean;
  /** Recursive descent calls the LR driver for some rules. */
  mixed: boolean;

  /** Some move of the pilot lacks the single-transition property, and so has pointers. */
  multipleTransitions: boolean;
  /** The pilot's driver folds long lists. */
  folds: boolean;
  /** Short trials run on that driver's stack. */
  pilotTrials: boolean;

  /** The grammar has `general` rules, inside a deterministic parser. */
  general: boolean;
  /** Earley's recognizer needs Leo's method. */
  rightRecursion: boolean;
  /** Some of its machines can match the empty text. */
  emptyMatches: boolean;
  /** Builders need to know where the token after a match starts, since it is empty or is only part of an alternative. */
  nextStarts: boolean;

  /** The recognizer is LR, so that a text can be parsed incrementally. */
  incremental: boolean;
  /** The scanner runs on tables. With `nativePatterns`, it matches some token by a RegExp. */
  tableScanner: boolean;
  nativePatterns: boolean;

  /** A node can begin with an empty node, which then has to move to its start. */
  emptyNodes: boolean;
  /** Some builder on a stack of matches pauses, at a mid-rule action or in a list that is folded. */
  pausingBuilders: boolean;
  /** The nodes of values have their type in another field than `type`. */
  typeKey: boolean;

  /** Messages order the expected tokens by the match that they go on with, and cut a long list. */
  ranking: boolean;
  displayNames: boolean;
  /** Some display name is empty. */
  hiddenNames: boolean;
  /** Some keyword is not soft. */
  reservedWords: boolean;
  /** Some reference demands an attribute. */
  attributes: boolean;
  /** Some token has to be closed, as a string has. With `rivalTokens`, another token can begin like it. */
  delimitedTokens: boolean;
  rivalTokens: boolean;
  /** Messages need the tokens before the one at fault. With `errorContext`, they need those or the open matches. */
  looksBack: boolean;
  errorContext: boolean;
  /** The outermost of the recognizer's matches may be finished, or be one of several alternatives with names. */
  rivalMatches: boolean;
  /** Two entries of the LR stacks can have one start and one state, and yet differ. */
  sharedStarts: boolean;
  /** Two tokens have one name in `expected`. */
  sharedLabels: boolean;
}

export declare const uses: Features;

/** `enterParse` saves and resets the state that the module uses, and `leaveParse` puts it back. */
export type SpliceName = "enterParse" | "leaveParse" | "reductions";

/** Stands for statements that the compiler writes. `read` are locals that only those use. */
export declare function splice(name: SpliceName, ...read: unknown[]): void;
