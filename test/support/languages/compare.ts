// Holds the parser of an example grammar against the language's own.
import { readFileSync } from "node:fs";
import { gramloom } from "../gramloom.ts";
import type { Source } from "./corpus.ts";
import type { Counts, Language, Verdict } from "./language.ts";

export type Judge = (text: string) => Verdict;

export interface Difference<S> {
  source: S;
  ours: Verdict;
  theirs: Verdict;
}

function countNodes(tree: unknown, types: string[]): Counts {
  const counts = Object.fromEntries(types.map((type) => [type, 0]));
  // A long chain of operators is a deep tree, so this does not recurse.
  for (const pending = [tree]; pending.length > 0;) {
    const value = pending.pop();
    if (typeof value !== "object" || value === null) continue;
    if ("type" in value && typeof value.type === "string" && Object.hasOwn(counts, value.type)) counts[value.type]++;
    for (const child of Object.values(value)) pending.push(child);
  }
  return counts;
}

/** Compiles the language's grammar. Only a plain syntax error is a verdict: `ambiguous` and `limit` are its faults. */
export async function createJudge({ grammar, counted }: Language): Promise<Judge> {
  const { default: parser, ParseError } = await gramloom.createParser(readFileSync(grammar, "utf8"), {
    filename: grammar,
  });
  return (text) => {
    try {
      return countNodes(parser.parse(text), counted);
    } catch (error) {
      if (error instanceof ParseError && ["unexpected", "failed"].includes(error.code)) return error.message;
      throw error;
    }
  };
}

/** The sources that only one parser accepts, or in which the two count different nodes. */
export function differences<S extends Pick<Source, "text">>(
  language: Language,
  judge: Judge,
  sources: S[],
): Difference<S>[] {
  const verdicts = language.reference.judge(sources.map(({ text }) => text));
  return sources
    .map((source, index) => ({ source, ours: judge(source.text), theirs: verdicts[index] }))
    .filter(({ ours, theirs }) =>
      typeof ours === "string" || typeof theirs === "string"
        ? typeof ours !== typeof theirs
        : language.counted.some((type) => ours[type] !== theirs[type]),
    );
}
