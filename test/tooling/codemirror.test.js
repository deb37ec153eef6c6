// gramloom/codemirror in real Chromium, by way of the SQL example.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createParser } from "gramloom";
import { grammarSupport } from "gramloom/codemirror";
import { createServer } from "vite";
import { expect, onTestFinished, test } from "vitest";
import { launchChromium } from "../support/tooling/chromium.ts";
import { copyExample, eventually, repository } from "../support/tooling/project.js";

async function visit({ root }) {
  const server = await createServer({ root, logLevel: "silent", server: { host: "127.0.0.1", port: 0 } });
  const browser = await launchChromium();
  onTestFinished(() => Promise.all([browser.close(), server.close()]));
  const page = await browser.newPage();
  await page.goto((await server.listen()).resolvedUrls.local[0]);
  return page;
}

test(
  "the SQL editor colours tokens, underlines mistakes, completes keywords and follows the grammar",
  { tags: "chromium" },
  async () => {
    const project = copyExample("sql");
    const page = await visit(project);
    const texts = (selector) => page.locator(selector).allTextContents();
    const shows = (selector, expected) => eventually(async () => expect(await texts(selector)).toEqual(expected));
    const colourOf = (text) => page.getByText(text, { exact: true }).evaluate((span) => getComputedStyle(span).color);

    const colours = await Promise.all(["-- Who spent the most?", "select", "'NO'", "10"].map(colourOf));
    expect(new Set(colours).size).toBe(4);
    expect(await colourOf("where")).toBe(colours[1]);

    await page.fill(".cm-content", "select a from from t; select '<b>' from u where ) b");
    await shows(".cm-lintRange-error", ["from", ")"]);
    await page.hover(".cm-lintRange-error");
    await shows(".cm-diagnosticText", [expect.stringMatching(/^Expected a table, but found the reserved word "from"/)]);

    await page.keyboard.press("Control+End");
    await page.keyboard.type(" gro");
    await shows(".cm-completionLabel", ["group"]);
    await page.fill(".cm-content", "select a from t order ");
    await page.keyboard.press("Control+Space");
    await shows(".cm-completionLabel", ["by"]);
    await page.fill(".cm-content", "select a from t");
    await shows(".cm-lintRange-error, .cm-lintPoint", []);

    project.edit("sql.grammar", '"from"i', '"of"i');
    await shows(".cm-lintRange-error", ["t"]);
  },
);

const pythonPage = `import { syntaxTree, syntaxTreeAvailable, forceParsing } from "@codemirror/language";
  import { basicSetup, EditorView } from "codemirror";
  import { grammarSupport } from "gramloom/codemirror";
  import * as python from "./python.grammar";

  const part = (index) => \`class Shape\${index}(Base):
    """A shape,
    and its area."""

    def area(self, scale=1.5):  # in square units
        sides = [
            self.width,
            self.height,
        ]
        return product(sides) * scale

\`;
  const doc = Array.from({ length: 5000 }, (_, index) => part(index)).join("");
  const height = EditorView.theme({ "&": { height: "560px !important" } });
  const extensions = [basicSetup, height, grammarSupport(python)];
  const view = new EditorView({ doc, parent: document.querySelector("main"), extensions });
  Object.assign(window, { view, syntaxTree, syntaxTreeAvailable, forceParsing });`;

test("a megabyte of Python folds, indents and takes typing", { tags: "chromium" }, async () => {
  const project = copyExample("sql");
  const grammar = readFileSync(join(repository, "examples/python/python.grammar"), "utf8");
  project.write({ "editor.js": pythonPage, "python.grammar": grammar });
  project.link("node_modules/@codemirror/language", join(repository, "node_modules/@codemirror/language"));
  const page = await visit(project);
  const lines = (from, to) =>
    page.evaluate(([first, last]) => [...view.state.doc.iterLines(first, last + 1)], [from, to]);
  const { keyboard } = page;

  // The first screen is coloured long before the text is parsed.
  await page.waitForSelector(".cm-line span");
  expect(await page.evaluate(() => [view.state.doc.length > 1e6, syntaxTree(view.state).length < 2e5])).toEqual([
    true,
    true,
  ]);
  const middle = 2500 * 11;
  await page.evaluate((line) => {
    forceParsing(view, view.state.doc.length, 60_000);
    const at = view.state.doc.line(line + 9).to;
    view.dispatch({ selection: { anchor: at }, effects: view.constructor.scrollIntoView(at, { y: "center" }) });
    view.focus();
    // The nodes that the edits must leave as they are.
    window.subtrees = () => {
      const found = new Set();
      const visit = (tree) => found.add(tree) && tree.children?.forEach(visit);
      visit(syntaxTree(view.state));
      return found;
    };
    window.before = subtrees();
  }, middle);

  await keyboard.press("Enter");
  for (const line of ["if scale > 2:", "sides.append([", "3"]) {
    await keyboard.type(line);
    await keyboard.press("Escape");
    if (line !== "3") await keyboard.press("Enter");
  }
  await keyboard.press("ControlOrMeta+/");
  expect(await lines(middle + 10, middle + 14)).toEqual([
    "        if scale > 2:",
    "          sides.append([",
    "            # 3",
    "          ])",
    "        return product(sides) * scale",
  ]);
  const shared = await page.evaluate(() => {
    forceParsing(view, view.state.doc.length, 60_000);
    return [...subtrees()].filter((tree) => before.has(tree)).length / before.size;
  });
  expect(shared).toBeGreaterThan(0.95);

  await keyboard.press("ArrowUp");
  await keyboard.press("ArrowUp");
  await keyboard.press("Control+Shift+BracketLeft");
  await page.waitForSelector(".cm-foldPlaceholder");
  expect(await page.locator(".cm-line:has(.cm-foldPlaceholder)").allTextContents()).toEqual(["        if scale > 2:…"]);

  await keyboard.press("ArrowDown");
  await keyboard.press("End");
  await keyboard.type(" ) fo");
  await eventually(async () => expect(await page.locator(".cm-lintRange-error").allTextContents()).toContain(")"));
  await keyboard.press("Enter");
  await keyboard.type("whi");
  await eventually(async () => expect(await page.locator(".cm-completionLabel").allTextContents()).toEqual(["while"]));
});

test("it completes nothing inside a comment, and refuses wrong arguments at once", async () => {
  const { CompletionContext } = await import("@codemirror/autocomplete");
  const { EditorState } = await import("@codemirror/state");
  const module = await createParser(String.raw`skip S = /\s+/; skip C = /#.*/; word W = /\w+/; A = ("go" | "(" W)*;`);
  const offered = async (doc) => {
    const state = EditorState.create({ doc, extensions: grammarSupport(module) });
    const [source] = state.languageDataAt("autocomplete", 0);
    return (await source(new CompletionContext(state, doc.length, false)))?.options.map(({ label }) => label);
  };
  expect(await Promise.all(["go g", "( g", "go # g"].map(offered))).toEqual([["go"], [], undefined]);
  expect(() => grammarSupport(module.default)).toThrow(/whole module/);
  expect(() => grammarSupport(module, { startRule: "B" })).toThrow(/startRule/);
});
