// The packed extension. It is unpacked outside the checkout, so that it can find no library but its own.
/** @module-tag npm */
import { readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { join } from "node:path/posix";
import { unzipSync } from "fflate";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { startEditor } from "../support/tooling/lsp-client.ts";
import { execute, outputOf, projectAt, removeFolder, repository, temporaryFolder } from "../support/tooling/project.js";
import { startWorkbench } from "../support/tooling/workbench.js";

const project = projectAt(temporaryFolder());
const cli = project.path("extension/server/cli.js");
afterAll(() => removeFolder(project.root));

beforeAll(async () => {
  await outputOf(
    execute(process.execPath, ["--import", "tsx", "scripts/vsix.ts", project.path("a.vsix")], { cwd: repository }),
  );
  project.write({
    ...unzipSync(readFileSync(project.path("a.vsix"))),
    "a.grammar": 'include "p/b.grammar"; A = A A | B;',
    "node_modules/p/b.grammar": 'B = "b";',
  });
}, 600_000);

test("it has what its manifest names, and the extension needs only Node and VS Code", () => {
  const { version, main, contributes } = JSON.parse(project.read("extension/package.json"));
  const read = (name) => project.read(join("extension", name));
  const [[language], [grammar], [{ command }]] = [contributes.languages, contributes.grammars, contributes.commands];
  expect(version).toBe(JSON.parse(readFileSync(join(repository, "package.json"), "utf8")).version);
  expect(project.read("extension.vsixmanifest")).toContain(`Id="gramloom" Version="${version}"`);
  expect(language.extensions).toEqual([".grammar"]);
  expect(JSON.parse(read(language.configuration)).comments.lineComment).toBe("//");
  expect(JSON.parse(read(grammar.path)).scopeName).toBe(grammar.scopeName);
  expect(read("LICENSE.txt")).toContain("MIT");
  for (const text of [command, "server/cli.js", "vscode-languageclient"]) expect(read(main)).toContain(text);
  const required = [...read(main).matchAll(/\brequire\(["`](.+?)["`]\)/g)].map(([, name]) => name);
  expect(new Set(required.filter((name) => !isBuiltin(name)))).toEqual(new Set(["vscode"]));
});

test("its server finds a conflict, in its thread", async () => {
  const editor = await startEditor(project.root, { cli });
  onTestFinished(editor.stop);
  await editor.edit("a.grammar");
  await editor.until("a.grammar", ({ length }) => length > 0);
  expect(editor.diagnosticsOf("a.grammar").map(({ code }) => code)).toEqual(["conflict"]);
});

test("it serves the workbench", async () => {
  const url = await startWorkbench(project, "a.grammar", cli);
  expect((await fetch(`${url}dev.js`)).status).toBe(200);
  let events = "";
  for await (const chunk of (await fetch(`${url}events`)).body.pipeThrough(new TextDecoderStream()))
    if (/"kind":"(snapshot|fault)"/.test((events += chunk))) break;
  expect(events).toContain('"kind":"snapshot"');
});
