import { tmpdir } from "node:os";
import { execute, outputOf } from "./project.js";

/** The path of another Node, from the npm package `node` unless $NODE24 has it. A test that calls it needs the tag `npm`. */
export async function laterNode(version = "24") {
  if (version === "24" && process.env.NODE24) return process.env.NODE24;
  const args = ["-y", "--prefer-offline", "-p", `node@${version}`, "-c", "node -p process.execPath"];
  return (await outputOf(execute("npx", args, { cwd: tmpdir() }))).trim();
}
