/** @module-tag pnpm */
import { expect, test } from "vitest";
import { examplesIn } from "../support/tooling/manual.js";
import { installedProject } from "../support/tooling/packed.js";
import { outputOf } from "../support/tooling/project.js";

const project = installedProject({ vite: "6.4.6" }, examplesIn("setup.md").files);

test("builds", async () => {
  await outputOf(project.node([project.bin("vite"), "build", "--ssr", "src/main.js"]));
  expect(await outputOf(project.node(["dist/main.js"]))).toBe("6\n");
});
