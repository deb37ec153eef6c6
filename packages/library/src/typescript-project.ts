// A project's own TypeScript and tsconfig. Both are reached through `tsc`, which is all that versions 5 to 7 share.
import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { dirname, join, relative, resolve } from "pathe";
import { nodeHost } from "./node-host.ts";
import { readText } from "./write-file.ts";

/** Types could not be checked at all. The message says what to do. */
export class TypeCheckError extends Error {}

export interface TypeScript {
  major: number;
  /** The script of its command. */
  tsc: string;
}

/** A tsconfig, with all that it extends. Paths are absolute. */
export interface Config {
  path: string;
  options: Record<string, unknown>;
  files: string[];
  references: string[];
}

export function findTypeScript(from: string): TypeScript {
  const install = "Install it in your project: npm install --save-dev typescript";
  const manifest = nodeHost.resolvePackage("typescript/package.json", from);
  if (!manifest) throw new TypeCheckError(`Checking types needs TypeScript 5 or later.\n${install}`);
  const { version, bin } = JSON.parse(readText(manifest)!) as { version: string; bin: Record<string, string> };
  const major = parseInt(version);
  if (major < 5)
    throw new TypeCheckError(`Checking types needs TypeScript 5 or later, not ${version}.\n${install}@latest`);
  return { major, tsc: join(dirname(manifest), bin.tsc ?? Object.values(bin)[0]) };
}

/** All that it prints, whatever its exit status. */
export function runTsc({ tsc }: TypeScript, config: string, args: string[], signal?: AbortSignal): Promise<string> {
  const options = { cwd: dirname(config), maxBuffer: Infinity, signal };
  return new Promise((done) => {
    execFile(process.execPath, [tsc, "--project", config, "--pretty", "false", ...args], options, (_, stdout, stderr) =>
      done(stdout + stderr),
    );
  });
}

async function readConfig(typescript: TypeScript, path: string): Promise<Config> {
  let shown: { compilerOptions?: Config["options"]; files?: string[]; references?: { path: string }[] } = {};
  try {
    shown = JSON.parse(await runTsc(typescript, path, ["--showConfig"])) as typeof shown;
  } catch {
    // It names no files, which does no harm, or it has errors, which the check will report.
  }
  const absolute = (own: string) => resolve(dirname(path), own);
  return {
    path,
    options: shown.compilerOptions ?? {},
    files: (shown.files ?? []).map(absolute),
    references: (shown.references ?? []).map((own) =>
      absolute(own.path.endsWith(".json") ? own.path : join(own.path, "tsconfig.json")),
    ),
  };
}

/** The path of the nearest tsconfig or jsconfig, from this folder upwards. */
function nearestConfig(folder: string): string | undefined {
  const own = ["tsconfig.json", "jsconfig.json"].map((name) => join(folder, name)).find(existsSync);
  return own ?? (dirname(folder) === folder ? undefined : nearestConfig(dirname(folder)));
}

/**
 * Gives the config that holds for a folder, and reads each only once. Where the nearest one refers to others, as in Vite's
 * templates, that is the one whose files are closest to the folder.
 */
export function configFinder(): (typescript: TypeScript, folder: string) => Promise<Config | null> {
  const known = new Map<string, Promise<Config>>();
  return async (typescript, folder) => {
    const read = (path: string) => known.get(path) ?? known.set(path, readConfig(typescript, path)).get(path)!;
    const nearest = nearestConfig(folder);
    if (!nearest) return null;
    const main = await read(nearest);
    const configs = [main, ...(await Promise.all(main.references.filter(existsSync).map(read)))];
    const steps = (file: string) => relative(folder, file).split("/").length;
    const distance = ({ files }: Config) => files.reduce((least, file) => Math.min(least, steps(file)), Infinity);
    return configs.reduce((best, own) => (distance(own) < distance(best) ? own : best));
  };
}
