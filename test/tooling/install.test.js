// The package as users get it: packed or from git, installed by npm outside the checkout, and set up as docs/setup.md says.
/** @module-tag git */
/** @module-tag npm */
import { cpSync, existsSync, readFileSync, unlinkSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { publint } from "publint";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { examplesIn } from "../support/tooling/manual.js";
import {
  execute,
  installedFolder,
  outputOf,
  projectAt,
  removeFolder,
  repository,
  temporaryFolder,
} from "../support/tooling/project.js";
import { startWorkbench } from "../support/tooling/workbench.js";

const { files } = examplesIn("setup.md");
const folder = temporaryFolder();
const source = projectAt(join(folder, "source"));
afterAll(() => removeFolder(folder));

const patience = 600_000;
const install = (project, ...names) =>
  outputOf(project.run("npm", ["install", "--no-audit", "--no-fund", "--prefer-offline", ...names]));
const manifestOf = (name) => JSON.parse(readFileSync(join(installedFolder(name), "package.json"), "utf8"));

function newProject(name) {
  const project = projectAt(join(folder, name));
  project.write({ "package.json": '{ "type": "module" }', ...files });
  return project;
}

// Packing builds, which must not happen to the dist/ that other tests are using.
beforeAll(async () => {
  const listed = await outputOf(
    execute("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"], { cwd: repository }),
  );
  for (const name of listed.split("\0").filter((own) => own && existsSync(join(repository, own)))) {
    cpSync(join(repository, name), source.path(name));
  }
  const identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false"];
  for (const args of [["init"], ["add", "."], [...identity, "commit", "-m", "Test"]])
    await outputOf(source.run("git", args));
});

describe("the packed package", () => {
  let tarball;
  let app;
  beforeAll(async () => {
    source.link("node_modules", join(repository, "node_modules"));
    tarball = source.path((await outputOf(source.run("npm", ["pack", "--silent"]))).trim().split("\n").at(-1));
    unlinkSync(source.path("node_modules"));
    app = newProject("app");
    const tools = ["vite", "rollup", "rolldown", "esbuild", "webpack", "@rspack/core", "typescript"];
    await install(app, tarball, ...tools.map((name) => `${name}@${manifestOf(name).version}`));
  }, patience);

  const npx = (...args) => outputOf(app.run("npx", ["--no", "--", ...args]));
  const compileWith = (bundler, config) => {
    const script = `require("${bundler}")(require("./${config}"), (error, stats) => {
      if (error || stats.hasErrors()) throw error ?? new Error(stats.toString());
    })`;
    return outputOf(app.node(["--input-type=commonjs", "-e", script]));
  };

  test.each([
    ["vite", () => npx("vite", "build", "--ssr", "src/main.js")],
    ["rollup", () => npx("rollup", "-c")],
    ["rolldown", () => npx("rolldown", "-c")],
    ["esbuild", () => outputOf(app.node(["build.js"]))],
    ["webpack", () => compileWith("webpack", "webpack.config.cjs")],
    ["rspack", () => compileWith("@rspack/core", "rspack.config.cjs")],
  ])("builds with gramloom/%s", async (_, build) => {
    for (const name of ["dist", "node_modules/.cache"]) removeFolder(app.path(name));
    await build();
    expect(await outputOf(app.node(["dist/main.js"]))).toBe("6\n");
  });

  test("runs with gramloom/register, as a library and as a command", async () => {
    expect(await outputOf(app.node(["--import", "gramloom/register", "src/main.js"]))).toBe("6\n");
    const script = `import("gramloom").then(({ createParser }) => createParser('A = "a";')).then((a) => console.log(a.default.parse("a")))`;
    expect(await outputOf(app.node(["-e", script]))).toBe("a\n");
    expect(await npx("gramloom", "check")).toMatch(/^✓ src\/sum\.grammar/);
  });

  test("serves the workbench and writes a report, with no library of theirs installed", async () => {
    const cli = app.path("node_modules/gramloom/dist/cli.js");
    const url = await startWorkbench(app, "src/sum.grammar", cli);
    let events = "";
    for await (const chunk of (await fetch(`${url}events`)).body.pipeThrough(new TextDecoderStream())) {
      if ((events += chunk).includes('"freedom"')) break;
    }
    for (const path of ["/dev.js", "/worker.js", /\/modules\/[^"]+/.exec(events)[0]])
      expect((await fetch(new URL(path, url))).status).toBe(200);
    expect(await outputOf(app.node([cli, "report", "src/sum.grammar"]))).toBe("Wrote src/sum.report.html\n");
    expect(["preact", "@codemirror", "@dagrejs"].filter((name) => app.has(`node_modules/${name}`))).toEqual([]);
  });

  test("type-checks", async () => {
    await npx("gramloom", "types");
    expect(await app.run("npx", ["--no", "tsc"])).toMatchObject({ status: 0, stdout: "" });
  });

  test("passes publint", async () => {
    const { messages } = await publint({ pack: { tarball: new Uint8Array(readFileSync(tarball)).buffer } });
    expect(messages).toEqual([]);
  });

  test("passes attw", async () => {
    const attw = join(installedFolder("@arethetypeswrong/cli"), manifestOf("@arethetypeswrong/cli").bin.attw);
    expect(await app.node([attw, tarball, "--profile", "esm-only", "--no-definitely-typed"])).toMatchObject({
      status: 0,
    });
  });
});

test("an install from a git URL builds itself, and needs no bundler", { timeout: patience }, async () => {
  const project = newProject("from-git");
  await install(project, `git+${pathToFileURL(source.root).href}`);
  expect(await outputOf(project.node(["--import", "gramloom/register", "src/main.js"]))).toBe("6\n");
  expect(await outputOf(project.run("npx", ["--no", "gramloom", "types"]))).toBe("Wrote src/sum.d.grammar.ts\n");
  expect(["gramloom/dist/types", "vite", "rollup"].map((name) => project.has(`node_modules/${name}`))).toEqual([
    true,
    false,
    false,
  ]);
});
