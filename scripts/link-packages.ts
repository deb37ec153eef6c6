// Links each private package to those that it depends on, where pnpm has not done so. To install from a git URL, npm
// installs the root's dependencies alone and then runs `prepare`. Other libraries are found in the root's node_modules.
import { existsSync, mkdirSync, symlinkSync } from "node:fs";
import { dirname, join, resolve } from "pathe";
import { workspacePackages } from "./workspace.ts";

for (const { folder, dependencies, devDependencies } of workspacePackages) {
  const declared = { ...dependencies, ...devDependencies };
  for (const dependency of workspacePackages.filter(({ name }) => name in declared)) {
    const link = join(folder, "node_modules", dependency.name);
    if (existsSync(link)) continue;
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(resolve(dependency.folder), link, "junction");
  }
}
