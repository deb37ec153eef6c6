// The plugins' options and the declarations that they write, and Vite outside the browser.
import { readdirSync, statSync, utimesSync } from "node:fs";
import { join } from "node:path";
import forRollup from "gramloom/rollup";
import gramloom from "gramloom/vite";
import * as vite from "vite";
import { describe, expect, onTestFinished, test } from "vitest";
import { bundlers } from "../support/tooling/bundlers.js";
import { createProject, eventually, outputOf, pause, repository, startNode } from "../support/tooling/project.js";
import { layered } from "../support/tooling/samples.js";

const { build } = bundlers.rollup;

describe("options", () => {
  const main = { "main.js": 'import parser from "./lang.grammar";\nconsole.log(parser.parse("axz"));' };
  const needsTwo = 'S = A "x" "y" | B "x" "z";\nA = "a";\nB = "a";';

  test("engine options apply, and the grammar's own win", async () => {
    const project = createProject({ ...main, "lang.grammar": needsTwo });
    expect((await build(project, { lookahead: 1 })).errors.join()).toContain("[conflict]");
    project.write({ "lang.grammar": `option lookahead = 2;\n${needsTwo}` });
    expect((await build(project, { lookahead: 1 })).errors).toEqual([]);
  });

  test("include chooses among grammars, and takes no other file", async () => {
    const project = createProject(layered);
    expect((await build(project, { include: "**" })).errors).toEqual([]);
    expect((await build(project, { include: /elsewhere/ })).errors.join()).toContain("you need plugins");
  });

  test("patterns have forward slashes, also for a Windows path", async () => {
    const { handler } = forRollup({ exclude: "**/lezer/*.grammar" }).load;
    // An excluded id gives undefined, and one that is taken but is not on disk gives null.
    expect(handler.call({}, "C:\\app\\lezer\\a.grammar")).toBe(undefined);
    expect(await handler.call({}, "C:\\app\\ours\\a.grammar")).toBe(null);
  });

  test("a wrong option is refused", () => {
    expect(() => gramloom({ engine: "fast" })).toThrow(/engine must be one of .*"fast"/);
    expect(() => gramloom({ exlude: "a" })).toThrow('no option "exlude"');
  });
});

describe("declarations", () => {
  const types = "lang.d.grammar.ts";

  test("are written only when they change, and not with dts: false", async () => {
    const project = createProject(layered);
    await build(project, { dts: false });
    expect(project.has(types)).toBe(false);
    await build(project);
    utimesSync(project.path(types), 1, 1);
    project.edit("parts/numbers.grammar", "(double(", "(-double(");
    await build(project);
    expect(statSync(project.path(types)).mtimeMs).toBe(1000);
    project.edit("lang.grammar", "List", "Items");
    await build(project);
    expect(project.read(types)).toContain("export type Items");
  });

  test("never replace the user's own file", async () => {
    const project = createProject({ ...layered, [types]: "// mine" });
    expect(await build(project)).toEqual({ errors: [], warnings: [expect.stringContaining("is left as it is")] });
    expect(project.read(types)).toBe("// mine");
  });

  test("that cannot be written earn a warning", async () => {
    const project = createProject({ ...layered, [`${types}/in-the-way`]: "" });
    expect(await build(project)).toEqual({ errors: [], warnings: [expect.stringContaining("Cannot write")] });
  });
});

describe("Vite", () => {
  const config = (root, more) => ({ root, logLevel: "silent", plugins: [gramloom()], ...more });
  async function serve(root, more) {
    const server = await vite.createServer(config(root, { server: { host: "127.0.0.1", port: 0, ...more } }));
    onTestFinished(() => server.close());
    return server.listen();
  }

  const shipping = {
    ...layered,
    "package.json": '{ "type": "module", "dependencies": { "shipped": "*" } }',
    "server.js": `import parser from "./lang.grammar";
      import { parse } from "shipped";
      export const render = () => [...parser.parse("1 a"), parse("s")].join();`,
    "node_modules/shipped/package.json":
      '{ "name": "shipped", "type": "module", "main": "index.js", "peerDependencies": { "gramloom": "*" } }',
    "node_modules/shipped/index.js": 'import parser from "./lang.grammar";\nexport const { parse } = parser;',
    "node_modules/shipped/lang.grammar": 'S = "s";',
  };

  test("renders on the server, with a dependency that ships a grammar, and follows edits", async () => {
    const project = createProject(shipping);
    const server = await serve(project.root);
    const render = async () => (await server.ssrLoadModule("/server.js")).render();
    expect(await render()).toBe("2,A,s");
    await pause();
    project.edit("parts/numbers.grammar", "(double(", "(-double(");
    await eventually(async () => expect(await render()).toBe("-2,A,s"));
    // The edit reaches the disk cache too, for the next start.
    const cache = "node_modules/.cache/gramloom";
    const entries = () => readdirSync(project.path(cache)).map((name) => project.read(`${cache}/${name}`));
    await eventually(() => expect(entries().join()).toContain("-double("));

    await vite.build(config(project.root, { build: { ssr: "server.js" } }));
    const script = 'import("./dist/server.js").then(({ render }) => console.log(render()))';
    expect(await outputOf(project.node(["-e", script]))).toBe("-2,A,s\n");
  });

  test("serves no grammar that server.fs does not allow", async () => {
    const project = createProject({ "app/lang.grammar": 'A = "public";', "other/lang.grammar": 'A = "private";' });
    const server = await serve(project.path("app"), { fs: { allow: ["."] } });
    const get = async (name) => (await fetch(`${server.resolvedUrls.local[0]}@fs${project.path(name)}?import`)).text();
    expect(await get("app/lang.grammar")).toContain("Generated by Gramloom");
    expect(await get("other/lang.grammar")).not.toContain("Generated by Gramloom");
  });

  test("Vitest imports grammars, and runs again when an include changes", async () => {
    const project = createProject({
      ...layered,
      "vite.config.js": 'import gramloom from "gramloom/vite";\nexport default { plugins: [gramloom()] };',
      "lang.test.js": `import { expect, test } from "vitest";
        import parser from "./lang.grammar";
        test("doubles", () => expect(parser.parse("21")).toEqual([42]));`,
    });
    project.link("node_modules/vitest", join(repository, "node_modules/vitest"));
    const output = startNode(project, ["node_modules/vitest/vitest.mjs", "--watch"]);

    await eventually(() => expect(output()).toMatch(/Tests +1 passed.*Waiting for file changes/s));
    await pause();
    project.edit("parts/numbers.grammar", "(double(", "(-double(");
    await eventually(() => expect(output()).toContain("expected [ -42 ] to deeply equal [ 42 ]"));
  });
});
