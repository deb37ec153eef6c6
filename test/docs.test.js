// Runs the examples in README.md and docs/. By its fence, a block is:
//
//   grammar           compiled, and must have no error. A first line `// name.grammar` saves it for the page's scripts.
//   grammar fragment  only read, and must have no `syntax` error.
//   text              right after a grammar: either its diagnostics, or lines `input  →  value` with `error` for none.
//   js                run, if it has lines `expression; // → value`. A first line `// name.js` saves it.
import { execFileSync } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { runInThisContext } from "node:vm";
import { analyze, createParser } from "gramloom";
import { describe, expect, onTestFinished, test } from "vitest";

const pages = [".", "docs"].flatMap((folder) =>
  readdirSync(folder).flatMap((name) =>
    name === "README.md" || (folder === "docs" && name.endsWith(".md")) ? join(folder, name) : [],
  ),
);
const fence = /^```(.*)\n([^]*?)^```$/gm;
const claim = /^(\s*)(.+); \/\/ → (.+)$/gm;

function blocksOf(markdown) {
  return [...markdown.matchAll(fence)].map(({ 0: whole, 1: info, 2: text, index }) => ({
    info,
    text,
    line: markdown.slice(0, index).split("\n").length,
    filename: /^\/\/ ([\w-]+\.(?:grammar|js))\n/.exec(text)?.[1],
    // Only blank lines lie between a grammar and what it gives.
    output: /^\s*```text\n([^]*?\n)```/.exec(markdown.slice(index + whole.length))?.[1],
  }));
}

/** A folder like a user's project, with the package installed and the page's named grammars in it. */
function projectOf(blocks) {
  const folder = mkdtempSync(join(tmpdir(), "gramloom-docs-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(resolve("."), join(folder, "node_modules/gramloom"), "junction");
  symlinkSync(resolve("test/node_modules/moo"), join(folder, "node_modules/moo"), "junction");
  symlinkSync(resolve("test/node_modules/@lezer"), join(folder, "node_modules/@lezer"), "junction");
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  for (const { filename, text } of blocks) if (filename) writeFileSync(join(folder, filename), text);
  return folder;
}

async function expectOutput({ text, output, filename = "example.grammar" }, folder) {
  const loading = createParser(text, { filename: join(folder, filename) });
  if (/^\S+:\d+:\d+: error: /.test(output)) {
    const { message } = await loading.catch((error) => error);
    return expect(`${message?.replaceAll(/^\S*[/\\](?=[\w-]+\.grammar:)/gm, "")}\n`).toBe(output);
  }
  const { default: parser, ParseError } = await loading;
  for (const [, input, value] of output?.matchAll(/^(.*?) +→ +(.+)$/gm) ?? []) {
    if (value === "error") expect(() => parser.parse(input), input).toThrow(ParseError);
    else expect({ value: parser.parse(input) }, input).toMatchObject({ value: runInThisContext(`(${value})`) });
  }
}

function anchorsOf(page) {
  const headings =
    readFileSync(page, "utf8")
      .replace(fence, "")
      .match(/(?<=^#+ ).*/gm) ?? [];
  return headings.map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );
}

describe.each(pages)("%s", (page) => {
  const markdown = readFileSync(page, "utf8");
  const blocks = blocksOf(markdown);

  for (const block of blocks) {
    if (block.info === "grammar")
      test(`the grammar at line ${block.line}`, () => expectOutput(block, projectOf(blocks)));
    if (block.info === "grammar fragment") {
      test(`the fragment at line ${block.line}`, () => {
        const { diagnostics } = analyze(`${block.text}\nSomeEntry = ();`);
        expect(diagnostics.filter(({ code }) => code === "syntax")).toEqual([]);
      });
    }
  }

  const scripts = blocks.filter(({ info, text }) => info === "js" && text.match(claim));
  if (scripts.length) {
    test("the scripts give what they say", () => {
      const folder = projectOf(blocks);
      const imports = scripts.map(({ text, line }) => {
        const checked = text.replace(claim, "$1deepStrictEqual($2, $3);");
        writeFileSync(join(folder, `line-${line}.mjs`), `import { deepStrictEqual } from "node:assert"; ${checked}`);
        return `await import("./line-${line}.mjs");`;
      });
      const args = ["--import", "gramloom/register", "--input-type=module", "-e", imports.join("")];
      expect(() => execFileSync(process.execPath, args, { cwd: folder, stdio: "pipe" })).not.toThrow();
    });
  }

  test("the links lead somewhere", () => {
    const links = [...markdown.replace(fence, "").matchAll(/\]\((?!\w+:)([^)#\s]*)(?:#([^)]+))?\)/g)];
    const broken = links.filter(([, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page;
      return !existsSync(target) || (anchor && target.endsWith(".md") && !anchorsOf(target).includes(anchor));
    });
    expect(broken.map(([link]) => link)).toEqual([]);
  });
});
