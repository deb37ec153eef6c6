// gramloom/lezer beside Lezer's own parsers, on a megabyte in a CodeMirror document.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { readSources } from "@gramloom/test/languages/corpus";
import { javascriptFolder } from "@gramloom/test/languages/javascript";
import { python } from "@gramloom/test/languages/python";
import { bundle } from "../measure/bundle.ts";
import { save } from "../measure/files.ts";
import { nodeOf } from "../measure/hosts.ts";
import { printTable } from "../measure/table.ts";
import { median } from "../measure/timing.ts";
import type { Settings } from "../settings.ts";
import type { Figures } from "./worker.ts";

const { resolve } = createRequire(import.meta.url);
const pathOf = (relative: string) => JSON.stringify(fileURLToPath(new URL(relative, import.meta.url)));

/** The modules at the top of the library, one after another. */
function pythonText(): string {
  const paths = python.files();
  const top = Math.min(...paths.map((path) => dirname(path).length));
  const modules = paths.filter((path) => dirname(path).length === top);
  return readSources(modules, 1).reduce((all, { text }) => (all.length < 1e6 ? all + text : all), "");
}

function javascriptText(): string {
  return readFileSync(join(dirname(resolve("react-dom")), "cjs", "react-dom-client.development.js"), "utf8");
}

function percentile(values: number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1];
}

async function compareOn(name: string, grammar: string, peer: string, text: string, settings: Settings): Promise<void> {
  const worker = await bundle(`import ${pathOf("worker.ts")};`);
  const bundles = [
    await bundle(`import * as grammar from ${JSON.stringify(grammar)};
      import { lezerParser } from ${pathOf("../../../../dist/lezer.js")};
      export default lezerParser(grammar);`),
    await bundle(`export { parser as default } from "${peer}";`),
  ];
  const file = save(`megabyte.${name}`, text);
  const run = <Job extends keyof Figures>(path: string, job: Job, count = 0, node = process.execPath) =>
    JSON.parse(
      execFileSync(node, ["--expose-gc", worker.path, path, file, job, `${count}`], { encoding: "utf8" }),
    ) as Figures[Job];

  const [keystrokes, edits, rounds] = settings.isQuick ? [40, 200, 1] : [600, 10_000, settings.rounds];
  const nodes = settings.hosts.flatMap((host) => (host.startsWith("node") ? nodeOf(host.slice(4)) : []));
  const firstOn = (node: string) => {
    const times = Array.from({ length: rounds }, () => bundles.map(({ path }) => run(path, "first", 0, node)));
    return bundles.map((_, own) => median(times.map((both) => both[own])));
  };
  const parsed = bundles.map(({ path }) => run(path, "parse"));
  const typed = bundles.map(({ path }) => run(path, "type", keystrokes));
  const parsing = (field: keyof Figures["parse"]) => parsed.map((own) => own[field]);
  const typing = (field: keyof Figures["type"], share: number) => typed.map((own) => percentile(own[field], share));
  const rows: [string, number[]][] = [
    ...nodes.map(({ node, name: host }): [string, number[]] => [`First parse on ${host}, ms`, firstOn(node)]),
    ["Whole parse, warm, ms", parsing("warm")],
    ["Longest `advance`, ms", parsing("longestSlice")],
    ["Tree, MB", parsing("size")],
    ["Keystroke, median, ms", typing("valid", 0.5)],
    ["Keystroke, 95th percentile, ms", typing("valid", 0.95)],
    ["With an unclosed bracket, median, ms", typing("unclosed", 0.5)],
    ["With an unclosed bracket, 95th percentile, ms", typing("unclosed", 0.95)],
    ["Typing or deleting that bracket, median, ms", typing("bracket", 0.5)],
    ["Typing or deleting that bracket, worst, ms", typing("bracket", 1)],
  ];
  printTable(
    `Editing ${(text.length / 1e6).toFixed(2)} million characters of ${name}:`,
    ["", "Gramloom", peer, "Ratio"],
    rows.map(([title, [ours, theirs]]) => [title, ours, theirs, theirs / ours]),
  );
  const { process: sizes, tree } = run(bundles[0].path, "endure", edits);
  const listed = (own: number[]) => own.map((size) => size.toFixed(2)).join(", ");
  console.log(`\nMB in use with Gramloom at first, and after each ${edits / 10} edits: ${listed(sizes)}`);
  console.log(`MB of its tree after them all, and of a fresh one: ${listed(tree)}`);
}

export async function incremental(settings: Settings): Promise<void> {
  await compareOn("Python", python.grammar, "@lezer/python", pythonText(), settings);
  await compareOn(
    "JavaScript",
    `${javascriptFolder}javascript.grammar`,
    "@lezer/javascript",
    javascriptText(),
    settings,
  );
}
