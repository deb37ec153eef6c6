// One measurement in a fresh process. It runs as plain JavaScript, so that no loader adds to its time or memory.
import { existsSync, readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import type * as Gramloom from "@gramloom/library";
import type * as Lezer from "@lezer/generator";
import type { Cost } from "@gramloom/test/languages/language";

type Bundle = { default: (text: string) => unknown };

const [job, modulePath, input] = process.argv.slice(2);
const load = async <T>() => (await import(pathToFileURL(modulePath).href)) as T;

async function timed(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

async function parse(): Promise<Cost> {
  const { default: parse } = await load<Bundle>();
  const texts = (JSON.parse(readFileSync(input, "utf8")) as string[]).map((path) => readFileSync(path, "utf8"));
  gc!();
  const before = process.memoryUsage.rss();

  const times: number[] = [];
  for (const end = performance.now() + 3000; times.length < 4 || performance.now() < end;) {
    times.push(await timed(() => texts.forEach((text) => parse(text))));
  }
  // The first pass warms the JIT up.
  const warm = times.slice(1).sort((a, b) => a - b);

  const trees = texts.map((text) => parse(text));
  // On Linux `maxRSS` starts from the parent's, and the kernel's own mark does not.
  const status = existsSync("/proc/self/status") ? readFileSync("/proc/self/status", "utf8") : "";
  const peak = Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS);
  if (trees.includes(undefined)) throw new Error("The parser gave no tree.");
  return { milliseconds: warm[warm.length >> 1], megabytes: (peak * 1024 - before) / 1e6 };
}

const jobs: Record<string, () => Promise<unknown>> = {
  parse,
  start: () => timed(async () => (await load<Bundle>()).default(input)),
  async compile() {
    const { compile } = await load<typeof Gramloom>();
    return timed(() => compile(readFileSync(input, "utf8"), { filename: input }));
  },
  async compileLezer() {
    const { buildParserFile } = await load<typeof Lezer>();
    return timed(() => buildParserFile(readFileSync(input, "utf8"), { fileName: input, warn() {} }));
  },
};
console.log(JSON.stringify(await jobs[job]()));
