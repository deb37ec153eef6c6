// A real language's standard library to full trees: Gramloom, the language's own parser, and Lezer.
import { execFileSync } from "node:child_process";
import { readFileSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { transform } from "sucrase";
import { bundle, costsInTurns, printTable, save } from "../measure.ts";
import { accepted, readCorpus } from "@gramloom/test/languages/corpus";
import type { Cost, Language } from "@gramloom/test/languages/language";

const { resolve } = createRequire(import.meta.url);

/** A larger library is sampled evenly, so that all its trees fit in memory at once. */
const mostBytes = 16e6;

function inFreshProcess<T>(job: string, module: string, input: string): T {
  const source = readFileSync(new URL("worker.ts", import.meta.url), "utf8");
  const { code } = transform(source, { transforms: ["typescript"], disableESTransforms: true });
  const args = ["--expose-gc", "--max-old-space-size=8192", save("language-worker.js", code), job, module, input];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8" })) as T;
}

function medians(runs: number, jobs: Parameters<typeof inFreshProcess>[]): number[] {
  return costsInTurns(
    runs,
    runs >> 1,
    jobs.map((job) => () => [inFreshProcess<number>(...job)]),
  ).flat();
}

export async function benchLanguage(language: Language): Promise<void> {
  const { name, grammar, reference, lezer, line } = language;
  const ours = await bundle(name, `import parser from ${JSON.stringify(grammar)};\nexport default parser.parse;`);
  const peer = await bundle(
    `lezer-${name}`,
    `import { parser } from "${lezer.name}";\nexport default (text) => parser.parse(text);`,
  );

  const allBytes = language.files().reduce((sum, path) => sum + statSync(path).size, 0);
  const sources = accepted(language, readCorpus(language, Math.ceil(allBytes / mostBytes)));
  const bytes = sources.reduce((sum, { text }) => sum + Buffer.byteLength(text), 0);
  const list = save(`${name}-files.json`, JSON.stringify(sources.map(({ path }) => path)));
  const figuresOf = ({ milliseconds, megabytes }: Cost) => [milliseconds, megabytes];
  const costs = costsInTurns(3, 1, [
    () => figuresOf(inFreshProcess("parse", ours.path, list)),
    () => figuresOf(reference.measure(sources.map(({ text }) => text))),
    () => figuresOf(inFreshProcess("parse", peer.path, list)),
  ]);
  printTable(
    `${name}: ${sources.length} files, ${(bytes / 1e6).toFixed(1)} MB, to trees`,
    ["Parser", "MB/s", "Gramloom's speed ratio", "peak MB with all trees"],
    costs.map(([milliseconds, megabytes], index) => [
      ["Gramloom", reference.name, lezer.name][index],
      bytes / 1e3 / milliseconds,
      (milliseconds / costs[0][0]).toFixed(2),
      megabytes,
    ]),
  );

  const compiles = medians(3, [
    ["compile", fileURLToPath(new URL("../../../../dist/index.js", import.meta.url)), grammar],
    ["compileLezer", resolve("@lezer/generator"), join(dirname(resolve(lezer.name)), "..", lezer.grammar)],
  ]);
  const starts = medians(11, [
    ["start", ours.path, line],
    ["start", peer.path, line],
  ]);
  const row = (title: string, [own, other]: number[]) => [title, own, other, (own / other).toFixed(2)];
  printTable(
    `${name}: the parser itself, timed in fresh processes`,
    ["Cost", "Gramloom", lezer.name, "Ratio"],
    [
      row("Compile the grammar, ms", compiles),
      row("Load and parse one line, ms", starts),
      row("Gzipped bundle, KB", [ours.gzipped / 1e3, peer.gzipped / 1e3]),
    ],
  );
}
