// How long a whole compile takes, the first in a process and a later one, beside another build and beside Lezer.
import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { gramloom } from "@gramloom/test/gramloom";
import { go } from "@gramloom/test/languages/go";
import type { Language } from "@gramloom/test/languages/language";
import { savePlain } from "../measure/files.ts";
import { printTable } from "../measure/table.ts";
import { median, timeInTurns } from "../measure/timing.ts";
import type { Settings } from "../settings.ts";
import { compileAfresh, example, subjectAt } from "./grammars.ts";

const { resolve } = createRequire(import.meta.url);
const ownBuild = fileURLToPath(new URL("../../../../dist/index.js", import.meta.url));

/** Median milliseconds of a first compile. The jobs take turns. */
function timeFirstCompiles(rounds: number, jobs: [tool: string, module: string, grammar: string][]): number[] {
  const worker = savePlain(new URL("compile-worker.ts", import.meta.url));
  const times = Array.from({ length: rounds }, () =>
    jobs.map((job) => Number(execFileSync(process.execPath, [worker, ...job], { encoding: "utf8" }))),
  );
  return jobs.map((_, job) => median(times.map((round) => round[job])));
}

export function compileBesideLezer({ name, grammar, lezer }: Language, rounds: number): void {
  const times = timeFirstCompiles(rounds, [
    ["gramloom", ownBuild, grammar],
    ["lezer", resolve("@lezer/generator"), join(dirname(resolve(lezer.name)), "..", lezer.grammar)],
  ]);
  const rows = ["Gramloom", lezer.name].map((title, job) => [title, times[job], (times[job] / times[1]).toFixed(2)]);
  printTable(`Compiling the grammar of ${name}, in a fresh process:`, ["Generator", "ms", "Time ratio"], rows);
}

/** With `--against`, the grammars are that checkout's examples, since it may not know the notation of today's. */
export async function compileTimes({ against, grammars, rounds }: Settings): Promise<void> {
  const names = ["Calculator", "SQL", "Go", "Python", ...(against ? [] : (["JavaScript"] as const))] as const;
  const subjects = [...names.map((name) => example(name, against)), ...grammars.map((path) => subjectAt(path))];
  const builds = against ? [ownBuild, join(against, "dist/index.js")] : [ownBuild];
  const compilers = await Promise.all(
    builds.map((path) => import(pathToFileURL(path).href) as Promise<typeof gramloom>),
  );
  const cells = ([own, other]: number[]) => (against ? [own, other, (own / other).toFixed(2)] : [own]);
  const rows = subjects.map(({ name, path, source }) => {
    const first = timeFirstCompiles(
      rounds,
      builds.map((build) => ["gramloom", build, path]),
    );
    const warm = timeInTurns(
      source.length < 2_000 ? 40 * rounds : rounds,
      compilers.map((compiler) => () => compileAfresh(source, { filename: path }, compiler)),
    );
    return [name, ...cells(first), ...cells(warm)];
  });
  const head = (title: string) => (against ? [`${title} ms`, "Other build", "Ratio"] : [`${title} ms`]);
  printTable("A whole compile", ["Grammar", ...head("First"), ...head("Warm")], rows);
  compileBesideLezer(go, rounds);
}
