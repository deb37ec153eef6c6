// How long another request to the dev server waits while the Python grammar compiles.
import { once } from "node:events";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import { startDevServer } from "./measure/dev-server.ts";
import { workFolder } from "./measure/files.ts";
import { printTable } from "./measure/table.ts";

const rounds = 3;
const root = `${workFolder}waits`;

/** In milliseconds: how long a request waited, and how much CPU time the server's thread used meanwhile. */
type Wait = [waited: number, worked: number];

/** A thread asks, since the server's own could not while it is blocked. A message fetches its waits since the last. */
const client = `
  const { parentPort, workerData } = require("node:worker_threads");
  const waits = [];
  const worked = () => parseInt(require("node:fs").readFileSync("/proc/self/schedstat", "utf8")) / 1e6;
  parentPort.on("message", () => ask(() => parentPort.postMessage(waits.splice(0))));
  function ask(then) {
    const [start, before] = [performance.now(), worked()];
    require("node:http").get(workerData, (response) => {
      if (response.statusCode !== 200) throw new Error("The plain module was not served.");
      response.resume().on("end", () => then(waits.push([performance.now() - start, worked() - before])));
    });
  }
  (function again() {
    ask(() => setTimeout(again, 5));
  })();`;

export async function waits(): Promise<void> {
  rmSync(root, { recursive: true, force: true });
  mkdirSync(root, { recursive: true });
  writeFileSync(`${root}/plain.js`, "export default 1;\n");
  const grammar = readFileSync(new URL("../../../examples/python/python.grammar", import.meta.url), "utf8");
  // With forks, a conflict would be a mere warning.
  const slipped = grammar.replace(/Expr\[and\] +%or/, "Expr").replace(/^option forks.*/m, "");
  // Each text has a keyword that no cache has seen, and so an automaton of its own.
  const save = (text: string) =>
    writeFileSync(`${root}/python.grammar`, text.replace('"pass"', `"pass${process.hrtime.bigint()}"`));
  save(grammar);

  const { server, url, afterSaving } = await startDevServer(root);
  const thread = new Worker(client, { eval: true, execArgv: [], workerData: `${url}plain.js` });
  const waitsSoFar = async () => (thread.postMessage(null), ((await once(thread, "message")) as [Wait[]])[0]);
  const load = async (status: number) => {
    const response = await fetch(`${url}python.grammar?import`);
    await response.arrayBuffer();
    if (response.status !== status) throw new Error(`The grammar was served with the status ${response.status}.`);
  };
  const edit = async (text: string, status: number) => {
    await afterSaving(() => save(text));
    await load(status);
  };
  const situations: [string, number, () => Promise<unknown>][] = [
    ["nothing compiles", rounds, () => setTimeout(300)],
    ["the first load", 1, () => load(200)],
    ["a save", rounds, () => edit(grammar, 200)],
    ["a save with a conflict", rounds, () => edit(slipped, 500)],
  ];

  const rows: (string | number)[][] = [];
  try {
    await (await fetch(`${url}plain.js`)).text();
    for (const [name, count, work] of situations) {
      const all: Wait[] = [];
      let elapsed = 0;
      for (let round = 0; round < count; round++) {
        await setTimeout(300);
        await waitsSoFar();
        const start = performance.now();
        await work();
        elapsed += performance.now() - start;
        all.push(...(await waitsSoFar()));
      }
      const waited = all.map(([own]) => own).sort((a, b) => a - b);
      const worked = Math.max(...all.map(([, own]) => own));
      rows.push([name, elapsed / count, waited[waited.length >> 1], waited.at(-1)!, worked]);
    }
  } finally {
    await thread.terminate();
    await server.close();
  }
  printTable(
    "Requests for a plain module while the Python grammar compiles",
    ["During", "which takes ms", "median wait ms", "longest wait ms", "longest server work ms"],
    rows,
  );
}
