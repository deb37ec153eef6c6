// Builds dist/: the entries as ES modules, and their declarations.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { chmodSync, cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "pathe";
import { build } from "rolldown";
import { globSync } from "tinyglobby";
import manifest from "../package.json" with { type: "json" };
import { buildPages } from "./pages.ts";
import { runtimeSource } from "./runtime-plugin.ts";

const bundlers = ["vite", "rollup", "rolldown", "esbuild", "webpack", "rspack"];
const input = {
  index: "packages/library/src/index.ts",
  cli: "packages/cli/src/main.ts",
  inspector: "packages/cli/src/dev/inspector.ts",
  codemirror: "packages/codemirror/src/index.ts",
  register: "packages/unplugin/src/register.ts",
  hooks: "packages/library/src/hooks.ts",
  ...Object.fromEntries(bundlers.map((name) => [name, `packages/unplugin/src/${name}.ts`])),
};

/** Keys the disk cache. The version alone would not do, since it stays the same from commit to commit. */
function compilerId(): string {
  const hash = createHash("sha256").update(JSON.stringify([manifest.version, manifest.dependencies]));
  for (const file of globSync("packages/{core,runtime,library}/src/**").sort()) hash.update(readFileSync(file));
  return hash.digest("hex");
}

rmSync("dist", { recursive: true, force: true });
await build({
  input,
  platform: "node",
  external: Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }).map(
    (name) => new RegExp(`^${name}(/|$)`),
  ),
  transform: { define: { COMPILER_ID: JSON.stringify(compilerId()) } },
  plugins: [runtimeSource()],
  output: { dir: "dist", chunkFileNames: "shared/[name].js" },
});
await buildPages();
chmodSync("dist/cli.js", 0o755);
cpSync("packages/unplugin/assets", "dist", { recursive: true });

if (!process.argv.includes("--no-types")) {
  execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", "tsconfig.build.json"], {
    stdio: "inherit",
  });
  // The workspace's packages are not published, so their names become paths.
  for (const name of readdirSync("dist/types", { recursive: true, encoding: "utf8" })) {
    if (!name.endsWith(".d.ts")) continue;
    const file = join("dist/types", name);
    const text = readFileSync(file, "utf8").replace(
      /"@gramloom\/(\w+)(?:\/([\w-]+))?"/g,
      (_, folder: string, module = "index") => {
        return `"${relative(dirname(file), `dist/types/${folder}/src/${module}.ts`)}"`;
      },
    );
    writeFileSync(file, text.replace(/(from "\.[^"]*)\.ts"/g, '$1.js"'));
  }
}
