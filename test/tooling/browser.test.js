// Vite's dev server and real Chromium.
/** @module-tag chromium */
import gramloom from "gramloom/vite";
import * as vite from "vite";
import * as vite7 from "vite7";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { launchChromium } from "../support/tooling/chromium.ts";
import { copyExample, createProject, eventually, pause } from "../support/tooling/project.js";

let browser;
beforeAll(async () => (browser = await launchChromium()));
afterAll(() => browser?.close());

const address = { host: "127.0.0.1", port: 0 };

async function visit(server) {
  const page = await browser.newPage();
  onTestFinished(async () => {
    await page.close();
    await server.close();
  });
  await page.goto(server.resolvedUrls.local[0]);
  const shows = async (selector, expected) => {
    await eventually(async () => expect(await page.locator(selector).allTextContents()).toEqual([expected]));
    await pause();
  };
  const overlay = (place) => shows("vite-error-overlay .file", expect.stringContaining(place));
  const noOverlay = () => eventually(async () => expect(await page.locator("vite-error-overlay").count()).toBe(0));
  return { page, shows, overlay, noOverlay };
}

async function serve({ createServer }, root, config) {
  return visit(await (await createServer({ root, logLevel: "silent", server: address, ...config })).listen());
}

const html = '<input><output></output><script type="module" src="/main.js"></script>';

describe.each([
  ["Vite 8", vite],
  ["Vite 7", vite7],
])("%s", (_, version) => {
  // The include lies outside Vite's root, which Vite does not watch by itself.
  const app = {
    "app/index.html": html,
    "app/main.js": `import parser from "./lang.grammar";
      const show = (parser) => (document.querySelector("output").textContent = parser.parse("ab"));
      show(parser);
      import.meta.hot.accept("./lang.grammar", (next) => next && show(next.default));`,
    "app/lang.grammar": 'include "../shared/b.grammar";\nA = "a" b:B => ("one " + b);\n',
    "shared/b.grammar": '// B\nB = "b" => ("red");\n',
  };
  const open = (project) => serve(version, project.path("app"), { plugins: [gramloom()] });

  test("updates the page with its state kept, through edits, errors and repairs", async () => {
    const project = createProject(app);
    const { page, shows, overlay, noOverlay } = await open(project);
    await shows("output", "one red");
    await page.evaluate(() => (window.kept = true));

    project.edit("app/lang.grammar", "one", "two");
    await shows("output", "two red");
    project.edit("shared/b.grammar", "red", "green");
    await shows("output", "two green");
    project.edit("shared/b.grammar", "green", "blue");
    await shows("output", "two blue");

    project.edit("shared/b.grammar", '"b"', "Missing");
    await overlay("shared/b.grammar:2:4");
    expect(await page.locator("vite-error-overlay .frame").textContent()).toContain("B = Missing");
    project.edit("shared/b.grammar", 'Missing => ("blue")', '"b" => ("pink")');
    await shows("output", "two pink");
    await noOverlay();

    project.write({ "app/lang.grammar": '\n\ninclude "./later.grammar";\nA = "a" @C;\n' });
    await overlay("app/lang.grammar:3:8");
    project.write({ "app/later.grammar": 'C = "b" => ("late");' });
    await shows("output", "late");
    await noOverlay();
    expect(await page.evaluate(() => window.kept)).toBe(true);
  });

  test.each([
    ["the grammar", "app/lang.grammar", 'A = "a"\n  | ;', "app/lang.grammar:2:4"],
    ["an include", "shared/b.grammar", "\nB = Missing;", "shared/b.grammar:2:4"],
    ["a missing include", "shared/b.grammar", null, "app/lang.grammar:1:8"],
  ])("recovers when %s was broken at first load", async (_, file, broken, place) => {
    const { [file]: repaired, ...others } = app;
    const project = createProject({ ...others, "shared/.keep": "", ...(broken && { [file]: broken }) });
    const { shows, overlay, noOverlay } = await open(project);
    await overlay(place);
    project.write({ [file]: repaired });
    await shows("output", "one red");
    await noOverlay();
  });

  test("serves and builds workers, dependencies that ship a grammar, ?raw and ?url", async () => {
    const project = createProject({
      "index.html": html,
      "main.js": `import { parse } from "shipped";
        import direct from "shipped/lang.grammar";
        import raw from "./lang.grammar?raw";
        import url from "./lang.grammar?url";
        new Worker(new URL("./worker.js", import.meta.url), { type: "module" }).onmessage = async ({ data }) => {
          const fetched = await (await fetch(url)).text();
          document.querySelector("output").textContent = [data, parse("s"), direct.parse("s"), raw, fetched].join("|");
        };`,
      "worker.js": 'import parser from "./lang.grammar";\npostMessage(parser.parse("w"));',
      "lang.grammar": 'W = "w";',
      "node_modules/shipped/package.json": '{ "name": "shipped", "type": "module", "main": "index.js" }',
      "node_modules/shipped/index.js": 'import parser from "./lang.grammar";\nexport const { parse } = parser;',
      "node_modules/shipped/lang.grammar": 'S = "s";',
    });
    const expected = 'w|s|s|W = "w";|W = "w";';
    await (await serve(version, project.root, { plugins: [gramloom()] })).shows("output", expected);

    const config = { root: project.root, logLevel: "silent", plugins: [gramloom()], preview: address };
    await version.build(config);
    await (await visit(await version.preview(config))).shows("output", expected);
    expect(project.has("node_modules/shipped/lang.d.grammar.ts")).toBe(false);
  });
});

test("the calculator shows the value, the tree and errors, and follows its grammar", async () => {
  const project = copyExample("calculator");
  const { page, shows } = await serve(vite, project.root);
  await shows("#value", "16");
  await page.fill("input", "1 + <b>");
  await shows("#problem pre", "1 + <b>");
  await shows("#problem p", 'Expected an expression, but found "<" in an expression, which began at 1:1.');
  await page.fill("input", "2 * tau");
  await shows("mark", "tau");

  await page.fill("input", "-2 ^ 2");
  await shows("#value", "-4");
  await shows("#tree", "-^22");
  project.edit("src/calc.grammar", "prefix sign; right power;", "right power; prefix sign;");
  await shows("#value", "4");
  await shows("#tree", "^-22");
});

test("a React component keeps its state when its grammar changes", async () => {
  const project = copyExample("react");
  // React refreshes components only in development, and the test runner sets another mode.
  const { NODE_ENV } = process.env;
  process.env.NODE_ENV = "development";
  onTestFinished(() => void (process.env.NODE_ENV = NODE_ENV));
  const { page, shows } = await serve(vite, project.root);
  await shows("pre", "5400 seconds");
  await page.fill("input", "2d 1s");
  await shows("pre", expect.stringContaining("input:1:2"));
  project.edit("src/duration.grammar", '"h" =>', '"d" => (86400) | "h" =>');
  await shows("pre", "172801 seconds");
});
