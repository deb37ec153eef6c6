import type { Options } from "@gramloom/core";
import { gramloom } from "@gramloom/test/gramloom";
import { compileAfresh } from "../compile/grammars.ts";
import { bundle, entryOf } from "../measure/bundle.ts";
import { compare, timeWarm } from "../measure/compare.ts";
import { save } from "../measure/files.ts";
import type { Bundle } from "../measure/model.ts";
import { printTable } from "../measure/table.ts";
import { timeInTurns } from "../measure/timing.ts";
import { generateSql } from "@gramloom/test/generators/sql-scripts";
import { sqlGrammar, sqlNeedingTwoTokens } from "@gramloom/test/generators/sql-grammars";
import type { Settings } from "../settings.ts";

const options: Options = { engine: "lr" };

/** The engines that take the SQL example, against `lr`. */
export async function sql(settings: Settings): Promise<void> {
  const engines = ["lr", "compact", "elr", "graph", "earley"] as const;
  const files = [save("queries.sql", generateSql(settings.isQuick ? 50_000 : 1_000_000).text)];
  const entry = entryOf(save("sql.grammar", sqlGrammar));
  const contenders = [];
  for (const engine of engines) contenders.push({ name: engine, bundle: await bundle(entry, { engine }) });
  await compare([{ name: "SQL", files, hasSameValues: true }], contenders, settings);
  const times = timeInTurns(
    3,
    engines.map((engine) => () => compileAfresh(sqlGrammar, { engine })),
  );
  printTable(
    "Compiling the SQL example, warm:",
    ["Engine", "ms"],
    engines.map((engine, index) => [engine, times[index]]),
  );
}

/** What one spot that needs two tokens of lookahead costs the whole grammar. */
export async function lookahead(): Promise<void> {
  const sources = [sqlGrammar, sqlNeedingTwoTokens];
  const { text } = generateSql(500_000);
  const input = save("queries.sql", text);
  const bundles: Bundle[] = [];
  for (const [index, source] of sources.entries()) {
    bundles.push(await bundle(entryOf(save(`sql-${index}.grammar`, source)), options));
  }
  // Processes differ by more than the grammars do, so each gets several.
  const rounds = Array.from({ length: 5 }, () => bundles.map((own) => timeWarm(own, input)));
  if (rounds[0][0].digest !== rounds[0][1].digest) throw new Error("The two grammars give different trees.");
  const parsing = bundles.map((_, index) => Math.min(...rounds.map((round) => round[index].milliseconds)));
  const compiling = timeInTurns(
    151,
    sources.map((source) => () => compileAfresh(source, options)),
  );
  const rows = sources.map((source, index) => {
    const analysis = gramloom.analyze(source, options);
    return [
      `LR(${analysis.lookahead})`,
      `${analysis.states}`,
      compiling[index],
      (compiling[index] / compiling[0]).toFixed(2),
      text.length / 1e3 / parsing[index],
      (parsing[index] / parsing[0]).toFixed(2),
    ];
  });
  const head = ["Grammar", "States", "Compile ms", "Compile time ratio", "Warm MB/s", "Parse time ratio"];
  printTable("SQL, without and with one spot that needs two tokens", head, rows);
}
