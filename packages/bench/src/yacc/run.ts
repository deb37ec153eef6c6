// Compile time on a large yacc grammar, beside Bison. The command pays for Node's start-up and for cold
// code, and a dev server that compiles again does not.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { gramloom } from "@gramloom/test/gramloom";
import { compileAfresh } from "../compile/grammars.ts";
import { save, workFolder } from "../measure/files.ts";
import { printTable } from "../measure/table.ts";
import { timeInTurns } from "../measure/timing.ts";
import { generateYacc } from "./generate.ts";

const cli = fileURLToPath(new URL("../../../../dist/cli.js", import.meta.url));

/** What it prints on standard error. */
function run(command: string, ...args: string[]): string {
  const { status, stderr, error } = spawnSync(command, args, {
    cwd: workFolder,
    encoding: "utf8",
    env: { ...process.env, LC_ALL: "C" },
  });
  if (status !== 0) throw new Error(`${command} failed: ${error?.message ?? stderr}`);
  return stderr;
}

function conflictsIn(messages: string): string {
  return ["shift", "reduce"].map((kind) => new RegExp(`(\\d+) ${kind}/reduce`).exec(messages)?.[1] ?? 0).join(" + ");
}

export async function yacc(): Promise<void> {
  const { source, productions, keywords } = generateYacc();
  const { grammar } = gramloom.convert(source);
  save("large.y", source);

  const bison = () => run("bison", "-o", "large.c", "large.y");
  const build = () => {
    // A new text each time, or the cache would answer.
    save("large.grammar", `${grammar}// ${performance.timeOrigin + performance.now()}\n`);
    return run(process.execPath, cli, "build", "large.grammar");
  };
  const conflicts = [bison(), build()].map(conflictsIn);
  if (conflicts[0] !== conflicts[1]) throw new Error(`The conflicts differ: ${conflicts.join(" and ")}.`);

  const times = timeInTurns(7, [bison, build, () => compileAfresh(grammar)]);
  const theirs = /#define YYNSTATES +(\d+)/.exec(readFileSync(`${workFolder}large.c`, "utf8"))![1];
  const ours = `${gramloom.analyze(grammar).states}`;
  const rows = [
    ["bison", theirs],
    ["gramloom build", ours],
    ["compile(), warm", ours],
  ];
  printTable(
    `A yacc grammar of ${productions} productions and ${keywords} keywords`,
    ["Compiler", "States", "ms", "Time ratio"],
    rows.map((row, index) => [...row, times[index], (times[index] / times[0]).toFixed(2)]),
  );
}
