/** How many nodes of each counted type a tree has. */
export type Counts = Record<string, number>;

/** The counts of a text that parses, or the message for one that does not. */
export type Verdict = Counts | string;

export interface Cost {
  /** The median pass over all the texts, with each tree dropped when it is done. */
  milliseconds: number;
  /** Peak resident memory with all the trees kept, over what the process had with the texts read. */
  megabytes: number;
}

/** A real language that has a grammar among the examples, and what to hold that grammar against. */
export interface Language {
  name: string;
  /** The path of the grammar. */
  grammar: string;
  /** The paths of the installed standard library's source files, sorted. */
  files(): string[];
  /** The node types of which both parsers must find the same number. */
  counted: string[];
  /** A global pattern for any one token. Matches of its group `skip`, such as comments, are not tokens. */
  token: RegExp;
  /** A program of one line. */
  line: string;
  /** The language's own parser. Each call starts one process. */
  reference: {
    name: string;
    /** A verdict on each text, with an entry for every counted type. */
    judge(texts: string[]): Verdict[];
    measure(texts: string[]): Cost;
  };
  /** The peer's package, and the path of its grammar inside that package. */
  lezer: { name: string; grammar: string };
}
