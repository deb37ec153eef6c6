// The constructions of Breveglieri et al. and of Ouyang et al.: the compact pilot, Earley's tables and free positions.
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import {
  buildPilot,
  everyToken,
  machineNet,
  numbering,
  packedNumbers,
  packedRows,
  pilotTables,
  rowOf,
} from "@gramloom/core/automata";
import { grammarOf } from "@gramloom/test/automata";
import { gramloom } from "@gramloom/test/gramloom";
import { compileAfresh } from "../compile/grammars.ts";
import { printTable } from "../measure/table.ts";
import { timeInTurns } from "../measure/timing.ts";
import type { Settings } from "../settings.ts";
import { example, type Subject } from "./examples.ts";

type Compiler = typeof gramloom;

const kilobytes = (text: string) => gzipSync(text, { level: 9 }).length / 1e3;

/** A grammar as it was in the first release, which any other build can compile too. */
function released(name: string): Subject {
  const filename = fileURLToPath(new URL(`../../../../test/release/${name.toLowerCase()}.grammar`, import.meta.url));
  return { name, source: readFileSync(filename, "utf8"), filename };
}

/** The full pilot and the compact one. */
function pilotRow({ name, source, filename }: Subject, rounds: number): (string | number)[] {
  const net = machineNet(grammarOf(source, filename));
  const everywhere = new Map(net.items.map(({ symbol }) => [symbol, everyToken]));
  const builds = [everywhere, undefined].map((keptApart) => () => {
    const idOf = numbering<string | object>();
    return pilotTables(buildPilot(net, keptApart)!, { branchList: (own) => idOf(own.join()), ending: idOf });
  });
  const tables = builds.map((build) => build());
  const sizes = tables.map(({ rows, width, columns, movePointers }) =>
    kilobytes(
      [
        packedRows(rows.map(rowOf), width),
        ...[...Object.values(columns), movePointers.flat()].map(packedNumbers),
      ].join(),
    ),
  );
  const states = tables.map(({ rows }) => `${rows.length - net.entries.length}`);
  return [name, ...states, ...sizes, ...timeInTurns(rounds, builds)];
}

function earleyRow(compiler: Compiler, { source, filename }: Subject, rounds: number): (string | number)[] {
  const options = { filename, engine: "earley" } as const;
  const { code } = compiler.compile(source, options);
  const tables = code
    .match(
      /^const \$(earley(Table|Items|Moves|Sets)|corners|empty(Pairs|Rivals)|slotStarts|itemStarts|tailExits) = .*/gm,
    )!
    .join();
  const compiling = timeInTurns(rounds, [() => compileAfresh(source, options, compiler)]);
  return [`${compiler.analyze(source, options).states}`, kilobytes(tables), ...compiling];
}

/** A right recursion whose rest is an empty rule, and which the next token never ends. */
async function recursionRow(compiler: Compiler, rounds: number): Promise<number[]> {
  const source = `S = L | "(" L "x"; L = "x" L Mark | "x"; Mark = ();`;
  const { default: parser } = await compiler.createParser(source, { engine: "earley" });
  const jobs = [200, 800].map((length) => () => parser.parse("x".repeat(length), { maxSteps: Infinity }));
  const [short, long] = timeInTurns(rounds, jobs);
  return [short, long, long / short];
}

function freeRow(compiler: Compiler, { source, filename }: Subject, rounds: number): (string | number)[] {
  const positions = compiler.freePositions(source, { filename }).flatMap(({ free }) => free);
  // A new name each time, so that nothing is remembered of the file.
  let runs = 0;
  const [finding, compiling] = timeInTurns(rounds, [
    () => compiler.freePositions(source, { filename: `${filename}.${++runs}` }),
    () => compileAfresh(source, { filename }, compiler),
  ]);
  const counts = [compiler.analyze(source, { filename }).states, positions.length, positions.filter(Boolean).length];
  return [...counts.map(String), finding, compiling, (finding / compiling).toFixed(2)];
}

export async function nets({ isQuick, against }: Settings): Promise<void> {
  const rounds = isQuick ? 1 : 5;
  const builds: [string, Compiler][] = [["", gramloom]];
  if (against)
    builds.push([
      ` in ${basename(against)}`,
      (await import(pathToFileURL(join(against, "dist/index.js")).href)) as Compiler,
    ]);
  const subjects = (isQuick ? ["SQL"] : ["SQL", "Python"]).map(released);
  const rowsOf = (rowFor: typeof earleyRow) =>
    subjects.flatMap((subject) =>
      builds.map(([where, own]) => [subject.name + where, ...rowFor(own, subject, rounds)]),
    );

  printTable(
    "The full pilot and the compact one: states, KB of the tables gzipped, and ms to build them",
    ["Grammar", "Full states", "Compact", "Full KB", "Compact", "Full ms", "Compact"],
    ["JSON", "GraphQL", "SQL"].map((name) => pilotRow(example(name), rounds)),
  );
  printTable("Earley's tables", ["Grammar", "Items", "Tables KB", "Compile ms"], rowsOf(earleyRow));
  const recursions = [];
  for (const [where, own] of builds) recursions.push([`Gramloom${where}`, ...(await recursionRow(own, rounds))]);
  printTable(
    "Earley on a right recursion with an empty rest",
    ["Parser", "200 tokens, ms", "800 tokens, ms", "Ratio"],
    recursions,
  );
  printTable(
    "Free positions",
    ["Grammar", "States", "Positions", "Free", "freePositions ms", "Compile ms", "Ratio"],
    rowsOf(freeRow),
  );
}
