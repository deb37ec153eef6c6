// Builds dist/: the entries as ES modules, and their declarations.
import { createHash } from "node:crypto";
import { chmodSync, cpSync, readFileSync, rmSync } from "node:fs";
import { build } from "rolldown";
import { globSync } from "tinyglobby";
import manifest from "../package.json" with { type: "json" };
import { buildDeclarations } from "./declarations.ts";
import { jisonRuntime } from "./jison-plugin.ts";
import { buildPages } from "./pages.ts";
import { runtimeSource } from "./runtime-plugin.ts";
import { exportedFile } from "./workspace.ts";

const tools = ["vite", "rollup", "rolldown", "esbuild", "webpack", "rspack", "loader", "jest", "bun"];
const entries = {
  index: "@gramloom/library",
  cli: "@gramloom/cli",
  inspector: "@gramloom/cli/inspector",
  codemirror: "@gramloom/codemirror",
  lezer: "@gramloom/lezer",
  register: "@gramloom/unplugin/register",
  hooks: "@gramloom/library/hooks",
  "hooks-compiler": "@gramloom/library/hooks-compiler",
  "compile-worker": "@gramloom/library/compile-worker",
  "lsp-worker": "@gramloom/language-server/worker",
  ...Object.fromEntries(tools.map((name) => [name, `@gramloom/unplugin/${name}`])),
};

/** Keys the disk cache. The version alone would not do, since it stays the same from commit to commit. */
function compilerId(): string {
  const hash = createHash("sha256").update(JSON.stringify([manifest.version, manifest.dependencies]));
  for (const file of globSync("packages/{core,runtime,library,unplugin}/src/**").sort())
    hash.update(readFileSync(file));
  return hash.digest("hex");
}

const id = compilerId();
rmSync("dist", { recursive: true, force: true });
await build({
  input: Object.fromEntries(Object.entries(entries).map(([name, specifier]) => [name, exportedFile(specifier)])),
  platform: "node",
  external: Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }).map(
    (name) => new RegExp(`^${name}(/|$)`),
  ),
  transform: { define: { COMPILER_ID: JSON.stringify(id) } },
  plugins: [runtimeSource(), jisonRuntime()],
  output: {
    dir: "dist",
    chunkFileNames: "shared/[name].js",
    postFooter: ({ name }) => (name === "loader" ? `// Compiler ${id}\n` : ""),
  },
});
await buildPages();
chmodSync("dist/cli.js", 0o755);
cpSync("packages/unplugin/assets", "dist", { recursive: true });

if (!process.argv.includes("--no-types")) buildDeclarations();
