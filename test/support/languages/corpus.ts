import { readFileSync } from "node:fs";
import type { Language } from "./language.ts";

export interface Source {
  path: string;
  text: string;
}

/** The library's files, or one in every `step` of them. */
export function readCorpus(language: Language, step = 1): Source[] {
  const paths = language.files();
  if (paths.length === 0) throw new Error(`The standard library of ${language.name} is not installed.`);
  return readSources(paths, step);
}

/** One in every `step` of the files. One that is not UTF-8 is left out. */
export function readSources(allPaths: string[], step: number): Source[] {
  const decoder = new TextDecoder("utf-8", { fatal: true });
  const paths = allPaths.filter((_, index) => index % step === 0);
  return paths.flatMap((path) => {
    const bytes = readFileSync(path);
    try {
      return [{ path, text: decoder.decode(bytes) }];
    } catch {
      return [];
    }
  });
}

/** Those of the sources that the language's own parser accepts. */
export function accepted(language: Language, sources: Source[]): Source[] {
  const verdicts = language.reference.judge(sources.map(({ text }) => text));
  return sources.filter((_, index) => typeof verdicts[index] !== "string");
}
