// The packed package in tools that stay running or keep a cache.
/** @module-tag pnpm */
import { cpSync, readFileSync, realpathSync, renameSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, onTestFinished, test } from "vitest";
import { ukkonen } from "../support/generators/textbook.js";
import { folderOf, installedProject, usualVersions } from "../support/tooling/packed.js";
import { eventually, outputOf, pause, startNode } from "../support/tooling/project.js";
import { aliased } from "../support/tooling/samples.js";

const { vite7, ...versions } = usualVersions(
  "vite",
  "vite7",
  "vitest",
  "rollup",
  "rolldown",
  "esbuild",
  "webpack",
  "@rspack/core",
);
const installed = installedProject(
  { ...versions, vite7: `npm:vite@${vite7}` },
  { "bundlers.js": readFileSync(new URL("../support/tooling/bundlers.js", import.meta.url), "utf8") },
);
const load = (path) => import(pathToFileURL(installed.path(`node_modules/${path}`)).href);
const main = 'import parser from "./lang.grammar";\nconsole.log(parser.parse("a"));';
const debug = { env: { NODE_DEBUG: "gramloom" } };

/** Its LR automaton takes many seconds to reach the limit. */
const slow = `option engine = lr;\n${ukkonen(30)}`;

/** Waits until the slow grammar is being compiled. The thread's output passes through the main one, so that is free. */
async function saveDuringCompile(project, output, file) {
  await eventually(() => expect(output()).toContain(`compiling ${project.path(file)}`));
  project.write({ [file]: 'A = "a" => ("newer");' });
  await eventually(() => expect(output()).toContain(`cancelled ${project.path(file)}`));
}

describe("a newer save cancels a compilation", () => {
  test("in every bundler", async () => {
    const names = ["vite", "rollup", "rolldown", "esbuild", "webpack", "rspack"];
    const project = folderOf(installed, {
      "build.js": `import { resolve } from "node:path";
        import { bundlers } from "../bundlers.js";
        for (const name of ${JSON.stringify(names)}) {
          const { errors } = await bundlers[name].build({ root: resolve(name), path: (own) => resolve(name, own) });
          await import(\`./\${name}/out/main.js\`);
          console.log(name, errors);
        }`,
    });
    for (const name of names) project.write({ [`${name}/main.js`]: main, [`${name}/lang.grammar`]: slow });
    const output = startNode(project, ["build.js"], debug);
    for (const name of names) {
      await saveDuringCompile(project, output, `${name}/lang.grammar`);
      await eventually(() => expect(output()).toContain(`newer\n${name} []`));
    }
  });

  test("in build --watch", async () => {
    const project = folderOf(installed, { "lang.grammar": slow });
    const output = startNode(project, [installed.bin("gramloom"), "build", "--watch"], debug);
    await saveDuringCompile(project, output, "lang.grammar");
    await eventually(() => expect(project.read("lang.parser.js")).toContain("newer"));
  });
});

test("where threads are not allowed, the bundler's own compiles", async () => {
  const project = folderOf(installed, {
    "main.js": main,
    "lang.grammar": 'A = "a";',
    "build.js": `import gramloom from "gramloom/rollup";
      import { rollup } from "rollup";
      console.log(process.permission.has("worker"));
      await (await rollup({ input: "main.js", plugins: [gramloom()] })).write({ file: "out.js" });
      await import("./out.js");`,
  });
  const permission = process.allowedNodeEnvironmentFlags.has("--permission") ? "" : "experimental-";
  const flags = [`--${permission}permission`, "--allow-fs-read=*", "--allow-fs-write=*", "--allow-addons"];
  expect(await outputOf(project.node([...flags, "build.js"]))).toBe("false\na\n");
});

