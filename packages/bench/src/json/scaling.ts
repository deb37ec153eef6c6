import { readFileSync } from "node:fs";
import { engines } from "@gramloom/core/options";
import { bundle } from "../measure/bundle.ts";
import { timeWarm } from "../measure/compare.ts";
import { save } from "../measure/files.ts";
import { printTable } from "../measure/table.ts";
import { example } from "./contenders.ts";
import { countries } from "./run.ts";

/** What ten times the input costs on each engine. */
export async function scaling(): Promise<void> {
  const text = readFileSync(countries, "utf8");
  const [small, large] = [7, 70].map((count) => save(`countries-${count}.json`, `[${Array(count).fill(text).join()}]`));
  const rows = [];
  for (const engine of engines.filter((own) => own !== "auto")) {
    const own = await bundle(example(engine), { engine });
    const [before, after] = [timeWarm(own, small), timeWarm(own, large)];
    rows.push([engine, after.milliseconds / before.milliseconds, after.megabytes / before.megabytes]);
  }
  printTable("100 MB of JSON against 10 MB", ["Engine", "Time ratio", "Memory ratio"], rows);
}
