// A loader in webpack's style, for tools that take no plugins, such as Turbopack.
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import type { SourceMap } from "@gramloom/core";
import { declarationPath, isInstalled } from "@gramloom/library/declarations";
import { join } from "pathe";
import { grammarLoader } from "./load-grammar.ts";
import type { PluginOptions } from "./options.ts";

/** The rule that names the loader chooses the files. `dts` is true by default only in a project with a tsconfig.json. */
export type LoaderOptions = Omit<PluginOptions, "include" | "exclude">;

interface LoaderContext {
  resourcePath: string;
  rootContext: string;
  mode?: string;
  getOptions(): LoaderOptions;
  async(): (error: Error | null, code?: string, map?: SourceMap) => void;
  addDependency(file: string): void;
  emitWarning(warning: Error): void;
  emitError(error: Error): void;
}

const ownFile = fileURLToPath(import.meta.url);

export default function loader(this: LoaderContext): void {
  const done = this.async();
  load(this).then(({ code, map }) => done(null, code, map), done);
}

/** The loader reads the file itself, so the tool need not decode it. */
export const raw = true;

async function load(context: LoaderContext): Promise<{ code: string; map?: SourceMap }> {
  // Next.js makes a TypeScript project of one in which it finds a .ts file.
  const { dts = existsSync(join(context.rootContext, "tsconfig.json")), ...options } = context.getOptions();
  if ("include" in options || "exclude" in options)
    throw new TypeError("gramloom/loader takes no `include` or `exclude`. Choose its files in the rule that names it.");
  const path = context.resourcePath;
  const { code, map, error, warnings, files } = await grammarLoader(
    { ...options, dts },
    context.mode === "development",
  )(path);
  for (const file of files) context.addDependency(file);
  // The tool's cache must give way to a new Gramloom, whose hash the build writes into this file, and to deleted
  // declarations. A linked Gramloom may lie outside Turbopack's root, where it allows no dependency.
  if (isInstalled(ownFile)) context.addDependency(ownFile);
  if (dts && !error && !isInstalled(path)) context.addDependency(declarationPath(path));
  for (const warning of warnings) context.emitWarning(withoutStack(warning));
  if (!error) return { code, map };
  // Turbopack forgets the dependencies of a loader that throws, and would not see an include repaired.
  context.emitError(withoutStack(error));
  // Without an export, each importer would be reported too.
  return { code: `${code}export default null;\n` };
}

function withoutStack(message: string): Error {
  return Object.assign(new Error(message), { stack: message, hideStack: true });
}
