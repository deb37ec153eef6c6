// The private packages that the build reads, by their manifests.
import { readFileSync } from "node:fs";
import { dirname, join } from "pathe";
import { globSync } from "tinyglobby";

export interface WorkspacePackage {
  /** Its path from the repository's root. */
  folder: string;
  name: string;
  exports?: Record<string, string>;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
}

export const workspacePackages = globSync(["packages/*/package.json", "scripts/package.json"]).map(
  (path) => ({ ...JSON.parse(readFileSync(path, "utf8")), folder: dirname(path) }) as WorkspacePackage,
);

/** `@gramloom/core/options` → `packages/core/src/options.ts` */
export function exportedFile(specifier: string): string {
  for (const { folder, name, exports = {} } of workspacePackages) {
    const subpath = Object.keys(exports).find((key) => join(name, key) === specifier);
    if (subpath) return join(folder, exports[subpath]);
  }
  throw new Error(`No package exports ${specifier}.`);
}
