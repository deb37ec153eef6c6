// Node's module hooks for grammars and for the TypeScript that they import. Other modules are left alone.
// Node 20 calls them in a thread, where `next` gives a promise; later versions call them synchronously.
import { readFileSync, writeSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { formatDiagnostic, GrammarError } from "@gramloom/core";
import { transform } from "sucrase";
import { compileFile } from "./compile-file.ts";
import { findHelper, parserMark } from "./helpers.ts";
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

const isGrammar = (url: string) => /^file:[^?#]*\.grammar([?#]|$)/.test(url);

export function resolve<Context extends { parentURL?: string }>(
  specifier: string,
  context: Context,
  next: Next<Context, { url: string }>,
): Maybe<{ url: string }> {
  const { parentURL = "" } = context;
  if (!isGrammar(parentURL) && !helpers.has(parentURL) && !parentURL.endsWith(parserMark))
    return next(specifier, context);
  const asked = isRelative(specifier) ? new URL(specifier, parentURL) : null;
  const found = asked && findHelper(asked);
  return settle(
    () => next(found && found !== asked.href ? found : specifier, context),
    (resolved) => {
      // An installed package's JavaScript is written for Node.
      if (/^file:(?!.*\/node_modules\/.*js$)/.test(resolved.url)) helpers.add(resolved.url);
      return resolved;
    },
  );
}

export function load<Context>(url: string, context: Context, next: Next<Context, Loaded>): Maybe<Loaded> {
  if (isGrammar(url)) return asModule(loadGrammar(fileURLToPath(url)));
  if (!helpers.has(url) || !/\.m?ts([?#]|$)/.test(url)) return next(url, context);
  // A loader such as tsx goes first. Node's own type stripping does not, since it refuses enums.
  const own = () => asModule(loadTypeScript(fileURLToPath(url)));
  return settle(
    () => next(url, context),
    (loaded) => (loaded.format?.endsWith("typescript") ? own() : loaded),
    own,
  );
}

function asModule(source: string): Loaded {
  return { format: "module", source, shortCircuit: true };
}

function loadGrammar(path: string): string {
  const outcome = compileFile(path);
  if (!outcome) throw new Error(`Cannot read ${path}.`);
  const { module, diagnostics, dependencies } = outcome;
  if (!module) throw new GrammarError(diagnostics, dependencies);
  // A thread's `console` loses what it has not written when the program ends.
  for (const warning of diagnostics) writeSync(2, `${formatDiagnostic(warning)}\n`);
  return module.code + inlineMap(module.map, path);
}

/** Every line keeps its number, so stack traces need no map. */
function loadTypeScript(filePath: string): string {
  const source = readFileSync(filePath, "utf8");
  return transform(source, { transforms: ["typescript"], disableESTransforms: true, filePath }).code;
}

/** Like `then`, but synchronous if the work is. */
function settle<Value>(work: () => Maybe<Value>, use: (value: Value) => Value, recover?: () => Value): Maybe<Value> {
  let value: Maybe<Value>;
  try {
    value = work();
  } catch (error) {
    if (!recover) throw error;
    return recover();
  }
  return value instanceof Promise ? value.then(use, recover) : use(value);
}
