import type { Mapping, ReferenceNode } from "./trees.ts";

/** What one process times: a first pass alone, one followed by warm passes, or one that keeps every tree. */
export type Job = "first" | "warm" | "kept";

export interface Run {
  /** The milliseconds of each pass over all the texts. */
  passes: number[];
  /** Peak resident memory by the end of the first pass, over what the process had with the texts read. */
  megabytes?: number;
  /** A hash of the last text's value as JSON. */
  digest?: string;
}

/** A real language that has a grammar among the examples, and what to hold that grammar against. */
export interface Language {
  name: string;
  /** The path of the grammar. */
  grammar: string;
  /** The paths of the installed standard library's source files, sorted. */
  files(): string[];
  mapping: Mapping;
  /** A global pattern for any one token. Matches of its group `skip`, such as comments, are not tokens. */
  token: RegExp;
  /** A program of one line. */
  line: string;
  /** The language's own parser. Each call starts one process. */
  reference: {
    name: string;
    /** For each text, the message of its syntax error, or `null`. */
    judge(texts: string[]): (string | null)[];
    /** For each text, that message or its tree, with `start` and `end` as JavaScript indexes strings. */
    parse(texts: string[]): (string | ReferenceNode)[];
    measure(texts: string[], job: Job): Run;
  };
  /** The peer's package, and the path of its grammar inside that package. */
  lezer: { name: string; grammar: string };
}
