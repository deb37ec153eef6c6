// The dev server's memory over a thousand edits of a grammar, each of which is watched, compiled and served.
import { readFileSync, rmSync, mkdirSync, writeFileSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { startDevServer } from "./measure/dev-server.ts";
import { workFolder } from "./measure/files.ts";
import { printTable } from "./measure/table.ts";

const [rounds, roundsPerRow] = [1000, 200];
const root = `${workFolder}reloads`;

/** Only the resident size counts the compiler's thread. */
async function megabytes(): Promise<{ live: number; resident: number }> {
  setFlagsFromString("--expose-gc");
  // The cache writes its last entry a moment later.
  await setTimeout(300);
  runInNewContext("gc(); gc();");
  const { heapUsed, external, rss } = process.memoryUsage();
  return { live: (heapUsed + external) / 1e6, resident: rss / 1e6 };
}

export async function reloads(): Promise<void> {
  const grammar = readFileSync(new URL("../../../examples/calculator/src/calc.grammar", import.meta.url), "utf8");
  const mark = (round: number) => `Edit${round}`;
  const edit = (round: number) => writeFileSync(`${root}/calc.grammar`, `${grammar}\nstart ${mark(round)} = Expr;\n`);
  rmSync(root, { recursive: true, force: true });
  mkdirSync(root, { recursive: true });
  writeFileSync(`${root}/main.js`, 'import "./calc.grammar";\nimport.meta.hot.accept("./calc.grammar", () => {});\n');
  edit(0);

  const { server, url, afterSaving } = await startDevServer(root);
  const sizes: Awaited<ReturnType<typeof megabytes>>[] = [];
  try {
    const get = async (path: string) => (await fetch(url + path)).text();
    await get("main.js");
    await get("calc.grammar?import");
    for (let round = 1; round <= rounds; round++) {
      // The watcher drops a change that comes within 50 ms of the last.
      await setTimeout(60);
      await afterSaving(() => edit(round));
      const code = await get(`calc.grammar?import&t=${Date.now()}`);
      if (!code.includes(mark(round))) throw new Error(`The server did not serve edit ${round}.`);
      if (round % roundsPerRow === 0) sizes.push(await megabytes());
    }
  } finally {
    await server.close();
  }
  printTable(
    "The dev server's memory",
    ["Reloads", "live MB", "KB a reload since the row before", "resident MB"],
    sizes.map(({ live, resident }, row) => [
      String((row + 1) * roundsPerRow),
      live,
      row ? (((live - sizes[row - 1].live) * 1000) / roundsPerRow).toFixed(1) : "",
      resident,
    ]),
  );
}
