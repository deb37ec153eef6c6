import * as core from "@gramloom/core";
import type { Analysis, Compiled, FreePositions, Options } from "@gramloom/core";
import * as converter from "@gramloom/convert";
import type { Conversion, ConvertOptions } from "@gramloom/convert";
import { loadModule } from "./load-module.ts";
import { nodeHost } from "./node-host.ts";
import type { ParserModule } from "./parser-module.ts";

export { GrammarError } from "@gramloom/core";
export type {
  Analysis,
  Compiled,
  Conflict,
  Diagnostic,
  DiagnosticCode,
  Engine,
  FreePositions,
  Options,
  SourceMap,
} from "@gramloom/core";
export type { Conversion, ConvertOptions };
export type { ParseError, ParseOptions, ParserModule, Token, Tree } from "./parser-module.ts";

/** Compiles a grammar to a module. Throws a `GrammarError` if the grammar has errors. */
export function compile(source: string, options: Options = {}): Compiled {
  return core.compile(source, options, nodeHost);
}

/** Checks a grammar, and says how it would be parsed. It does not throw for any grammar. */
export function analyze(source: string, options: Options = {}): Analysis {
  return core.analyze(source, options, nodeHost);
}

/** Says where in each alternative a mid-rule action may stand. Throws a `GrammarError` for errors other than conflicts. */
export function freePositions(source: string, options: Options = {}): FreePositions[] {
  return core.freePositions(source, options, nodeHost);
}

/** Lays a grammar out as `gramloom format` does. Throws a `GrammarError` if it has a syntax error. */
export function format(source: string, { filename = "grammar" }: Pick<Options, "filename"> = {}): string {
  return core.format(source, filename);
}

/** Compiles a grammar and loads the module. This runs the grammar's imports, as parsing runs its actions. */
export async function createParser<Value = unknown>(
  source: string,
  options: Options = {},
): Promise<ParserModule<Value>> {
  return (await loadModule(
    compile(source, options),
    nodeHost.realPath(options.filename ?? "grammar"),
  )) as ParserModule<Value>;
}

/** Converts a yacc, Bison or Jison file. Throws a `GrammarError` if it cannot be read. */
export function convert(source: string, options: ConvertOptions = {}): Conversion {
  return converter.convert(source, options, nodeHost);
}
