import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { analyze } from "gramloom";
import { globSync } from "tinyglobby";
import { describe, expect, onTestFinished, test } from "vitest";
import { pasteFixes } from "../support/fixes.js";
import { startEditor } from "../support/tooling/lsp-client.ts";
import { createProject, eventually, installedFolder, repository } from "../support/tooling/project.js";
import { sharedEditor } from "./editor.js";

const open = sharedEditor();

test("unsaved text gets errors, warnings, conflicts and notes, and loses them when it is mended", async () => {
  const editor = await open({ "a.grammar": 'A = "a";' });
  await editor.expectProblems("a.grammar", []);
  await editor.edit("a.grammar", '// 😀\r\nA = "😀" Itme; Item = "x";');
  await editor.expectProblems("a.grammar", ["undefined-name Itme"]);
  expect(editor.diagnosticsOf("a.grammar")).toMatchObject([
    { severity: 1, message: "Itme is not defined. Did you mean Item?" },
  ]);
  await editor.edit("a.grammar", 'A = A "+" A | "x";');
  await editor.expectProblems("a.grammar", ['conflict A "+" A']);
  await editor.edit("a.grammar", 'A: number = "x"; B = "b";');
  await editor.expectProblems("a.grammar", ["unused B", "ignored-type number"]);
  expect(editor.diagnosticsOf("a.grammar").map(({ severity }) => severity)).toEqual([2, 3]);
  await editor.edit("a.grammar", 'A = "x";');
  await editor.expectProblems("a.grammar", []);
});

test("a half-typed declaration hides neither the names after it nor their mistakes", async () => {
  const editor = await open({ "a.grammar": 'A = B C;\nB = x:C => { if (x) {\nC = "c" | D Nope;\nD = (\n' });
  await eventually(() => expect(editor.diagnosticsOf("a.grammar")[0].code).toBe("syntax"));
  const names = editor.diagnosticsOf("a.grammar").filter(({ code }) => code !== "syntax");
  expect(names.map(({ message }) => message)).toEqual(["Nope is not defined."]);
});

test("an included file is checked as a part of the grammar that includes it, saved or not", async () => {
  const editor = await open({
    "part.grammar": "Item = Num;",
    "main.grammar": 'include "./part.grammar";\ntoken Num = /\\d+/;\nList = Item*;',
  });
  await editor.expectProblems("part.grammar", []);
  await editor.edit("part.grammar", "Entry = Num;");
  await editor.expectProblems("main.grammar", ["undefined-name Item"]);
  await editor.close("part.grammar");
  await editor.expectProblems("main.grammar", []);

  await editor.edit("main.grammar");
  editor.project.write({ "part.grammar": "Item = Nun;" });
  await editor.notify("workspace/didChangeWatchedFiles", {
    changes: [{ uri: pathToFileURL(editor.project.path("part.grammar")).href, type: 2 }],
  });
  await editor.expectProblems("part.grammar", ["undefined-name Nun"]);
});

test("a save brings the type errors, which then move with the text, and none of the grammar's code runs", async () => {
  const source = `import "./effect.js";
token Num = /\\d+/;
external skip S = ((eval("process.exit(3)"), () => -1));
Sum: number = a:Num "+" b:Num => (a + b);`;
  const editor = await open({ "a.grammar": source, "effect.js": "process.exit(3);" });
  editor.project.link("node_modules/typescript", installedFolder("typescript"));
  await editor.expectProblems("a.grammar", []);
  await editor.save("a.grammar");
  await editor.expectProblems("a.grammar", ["type (a + b)"]);
  await editor.edit("a.grammar", `// A comment.\n${source}`);
  await editor.expectProblems("a.grammar", ["type (a + b)"]);
  await editor.edit("a.grammar", source.replace("(a + b)", "(+a + +bb)"));
  await editor.expectProblems("a.grammar", []);
  await editor.save("a.grammar");
  await editor.expectProblems("a.grammar", ["type bb"]);
});

