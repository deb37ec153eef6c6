// What the scanner's passes know of tokens. The grammar's `Token` and `Lexicon` extend these.
import type { Bits } from "../support/bits.ts";
import type { Pattern } from "./pattern.ts";

export interface ScannerToken {
  id: number;
  role: "end" | "unknown" | "literal" | "named" | "immediate" | "skip";
  literal: { text: string; caseless: boolean } | null;
  pattern: Pattern;
  /** Whether it is a literal that the `word` token matches too. */
  keyword: boolean;
  /** Set if a function of the user's matches it, in place of the pattern. */
  external?: object;
  /** Set for a skip that only these entries have. */
  entries?: number[];
  /** Set if it stands for a whole match of a general rule that begins with the token `first`. */
  standIn?: { first: number; goal: number };
  /** Set if it is scanned even where it is no candidate. */
  reserved?: true;
  /** For a twin, the token that it stands for after some gaps. On both, `gaps` has a bit for each `Gap` that is its own. */
  twinOf?: number;
  gaps?: number;
  /** For a fallback token: the pairs of a token and a gap that it may come before, and the tokens that its conditions name. */
  fallback?: { before: Bits; named: number[] };
}

export interface ScannerLexicon<Token extends ScannerToken = ScannerToken> {
  /** By id, which follows the order of declaration. Skips are among them. */
  tokens: Token[];
  word: Token | null;
  /** For each token, those that it can win against when both match at one place. */
  rivals: number[][];
}
