// How well a conflict is traced to its cause, over every one-place deletion in the examples.
import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { deletionsOf, isWellReported, reportsAddedTo } from "@gramloom/test/generators/deletions";
import { printTable } from "./measure/table.ts";
import type { Settings } from "./settings.ts";

const cwd = fileURLToPath(new URL("../../../examples/", import.meta.url));

function grammarsIn(folder: string): string[] {
  return readdirSync(cwd + folder, { withFileTypes: true }).flatMap((entry) => {
    if (entry.isDirectory()) return entry.name === "node_modules" ? [] : grammarsIn(`${folder}${entry.name}/`);
    return entry.name.endsWith(".grammar") ? folder + entry.name : [];
  });
}

export async function deletions({ isQuick }: Settings): Promise<void> {
  const misses: (string | number)[][] = [];
  const counts = grammarsIn("")
    .sort()
    .flatMap((path) => {
      const text = readFileSync(cwd + path, "utf8");
      const all = deletionsOf(text).slice(0, isQuick ? 1 : undefined);
      const reportsAfter = reportsAddedTo(text, cwd + path);
      const outcomes = all.map((deletion) => ({ deletion, reports: reportsAfter(deletion) }));
      const conflicting = outcomes.filter(({ reports }) => reports.length);
      const missed = conflicting.filter(({ deletion, reports }) => !isWellReported(deletion, reports));
      for (const { deletion, reports } of missed)
        misses.push([path, deletion.name, reports.map(({ line }) => line).join()]);
      return all.length ? { path, figures: [all.length, conflicting.length, conflicting.length - missed.length] } : [];
    });
  const total = [0, 1, 2].map((column) => counts.reduce((sum, { figures }) => sum + figures[column], 0));
  printTable(
    "One restriction, level, bound or attribute use deleted",
    ["Example", "Deletions", "That conflict", "Well reported", "Share"],
    [...counts, { path: "All", figures: total }].map(({ path, figures }) => [
      path,
      ...figures.map(String),
      figures[1] ? `${Math.floor((100 * figures[2]) / figures[1])}%` : "",
    ]),
  );
  if (misses.length) printTable("Those not well reported", ["Example", "Deletion", "Lines of the reports"], misses);
}
