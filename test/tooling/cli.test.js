import * as fs from "node:fs";
import { join } from "node:path";
import { analyze } from "gramloom";
import { describe, expect, test } from "vitest";
import { createProject, eventually, outputOf, repository, savedForms, startNode } from "../support/tooling/project.js";
import * as samples from "../support/tooling/samples.js";

const sum = `skip Space = /\\s+/;
token Num = /\\d+/;
start Sum = left:Sum "+" right:Term -> Add | Term;
start Term = Num => (Number($text));
`;
const withSum = (files) => createProject({ "sum.grammar": sum, ...files });
const failure = (status, pattern) => ({ status, stderr: expect.stringMatching(pattern) });

describe("the call", () => {
  test("--version and --help", async () => {
    const project = createProject();
    const { version } = JSON.parse(fs.readFileSync(join(repository, "package.json"), "utf8"));
    expect(await outputOf(project.gramloom(["--version"]))).toBe(`${version}\n`);
    expect(await outputOf(project.gramloom(["--help"]))).toMatch(/check.*build.*types.*parse.*test/s);
    expect(await outputOf(project.gramloom(["build", "-h"]))).toContain("--out-dir <folder>");
  });

  test.each([
    ["", /Name a command/],
    ["chek", /Did you mean check\?/],
    ["check --jsno", /no option --jsno.*Did you mean --json\?/],
    ["check --engine", /--engine.*missing/],
    ["check --engine fast", /engine must be one of/],
    ["check --lookahead 1.5", /lookahead must be a whole number/],
    ["check absent.grammar", /no file absent\.grammar/],
    ["check src/*.grammar", /No \.grammar file matches/],
    ["test", /No \.cases file is in this folder/],
    ["parse", /Give a grammar/],
    ["parse absent.grammar", /Cannot read the grammar absent\.grammar/],
    ["parse sum.grammar .", /Cannot read \.: .*directory/],
    ["parse sum.grammar --start Num", /Num is not an entry.*Sum, Term/],
    ["build -o sum.grammar", /\.js, \.mjs or \.cjs/],
  ])("`gramloom %s` is wrong", async (args, message) => {
    expect(await withSum().gramloom(args.split(" ").filter(Boolean))).toEqual({ ...failure(2, message), stdout: "" });
  });

  test("colour is off in a pipe unless it is forced", async () => {
    const project = createProject(samples.faulty);
    const text = async (env) => Object.values(await project.gramloom(["check"], { env })).join();
    expect(await text({ CI: "true" })).not.toContain("\x1b");
    expect(await text({ FORCE_COLOR: "1" })).toContain("\x1b[31merror");
  });
});

