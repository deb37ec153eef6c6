// A real language's sources to full trees, beside the language's own parser.
import { accepted, readSources } from "@gramloom/test/languages/corpus";
import { go as goLanguage, goFiles } from "@gramloom/test/languages/go";
import type { Language } from "@gramloom/test/languages/language";
import { python as pythonLanguage } from "@gramloom/test/languages/python";
import { entryOf, gramloomContenders } from "../measure/bundle.ts";
import { compare } from "../measure/compare.ts";
import type { Comparison } from "../measure/model.ts";
import type { Settings } from "../settings.ts";

/** One in every `step` of the files, less those that the language's own parser refuses. */
export function validFiles(language: Language, paths: string[], step: number): string[] {
  return accepted(language, readSources(paths, step)).map(({ path }) => path);
}

async function againstOwn(language: Language, name: string, paths: string[], settings: Settings) {
  const files = validFiles(language, paths, settings.isQuick ? 20 : 1);
  const contenders = await gramloomContenders(entryOf(language.grammar), settings);
  return compare([{ name, files }], [...contenders, language.reference], settings);
}

export function python(settings: Settings): Promise<Comparison[]> {
  return againstOwn(pythonLanguage, "Python's library", pythonLanguage.files(), settings);
}

export function go(settings: Settings): Promise<Comparison[]> {
  return againstOwn(goLanguage, "Go's src/cmd", goFiles("src/cmd"), settings);
}
