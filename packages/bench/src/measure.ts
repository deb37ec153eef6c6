// Bundles a contender for production, and times it in a process of its own.
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build, type Plugin } from "rolldown";
import { transform } from "sucrase";
import { gramloom } from "@gramloom/test/gramloom";
import type { EngineOptions } from "@gramloom/core";

export const workFolder = fileURLToPath(new URL("../dist/", import.meta.url));

export interface Bundle {
  path: string;
  gzipped: number;
}

export function save(name: string, text: string): string {
  mkdirSync(workFolder, { recursive: true });
  writeFileSync(workFolder + name, text);
  return workFolder + name;
}

/** `entry` is the code of a module whose default export parses a text. */
export async function bundle(name: string, entry: string, options: EngineOptions = {}): Promise<Bundle> {
  const grammars: Plugin = {
    name: "grammars",
    transform: {
      filter: { id: /\.grammar$/ },
      handler: (source, filename) => ({
        code: gramloom.compile(source, { ...options, filename }).code,
        moduleType: "js",
      }),
    },
  };
  const stem = name.replace(/\W+/g, "-");
  const path = `${workFolder}${stem}.bundle.js`;
  await build({
    input: save(`${stem}.entry.js`, entry),
    plugins: [grammars],
    logLevel: "silent",
    output: { file: path, minify: true, comments: false },
  });
  return { path, gzipped: gzipSync(readFileSync(path), { level: 9 }).length };
}

export interface Timing {
  /** The median of the timed runs. */
  milliseconds: number;
  /** The process's peak resident memory after one parse, over what it had with the input read. */
  megabytes: number;
  /** A hash of the value as JSON. */
  digest: string;
}

export function time({ path }: Bundle, inputFile: string, repeats = 1): Timing {
  const source = readFileSync(new URL("worker.ts", import.meta.url), "utf8");
  const worker = save("worker.js", transform(source, { transforms: ["typescript"], disableESTransforms: true }).code);
  return JSON.parse(
    execFileSync(process.execPath, ["--max-old-space-size=8192", worker, path, inputFile, `${repeats}`], {
      encoding: "utf8",
    }),
  ) as Timing;
}

export function medianOf(runs: number, work: () => unknown): number {
  const times = Array.from({ length: runs }, () => {
    const start = performance.now();
    work();
    return performance.now() - start;
  });
  return times.sort((a, b) => a - b)[runs >> 1];
}

/** For each cost that each job gives, that of this rank from the least. The jobs take turns, to share the busy spells. */
export function costsInTurns(rounds: number, rank: number, jobs: (() => number[])[]): number[][] {
  const results = Array.from({ length: rounds }, () => jobs.map((job) => job()));
  return results[0].map((figures, job) =>
    figures.map((_, figure) => results.map((round) => round[job][figure]).sort((a, b) => a - b)[rank]),
  );
}

/** Median milliseconds. The jobs take turns, so that a busy moment of the machine slows them all alike. */
export function timeInTurns(rounds: number, jobs: (() => unknown)[]): number[] {
  const times = jobs.map((): number[] => []);
  for (let round = -Math.ceil(rounds / 4); round < rounds; round++) {
    for (const [index, job] of round % 2 ? jobs.entries() : [...jobs.entries()].reverse()) {
      const start = performance.now();
      job();
      if (round >= 0) times[index].push(performance.now() - start);
    }
  }
  return times.map((own) => own.sort((a, b) => a - b)[rounds >> 1]);
}

export function printTable(title: string, head: string[], rows: (string | number)[][]): void {
  const format = (cell: string | number) =>
    typeof cell === "string" ? cell : cell >= 100 ? cell.toFixed(0) : cell.toPrecision(cell >= 10 ? 3 : 2);
  const cells = [head, ...rows.map((row) => row.map(format))];
  const widths = head.map((_, column) => Math.max(...cells.map((row) => row[column].length)));
  const line = (row: string[]) =>
    `| ${row.map((cell, column) => (column ? cell.padStart(widths[column]) : cell.padEnd(widths[column]))).join(" | ")} |`;
  const rule = widths.map((width, column) => (column ? `${"-".repeat(width - 1)}:` : "-".repeat(width)));
  console.log(["", title, "", line(head), line(rule), ...cells.slice(1).map(line)].join("\n"));
}
