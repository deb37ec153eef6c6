import { join } from "node:path";
import { expect } from "vitest";
import { eventually, repository, startNode } from "./project.js";

/** Runs `gramloom dev` until the test ends, and gives its address. */
export async function startWorkbench(project, grammar, cli = join(repository, "dist/cli.js")) {
  const output = startNode(project, [cli, "dev", grammar, "--port", "0"]);
  await eventually(() => expect(output()).toContain("Ctrl+C"));
  return /http:\S+/.exec(output())[0];
}