describe("check", () => {
  test("says how a grammar is parsed, from a file or standard input", async () => {
    const { engine, states } = analyze(sum);
    const facts = `: engine ${engine}, lookahead 1, ${states} states?, [\\d.]+ KB \\([\\d.]+ KB gzipped\\) for parse alone\n$`;
    expect(await outputOf(withSum().gramloom(["check"]))).toMatch(new RegExp(`^✓ sum.grammar${facts}`));
    expect(await outputOf(createProject().gramloom(["check", "-"], { input: sum }))).toMatch(new RegExp(facts));
  });

  test("reports an included file once, as part of its grammar", async () => {
    const { status, stdout, stderr } = await withSum(samples.faulty).gramloom(["check", "**/*.grammar"]);
    expect(status).toBe(1);
    expect(stdout).toMatch(/^✗ lang\.grammar: 2 errors\n✓ sum\.grammar.*\n$/);
    expect(stderr.match(/^\S+(?= error)/gm)).toEqual(["parts/b.grammar:2:9:", "parts/b.grammar:3:9:"]);
  });

  test("passes over node_modules in a glob outside the working folder", async () => {
    const project = withSum({ "here/.keep": "", "old/a.grammar": "", "node_modules/x/a.grammar": "" });
    const running = project.gramloom(["check", "../**/*.grammar", "--exclude", project.path("old")], {
      cwd: project.path("here"),
    });
    expect(await outputOf(running)).toMatch(/^✓ \.\.\/sum\.grammar.*\n$/);
  });

  test("checks files that include each other", async () => {
    const project = createProject({
      "a.grammar": 'include "./b.grammar"; A = X;',
      "b.grammar": 'include "./a.grammar";',
    });
    expect((await project.gramloom(["check"])).stdout).toMatch(/^✗ a\.grammar: .*\n✗ b\.grammar: .*\n$/);
  });

  test("--strict fails on a warning, and --exclude leaves files out", async () => {
    const project = withSum(samples.warned);
    expect(await project.gramloom(["check"])).toMatchObject(failure(0, /lang\.grammar:3:3: warning/));
    expect((await project.gramloom(["check", "--strict"])).status).toBe(1);
    expect((await project.gramloom(["check", "--strict", "--exclude", "l*"])).status).toBe(0);
  });

  test("shows notes, which fail nothing", async () => {
    const project = createProject({ "a.grammar": 'A: number = "a";' });
    expect(await project.gramloom(["check", "--strict"])).toEqual({
      status: 0,
      stdout: expect.stringMatching(/, 1 note\n$/),
      stderr: expect.stringMatching(/^a\.grammar:1:4: note: .*\[ignored-type\]/),
    });
    expect(JSON.parse(await outputOf(project.gramloom(["check", "--json"])))).toMatchObject([
      { diagnostics: [], notes: [{ code: "ignored-type", file: "a.grammar" }] },
    ]);
  });

  test("--json prints data alone, and the flags win over the grammar's options", async () => {
    const project = createProject({
      "a.grammar": 'option lookahead = 2; S = A "x" "y" | B "x" "z"; A = "a"; B = "a";',
    });
    const { status, stdout, stderr } = await project.gramloom(["check", "--json", "--lookahead=1"]);
    expect([status, stderr]).toEqual([1, ""]);
    expect(JSON.parse(stdout)).toMatchObject([
      {
        file: "a.grammar",
        ok: false,
        size: null,
        conflicts: [{ ambiguous: false }],
        diagnostics: [{ code: "conflict" }],
      },
    ]);
  });
});

describe("build", () => {
  test("writes a module that runs from another folder, with its types and map", async () => {
    const project = createProject({
      ...samples.layered,
      "use.js": 'import parser from "./gen/deep/lang.parser.js";\nconsole.log(parser.parse("1 a").join());',
    });
    expect(await outputOf(project.gramloom(["build", "-d", "gen/deep"]))).toBe("Wrote gen/deep/lang.parser.js\n");
    expect(fs.readdirSync(project.path("gen/deep"))).toEqual([
      "lang.parser.d.ts",
      "lang.parser.js",
      "lang.parser.js.map",
    ]);
    fs.unlinkSync(project.path("node_modules/gramloom"));
    expect(await outputOf(project.node(["use.js"]))).toBe("2,A\n");
    expect(await outputOf(project.gramloom(["build", "-d", "gen/deep"]))).toMatch(/^Up to date/);
  });

  test("maps a stack trace to the grammar", async () => {
    const project = createProject({ ...samples.throwing, "use.js": 'import p from "./out/a b.mjs"; p.parse("ab");' });
    await outputOf(project.gramloom(["build", "lang.grammar", "-o", "out/a b.mjs"]));
    expect(project.has("out/a b.d.mts")).toBe(true);
    expect((await project.node(["--enable-source-maps", "use.js"])).stderr).toContain(
      `${project.path("parts/b.grammar")}:3:`,
    );
  });

  test("replaces no file of the user's, and no other grammar's output", async () => {
    const project = withSum({ "sum.parser.d.ts": "// mine", "other/sum.grammar": sum });
    expect(await project.gramloom(["build"])).toMatchObject(failure(1, /^sum\.parser\.d\.ts was not generated/));
    expect(project.read("sum.parser.d.ts")).toBe("// mine");
    expect(["sum.parser.js", "other/sum.parser.js"].map(project.has)).toEqual([false, true]);
    expect(await project.gramloom(["build", "-d", "out"])).toMatchObject(failure(2, /would both be written/));
    expect(await project.gramloom(["build", "other", "-d", "sum.grammar"])).toMatchObject(failure(1, /^Cannot write/));
  });

  test("--watch follows includes, and keeps the last good module through an error", async () => {
    const project = createProject({ "a.grammar": 'include "./b.grammar";\nA = B;' });
    const output = startNode(project, [join(repository, "dist/cli.js"), "build", "--watch"]);
    const holds = (text) => eventually(() => expect(project.read("a.parser.js")).toContain(text));

    await eventually(() => expect(output()).toContain("[file-not-found]"));
    project.write({ "b.grammar": 'B = "b" => ("first");' });
    await holds("first");
    project.write({ "b.grammar": "B = Missing;" });
    await eventually(() => expect(output()).toContain("[undefined-name]"));
    await holds("first");
    project.write({ "b.grammar": 'B = "b" => ("second");' });
    await holds("second");
  });
});

