// `gramloom dev` and the page of `gramloom report`, in real Chromium.
/** @module-tag chromium */
import { readFileSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { launchChromium } from "../support/tooling/chromium.ts";
import { createProject, eventually, repository } from "../support/tooling/project.js";
import { startWorkbench } from "../support/tooling/workbench.js";

let browser;
beforeAll(async () => void (browser = await launchChromium()));
afterAll(() => browser.close());

/** The test fails if the page throws, or asks for anything from elsewhere. */
async function visit(url, input) {
  const page = await browser.newPage();
  const faults = [];
  page.on("pageerror", (error) => faults.push(error));
  page.on("request", (request) => request.url().startsWith(url) || faults.push(request.url()));
  onTestFinished(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });
  // A saved input keeps the random one away.
  if (input !== undefined) await page.addInitScript((text) => (localStorage["gramloom:a.grammar"] ??= text), input);
  await page.goto(url);
  const texts = (selector) => page.locator(selector).allTextContents();
  return {
    page,
    texts,
    shows: (selector, ...expected) => eventually(async () => expect(await texts(selector)).toEqual(expected)),
    says: (selector, part) => eventually(async () => expect((await texts(selector)).join("")).toContain(part)),
    view: (name) => page.evaluate((hash) => void (location.hash = hash), name),
    // The editor's own command selects all. A selection that `fill` makes in the page can be lost to a redraw.
    async type(text) {
      await page.press(".cm-content", "ControlOrMeta+a");
      await (text ? page.keyboard.insertText(text) : page.keyboard.press("Delete"));
    },
  };
}

async function open(files, input) {
  const project = createProject(files);
  return { project, ...(await visit(await startWorkbench(project, "a.grammar"), input)) };
}

const valid = "✓ The text is valid";
const selected = "[role=treeitem][aria-selected=true]";
const script = String.raw`skip Space = /\s+/; word Name = /[a-z]+/; token Num = /\d+/;
Script = body:Statement*;
Statement = "let" name:Name "=" value:Sum ";" -> Let | "let" name:Name ";" -> Declare;
Sum = left:Sum "+" right:Num -> Add | Num => (+$text < 100 ? +$text : $fail("Too big"));
`;

test("every view works, by keyboard and in both colour schemes", async () => {
  const { page, shows, says, texts, type, view } = await open({ "a.grammar": script }, "let a = 1 + 2;");
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await shows(".verdict", valid);
  await page.focus(".cm-content");
  await press("End", "ArrowLeft", "ArrowLeft");
  await shows(selected, "Num212–13");
  await press("Tab", "Tab", "Tab", "ArrowLeft");
  await shows(".marked", "1 + 2");
  await press("ArrowLeft");
  await shows("[aria-expanded=false]", "Add8–13");
  await press("Shift+Tab", "Shift+Tab", "ArrowRight");
  await says("[role=tree]", 'value:Add8–13left:1right:"2"');

  await type("let a = ; let b; let c 1;");
  await shows(".cm-lintRange-error", ";", "1");
  await says(".verdict", "2 errors1:9 Expected Num");
  await type("let a = 500;");
  await says(".verdict", "1:9 Too big");
  await page.keyboard.type(" l");
  await shows(".cm-completionLabel", "let");
  await press("Escape", "Shift+Tab", "Enter");
  await shows(".verdict", valid);
  expect((await texts(".cm-content"))[0].length).toBeGreaterThan(20);

  await page.getByRole("link", { name: "Rules" }).press("Enter");
  await shows(".rule h2", "Script", "Statement", "Sum");
  await press("/", "D", "e", "c");
  await shows(".rule h2", "Statement");
  await page.waitForSelector(".free");
  // Both alternatives begin with `let Name`, so an action may stand only after that.
  const marks = await page.$$eval(".free, .bound", (all) => all.map((mark) => +mark.matches(".free")).join(""));
  expect(marks).toBe("001111" + "0011");
  await view("machines?at=Sum");
  await shows(".machine tspan", "Sum", "Num", '"+"', "Num");
  await view("states");
  await page.fill("[type=search]", '"+" •');
  await shows(".card pre", 'Sum → Sum "+" • Num');
  await view("engine");
  await says("main:visible", "Sum is left-recursive");
  await says(".figures", "KB gzipped");

  const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  expect(await background()).toBe("rgb(245, 244, 240)");
  await page.emulateMedia({ colorScheme: "dark" });
  expect(await background()).toBe("rgb(20, 21, 26)");
});

