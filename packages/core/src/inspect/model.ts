// What the workbench and the reports show of a grammar. It is plain data, so that it can be sent to a page.
import type { Analysis } from "../compile.ts";
import type { Conflict } from "../explain/conflicts.ts";

export interface Inspection extends Omit<Analysis, "conflicts"> {
  entries: string[];
  /** The field of a value's node that holds its type. */
  typeKey: string;
  tokens: TokenView[];
  rules: RuleView[];
  /** The first of them, if there are very many. */
  conflicts: ConflictView[];
  conflictCount: number;
  /** Null if the grammar has errors, or the automaton is too large to build. */
  automaton: AutomatonView | null;
}

interface Size {
  bytes: number;
  gzipped: number;
}

/** Of the whole module, and of the part that `parse` needs. */
export interface Sizes extends Size {
  parse: Size;
}

export interface TokenView {
  label: string;
  kind:
    | "keyword"
    | "soft keyword"
    | "literal"
    | "word"
    | "token"
    | "immediate"
    | "layout"
    | "fallback"
    | "external"
    | "skip";
}

export interface RuleView {
  name: string;
  /** Free positions are listed under this name. */
  declaredName: string;
  /** What messages call it. An empty one hides it. */
  displayName?: string;
  file: string;
  line: number;
  source: string;
  /** Null if no entry leads to the rule. */
  sets: { first: string[]; follow: string[]; nullable: boolean } | null;
  alternatives: { tracks: Track[]; note: string }[];
  /** Null if no entry leads to the rule, or the machine is too large. */
  machine: Machine | null;
}

/** A piece of a railroad diagram. A `note` is a restriction or an action, which is not an item. */
export type Track =
  | { kind: "literal" | "token" | "note"; text: string }
  | { kind: "rule"; text: string; rule: string }
  | { kind: "sequence" | "choice"; parts: Track[] }
  | { kind: "optional"; body: Track }
  | { kind: "repeat"; body: Track; separator: Track | null };

/** The first state is the start. */
export type Machine = { final: boolean; arcs: [label: string, to: number][] }[];

export interface ConflictView extends Conflict {
  /** Null where no example was traced. */
  readings: [ReadingView, ReadingView] | null;
}

export interface ReadingView {
  words: string[];
  /** How many words come before the point of choice. */
  point: number;
  /** The conflicting alternative, as written. */
  caption: string;
  rule: string;
  tree: SampleNode;
}

/** A leaf has no `children`, and its label is its text. */
export interface SampleNode {
  label: string;
  conflicting?: boolean;
  children?: SampleNode[];
}

/** States name symbols, items and productions by their index in `texts`. */
export interface AutomatonView {
  texts: string[];
  productions: number[];
  /** The rules that have an entry state. There are none but on the engine `recur`. */
  predicted: number[];
  states: StateView[];
}

export interface StateView {
  items: number[];
  shifts: [token: number, to: number][];
  gotos: [rule: number, to: number][];
  reductions: { production: number; on: number[] }[];
  /** In an RD automaton: the rules that the state predicts, with their entry states, and those that it returns from. */
  recurs: { rule: number; on: number[]; to: number }[];
  returns: { rule: number; on: number[] }[];
  /** The tokens with several actions, by what the parser does about it. */
  conflictCells: { outcome: string; on: number[] }[];
}

/** The machine net, in which levels, attributes and restrictions are decided, with ways to spell its tokens. */
export interface Recipe {
  /** Symbols below their count are tokens. */
  tokens: {
    spellings: string[];
    role: "plain" | "immediate" | "fallback" | "newline" | "indent" | "dedent";
    /** What must stand before it, if a restriction asks. */
    gap?: string;
  }[];
  /** What may stand between tokens. */
  space: string;
  /** By symbol: the fewest tokens that it matches, and the items that it starts at. */
  symbols: { cost: number; starts: number[] }[];
  slots: number[][];
  /** `cost` is the fewest tokens that finish the item. */
  items: { edges: [slot: number, to: number][]; final: boolean; cost: number }[];
  /** A symbol for each entry. */
  entries: number[];
}