describe("types", () => {
  test("covers a folder, passing over node_modules and parts that cannot stand alone", async () => {
    const project = withSum({ ...samples.layered, "parts/numbers.grammar": "Number = Word Word;" });
    project.edit("lang.grammar", "(Number | Word)*", "Number*");
    expect(await project.gramloom(["types"])).toEqual({
      status: 0,
      stdout: "Wrote lang.d.grammar.ts\nWrote sum.d.grammar.ts\n",
      stderr: "",
    });
    expect(project.read("sum.d.grammar.ts")).toContain("export interface Add");
  });

  test("fails for a broken grammar, but writes the others", async () => {
    const project = withSum(samples.faulty);
    expect(await project.gramloom(["types"])).toMatchObject({ status: 1, stdout: "Wrote sum.d.grammar.ts\n" });
  });
});

describe("parse", () => {
  const parse = (project, input, ...args) => project.gramloom(["parse", "sum.grammar", ...args], { input });
  const tree = { type: "Add", start: 0, end: 5, left: 1, right: 2 };

  test("prints the value of a file or of standard input", async () => {
    const project = withSum({ "input.txt": "1 + 2" });
    expect(await outputOf(parse(project, "", "input.txt"))).toBe(`${JSON.stringify(tree, null, 2)}\n`);
    expect(await outputOf(parse(project, "7", "--start", "Term"))).toBe("7\n");
  });

  test("reports a syntax error with its place, as text or as JSON", async () => {
    const project = withSum({ "input.txt": "1 +\n+" });
    expect(await parse(project, "", "input.txt")).toEqual({ ...failure(1, /^input\.txt:2:1: /), stdout: "" });
    const { status, stdout } = await parse(project, "1 +", "--json");
    expect([status, JSON.parse(stdout)]).toMatchObject([
      1,
      { error: { code: "unexpected", offset: 3, expected: ["Num"] } },
    ]);
  });

  test.each(Object.entries(savedForms))("reads an input saved as %s", async (_, save) => {
    expect(JSON.parse(await outputOf(parse(withSum(), save("1\n+\n2\n"))))).toEqual(tree);
  });

  test("--keep-line-ends passes them on, and another encoding is named", async () => {
    expect(JSON.parse(await outputOf(parse(withSum(), "1\r\n+ 2", "--keep-line-ends"))).end).toBe(6);
    expect(await parse(withSum(), Buffer.from("1 +\n é", "latin1"))).toMatchObject(
      failure(1, /^<stdin>:2:2: .*encoding/),
    );
  });

  test("prints a tree too deep for JSON.stringify", async () => {
    let node = JSON.parse(await outputOf(parse(withSum(), `1${"+1".repeat(50_000)}`)));
    let depth = 0;
    for (; node.type; node = node.left) depth++;
    expect(depth).toBe(50_000);
  });

  test("prints values that JSON lacks, and refuses one that contains itself", async () => {
    const project = createProject({
      "sum.grammar": `A = "a" => ([10n ** 20n, new Map([["k", new Set([1])]]), undefined, { no: undefined }, new Date(0)])
        | "b" => { const self: unknown[] = []; self.push(self); return self; };`,
    });
    expect(JSON.parse(await outputOf(parse(project, "a")))).toEqual([1e20, { k: [1] }, null, {}, new Date(0).toJSON()]);
    expect(await parse(project, "b")).toMatchObject(failure(1, /^The value contains itself/));
  });
});