describe("quick fixes", () => {
  async function fixedTexts(source, others = {}) {
    const editor = await open({ "a.grammar": source, ...others });
    const { diagnostics, notes } = analyze(source, { filename: editor.project.path("a.grammar") });
    await eventually(() => expect(editor.diagnosticsOf("a.grammar")).toHaveLength(diagnostics.length + notes.length));
    const range = { start: { line: 0, character: 0 }, end: { line: 999, character: 0 } };
    const actions = await editor.ask("codeAction", { range, context: { diagnostics: [] } });
    return actions.map(({ edit }) => editor.applied(edit)["a.grammar"].trimEnd());
  }

  test.each(globSync("test/core/conflicts/*.grammar"))("are those that the message shows for %s", async (path) => {
    const source = readFileSync(path, "utf8").trimEnd();
    const pasted = analyze(source).diagnostics.flatMap(({ message }) => pasteFixes(source, message));
    expect(await fixedTexts(source)).toEqual(pasted);
  });

  test.each([
    ['A = Itme; Item = "x";', 'A = Item; Item = "x";'],
    ["fragment Digit = /\\d/; token N = /{Digt}+/; A = N;", "fragment Digit = /\\d/; token N = /{Digit}+/; A = N;"],
    ['A = B // why\nB = "b";', 'A = B; // why\nB = "b";'],
    ['A = "a" | ;', 'A = "a" | ();'],
    ['A = "a";\nB = "b";\n// End.', 'A = "a";\n// End.'],
    ['token N = /[a-z]+/; A = "if" N;', 'word N = /[a-z]+/; A = "if" N;'],
    ['A = (xs:"a" ",")* xs:"a"?;', 'A = (xs:"a" ",")* (xs:"a")?;'],
    ['token N = /\\w+/;\ntoken D = /\\d+/;\nA = N "." | D;', 'token D = /\\d+/;\ntoken N = /\\w+/;\nA = N "." | D;'],
    ['A: string = "a";', 'A = "a";'],
    ["token N = /\\d+|0x\\d+/; A = N;", "token N = /0x\\d+|\\d+/; A = N;"],
    ['include "part.grammar"; A = B;', 'include "./part.grammar"; A = B;'],
    ['option conflicts = yacc; A = A "+" A | "x";', 'option conflicts = yacc; A = A "+" A | "x";\noption expect = 1;'],
    ['option lookahead = 1; A = !("a" "b") "a" "c";', 'option lookahead = 2; A = !("a" "b") "a" "c";'],
    ['A = do {} A x:"a" | "b";', 'A =  A do {} x:"a" | "b";'],
    [
      'skip S = /\\s+/; layout I = indent; A = "a" I;',
      'skip S = /\\s+/; layout I = indent; A = "a" I;\nlayout Dedent = dedent;',
    ],
  ])("mend %s", async (source, fixed) => {
    expect(await fixedTexts(source, { "part.grammar": 'B = "b";' })).toEqual([fixed]);
  });
});

describe("with a server of its own", () => {
  async function start(files) {
    const editor = await startEditor(createProject(files).root);
    onTestFinished(editor.stop);
    return editor;
  }

  test("while a large grammar compiles, requests are answered, and after a keystroke its result is never shown", async () => {
    const python = readFileSync(join(repository, "examples/python/python.grammar"), "utf8");
    // The note shows only when the grammar has compiled.
    const source = `start Marked: number = "?";\n${python}`;
    const editor = await start({ "a.grammar": source });
    await editor.edit("a.grammar");
    const position = editor.documentOf("a.grammar").positionAt(source.indexOf("Statement*"));
    expect((await editor.ask("definition", "a.grammar", { position })).length).toBe(1);
    expect(
      (
        await editor.ask("hover", "a.grammar", {
          position: editor.documentOf("a.grammar").positionAt(source.indexOf("%lambda") + 1),
        })
      ).contents.value,
    ).toContain("prefix lambda;");
    expect(editor.diagnosticsOf("a.grammar")).toEqual([]);
    await editor.edit("a.grammar", 'A = A A | "a";');
    await editor.until("a.grammar", ({ length }) => length > 0);
    expect(editor.diagnosticsOf("a.grammar").map(({ code }) => code)).toEqual(["conflict"]);
  });

  test("an includer is found anywhere in the workspace, and a missing TypeScript is mentioned once", async () => {
    const editor = await start({
      "deep/part.grammar": "Item = Num => (1);",
      "src/main.grammar": 'include "../deep/part.grammar"; token Num = /1/; A = Item;',
    });
    await editor.edit("deep/part.grammar");
    await editor.until("deep/part.grammar", ({ length }) => !length);
    for (let count = 0; count < 2; count++) {
      await editor.save("deep/part.grammar");
      await editor.ask("documentSymbol", "deep/part.grammar");
    }
    await eventually(() =>
      expect(editor.messages).toEqual([expect.stringContaining("npm install --save-dev typescript")]),
    );
  });
});

test("only `gramloom lsp` loads the protocol's library", () => {
  const importsOf = (path) =>
    [...readFileSync(path, "utf8").matchAll(/^import .*?"(.+)";$/gm)].map(([, specifier]) => specifier);
  const loaded = new Set([join(repository, "dist/cli.js")]);
  for (const path of loaded)
    if (path.startsWith(repository))
      for (const own of importsOf(path)) loaded.add(own.startsWith(".") ? join(path, "..", own) : own);
  expect(loaded).toContain("node:util");
  expect([...loaded].filter((own) => own.startsWith("vscode"))).toEqual([]);
});
