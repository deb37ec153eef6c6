// Packs the VS Code extension, from dist/, as the file that is named or else as gramloom.vsix. An extension is installed
// without its dependencies, so they are bundled.
import { execSync } from "node:child_process";
import { copyFileSync, cpSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "pathe";
import { build, type Plugin } from "rolldown";
import manifest from "../package.json" with { type: "json" };
import { notices } from "./pages.ts";
import { exportedFile } from "./workspace.ts";

/** It is fetched when it is needed, since it would add some hundred packages to every install. */
const vsce = "npx --yes @vscode/vsce@3.9.2";

/** The bundler cannot follow a library that is loaded late, through `createRequire`. */
const plainRequires: Plugin = {
  name: "plain-requires",
  transform: (code) => code.replace(/createRequire\(import\.meta\.url\)(?=\("[^#])/g, "require"),
};

const target = process.argv[2] ?? "gramloom.vsix";
const folder = mkdtempSync(join(tmpdir(), "gramloom-vsix-"));
const at = (name: string) => join(folder, name);
try {
  await build([
    {
      input: exportedFile("@gramloom/vscode"),
      platform: "node",
      external: ["vscode"],
      output: { file: at("extension.cjs"), format: "cjs", minify: true, postFooter: notices },
    },
    {
      input: ["dist/cli.js", "dist/inspector.js", "dist/lsp-worker.js"],
      platform: "node",
      plugins: [plainRequires],
      output: { dir: at("server"), minify: true, postFooter: notices },
    },
  ]);
  writeFileSync(
    at("server/package.json"),
    JSON.stringify({ type: "module", imports: { "#lsp-worker": "./lsp-worker.js" } }),
  );
  cpSync("dist/workbench", at("server/workbench"), { recursive: true });
  cpSync("packages/vscode/assets", folder, { recursive: true });
  copyFileSync("dist/grammar.tmLanguage.json", at("grammar.tmLanguage.json"));
  copyFileSync("LICENSE", at("LICENSE"));
  renameSync(at("extension.json"), at("package.json"));
  const extension = JSON.parse(readFileSync(at("package.json"), "utf8")) as object;
  writeFileSync(at("package.json"), JSON.stringify({ ...extension, version: manifest.version }, null, 2));
  writeFileSync(at(".vscodeignore"), "");

  execSync(`${vsce} package --no-dependencies --allow-missing-repository --out packed.vsix`, {
    cwd: folder,
    stdio: ["ignore", "ignore", "inherit"],
  });
  copyFileSync(at("packed.vsix"), target);
  console.log(`Wrote ${target}`);
} finally {
  rmSync(folder, { recursive: true });
}
