// Builds dist/types: the declaration files that the published entries reach.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "pathe";
import manifest from "../package.json" with { type: "json" };
import { exportedFile } from "./workspace.ts";

const [emitted, published] = ["dist/all-types", "dist/types"];
const internalImport = /(?<=from "|import\(")(?:\.|@gramloom\/)[^"]*/g;

export function buildDeclarations(): void {
  const tsc = ["node_modules/typescript/bin/tsc", "-p", "tsconfig.build.json", "--outDir", emitted];
  execFileSync(process.execPath, tsc, { stdio: "inherit" });

  // Paths from packages/, without their extensions. The set grows while the loop runs.
  const modules = new Set(
    Object.values(manifest.exports).flatMap((entry) =>
      typeof entry === "object" && entry.types.startsWith(`./${published}/`)
        ? relative(published, entry.types).replace(/\.d\.ts$/, "")
        : [],
    ),
  );
  for (const module of modules) {
    const folder = dirname(module);
    // A declaration file among the sources, such as a generated parser's, is not emitted.
    const source = [emitted, "packages"].map((root) => join(root, `${module}.d.ts`)).find(existsSync)!;
    // The private packages are not published, so their names become relative paths.
    const text = readFileSync(source, "utf8").replace(internalImport, (specifier) => {
      const file = specifier.startsWith(".") ? join(folder, specifier) : relative("packages", exportedFile(specifier));
      const imported = file.replace(/\.[jt]s$/, "");
      modules.add(imported);
      return `${relative(folder, imported).replace(/^(?!\.)/, "./")}.js`;
    });
    mkdirSync(join(published, folder), { recursive: true });
    writeFileSync(join(published, `${module}.d.ts`), text);
  }
  rmSync(emitted, { recursive: true });
}
