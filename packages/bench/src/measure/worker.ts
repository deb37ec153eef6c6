// One measurement in a fresh process: node worker.js order.json
import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import type { Run } from "@gramloom/test/languages/language";
import { type Plan, timePasses } from "./passes.ts";

export interface Order extends Plan {
  url: string;
  files: string[];
  wantsDigest: boolean;
}

/** On Linux `maxRSS` starts from the parent's, and the kernel's own mark does not. */
function peakBytes(): number {
  const status = existsSync("/proc/self/status") ? readFileSync("/proc/self/status", "utf8") : "";
  return 1024 * Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS);
}

const order = JSON.parse(readFileSync(process.argv[2], "utf8")) as Order;
const texts = order.files.map((path) => readFileSync(path, "utf8"));
gc!();
const before = process.memoryUsage.rss();
const run: Omit<Run, "passes"> = {};
const passes = await timePasses(order.url, texts, order, (trees) => {
  run.megabytes = (peakBytes() - before) / 1e6;
  if (trees.includes(undefined)) throw new Error("The parser gave no value.");
  if (order.wantsDigest) run.digest = createHash("sha256").update(JSON.stringify(trees)).digest("hex");
});
console.log(JSON.stringify({ ...run, passes }));
