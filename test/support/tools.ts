// The programs besides Node that some tests need. A test says so with the tool's name as its tag, or a whole file with
// `@module-tag name`, and is skipped where the tool is missing.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

export interface Tool {
  name: string;
  /** What to install. */
  description: string;
  isInstalled(): boolean;
}

function onPath(...names: string[]): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path));
}

function prints(command: string, args: string[], pattern: RegExp): boolean {
  return pattern.test(spawnSync(command, args, { encoding: "utf8" }).stdout ?? "");
}

export const chromiumPath = process.env.CHROMIUM ?? onPath("chromium", "chromium-browser", "google-chrome");
export const bisonExamples = process.env.BISON_EXAMPLES ?? "/usr/share/doc/bison/examples";
/** The system's own, since one that is earlier on the PATH may be another version or a slower build. */
export const pythonPath = process.env.PYTHON ?? "/usr/bin/python3";

// The example grammars are of one version of their language each, so another version is no oracle for them.
export const tools: Tool[] = [
  {
    name: "chromium",
    description: "Chromium, on PATH or at $CHROMIUM",
    isInstalled: () => existsSync(chromiumPath ?? ""),
  },
  { name: "bison", description: "Bison 3.8", isInstalled: () => prints("bison", ["--version"], /\) 3\.8\b/) },
  {
    name: "bison-examples",
    description: "the examples of Bison's manual, in /usr/share/doc/bison/examples or $BISON_EXAMPLES",
    isInstalled: () => existsSync(join(bisonExamples, "c/calc/calc.y")),
  },
  {
    name: "python",
    description: "Python 3.11, at /usr/bin/python3 or $PYTHON",
    isInstalled: () => prints(pythonPath, ["-I", "-c", "import ast, json, sys; print(sys.version)"], /^3\.11\./),
  },
  { name: "go", description: "Go 1.19", isInstalled: () => prints("go", ["version"], /\bgo1\.19\b/) },
  {
    name: "git",
    description: "Git, and a checkout made with it",
    isInstalled: () => prints("git", ["ls-files", "package.json"], /package/),
  },
  { name: "neovim", description: "Neovim 0.7 or later", isInstalled: () => Boolean(onPath("nvim")) },
  { name: "npm", description: "npm", isInstalled: () => prints("npm", ["--version"], /^\d/) },
  { name: "pnpm", description: "pnpm, on PATH", isInstalled: () => Boolean(onPath("pnpm")) },
  { name: "posix", description: "sh and mkfifo", isInstalled: () => Boolean(onPath("sh") && onPath("mkfifo")) },
];