test("on the engine recur it shows the predicted rules, and Recur and Return in the states", async () => {
  const { page, shows, view } = await open({ "a.grammar": `option engine = recur;\n${script}` }, "");
  await view("engine");
  await shows("main:visible dd.chips a", "Statement", "Sum");
  await page.getByRole("link", { name: "Sum", exact: true }).click();
  await shows(".card pre", "#Sum → • Sum", 'Sum → Sum • "+" Num\n#Sum → Sum •');
  await shows("main:visible dt", "Shift", "Go to", "Shift", "Return");
  await page.fill("[type=search]", '"=" •');
  await shows("main:visible dt", "Recur", "Go to");
  await page.locator("main:visible dd a").first().click();
  await shows(".card pre", "#Sum → • Sum");
});

test("it follows the grammar, its includes and its imports, through errors and conflicts", async () => {
  const { project, shows, says, view } = await open({ "a.grammar": 'include "./b.grammar";\nA = B;' }, "1-1-1");
  await says(".notice", "b.grammar");
  project.write({ "b.grammar": 'B = "1";' });
  await says(".verdict", "1 error");
  project.write({ "b.grammar": "B = Missing;" });
  await says(".notice", "b.grammar:1:5 Missing is not defined");
  await says(".notice", "The last good parser");

  project.write({ "b.tmp": 'B = left:B "-" right:B -> Minus | "1";' });
  renameSync(project.path("b.tmp"), project.path("b.grammar"));
  await says(".notice", "The general engine");
  await view("problems");
  await shows(".sample", "1 - 1 • - 1", "1 - 1 • - 1");
  const wordsAtOdds = (side) =>
    `figure:nth-child(${side}) li:has(> ul > .at-odds:${side === 1 ? "first" : "last"}-child) .at-odds code`;
  for (const side of [1, 2]) await shows(wordsAtOdds(side), "1", "-", "1");

  await view("playground");
  project.write({ "b.grammar": 'import { check } from "./check.js";\nB = list<"1", "-"> => (check());' });
  await says(".verdict", '"./check.js", which a.grammar imports, is missing');
  project.write({ "check.ts": 'export const check = (): never => { throw new RangeError("no"); };' });
  await says(".verdict", "An action threw RangeError: no");
  rmSync(project.path("a.grammar"));
  await says(".notice", "Cannot read the grammar a.grammar");
  project.write({ "a.grammar": 'A = "1-1-1";' });
  await shows(".verdict, .notice", valid);
});

test("the input box indents, folds and comments as the grammar's language", async () => {
  const grammar = String.raw`skip Space = /\s+/; skip Note = /#.*/; word Name = /[a-z]+/; Items = ("let" Name | "{" Items "}")*;`;
  const { page, shows } = await open({ "a.grammar": grammar }, "{\n}");
  await page.waitForSelector(".cm-foldGutter span[title='Fold line']");
  await page.focus(".cm-content");
  await page.keyboard.press("End");
  await page.keyboard.press("Enter");
  await page.keyboard.insertText("let a");
  await shows(".tok-keyword", "let");
  await page.keyboard.press("ControlOrMeta+/");
  await shows(".cm-line", "{", "  # let a", "}");
  await page.click(".cm-foldGutter span[title='Fold line']:visible");
  await shows(".cm-line", "{…}");
});

