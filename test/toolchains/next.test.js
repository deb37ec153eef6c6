// Next.js with Turbopack, through gramloom/loader.
/** @module-tag pnpm */
import { once } from "node:events";
import { createServer } from "node:http";
import { expect, onTestFinished, test } from "vitest";
import { mappedFrame, sampleFiles, soundOutput, warning, within } from "../support/tooling/conformance.js";
import { expectHotReload, hotGrammars, visit } from "../support/tooling/hot-reload.js";
import { examplesIn } from "../support/tooling/manual.js";
import { installedProject, patience } from "../support/tooling/packed.js";
import { eventually, removeFolder, startNode } from "../support/tooling/project.js";

const project = installedProject(
  { next: "16.5.3", react: "19.3.1", "react-dom": "19.3.1" },
  {
    "manual.config.js": examplesIn("setup.md").files["next.config.js"],
    // `agentUpgrade` is a check for updates.
    "next.config.js": `import config from "./manual.config.js";
      export default { ...config, experimental: { agentUpgrade: false } };`,
    ...within("samples", sampleFiles),
    ...within("app", hotGrammars),
    "app/layout.js": "export default ({ children }) => <html><body>{children}</body></html>;",
    "app/page.js": `"use client";
      import { useEffect, useState } from "react";
      import parser from "./lang.grammar";
      export default function Page() {
        const [state, setState] = useState("initial");
        useEffect(() => void Object.assign(window, { ready: true, setState }), []);
        return <output id={state}>{parser.parse("ab")}</output>;
      }`,
    "app/samples/route.js": `import "../../samples/sound.js";
      import parser from "../../samples/throwing/lang.grammar";
      export const GET = () => new Response(parser.parse("ab"));`,
  },
);

function expectJavaScriptProject() {
  expect(["tsconfig.json", "next-env.d.ts", "app/lang.d.grammar.ts"].filter(project.has)).toEqual([]);
}

/** The dev server asks the registry for its latest version, and no setting stops that. This one has no packages. */
async function emptyRegistry() {
  const server = createServer((_, response) => response.writeHead(404, { connection: "close" }).end());
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  return `http://127.0.0.1:${server.address().port}`;
}

test("next build runs grammars on the server and bundles them for the browser", { timeout: patience }, async () => {
  const { status, stdout, stderr } = await project.node([project.bin("next"), "build"]);
  expect(status, stdout + stderr).toBe(0);
  expect(project.read(".next/server/app/index.html")).toContain('<output id="initial">one red</output>');
  expect(stdout).toContain(soundOutput);
  expect(stdout + stderr).toMatch(warning);
  expectJavaScriptProject();
});

test("the cache of next build gives way to a new Gramloom", { timeout: patience }, async () => {
  const loader = "node_modules/gramloom/dist/loader.js";
  const text = project.read(loader);
  // The file is a hard link into pnpm's store, so it is replaced, not edited.
  for (const name of [loader, "node_modules/.cache"]) removeFolder(project.path(name));
  project.write({ [loader]: text.replace("// Compiler ", "// Compiler 0") });
  const args = [project.bin("next"), "build"];
  const { stdout, stderr } = await project.node(args, { env: { NODE_DEBUG: "gramloom" } });
  expect(stdout + stderr).toMatch(/compiling .*app\/lang\.grammar/);
});

test(
  "next dev keeps the page's state through edits, errors and repairs",
  { tags: "chromium", timeout: patience },
  async () => {
    const args = [project.bin("next"), "dev", "--hostname", "127.0.0.1", "--port", "0"];
    const output = startNode(project, args, { env: { npm_config_registry: await emptyRegistry() } });
    const page = await visit(output);
    await page.evaluate('window.setState("changed")');
    await expectHotReload(page, project, "app", "nextjs-portal [data-nextjs-dialog]");
    expect(await page.locator("output").getAttribute("id")).toBe("changed");

    expect((await fetch(new URL("/samples", page.url()))).status).toBe(500);
    await eventually(() => expect(output()).toMatch(mappedFrame));
    expectJavaScriptProject();
  },
);
