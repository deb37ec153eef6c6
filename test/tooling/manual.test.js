/** @module-tag posix */
import { join } from "node:path";
import { expect, test } from "vitest";
import { examplesIn } from "../support/tooling/manual.js";
import { createProject, repository } from "../support/tooling/project.js";

/** These may change in any release. */
const steady = (output) => output.replace(/engine \w+|\d+ states?|[\d.]+ KB/g, "…").trimEnd();

test.each(["cli.md", "migrating.md"])("the commands in docs/%s print what it shows", async (page) => {
  const { files, commands } = examplesIn(page);
  const project = createProject(files);
  const env = { NODE: process.execPath, CLI: join(repository, "dist/cli.js") };
  expect(commands.length).toBeGreaterThan(2);
  for (const { command, output } of commands) {
    const { stdout } = await project.run("sh", ["-c", `gramloom() { "$NODE" "$CLI" "$@" 2>&1; }\n${command}`], { env });
    expect(steady(stdout), command).toBe(steady(output));
  }
});
