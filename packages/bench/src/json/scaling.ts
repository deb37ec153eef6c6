import { readFileSync } from "node:fs";
import { engines } from "@gramloom/core/options";
import { bundle, printTable, save, time } from "../measure.ts";
import { example } from "./contenders.ts";
import { files } from "./run.ts";

/** What ten times the input costs on each engine. */
export async function scaling(): Promise<void> {
  const text = readFileSync(files[0], "utf8");
  const [small, large] = [7, 70].map((count) => save(`countries-${count}.json`, `[${Array(count).fill(text).join()}]`));
  const rows = [];
  for (const engine of engines.filter((own) => own !== "auto")) {
    const own = await bundle(engine, example(engine), { engine });
    const [before, after] = [time(own, small), time(own, large)];
    rows.push([engine, after.milliseconds / before.milliseconds, after.megabytes / before.megabytes]);
  }
  printTable("100 MB of JSON against 10 MB", ["Engine", "Time ratio", "Memory ratio"], rows);
}
