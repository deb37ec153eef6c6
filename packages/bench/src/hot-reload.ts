// From saving a file of the calculator to the updated page: its grammar, beside a plain TypeScript module.
import { appendFileSync, cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { launchChromium } from "@gramloom/test/tooling/chromium";
import { startDevServer } from "./measure/dev-server.ts";
import { workFolder } from "./measure/files.ts";
import { printTable } from "./measure/table.ts";

const [warmUp, rounds] = [5, 40];
const root = `${workFolder}hot-reload`;

/** Each edit changes what the page shows for `-2 ^ 2`, and is a text that no cache has seen. */
function prepareEdits(): Record<string, (round: number) => void> {
  const example = fileURLToPath(new URL("../../../examples/calculator/", import.meta.url));
  rmSync(root, { recursive: true, force: true });
  for (const name of ["index.html", "src"]) cpSync(example + name, `${root}/${name}`, { recursive: true });
  const grammar = readFileSync(`${root}/src/calc.grammar`, "utf8");
  const swapped = grammar.replace("prefix sign; right power;", "right power; prefix sign;");
  const editModule = (round: number) =>
    writeFileSync(`${root}/src/plain.ts`, `export const round: number = ${round};\n`);
  editModule(-1);
  appendFileSync(
    `${root}/src/main.ts`,
    `import "./plain.ts";\nimport.meta.hot?.accept("./plain.ts", (next) => (update(), value.append(" #" + next?.round)));\n`,
  );
  return {
    "TypeScript module": editModule,
    Grammar: (round) => writeFileSync(`${root}/src/calc.grammar`, `${round % 2 ? grammar : swapped}// ${round}\n`),
  };
}

export async function hotReload(): Promise<void> {
  const edits = Object.entries(prepareEdits());
  const browser = await launchChromium();
  const { server, url } = await startDevServer(root);
  const times = edits.map((): number[] => []);
  try {
    const page = await browser.newPage();
    await page.goto(url);
    await page.fill("input", "-2 ^ 2");
    for (let round = 0; round < warmUp + rounds; round++) {
      for (const [index, [name, edit]] of edits.entries()) {
        // The page notes the time itself, so that the way back to this process does not count.
        const pending = await page.evaluateHandle(
          (wanted) => {
            const value = document.getElementById("value")!;
            const update = new Promise<number>((resolve, reject) => {
              window.setTimeout(() => reject(new Error(`The page shows ${value.textContent}, not ${wanted}.`)), 10_000);
              const observer = new MutationObserver(() => {
                if (value.textContent.split(" ").at(-1) !== wanted) return;
                observer.disconnect();
                resolve(Date.now());
              });
              observer.observe(value, { childList: true });
            });
            return { update };
          },
          name === "Grammar" ? (round % 2 ? "-4" : "4") : `#${round}`,
        );
        await setTimeout(200);
        const saved = Date.now();
        edit(round);
        const at = await pending.evaluate(({ update }) => update);
        times[index].push(at - saved);
      }
    }
  } finally {
    await browser.close();
    await server.close();
  }

  const medians = times.map((own) => own.slice(warmUp).sort((a, b) => a - b)[rounds >> 1]);
  printTable(
    "From saving to the updated page",
    ["Edited", "first edit ms", `median of ${rounds} ms`, "ratio"],
    edits.map(([name], index) => [name, times[index][0], medians[index], (medians[index] / medians[0]).toFixed(2)]),
  );
}
