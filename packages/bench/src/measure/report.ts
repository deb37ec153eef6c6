// The tables of a comparison. A ratio is the first parser's speed over another's, so above 1 the first is faster.
import { statSync } from "node:fs";
import type { BundledParser, Comparison, Figures, Workload } from "./model.ts";
import { printTable } from "./table.ts";

type Time = "first" | "warm" | "kept";

const ratio = (subject: Figures, other: Figures, time: Time) =>
  subject[time] && other[time] ? (other[time] / subject[time]).toFixed(2) : "";
const hostsOf = (rows: Figures[]) => [...new Set(rows.flatMap(({ host }) => host ?? []))];
/** A parser that is not JavaScript stands beside those of every host. */
const rowsIn = (rows: Figures[], host: string) => rows.filter((row) => (row.host ?? host) === host);

function sizeOf({ files, repeats = 1 }: Workload): string {
  const bytes = repeats * files.reduce((sum, path) => sum + statSync(path).size, 0);
  const size = bytes < 1e5 ? `${bytes.toLocaleString("en")} bytes` : `${(bytes / 1e6).toFixed(1)} MB`;
  return files.length > 1 ? `${files.length} files, ${size}` : size;
}

export function printComparison(workload: Workload, { name, rows }: Comparison): void {
  const titles: Record<Time, string> = { first: "First pass", warm: "Warm", kept: "Trees kept" };
  const times: Time[] = rows.some(({ kept }) => kept) ? ["first", "warm", "kept"] : ["first", "warm"];
  printTable(
    `${name}, ${sizeOf(workload)}:`,
    ["Parser", "Host", ...times.flatMap((time) => [`${titles[time]} ms`, "Ratio"]), "Peak MB"],
    hostsOf(rows).flatMap((host) =>
      rowsIn(rows, host).map((row, index, [subject]) => [
        row.name,
        row.host ?? "",
        ...times.flatMap((time) => [row[time] ?? "", index ? ratio(subject, row, time) : ""]),
        row.megabytes ?? "",
      ]),
    ),
  );
}

export function printSizes(parsers: BundledParser[]): void {
  const rows = parsers.map(({ name, bundle }) => [name, (bundle.gzipped / 1e3).toFixed(2)]);
  printTable("Bundles:", ["Parser", "Gzipped KB"], rows);
}

/** A row for each workload and main peer. */
export function printSummary(comparisons: Comparison[]): void {
  const hosts = hostsOf(comparisons.flatMap(({ rows }) => rows));
  const lines = comparisons.flatMap(({ name, rows }) => {
    const [, ...peers] = new Set(rows.filter(({ isSecondary }) => !isSecondary).map((row) => row.name));
    return peers.map((peer) => [
      name,
      peer,
      ...hosts.flatMap((host) => {
        const [subject, ...others] = rowsIn(rows, host);
        const other = others.find((row) => row.name === peer)!;
        return [ratio(subject, other, "first"), ratio(subject, other, "warm")];
      }),
    ]);
  });
  const head = ["Work", "Peer", ...hosts.flatMap((host) => [`${host}, first pass`, "Warm"])];
  if (lines.length) printTable("Gramloom's speed over each peer's:", head, lines);
}
