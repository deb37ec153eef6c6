// Node's module hooks for grammars and for the TypeScript that they import. Other modules are left alone.
// Node 20 calls them in a thread, where `next` gives a promise; later versions call them synchronously.
import { writeSync } from "node:fs";
import Module, { createRequire } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { formatDiagnostic, GrammarError } from "@gramloom/core/diagnostics";
import { resolveAlias } from "./aliases.ts";
import { recall, record, save, slotFor } from "./cache.ts";
import { compileJob, type Outcome } from "./compile-job.ts";
import { findHelper, parserMark } from "./helpers.ts";
import type * as Compiler from "./hooks-compiler.ts";
import { unreadableAction } from "./host-syntax.ts";
import { inlineMap, isRelative } from "./relocate.ts";

type Maybe<Value> = Value | Promise<Value>;
type Next<Context, Result> = (subject: string, context: Context) => Maybe<Result>;

interface Loaded {
  format?: string | null;
  source?: unknown;
  shortCircuit?: boolean;
}

/** What grammars import, directly or not. */
const helpers = new Set<string>();

/**
 * `node --watch` watches what is imported. So a grammar imports each of its includes, as an empty module. A broken
 * one does too, and then imports a module whose loading throws its error.
 */
const [includeMark, faultMark] = ["?gramloom-include", "?gramloom-fault"];
const faults = new Map<string, Error>();

let isRequiringCompiler = false;

const isGrammar = (url: string) => /^file:[^?#]*\.grammar([?#]|$)/.test(url);

export function resolve<Context extends { parentURL?: string }>(
  specifier: string,
  context: Context,
  next: Next<Context, { url: string; shortCircuit?: boolean }>,
): Maybe<{ url: string; shortCircuit?: boolean }> {
  if (isRequiringCompiler) return settle(() => next(specifier, context), asOwnCopy);
  const { parentURL = "" } = context;
  if (!isGrammar(parentURL) && !helpers.has(parentURL) && !parentURL.endsWith(parserMark))
    return next(specifier, context);
  if (specifier.endsWith(includeMark) || faults.has(specifier)) return { url: specifier, shortCircuit: true };

  const asked = isRelative(specifier) ? new URL(specifier, parentURL) : null;
  const found = asked && findHelper(asked);
  const note = (resolved: { url: string }) => {
    // An installed package's JavaScript is written for Node.
    if (/^file:(?!.*\/node_modules\/.*js$)/.test(resolved.url)) helpers.add(resolved.url);
    return resolved;
  };
  return settle(
    () => next(found && found !== asked.href ? found : specifier, context),
    note,
    (error) => {
      const aliased = parentURL.startsWith("file:") && resolveAlias(specifier, fileURLToPath(parentURL));
      if (!aliased) throw error;
      return settle(() => next(pathToFileURL(aliased).href, context), note);
    },
  );
}

export function load<Context>(url: string, context: Context, next: Next<Context, Loaded>): Maybe<Loaded> {
  if (url.endsWith(includeMark)) return asModule("");
  if (faults.has(url)) throw faults.get(url)!;
  if (isGrammar(url)) return loadGrammar(fileURLToPath(url));
  if (!helpers.has(url) || !/\.m?ts([?#]|$)/.test(url)) return next(url, context);
  // A loader such as tsx goes first. Node's own type stripping does not, since it refuses enums.
  const own = () => loadHelper(fileURLToPath(url));
  return settle(
    () => next(url, context),
    (loaded) => (loaded.format?.endsWith("typescript") ? own() : loaded),
    own,
  );
}

function asModule(source: string): Loaded {
  return { format: "module", source, shortCircuit: true };
}

function loadGrammar(path: string): Maybe<Loaded> {
  const known = recall<Outcome | null>(compileJob(path).slot);
  const finish = (outcome: Outcome | null) => asModule(grammarSource(path, outcome));
  return known ? finish(known.result) : withCompiler(({ compileFile }) => finish(compileFile(path)));
}

function grammarSource(path: string, outcome: Outcome | null): string {
  if (!outcome) throw new Error(`Cannot read ${path}.`);
  const { module, diagnostics, dependencies } = outcome;
  const importOf = (url: string) => `import ${JSON.stringify(url)};\n`;
  const includes = dependencies.map((file) => importOf(pathToFileURL(file).href + includeMark)).join("");
  const fault = module ? unreadableAction(module, path) : new GrammarError(diagnostics, dependencies);
  if (module && !fault) {
    // A thread's `console` loses what it has not written when the program ends.
    for (const warning of diagnostics) writeSync(2, `${formatDiagnostic(warning)}\n`);
    return `${module.code}\n${includes}${inlineMap(module.map, path)}`;
  }
  const url = pathToFileURL(path).href + faultMark;
  faults.set(url, fault!);
  return includes + importOf(url);
}

function loadHelper(path: string): Maybe<Loaded> {
  const slot = slotFor(path, "helper");
  const known = recall<string>(slot);
  if (known) return asModule(known.result);
  return withCompiler(({ compileHelper }) => {
    const entry = record((host) => {
      const bytes = host.read(path);
      if (!bytes) throw new Error(`Cannot read ${path}.`);
      return compileHelper(new TextDecoder().decode(bytes), path);
    });
    save(slot, entry);
    return asModule(entry.result);
  });
}

function withCompiler(use: (compiler: typeof Compiler) => Loaded): Maybe<Loaded> {
  return "registerHooks" in Module ? use(requireCompiler()) : import("./hooks-compiler.ts").then(use);
}

let required: typeof Compiler | undefined;

export function requireCompiler(): typeof Compiler {
  isRequiringCompiler = true;
  try {
    return (required ??= createRequire(import.meta.url)("#hooks-compiler") as typeof Compiler);
  } finally {
    isRequiringCompiler = false;
  }
}

/** `require` fails on a module that the program is importing at that moment, as it may be Gramloom or Acorn. */
function asOwnCopy(resolved: { url: string }): { url: string } {
  return resolved.url.startsWith("file:") ? { ...resolved, url: `${resolved.url}?gramloom-compiler` } : resolved;
}

/** Like `then`, but synchronous if the work is. */
function settle<Value>(
  work: () => Maybe<Value>,
  use: (value: Value) => Maybe<Value>,
  recover?: (error: unknown) => Maybe<Value>,
): Maybe<Value> {
  let value: Maybe<Value>;
  try {
    value = work();
  } catch (error) {
    if (!recover) throw error;
    return recover(error);
  }
  return value instanceof Promise ? value.then(use, recover) : use(value);
}
