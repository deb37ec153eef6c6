// Holds the parser of an example grammar against the language's own.
import { readFileSync } from "node:fs";
import { gramloom } from "../gramloom.ts";
import type { Language } from "./language.ts";
import { compareTrees, type Node, type ReferenceNode } from "./trees.ts";

/** The tree of a text, or the message of its syntax error. */
export type Judge = (text: string) => Node | string;

/** A text, and the file that it comes from, if any. */
interface Input {
  text: string;
  path?: string;
}

export interface Difference<S> {
  source: S;
  /** Whether only one parser accepts the text, or both do and their trees differ. */
  kind: "verdict" | "tree";
  /** The file, the line and the path in the tree, then a line for what each side has. */
  report: string;
}

/** The reference's trees are many times the size of their texts, so it gets about this many characters at a time. */
const batchLength = 2e6;

/** Compiles a grammar. Only a plain syntax error is a verdict: `ambiguous` and `limit` are its faults. */
export async function createJudge({ grammar }: Language, source = readFileSync(grammar, "utf8")): Promise<Judge> {
  const { default: parser, ParseError } = await gramloom.createParser(source, { filename: grammar });
  return (text) => {
    try {
      return parser.parse(text) as Node;
    } catch (error) {
      if (error instanceof ParseError && ["unexpected", "failed"].includes(error.code)) return error.message;
      throw error;
    }
  };
}

function batchesOf<S extends Input>(sources: S[]): S[][] {
  const batches: S[][] = [];
  let length = Infinity;
  for (const source of sources) {
    if (length > batchLength) {
      batches.push([]);
      length = 0;
    }
    batches.at(-1)!.push(source);
    length += source.text.length;
  }
  return batches;
}

function differenceIn<S extends Input>(
  { reference, mapping }: Language,
  source: S,
  ours: Node | string,
  theirs: ReferenceNode | string,
): Difference<S> | null {
  const name = source.path ?? JSON.stringify(source.text);
  const report = (place: string, own: string, other: string) =>
    `${place}\n  Gramloom: ${own}\n  ${reference.name}: ${other}`;
  if (typeof ours === "string" || typeof theirs === "string") {
    if (typeof ours === typeof theirs) return null;
    const show = (verdict: unknown) => (typeof verdict === "string" ? verdict.split("\n")[0] : "accepted");
    return { source, kind: "verdict", report: report(name, show(ours), show(theirs)) };
  }
  const mismatch = compareTrees(ours, theirs, source.text, mapping);
  if (!mismatch) return null;
  const line = source.text.slice(0, mismatch.offset).split("\n").length;
  const place = `${name}:${line} at ${mismatch.path || "the root"}`;
  return { source, kind: "tree", report: report(place, mismatch.ours, mismatch.theirs) };
}

/** The sources that only one parser accepts, or whose trees differ. */
export function differences<S extends Input>(language: Language, judge: Judge, sources: S[]): Difference<S>[] {
  return batchesOf(sources).flatMap((batch) => {
    const trees = language.reference.parse(batch.map(({ text }) => text));
    return batch.flatMap((source, index) => differenceIn(language, source, judge(source.text), trees[index]) ?? []);
  });
}
