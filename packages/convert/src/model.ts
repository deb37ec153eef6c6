// What a yacc, Bison or Jison file says.
import type { ConflictCounts, Place, SourceFile } from "@gramloom/core/internals";

export type Dialect = "yacc" | "jison";

/** The table that Jison was told to build, with `-p`. */
export type ParserType = "lalr" | "slr";

/** What `option conflicts` is set to. */
export type ConflictStyle = Dialect | "jisonSlr";

/** Lists something that is not carried over. */
export type Note = (place: Place, message: string) => void;

export interface Spec {
  dialect: Dialect;
  file: SourceFile;
  /** By name, and a quoted one of yacc's by its quote and text. */
  symbols: Map<string, Sym>;
  levels: { kind: "left" | "right" | "nonassoc" | "level"; symbols: Sym[]; place: Place }[];
  /** In the order that they are to be printed. */
  productions: Production[];
  starts: Sym[];
  expected: ConflictCounts & { places: Partial<Record<keyof ConflictCounts, Place>> };
  /** What a lexer writes before the names of tokens. */
  tokenPrefix: string;
  /** The names after Jison's `%parse-param`. */
  parameters: string[];
  /** Jison's `%{ … %}` and epilogue. */
  prologues: Code[];
  lexerBlock: Place | null;
  /** The declarations that only concern generated C. */
  ignored: Place[];
}

/** A token, a rule, or the name of a level. */
export interface Sym {
  name: string;
  /** Its text, if it is written as a character or a string. */
  text: string | null;
  alias: string | null;
  isDeclared: boolean;
  hasType: boolean;
  isEnd: boolean;
  isRule: boolean;
  /** Where it is declared as a token, or else first named. */
  place: Place;
}

export interface Production {
  rule: Sym;
  /** The place of the rule's name. */
  head: Place | null;
  items: Item[];
  /** The symbol whose level it is on. */
  level: Sym | null;
  action: Code | null;
  /** The earlier production wins a reduce/reduce conflict. */
  order: number;
  /** For one that the file does not spell out, what it stands for. */
  remark: string | null;
  isDropped: boolean;
  place: Place;
}

export interface Item {
  symbol: Sym;
  alias: string | null;
}

/** Statements. Unless they are made up, `text` begins at the start of `place`. */
export interface Code {
  text: string;
  place: Place;
}

/** A file that the converted grammar needs beside it. */
export interface Module {
  name: string;
  code: string;
}

/** A line of the converted grammar, which takes the comments that stood by its anchors. */
export interface Line {
  text: string;
  anchors: Place[];
  /** It is printed only if it has comments, to show what they were about. */
  isOptional?: boolean;
}
