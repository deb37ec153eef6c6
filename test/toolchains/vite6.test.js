// The oldest Vite that the plugin accepts.
/** @module-tag pnpm */
import { expect, test } from "vitest";
import { expectSamples, sampleFiles, thenRunning } from "../support/tooling/conformance.js";
import { expectHotReload, hotGrammars, visit } from "../support/tooling/hot-reload.js";
import { examplesIn } from "../support/tooling/manual.js";
import { installedProject } from "../support/tooling/packed.js";
import { startNode } from "../support/tooling/project.js";

const project = installedProject(
  { vite: "6.4.6" },
  {
    ...sampleFiles,
    ...hotGrammars,
    "vite.config.js": examplesIn("setup.md").files["vite.config.js"],
    "index.html": '<output></output><script type="module" src="/main.js"></script>',
    "main.js": `import parser from "./lang.grammar";
      const show = (parser) => (document.querySelector("output").textContent = parser.parse("ab"));
      show(parser);
      window.ready = true;
      import.meta.hot.accept("./lang.grammar", (next) => next && show(next.default));`,
  },
);

test("builds the samples, and writes their types", async () => {
  const build = (script) => project.node([project.bin("vite"), "build", "--ssr", script, "--sourcemap"]);
  await expectSamples(thenRunning(build, () => project.node(["--enable-source-maps", "dist/all.js"])));
  expect(project.read("layered/lang.d.grammar.ts")).toContain("export type List");
});

test("updates the page through edits, errors and repairs", { tags: "chromium" }, async () => {
  const page = await visit(startNode(project, [project.bin("vite"), "--host", "127.0.0.1"]));
  await expectHotReload(page, project, ".", "vite-error-overlay .file");
});
