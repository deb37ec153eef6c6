import { tmpdir } from "node:os";
import { execute, outputOf } from "./project.js";

/** The path of Node 24, from the npm package `node`. A test that calls it needs the tag `npm`. */
export async function laterNode() {
  const args = ["-y", "--prefer-offline", "-p", "node@24", "-c", "node -p process.execPath"];
  return (await outputOf(execute("npx", args, { cwd: tmpdir() }))).trim();
}
