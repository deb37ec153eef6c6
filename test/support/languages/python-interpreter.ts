import { execFileSync } from "node:child_process";
import { pythonPath } from "../tools.ts";

export function runPython(args: string[], input = ""): string {
  return execFileSync(pythonPath, ["-I", ...args], { input, encoding: "utf8", maxBuffer: Infinity });
}
