// Type-checks the code in grammars. `tsc` reads only files, and resolves an import from where its file is, so for the
// time of the check each grammar's code lies in hidden files beside it.
import { randomBytes } from "node:crypto";
import { rmSync, writeFileSync } from "node:fs";
import { type Diagnostic, type Host, isError } from "@gramloom/core";
import {
  type ActionModule,
  actionModules,
  createReporter,
  groupBy,
  resolveAlone,
  type SourceFile,
} from "@gramloom/core/internals";
import { basename, dirname, join, resolve } from "pathe";
import { nodeHost } from "./node-host.ts";
import {
  type Config,
  configFinder,
  findTypeScript,
  runTsc,
  TypeCheckError,
  type TypeScript,
} from "./typescript-project.ts";
import { readText } from "./write-file.ts";

export { TypeCheckError };

interface Job {
  root: SourceFile;
  modules: ActionModule[];
  typescript: TypeScript;
  config: Config | null;
}

/** These would fail for files that the config does not list, or find fault with what the compiler takes care of. */
const unsetOptions = [
  "composite",
  "incremental",
  "tsBuildInfoFile",
  "outFile",
  "noCheck",
  "declaration",
  "declarationDir",
  "declarationMap",
  "emitDeclarationOnly",
  "isolatedDeclarations",
  "noUnusedLocals",
  "noUnusedParameters",
  "verbatimModuleSyntax",
  "isolatedModules",
];

const defaultOptions = {
  strict: true,
  target: "esnext",
  module: "esnext",
  moduleResolution: "bundler",
  allowJs: true,
  resolveJsonModule: true,
};

/** What has no declared type is `any`, and so is all that comes from it. */
const isImplicitAny = (code: number, message: string) =>
  code >= 7000 && code < 8000 && /implicitly|'any'/.test(message);

/**
 * The errors of each grammar, by its name. A grammar with mistakes other than conflicts is not checked, and has none.
 * Throws a `TypeCheckError`.
 */
export async function checkTypes(roots: SourceFile[], host: Host = nodeHost, signal?: AbortSignal) {
  const stem = `.gramloom-${randomBytes(6).toString("hex")}`;
  const configOf = configFinder();
  const jobs: Job[] = [];
  for (const [index, root] of roots.entries()) {
    const { report, diagnostics } = createReporter();
    const grammar = resolveAlone(root, host, report);
    if (!grammar || diagnostics.some(isError)) continue;
    const modules = actionModules(grammar, `${stem}-${index}`);
    if (modules.length === 1 && !grammar.contextTypes.length) continue;
    const typescript = findTypeScript(root.name);
    jobs.push({ root, modules, typescript, config: await configOf(typescript, dirname(root.name)) });
  }
  const errors = new Map<string, Diagnostic[]>();
  const projects = groupBy(
    jobs,
    ({ root, typescript, config }) => `${typescript.tsc} ${config?.path ?? dirname(root.name)}`,
  );
  for (const project of projects.values()) {
    const output = await checkProject(project, stem, signal);
    for (const { root, modules } of project) errors.set(root.name, errorsIn(output, modules));
  }
  return errors;
}

/** What `tsc` prints for grammars that share a config. */
async function checkProject(jobs: Job[], stem: string, signal?: AbortSignal): Promise<string> {
  const [{ typescript, config, root }] = jobs;
  const files = new Map<string, string>();
  for (const { root: own, modules } of jobs)
    for (const { name, text } of modules) files.set(join(dirname(own.name), `${name}.ts`), text);
  // A syntax error in any file, or an error in the config, ends `tsc` before it looks at types. This shows that it did.
  const proof = `${stem}-proof.ts`;
  files.set(join(dirname(root.name), proof), 'export const wrong: number = "";');
  const path = join(dirname(config?.path ?? root.name), `${stem}.json`);
  files.set(path, JSON.stringify(configFor([...files.keys()], typescript, config)));

  const output = await withFiles(files, () => runTsc(typescript, path, [], signal));
  signal?.throwIfAborted();
  if (output.includes(`${proof}(`) || jobs.some(({ modules }) => errorsIn(output, modules).length)) return output;
  const shown = output.replaceAll(basename(path), basename(config?.path ?? "tsconfig.json")).trim();
  throw new TypeCheckError(`TypeScript stopped before it checked the types of ${basename(root.name)}:\n${shown}`);
}

function configFor(files: string[], { major }: TypeScript, config: Config | null): object {
  const always = { noEmit: true, skipLibCheck: true, allowImportingTsExtensions: true, allowArbitraryExtensions: true };
  if (!config) return { compilerOptions: { ...defaultOptions, ...(major > 5 && { types: ["*"] }), ...always }, files };
  const { path, options } = config;
  const { rootDir } = options;
  const isInRoot =
    typeof rootDir === "string" && files.every((file) => file.startsWith(`${resolve(dirname(path), rootDir)}/`));
  // An option that this version does not know cannot even be unset.
  const unset = [...unsetOptions.filter((name) => name in options), ...(isInRoot ? [] : ["rootDir", "outDir"])];
  // Of the project's files, only those matter that declare something which needs no import.
  const ambient = config.files.filter(
    (file) => /\.d\.[cm]?ts$/.test(file) || /^declare (global|module)\b/m.test(readText(file) ?? ""),
  );
  return {
    extends: path,
    compilerOptions: { ...Object.fromEntries(unset.map((name) => [name, null])), ...always },
    files: [...files, ...ambient],
    include: [],
  };
}

/** The files are removed afterwards, also if the process is told to end. */
async function withFiles<Result>(files: Map<string, string>, work: () => Promise<Result>): Promise<Result> {
  const written: string[] = [];
  const remove = () => written.forEach((path) => rmSync(path, { force: true }));
  const interrupt = (signal: NodeJS.Signals) => {
    remove();
    process.kill(process.pid, signal);
  };
  const signals = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
  for (const signal of signals) process.once(signal, interrupt);
  process.once("exit", remove);
  try {
    for (const [path, text] of files) {
      try {
        writeFileSync(path, text, { flag: "wx" });
        written.push(path);
      } catch (error) {
        const reason = (error as NodeJS.ErrnoException).code;
        throw new TypeCheckError(
          `Checking types needs to write temporary files in ${dirname(path)}, and cannot (${reason}).`,
        );
      }
    }
    return await work();
  } finally {
    for (const signal of signals) process.off(signal, interrupt);
    process.off("exit", remove);
    remove();
  }
}

function errorsIn(output: string, modules: ActionModule[]): Diagnostic[] {
  const { report, diagnostics } = createReporter();
  const errors = output
    .replaceAll("\r\n", "\n")
    .matchAll(/^(\S.*?)\((\d+),(\d+)\): error TS(\d+): (.*(?:\n +\S.*)*)/gm);
  for (const [, path, line, column, code, message] of errors) {
    const module = modules.find(({ name }) => basename(path) === `${name}.ts`);
    if (!module || isImplicitAny(Number(code), message)) continue;
    const linesBefore = module.text.split(/[\n\u2028\u2029]/, Number(line) - 1);
    const place = module.blame(linesBefore.reduce((offset, own) => offset + own.length + 1, Number(column) - 1));
    // TypeScript qualifies a type by its module where two have one name.
    const plain = module.reword(message.replace(/import\("[^"]*\.gramloom-[^)]*\)\./g, ""));
    if (place) report("type", place, plain.replace(/(?=\n)|$/, ` (TS${code})`));
  }
  return diagnostics.sort((a, b) => a.file.localeCompare(b.file) || a.line - b.line || a.column - b.column);
}