describe.each(["vite", "vite7"])("the dev server of %s", (name) => {
  async function serve(root, more) {
    const [vite, { default: gramloom }] = [
      await load(`${name}/dist/node/index.js`),
      await load("gramloom/dist/vite.js"),
    ];
    const config = { root, configFile: false, logLevel: "silent", plugins: [gramloom()], ...more };
    const server = await vite.createServer({ ...config, server: { middlewareMode: true, ws: false, ...more?.server } });
    onTestFinished(() => server.close());
    return { vite, config, server };
  }
  const entry = (path) => `import parser from "${path}";\nexport const value = parser.parse("a");`;

  test("follows a grammar and an include outside its root that are deleted and written again", async () => {
    const texts = {
      "shared/lang.grammar": (word) => `include "../parts/b.grammar";\nA = b:B => ("${word} " + b);`,
      "parts/b.grammar": (word) => `B = "a" => ("${word}");`,
    };
    const project = folderOf(installed, { "app/main.js": entry("../shared/lang.grammar") });
    for (const [file, text] of Object.entries(texts)) project.write({ [file]: text("first") });
    const { server } = await serve(project.path("app"));
    const value = async () => (await server.ssrLoadModule("/main.js")).value;
    expect(await value()).toBe("first first");

    for (const [index, [file, text]] of Object.entries(texts).entries()) {
      const save = async (word) => {
        project.write({ [file]: text(word) });
        await eventually(async () => expect((await value()).split(" ")[index]).toBe(word));
        await pause();
      };
      // At once, as `git restore` does it, and then with the whole folder gone for a while.
      rmSync(project.path(file));
      await save("restored");
      await save("edited");
      rmSync(project.path(file.split("/")[0]), { recursive: true });
      await eventually(() => expect(value()).rejects.toThrow());
      await save("returned");
      await save("last");
    }
  });

  test("leaves nothing behind for a build with the same plugin", async () => {
    const project = folderOf(installed, { "app/main.js": entry("../lang.grammar"), "lang.grammar": 'A = "a";' });
    const { vite, config, server } = await serve(project.path("app"), { server: { fs: { allow: ["."] } } });
    await server.close();
    await vite.build({ ...config, build: { lib: { entry: "main.js", formats: ["es"], fileName: "main" } } });
    expect(await outputOf(project.node(["-e", 'import("./app/dist/main.js").then((m) => console.log(m.value))']))).toBe(
      "a\n",
    );
  });

  test("removes the declarations of a grammar that is renamed, unless they are the user's", async () => {
    const project = folderOf(installed, {
      "main.js": 'import "./a.grammar";\nimport "./mine.grammar";',
      "a.grammar": 'A = "a";',
      "mine.grammar": 'A = "a";',
      "mine.d.grammar.ts": "export {};",
    });
    await (await serve(project.root)).server.ssrLoadModule("/main.js");
    expect(project.has("a.d.grammar.ts")).toBe(true);
    await pause();
    for (const own of ["mine", "a"]) renameSync(project.path(`${own}.grammar`), project.path(`${own}2.grammar`));
    await eventually(() => expect(project.has("a.d.grammar.ts")).toBe(false));
    await pause();
    expect(project.has("mine.d.grammar.ts")).toBe(true);
    // Nothing asks for the module this time.
    renameSync(project.path("a2.grammar"), project.path("a.grammar"));
    await eventually(() => expect(project.has("a.d.grammar.ts")).toBe(true));
  });
});

test("paths apply to a grammar in every bundler that applies them to scripts", async () => {
  const project = folderOf(installed, {
    ...aliased,
    "build.js": `import { resolve } from "node:path";
      import { promisify } from "node:util";
      import { rspack } from "@rspack/core";
      import webpack from "webpack";
      const plugins = async (name) => [(await import("gramloom/" + name)).default()];
      const input = "./src/main.js";

      const vite = await import("vite");
      const config = { logLevel: "error", resolve: { tsconfigPaths: true }, plugins: await plugins("vite") };
      const server = await vite.createServer({ ...config, server: { middlewareMode: true, ws: false } });
      await server.ssrLoadModule(input);
      await server.close();
      await vite.build({ ...config, build: { ssr: input, outDir: "vite" } });
      await (await import("rolldown")).build({ input, output: { dir: "rolldown" }, plugins: await plugins("rolldown") });
      const esbuild = { entryPoints: [input], bundle: true, outdir: "esbuild", tsconfig: "tsconfig.app.json" };
      await (await import("esbuild")).build({ ...esbuild, plugins: await plugins("esbuild") });
      const common = (name) => ({ mode: "none", entry: input, output: { path: resolve(name) } });
      await promisify(webpack)({
        ...common("webpack"),
        resolve: { extensions: [".ts"], tsconfig: resolve("tsconfig.app.json") },
        plugins: await plugins("webpack"),
      });
      await promisify(rspack)({
        ...common("rspack"),
        resolve: { extensions: [".ts"], tsConfig: resolve("tsconfig.app.json") },
        plugins: await plugins("rspack"),
      });
      for (const name of ["vite", "rolldown", "esbuild", "webpack", "rspack"]) await import(\`./\${name}/main.js\`);`,
  });
  // webpack and Rspack have no TypeScript without a loader.
  project.edit("src/lib/shout.ts", ": string", "");
  expect(await outputOf(project.node(["build.js"]))).toBe("A!\n".repeat(6));
});

