// The installed Chromium, for the browser tests and the benchmarks.
import { type Browser, chromium } from "playwright-core";
import { chromiumPath } from "../tools.ts";

const flags = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

export function launchChromium(): Promise<Browser> {
  if (!chromiumPath) throw new Error("Chromium is needed. Put `chromium` on PATH, or its path in CHROMIUM.");
  return chromium.launch({ executablePath: chromiumPath, args: flags });
}
