// The dev server's memory over a thousand edits of a grammar, each of which is watched, compiled and served.
import { once } from "node:events";
import { readFileSync, rmSync, mkdirSync, writeFileSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { startDevServer } from "./measure/dev-server.ts";
import { workFolder } from "./measure/files.ts";
import { printTable } from "./measure/table.ts";

const [rounds, roundsPerRow] = [1000, 200];
const root = `${workFolder}reloads`;

async function liveMegabytes(): Promise<number> {
  setFlagsFromString("--expose-gc");
  // The cache writes its last entry a moment later.
  await setTimeout(300);
  runInNewContext("gc(); gc();");
  const { heapUsed, external } = process.memoryUsage();
  return (heapUsed + external) / 1e6;
}

export async function reloads(): Promise<void> {
  const grammar = readFileSync(new URL("../../../examples/calculator/src/calc.grammar", import.meta.url), "utf8");
  const mark = (round: number) => `Edit${round}`;
  const edit = (round: number) => writeFileSync(`${root}/calc.grammar`, `${grammar}\nstart ${mark(round)} = Expr;\n`);
  rmSync(root, { recursive: true, force: true });
  mkdirSync(root, { recursive: true });
  writeFileSync(`${root}/main.js`, 'import "./calc.grammar";\nimport.meta.hot.accept("./calc.grammar", () => {});\n');
  edit(0);

  const { server, url } = await startDevServer(root);
  const sizes: number[] = [];
  try {
    const get = async (path: string) => (await fetch(url + path)).text();
    await get("main.js");
    await get("calc.grammar?import");
    for (let round = 1; round <= rounds; round++) {
      // The watcher drops a change that comes within 50 ms of the last.
      await setTimeout(60);
      const noticed = once(server.watcher, "change", { signal: AbortSignal.timeout(10_000) });
      edit(round);
      await noticed;
      await setTimeout(5);
      const code = await get(`calc.grammar?import&t=${Date.now()}`);
      if (!code.includes(mark(round))) throw new Error(`The server did not serve edit ${round}.`);
      if (round % roundsPerRow === 0) sizes.push(await liveMegabytes());
    }
  } finally {
    await server.close();
  }
  printTable(
    "The dev server's live memory",
    ["Reloads", "MB", "KB a reload since the row before"],
    sizes.map((size, row) => [
      String((row + 1) * roundsPerRow),
      size,
      row ? (((size - sizes[row - 1]) * 1000) / roundsPerRow).toFixed(1) : "",
    ]),
  );
}