describe("test", () => {
  const cases = `Notes before the first case are kept.

=== a sum
1 + 2
---
Add { left: 1, right: 2 }

=== with places [spans]
1 + 2
---
Add 0..5 { left: 1, right: 2 }

=== exact text [start=Term, quoted]
"\\t7\\r"
---
7

=== a line like the divider
1 +
\\---
---
error unexpected at 2:1: found "-", expected Num
`;
  const stale = cases.replace("right: 2", "right: 3").replace("---\n7\n", "");

  test("passes, and shows a difference where it fails", async () => {
    expect(await outputOf(withSum({ "sum.cases": cases }).gramloom(["test", "sum.grammar"]))).toBe(
      "4 passed, 0 failed\n",
    );
    const project = withSum({ "sum.cases": stale });
    expect(await project.gramloom(["test"])).toEqual({
      status: 1,
      stderr: "",
      stdout: `✗ sum.cases:3: a sum
  - Add { left: 1, right: 3 }
  + Add { left: 1, right: 2 }

✗ sum.cases:13: exact text
  + 7

2 passed, 2 failed
`,
    });
    expect(project.read("sum.cases")).toBe(stale);
  });

  test.each([["utf8", (text) => text], ...Object.entries(savedForms)])(
    "--update changes only the expected output of a file saved as %s",
    async (_, save) => {
      const project = withSum({ "sum.cases": save(stale) });
      expect(await outputOf(project.gramloom(["test", "--update"]))).toMatch(/2 passed, 0 failed, 2 updated\n$/);
      expect(fs.readFileSync(project.path("sum.cases"))).toEqual(Buffer.from(save(cases)));
    },
  );

  test("--update keeps a link and its permissions", async () => {
    const project = withSum({ "real/sum.cases": stale, "real/sum.grammar": sum });
    fs.chmodSync(project.path("real/sum.cases"), 0o640);
    fs.symlinkSync("real/sum.cases", project.path("sum.cases"));
    await outputOf(project.gramloom(["test", "-u", "sum.cases"]));
    expect(project.read("real/sum.cases")).toBe(cases);
    expect(fs.statSync(project.path("real/sum.cases")).mode & 0o777).toBe(0o640);
  });

  test("cases that cannot run fail and are not updated, and the other files still run", async () => {
    const files = {
      "alone.cases": "=== a\n1",
      "broken.cases": "### g\nA = B;\n---\nerror undefined-name at 1:5\n\n=== a\nb\n---\n1",
      "dividers.cases": "=== a\n1\n---\n2\n---\n3",
      "empty.cases": "",
      "entry.cases": '### g\nA = "a";\n=== a [start=B]\na',
      "quoted.cases": "=== a [quoted]\n1",
      "settings.cases": "=== a [spans, loud]\n1",
      "sum.cases": cases,
    };
    const project = withSum(files);
    const { status, stdout } = await project.gramloom(["test", "--update", "--json"]);
    const notes = JSON.parse(stdout).flatMap((verdict) => (verdict.status === "passed" ? [] : verdict.note));
    expect([status, ...notes]).toEqual([
      1,
      expect.stringContaining("needs alone.grammar"),
      "Its grammar has errors.",
      expect.stringMatching(/^dividers\.cases:5:1: .*second "---"/),
      expect.stringContaining("has no cases"),
      expect.stringContaining("B is not an entry"),
      expect.stringMatching(/^quoted\.cases:2:1: /),
      expect.stringContaining('no setting "loud"'),
    ]);
    expect(Object.keys(files).map(project.read)).toEqual(Object.values(files));
  });
});
