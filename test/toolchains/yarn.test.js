// Yarn's Plug'n'Play, where packages stay in zip files and there is no node_modules.
/** @module-tag pnpm */
/** @module-tag npm */
import { afterAll, beforeAll, expect, test } from "vitest";
import { within } from "../support/tooling/conformance.js";
import { installedProject, patience, tarball } from "../support/tooling/packed.js";
import { outputOf, projectAt, removeFolder, temporaryFolder } from "../support/tooling/project.js";
import { layered } from "../support/tooling/samples.js";

const tools = installedProject({ "@yarnpkg/cli-dist": "4.18.1" });
const project = projectAt(temporaryFolder());
afterAll(() => removeFolder(project.root));

let env;
const yarn = (...args) => project.node([tools.bin("@yarnpkg/cli-dist", "yarn"), ...args], { env });
const output = '[2,"TWO",6]\n';

beforeAll(async () => {
  // Yarn does not read npm's settings.
  const registry = (await outputOf(project.run("npm", ["config", "get", "registry"]))).trim();
  env = {
    YARN_NPM_REGISTRY_SERVER: registry,
    YARN_UNSAFE_HTTP_WHITELIST: new URL(registry).hostname,
    YARN_GLOBAL_FOLDER: tools.path("yarn"),
    YARN_ENABLE_IMMUTABLE_INSTALLS: "false",
    YARN_ENABLE_SCRIPTS: "false",
  };
  const dependencies = { gramloom: `file:${await tarball()}`, words: "file:./vendor/words", rollup: "4.71.1" };
  project.write({
    ...Object.fromEntries(
      Object.entries(layered).map(([name, text]) => [name.replace("node_modules", "vendor"), text]),
    ),
    ...within("vendor/words", {
      "package.json":
        '{ "name": "words", "version": "1.0.0", "type": "module", "exports": { "./*": { "import": "./src/*" } } }',
    }),
    "package.json": JSON.stringify({ type: "module", dependencies }),
    "yarn.lock": "",
  });
  await outputOf(yarn("install"));
  removeFolder(project.path("vendor"));
  expect([".pnp.cjs", "node_modules"].map(project.has)).toEqual([true, false]);
}, patience);

test("a bundler's plugin, gramloom/register and the command line find a package's grammar", async () => {
  expect(await outputOf(yarn("node", "--import", "gramloom/register", "main.js"))).toBe(output);
  project.write({
    "input.txt": "1 two 3",
    "rollup.config.js": `import gramloom from "gramloom/rollup";
      export default { input: "main.js", output: { dir: "dist" }, plugins: [gramloom()] };`,
  });
  expect(JSON.parse(await outputOf(yarn("gramloom", "parse", "lang.grammar", "input.txt")))).toEqual(
    JSON.parse(output),
  );
  await outputOf(yarn("rollup", "-c"));
  expect(await outputOf(project.node(["dist/main.js"]))).toBe(output);
});

test("createParser finds an imported package, and reports an include that is no dependency", async () => {
  project.write({
    "create.js": `import { createParser } from "gramloom";
      const { default: parser } = await createParser('import { shout } from "words/shout.js"; A = "a" => (shout($text));');
      console.log(parser.parse("a"));
      await createParser('include "absent/a.grammar"; A = "a";').catch(({ diagnostics }) => console.log(diagnostics[0].code));`,
  });
  expect(await outputOf(yarn("node", "create.js"))).toBe("A\nfile-not-found\n");
});
