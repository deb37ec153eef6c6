// The LR automaton without Recur and Return, and with them.
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type { Engine } from "@gramloom/core";
import { predictingAll, predictingToSave, splitStates } from "@gramloom/core/automata";
import { lrAnalysisOf } from "@gramloom/test/automata";
import { commandGrammar, commandScript } from "@gramloom/test/generators/commands";
import { generateSql } from "@gramloom/test/generators/sql-scripts";
import { gramloom } from "@gramloom/test/gramloom";
import { bundle, entryOf } from "../measure/bundle.ts";
import { timeWarm } from "../measure/compare.ts";
import { save } from "../measure/files.ts";
import type { Bundle } from "../measure/model.ts";
import { printTable } from "../measure/table.ts";
import { timeInTurns } from "../measure/timing.ts";
import type { Settings } from "../settings.ts";
import { example, sizeOf, type Subject } from "./examples.ts";

const commandCount = 300;

function sizesOf({ name, source, filename }: Subject): (string | number)[] {
  const plain = lrAnalysisOf(source, 3, filename);
  const { lalr } = plain.search;
  const analyses = [plain, predictingAll(lalr, 3), predictingToSave(lalr, 3, 1) ?? plain];
  const sizes = analyses.map(({ search, decisions }) => sizeOf(search.lalr, splitStates(search.lalr, decisions)));
  return [name, ...sizes.map(({ states }) => `${states}`), ...sizes.map(({ bytes }) => bytes / 1e3)];
}

async function costsOf({ name, source, filename }: Subject, input: string, engines: Engine[], rounds: number) {
  const bundles: Bundle[] = [];
  for (const engine of engines) bundles.push(await bundle(entryOf(filename), { engine }));
  const compiling = timeInTurns(
    rounds,
    engines.map((engine) => () => gramloom.compile(source, { filename, engine })),
  );
  const runs = Array.from({ length: rounds }, () => bundles.map((own) => timeWarm(own, input)));
  if (new Set(runs[0].map(({ digest }) => digest)).size > 1)
    throw new Error(`The engines give different values for ${name}.`);
  const parsing = bundles.map((_, index) => Math.min(...runs.map((round) => round[index].milliseconds)));
  return engines.map((engine, index) => [
    `${name}, ${engine}`,
    bundles[index].gzipped / 1e3,
    compiling[index],
    (compiling[index] / compiling[0]).toFixed(2),
    (parsing[index] / parsing[0]).toFixed(2),
  ]);
}

export async function recur({ isQuick }: Settings): Promise<void> {
  const source = commandGrammar(commandCount);
  const commands = { name: "Commands", source, filename: save("commands.grammar", source) };
  const [sql, javascript] = ["SQL", "JavaScript"].map(example);
  printTable(
    "States, and KB of the table gzipped: in LR, with all calls predicted that can be, and with those that save states",
    ["Grammar", "LR states", "All", "Saving", "LR KB", "All", "Saving"],
    [sql, ...["GraphQL", "Go", "Python"].map(example), javascript, commands].map(sizesOf),
  );

  const rounds = isQuick ? 1 : 3;
  const react = join(
    dirname(createRequire(import.meta.url).resolve("react-dom")),
    "cjs/react-dom-client.development.js",
  );
  printTable(
    "What that costs",
    ["Grammar and engine", "Bundle KB", "Compile ms", "Compile time ratio", "Parse time ratio"],
    [
      ...(await costsOf(sql, save("queries.sql", generateSql(500_000).text), ["lr", "recur"], rounds)),
      ...(await costsOf(javascript, react, ["lr", "recur"], rounds)),
      ...(await costsOf(
        commands,
        save("commands.txt", commandScript(commandCount, 8000)),
        ["lr", "recur", "auto"],
        rounds,
      )),
    ],
  );
}
