import { readFileSync } from "node:fs";
import type { Language } from "./language.ts";

export interface Source {
  path: string;
  text: string;
}

/** The library's files, or one in every `step` of them. One that is not UTF-8 is no text, and is left out. */
export function readCorpus(language: Language, step = 1): Source[] {
  const decoder = new TextDecoder("utf-8", { fatal: true });
  const paths = language.files().filter((_, index) => index % step === 0);
  if (paths.length === 0) throw new Error(`The standard library of ${language.name} is not installed.`);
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