test("an action or a scanner that loops is stopped, and a strange value is shown", async () => {
  const grammar = `external token Stuck = ((text: string) => { while (text === "stuck!"); return -1; });
A = "loop!" => { for (;;); } | "ring" => { const ring: unknown[] = [1n]; ring.push(ring); return ring; } | Stuck | Deep;
Deep = Deep "+" -> More | "+";`;
  const { page, shows, says, type } = await open({ "a.grammar": grammar }, "ring");
  await page.getByText("Value", { exact: true }).click();
  await shows("[role=treeitem]", "Array(2)", "0:1n", "1:Array(2), as above");
  await page.getByText("Tree", { exact: true }).click();

  await page.clock.install();
  const isStopped = (culprit) =>
    eventually(async () => {
      await page.clock.fastForward(3000);
      expect(await page.textContent(".verdict")).toContain(`${culprit} was stopped after 3 seconds`);
    });
  await type("loop!");
  await says("[role=tree]", '"loop!"');
  await isStopped("An action");
  await type("stuck!");
  await isStopped("The scanner");
  await type("+".repeat(8000));
  await shows(selected, '"+"7999–8000');
  await page.getByText("Value", { exact: true }).click();
  await shows(selected, "More0–8000");
});

test("HTML in a grammar, its name and its input stays text, in the workbench and in the report", async () => {
  const html = "</script><!--<img src=x onerror=alert(1)>";
  const name = "<img src=x>.grammar";
  const project = createProject({
    [name]: `token Tag = /<b>[^!]*/; // ${html}\nA = A "${html}" A -> Both | Tag => ("${html}");`,
  });
  expect(await project.gramloom(["report", name, "-o", "report.html"])).toMatchObject({ status: 1 });
  const urls = [await startWorkbench(project, name), pathToFileURL(project.path("report.html")).href];
  for (const url of urls) {
    const { page, shows, says, type, view } = await visit(url);
    const staysText = async (selector) => {
      await says(selector, html);
      expect(await page.locator("img[src=x]").count()).toBe(0);
    };
    await shows("h1", name);
    if (url === urls[0]) {
      await type(`!${html}`);
      await says(".verdict", "error");
      await type(`<b>${html.replace("!", "")}`);
      await says("[role=tree]", "<b></script>");
      await page.getByText("Value", { exact: true }).click();
      await staysText("[role=tree]");
    }
    const views = {
      problems: ".drawn-tree",
      rules: ".railroad",
      engine: ".chips",
      states: "pre",
      machines: ".machine",
    };
    for (const [own, selector] of Object.entries(views)) {
      await view(own);
      await page.waitForSelector(`[href="#${own}"][aria-current]`);
      await staysText(selector);
    }
  }
});

test("the Python grammar gives a random program, and a long one stays light", async () => {
  const grammar = readFileSync(join(repository, "examples/python/python.grammar"), "utf8");
  const { page, shows, says, texts, view } = await open({ "a.grammar": grammar });
  await eventually(async () => expect((await texts("[role=treeitem]")).length).toBeGreaterThan(10));
  await shows(".verdict", valid);

  const long = "def f(a, b):\n    return [a + x for x in b]\n".repeat(1000);
  await page.evaluate((text) => void (localStorage["gramloom:a.grammar"] = text), long);
  await page.reload();
  await page.locator(".cm-content").press("Control+End");
  await page.keyboard.type("x = = 1");
  await says(".verdict", "1 error2001:5");
  await says(selected, `1${long.length + 6}–`);
  expect(await page.locator("*").count()).toBeLessThan(4000);
  await view("states");
  await page.fill("[type=search]", '"lambda" •');
  await says(".card pre", '"lambda" •');
  await view("rules?at=Decorator");
  await says(".subject .railroad", "@");
});

test("notes are listed with the problems", async () => {
  const { view, shows, says } = await open({ "a.grammar": 'A: number = "a";' }, "a");
  await says("nav", "1 note");
  await view("problems");
  await shows(".problem .badge", "ignored-type");
});

test("a grammar with its own lexer gets its tree, its value and its first mistake", async () => {
  const { says, type } = await open(
    {
      "a.grammar": 'import { tokens } from "./tokens.js"; lexer tokens; token Num; Sum = a:Num "+" b:Num;',
      "tokens.js": String.raw`export const tokens = (text) => [...text.matchAll(/\d+|\S/g)].map(({ 0: own, index }) =>
        ({ type: /\d/.test(own) ? "Num" : own, start: index, end: index + own.length }));`,
    },
    "1 + 2",
  );
  await says("body", valid);
  await says("[role=tree]", "Sum");
  await type("1 + +");
  await says("body", 'Expected Num, but found "+"');
});
