// A real language beside Lezer's grammar for it: the standard library, one line, and compiling the grammar.
import { execFileSync } from "node:child_process";
import { statSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Language } from "@gramloom/test/languages/language";
import { entryOf, gramloomContenders, peer } from "../measure/bundle.ts";
import { compare } from "../measure/compare.ts";
import { save, savePlain } from "../measure/files.ts";
import { printTable } from "../measure/table.ts";
import { median } from "../measure/timing.ts";
import type { Settings } from "../settings.ts";
import { validFiles } from "./run.ts";

const { resolve } = createRequire(import.meta.url);

/** A larger library is sampled evenly, since Lezer takes seconds for each pass. */
const mostBytes = 16e6;

function printCompileTimes({ name, grammar, lezer }: Language, rounds: number): void {
  const worker = savePlain(new URL("compile-worker.ts", import.meta.url));
  const jobs = [
    ["gramloom", fileURLToPath(new URL("../../../../dist/index.js", import.meta.url)), grammar],
    ["lezer", resolve("@lezer/generator"), join(dirname(resolve(lezer.name)), "..", lezer.grammar)],
  ];
  const times = Array.from({ length: rounds }, () =>
    jobs.map((job) => Number(execFileSync(process.execPath, [worker, ...job], { encoding: "utf8" }))),
  );
  const rows = ["Gramloom", lezer.name].map((title, job) => [title, median(times.map((round) => round[job]))]);
  printTable(`Compiling the grammar of ${name}, in a fresh process:`, ["Generator", "ms"], rows);
}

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
  printCompileTimes(language, settings.rounds);
}