test("vitest related follows includes", async () => {
  const testOf = (name) =>
    `import parser from "./${name}.grammar";\ntest("${name}", () => expect(parser.parse("a")).toBe("a"));`;
  const project = folderOf(installed, {
    "vite.config.js":
      'import gramloom from "gramloom/vite";\nexport default { plugins: [gramloom()], test: { globals: true } };',
    "lang.test.js": testOf("lang"),
    "lang.grammar": 'include "./parts/b.grammar";\nA = @B;\nOuter = "a";',
    "parts/b.grammar": 'include "./c.grammar";\nB = @C;',
    "parts/c.grammar": "C = @Outer;",
    "other.test.js": testOf("other"),
    "other.grammar": 'A = "a";',
  });
  const args = [installed.bin("vitest"), "related", "parts/c.grammar", "--run", "--reporter=json"];
  const { testResults } = JSON.parse(await outputOf(project.node(args)));
  expect(testResults).toMatchObject([{ name: project.path("lang.test.js"), status: "passed" }]);
  expect(project.list("parts")).toEqual(["b.grammar", "c.grammar"]);
});

describe.each([
  ["webpack", "webpack", 'cache: { type: "filesystem", cacheDirectory: resolve("cache") }'],
  [
    "rspack",
    "@rspack/core",
    'cache: { type: "persistent", storage: { type: "filesystem", directory: resolve("cache") } }',
  ],
])("the file-system cache of %s", (name, library, cache) => {
  test("gives way to changed options, deleted declarations and another Gramloom", async () => {
    const project = folderOf(installed, {
      "main.js": main,
      "lang.grammar": 'A = "a";',
      "build.js": `import { resolve } from "node:path";
        import bundler from "${library}";
        import gramloom from "gramloom/${name}";
        const plugins = [gramloom({ engine: process.argv[2] })];
        const compiler = bundler({ mode: "production", optimization: { minimize: false }, entry: "./main.js", ${cache}, plugins });
        let loads = 0;
        compiler.hooks.compilation.tap("test", ({ hooks }) => hooks.buildModule.tap("test", ({ resource }) => void (loads += /grammar$/.test(resource))));
        compiler.run((error, stats) => compiler.close(() => console.log(error ?? stats.compilation.errors, loads)));`,
    });
    // A copy, which the test may alter.
    const source = realpathSync(installed.path("node_modules/gramloom"));
    for (const own of ["dist", "package.json"])
      cpSync(join(source, own), project.path(`node_modules/gramloom/${own}`), { recursive: true });
    project.link("node_modules/gramloom/node_modules", dirname(source));
    const loads = async (engine) => outputOf(project.node(["build.js", engine]));

    expect(await loads("descent")).toBe("[] 1\n");
    const first = project.read("dist/main.js");
    // The first build wrote the declarations, which to a cache may be a change.
    await loads("descent");
    expect(await loads("descent")).toBe("[] 0\n");

    rmSync(project.path("lang.d.grammar.ts"));
    await loads("descent");
    expect(project.has("lang.d.grammar.ts")).toBe(true);

    await loads("earley");
    expect(project.read("dist/main.js")).not.toBe(first);

    for (const own of project.list("node_modules/gramloom/dist/shared")) {
      const file = `node_modules/gramloom/dist/shared/${own}`;
      const text = project.read(file).replace(/(?<=["`])[\da-f]{64}\b/g, "another");
      project.write({ [file]: text.replaceAll("startRule must be", "startRule has to be") });
    }
    await loads("earley");
    expect(project.read("dist/main.js")).toContain("startRule has to be");
  });
});
