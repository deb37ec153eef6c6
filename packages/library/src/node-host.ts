import { existsSync, readFileSync, realpathSync, statSync } from "node:fs";
import { fileURLToPath } from "node:url";
import type { Host } from "@gramloom/core";
import { dirname, join, normalize, resolve } from "pathe";
import { resolveAlias } from "./aliases.ts";
import { resolveModule } from "./resolve-module.ts";

function realPath(path: string): string {
  try {
    return normalize(realpathSync(path));
  } catch {
    // A file that is not there yet still has a real folder.
    const absolute = resolve(path);
    const folder = dirname(absolute);
    return folder === absolute ? absolute : join(realPath(folder), absolute.slice(folder.length));
  }
}

export const nodeHost: Host = {
  read(path) {
    try {
      // A device or a pipe might never end.
      return statSync(path).isFile() ? readFileSync(path) : null;
    } catch {
      return null;
    }
  },
  realPath,
  resolvePackage(specifier, from) {
    try {
      const url = resolveModule(specifier, realPath(from));
      return url.startsWith("file:") && existsSync(new URL(url)) ? normalize(fileURLToPath(url)) : null;
    } catch {
      return resolveAlias(specifier, realPath(from));
    }
  },
};
