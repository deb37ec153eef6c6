// gramloom/codemirror in real Chromium, by way of the SQL example.
import { createParser } from "gramloom";
import { grammarSupport } from "gramloom/codemirror";
import { createServer } from "vite";
import { expect, onTestFinished, test } from "vitest";
import { launchChromium } from "../support/tooling/chromium.ts";
import { copyExample, eventually } from "../support/tooling/project.js";

test(
  "the SQL editor colours tokens, underlines mistakes, completes keywords and follows the grammar",
  { tags: "chromium" },
  async () => {
    const project = copyExample("sql");
    const { root } = project;
    const server = await createServer({ root, logLevel: "silent", server: { host: "127.0.0.1", port: 0 } });
    const browser = await launchChromium();
    onTestFinished(() => Promise.all([browser.close(), server.close()]));
    const page = await browser.newPage();
    await page.goto((await server.listen()).resolvedUrls.local[0]);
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
