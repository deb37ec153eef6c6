// A real language beside Lezer's grammar for it: the standard library, one line, and compiling the grammar.
import { statSync } from "node:fs";
import type { Language } from "@gramloom/test/languages/language";
import { compileBesideLezer } from "../compile/run.ts";
import { entryOf, gramloomContenders, peer } from "../measure/bundle.ts";
import { compare } from "../measure/compare.ts";
import { save } from "../measure/files.ts";
import type { Settings } from "../settings.ts";
import { validFiles } from "./run.ts";

/** A larger library is sampled evenly, since Lezer takes seconds for each pass. */
const mostBytes = 16e6;

export async function againstLezer(language: Language, settings: Settings): Promise<void> {
  const { name, grammar, lezer, line } = language;
  const paths = language.files();
  const step = Math.ceil(paths.reduce((sum, path) => sum + statSync(path).size, 0) / mostBytes);
  const workloads = [
    { name: `The library of ${name}`, files: validFiles(language, paths, settings.isQuick ? 20 * step : step) },
    { name: `One line of ${name}`, files: [save(`line.${name}`, line)] },
  ];
  const contenders = [
    ...(await gramloomContenders(entryOf(grammar), settings)),
    await peer(lezer.name, `import { parser } from "${lezer.name}";\nexport default (text) => parser.parse(text);`),
  ];
  await compare(workloads, contenders, settings);
  compileBesideLezer(language, settings.rounds);
}
