/** @module-tag pnpm */
/** @module-tag npm */
import { beforeAll, expect, test } from "vitest";
import { mappedFrame, sampleFiles, soundOutput, warning, within } from "../support/tooling/conformance.js";
import { expectHotReload, hotGrammars, visit } from "../support/tooling/hot-reload.js";
import { laterNode } from "../support/tooling/later-node.js";
import { blockWith } from "../support/tooling/manual.js";
import { installedProject, patience } from "../support/tooling/packed.js";
import { startNode } from "../support/tooling/project.js";

const project = installedProject(
  { "@sveltejs/kit": "3.5.3", "@sveltejs/vite-plugin-svelte": "7.4.0", svelte: "5.63.0", vite: "8.4.4" },
  {
    "vite.config.js": blockWith("setup.md", "sveltekit()"),
    ...within("src/samples", sampleFiles),
    ...within("src/routes", hotGrammars),
    "src/app.html":
      '<html><head><meta charset="utf-8">%sveltekit.head%</head><body><div>%sveltekit.body%</div></body></html>',
    "src/routes/+page.js": "export const prerender = true;",
    "src/routes/+page.svelte": `<script>
        import parser from "./lang.grammar";
        $effect(() => void (window.ready = true));
      </script>
      <output>{parser.parse("ab")}</output>`,
    "src/routes/samples/+server.js": `import "../../samples/sound.js";
      import parser from "../../samples/throwing/lang.grammar";
      export function GET() {
        try {
          parser.parse("ab");
        } catch (error) {
          return new Response(error.stack);
        }
      }`,
  },
);
let node;
beforeAll(async () => (node = await laterNode()), patience);

test("builds for the server and the browser, and writes types", async () => {
  const { status, stdout, stderr } = await project.run(node, [project.bin("vite"), "build"]);
  expect(status, stdout + stderr).toBe(0);
  expect(project.read(".svelte-kit/output/prerendered/pages/index.html")).toContain("<output>one red</output>");
  expect(stdout).toContain(soundOutput);
  expect(stderr).toMatch(warning);
  expect(project.has("src/routes/lang.d.grammar.ts")).toBe(true);
});

test("updates the page and the server through edits, errors and repairs", { tags: "chromium" }, async () => {
  const output = startNode(project, [project.bin("vite"), "dev", "--host", "127.0.0.1"], { node });
  const page = await visit(output);
  await expectHotReload(page, project, "src/routes", "vite-error-overlay .file");
  expect(await (await fetch(page.url())).text()).toContain("<output>late</output>");
  expect(await (await fetch(new URL("/samples", page.url()))).text()).toMatch(mappedFrame);
});
