// Times one bundle on one file. It runs as plain JavaScript, so that no loader adds to its memory.
import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";

const [bundlePath, inputFile, repeats] = process.argv.slice(2);
const { default: parse } = (await import(pathToFileURL(bundlePath).href)) as { default: (text: string) => unknown };
const text = readFileSync(inputFile, "utf8");

const before = process.memoryUsage.rss();
let value = parse(text);
// On Linux `maxRSS` starts from the parent's, and the kernel's own mark does not.
const status = existsSync("/proc/self/status") ? readFileSync("/proc/self/status", "utf8") : "";
const peak = Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS);
const megabytes = (peak * 1024 - before) / 1e6;
const digest = createHash("sha256").update(JSON.stringify(value)).digest("hex");

const times: number[] = [];
// A second of runs, and six runs unless those take over four seconds.
for (const first = performance.now(); performance.now() < first + (times.length < 6 ? 4000 : 1000);) {
  value = null;
  const start = performance.now();
  for (let left = Number(repeats); left--;) value = parse(text);
  times.push(performance.now() - start);
}
// The first third warms the JIT up.
const timed = times.slice(Math.floor(times.length / 3)).sort((a, b) => a - b);
console.log(JSON.stringify({ milliseconds: timed[timed.length >> 1], megabytes, digest }));
