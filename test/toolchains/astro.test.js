/** @module-tag pnpm */
/** @module-tag npm */
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { launchChromium } from "../support/tooling/chromium.ts";
import { laterNode } from "../support/tooling/later-node.js";
import { examplesIn } from "../support/tooling/manual.js";
import { folderOf, installedProject, patience } from "../support/tooling/packed.js";
import { eventually, outputOf, pause, startNode } from "../support/tooling/project.js";

const installed = installedProject({ astro: "7.5.1" });
let node;
beforeAll(async () => (node = await laterNode()), patience);

const { files } = examplesIn("setup.md");
const config = files["astro.config.mjs"];

test("builds a page whose script has a grammar outside fs.allow", async () => {
  const project = folderOf(installed, {
    "app/package.json": '{ "type": "module" }',
    "app/astro.config.mjs": config,
    "app/src/pages/index.astro": '<script>import parser from "../../../sum.grammar"; parser.parse("1");</script>',
    "sum.grammar": files["src/sum.grammar"],
  });
  await outputOf(project.run(node, [installed.bin("astro"), "build"], { cwd: project.path("app") }));
  const [script] = project.list("app/dist/_astro");
  expect(project.read(`app/dist/_astro/${script}`)).toContain("ParseError");
});

test("the overlay shows a grammar's error, on the server and in the page", { tags: "chromium" }, async () => {
  const project = folderOf(installed, {
    "package.json": '{ "type": "module" }',
    "astro.config.mjs": config,
    "src/pages/index.astro": `---
import parser from "../server.grammar";
---
<h1>{parser.parse("a")}</h1><output></output>
<script>
  import parser from "../client.grammar";
  document.querySelector("output").textContent = parser.parse("a");
</script>`,
    "src/server.grammar": '\nA = "a" => ("server");',
    "src/client.grammar": '\nA = "a" => ("client");',
  });
  const output = startNode(project, [installed.bin("astro"), "dev", "--host", "127.0.0.1"], { node });
  const url = await eventually(() => /http:\/\/127\S+/.exec(output())[0]);
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(url);
  const shows = async (selector, text) => {
    await eventually(async () => expect((await page.locator(selector).allInnerTexts()).join()).toMatch(text));
    await pause();
  };

  for (const [side, selector] of Object.entries({ client: "body > output", server: "body > h1" })) {
    await shows(selector, side);
    project.edit(`src/${side}.grammar`, '"a"', "Missing");
    const message = `${side}.grammar:2:5: error: Missing is not defined.*\\n> 2 \\| A = Missing`;
    await shows("vite-error-overlay #message-content", new RegExp(message));
    project.write({ [`src/${side}.grammar`]: 'A = "a" => ("repaired");' });
    await shows(selector, "repaired");
  }
});
