// Where a bundle runs. Each run has a fresh process, and so a cold JIT.
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { pathToFileURL } from "node:url";
import type { Run } from "@gramloom/test/languages/language";
import { launchChromium } from "@gramloom/test/tooling/chromium";
import { save, savePlain } from "./files.ts";
import type { Bundle, Workload } from "./model.ts";
import type { Plan } from "./passes.ts";
import type { Order } from "./worker.ts";

export interface Host {
  name: string;
  isBrowser: boolean;
  run(bundle: Bundle, workload: Workload, plan: Plan): Run | Promise<Run>;
  close?(): Promise<void>;
}

const passesModule = savePlain(new URL("passes.ts", import.meta.url));
const worker = savePlain(new URL("worker.ts", import.meta.url));

export function runInNode(node: string, { path }: Bundle, { files, hasSameValues }: Workload, plan: Plan): Run {
  const wantsDigest = Boolean(hasSameValues) && plan.job === "warm";
  const order: Order = { ...plan, url: pathToFileURL(path).href, files, wantsDigest };
  const args = ["--expose-gc", "--max-old-space-size=8192", worker, save("order.json", JSON.stringify(order))];
  return JSON.parse(execFileSync(node, args, { encoding: "utf8", maxBuffer: Infinity })) as Run;
}

/** Another version than the running one is the program that $NODE24 or its like names, or else from the npm package `node`. */
export function nodeOf(major: string): { node: string; name: string } {
  const node = process.version.startsWith(`v${major}.`)
    ? process.execPath
    : (process.env[`NODE${major}`] ??
      execFileSync("npx", ["-y", "--prefer-offline", "-p", `node@${major}`, "-c", "node -p process.execPath"], {
        encoding: "utf8",
      }).trim());
  const version = execFileSync(node, ["-p", "process.versions.node"], { encoding: "utf8" });
  if (!version.startsWith(`${major}.`)) throw new Error(`${node} is Node ${version.trim()}, not ${major}.`);
  return { node, name: `Node ${version.split(".", 2).join(".")}` };
}

function nodeHost(major: string): Host {
  const { node, name } = nodeOf(major);
  return { name, isBrowser: false, run: (...args) => runInNode(node, ...args) };
}

async function chromiumHost(): Promise<Host> {
  const browser = await launchChromium();
  const served: Record<string, string> = { "/passes.js": readFileSync(passesModule, "utf8") };
  const server = createServer(({ url = "/" }, response) => {
    response.writeHead(200, {
      "content-type": `text/${url === "/" ? "html" : "javascript"}; charset=utf-8`,
      // An isolated page has a finer clock.
      "cross-origin-opener-policy": "same-origin",
      "cross-origin-embedder-policy": "require-corp",
    });
    response.end(served[url] ?? "");
  });
  await once(server.listen(0, "127.0.0.1"), "listening");

  let current: Workload | undefined;
  return {
    name: `Chromium ${browser.version().split(".")[0]}`,
    isBrowser: true,
    async run({ path }, workload, plan) {
      if (current !== workload)
        served["/texts"] = JSON.stringify(workload.files.map((own) => readFileSync(own, "utf8")));
      current = workload;
      served["/parser"] = readFileSync(path, "utf8");
      // A new page has a context, and so a renderer process, of its own. The module is a blob: no download is timed.
      const page = await browser.newPage();
      await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
      const passes = await page.evaluate<number[]>(`(async () => {
        const { timePasses } = await import("/passes.js");
        const texts = await (await fetch("/texts")).json();
        const url = URL.createObjectURL(await (await fetch("/parser")).blob());
        await new Promise((resolve) => setTimeout(resolve, 100));
        return timePasses(url, texts, ${JSON.stringify(plan)});
      })()`);
      await page.close();
      return { passes };
    },
    async close() {
      server.close();
      await browser.close();
    },
  };
}

/** The Nodes come first, so that none can fail to start while a browser is open. */
export async function openHosts(names: string[]): Promise<Host[]> {
  const nodes = names.filter((name) => name !== "chromium").map((name) => nodeHost(name.slice("node".length)));
  return names.includes("chromium") ? [...nodes, await chromiumHost()] : nodes;
}
