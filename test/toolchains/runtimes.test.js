// Bun and Deno, from their makers' npm packages.
/** @module-tag pnpm */
import { globSync } from "tinyglobby";
import { describe, expect, test } from "vitest";
import { expectSamples, sampleFiles, thenRunning, within } from "../support/tooling/conformance.js";
import { hotGrammars } from "../support/tooling/hot-reload.js";
import { examplesIn } from "../support/tooling/manual.js";
import { installedProject } from "../support/tooling/packed.js";
import { eventually, outputOf, pause, startNode } from "../support/tooling/project.js";

const { files } = examplesIn("setup.md");

// Without `npm:`, pnpm takes these names for runtimes to fetch from their release pages.
const project = installedProject(
  { bun: "npm:bun@1.5.0", deno: "npm:deno@2.9.6" },
  {
    ...files,
    ...sampleFiles,
    ...within("hot", hotGrammars),
    "hot/main.js": 'import parser from "./lang.grammar";\nconsole.log(parser.parse("ab"));',
    "double.ts": "export const double = (text: string): number => 2 * Number(text);",
    "create.js": `import { createParser } from "gramloom";
      const plain = await createParser('A = "a";');
      const source = 'import { double } from "./double"; import { sep } from "node:path"; A = "4" => (double($text) + sep);';
      const importing = await createParser(source, { filename: "a.grammar" });
      console.log(plain.default.parse("a"), importing.default.parse("4"));`,
  },
);

/** The packages' install scripts only move these. */
const program = (pattern) => globSync(pattern, { cwd: project.path("node_modules/.pnpm"), absolute: true })[0];
const bunPath = () => program("@oven+*/node_modules/@oven/*/bin/bun{,.exe}");
const bun = (...args) => project.run(bunPath(), ["--no-install", ...args]);
const deno = (...args) =>
  project.run(program("@deno+*/node_modules/@deno/*/deno{,.exe}"), ["run", "-A", "--cached-only", ...args], {
    env: { DENO_DIR: project.path(".deno"), NO_COLOR: "1" },
  });

test.each([
  ["Bun", bun],
  ["Deno", deno],
])("%s runs createParser and the command line", async (name, run) => {
  expect(await run("create.js")).toEqual({ status: 0, stdout: "a 8/\n", stderr: "" });
  await outputOf(run(project.bin("gramloom"), "build", "src/sum.grammar", "-o", `${name}.js`));
  project.write({ "built.js": `import parser from "./${name}.js";\nconsole.log(String(parser.parse("1 + 2")));` });
  expect(await outputOf(run("built.js"))).toBe("3\n");
});

test("Deno loads grammars with gramloom/register", () =>
  expectSamples((script) => deno("--import", "./register.js", script)));

describe("gramloom/bun", () => {
  test("loads grammars as a preload, and writes their types", async () => {
    project.write({ "empty.toml": "" });
    await expectSamples((script) => bun("--config=empty.toml", "--preload", "gramloom/bun", script), {
      hasMaps: false,
    });
    expect(project.read("layered/lang.d.grammar.ts")).toContain("export type List");
  });

  test("serves bun test and Bun.serve from bunfig.toml", async () => {
    project.write({
      "index.html": '<script type="module" src="./hot/main.js"></script>',
      "app.test.js": `import { expect, test } from "bun:test";
        import page from "./index.html";
        import parser from "./src/sum.grammar";
        test("parses", () => expect(parser.parse("1 + 2")).toBe(3));
        test("serves", async () => {
          using server = Bun.serve({ hostname: "127.0.0.1", port: 0, routes: { "/": page } });
          const get = async (path) => (await fetch(new URL(path, server.url))).text();
          expect(await get(/src="([^"]+)/.exec(await get("/"))[1])).toContain("one ");
        }, 60_000);`,
    });
    expect(await bun("test", "./app.test.js")).toMatchObject({ status: 0, stderr: expect.stringContaining("2 pass") });
  });

  test("takes the user's options in place of those that importing it installed", async () => {
    project.write({
      "options.js": `import gramloom from "gramloom/bun";
        Bun.plugin(gramloom({ engine: "earley", dts: false, exclude: "**/other.grammar" }));
        Bun.plugin({ setup: (build) => build.onLoad({ filter: /other/ }, () => ({ contents: "export default 'left'" })) });
        console.log(typeof (await import("./own.grammar")).parseAll, (await import("./other.grammar")).default);`,
      "own.grammar": 'A = "a";',
      "other.grammar": "@top A {}",
    });
    expect(await outputOf(bun("options.js"))).toBe("function left\n");
    expect(project.has("own.d.grammar.ts")).toBe(false);
  });

  test("bundles with Bun.build, without the grammar's text", async () => {
    await outputOf(bun("bun-build.js"));
    expect(await outputOf(project.node(["dist/main.js"]))).toBe("6\n");
    expect(project.read("dist/main.js")).not.toContain("list1");
    const build = (script) => {
      project.write({ "build-one.js": files["bun-build.js"].replace("src/main.js", script) });
      return bun("build-one.js");
    };
    await expectSamples(
      thenRunning(build, () => project.node(["dist/all.js"])),
      { hasMaps: false },
    );
  });

  test.each(["--watch", "--hot"])("follows includes under %s, through an error", async (flag) => {
    project.write(within("hot", hotGrammars));
    const output = startNode(project, ["--no-install", flag, "--no-clear-screen", "hot/main.js"], { node: bunPath() });
    const prints = (text) => eventually(() => expect(output()).toContain(text)).then(pause);
    await prints("one red");
    project.edit("hot/lang.grammar", "one", "two");
    await prints("two red");
    project.edit("hot/b.grammar", '"b"', "Missing");
    await prints("b.grammar:2:5: error");
    project.edit("hot/b.grammar", 'Missing => ("red")', '"b" => ("pink")');
    await prints("two pink");
  });
});
