// A transformer for Jest, which runs CommonJS unless Node is given `--experimental-vm-modules`.
import { type EngineOptions, engineOptions, formatDiagnostic, GrammarError, type SourceMap } from "@gramloom/core";
import { hashWithCompiler } from "@gramloom/library/cache";
import { toCommonJs } from "@gramloom/library/common-js";
import { compileFile, type Module } from "@gramloom/library/compile-file";
import { sourcePaths } from "@gramloom/library/relocate";

interface TransformOptions {
  supportsStaticESM: boolean;
  instrument: boolean;
  configString: string;
}

interface Transformer {
  getCacheKey(source: string, path: string, options: TransformOptions): string;
  process(source: string, path: string, options: TransformOptions): { code: string; map: SourceMap };
}

/** A grammar's own `option` declarations win over these. */
export function createTransformer(options: EngineOptions = {}): Transformer {
  const fallbacks = engineOptions(options);
  const unknown = Object.entries(options).find(([name, value]) => value !== undefined && !(name in fallbacks));
  if (unknown) throw new TypeError(`gramloom/jest has no option "${unknown[0]}".`);

  // Jest's own text of the file is decoded as UTF-8, and says nothing of includes.
  const compile = (path: string): { module: Module; warnings: string[] } => {
    const outcome = compileFile(path, { fallbacks });
    if (!outcome) throw new Error(`Cannot read ${path}.`);
    const { module, diagnostics, dependencies } = outcome;
    if (!module) throw new GrammarError(diagnostics, dependencies);
    return { module, warnings: diagnostics.map(formatDiagnostic) };
  };

  return {
    getCacheKey: (_, path, { supportsStaticESM, instrument, configString }) =>
      hashWithCompiler(JSON.stringify([path, compile(path), supportsStaticESM, instrument, configString])),
    process(_, path, { supportsStaticESM }) {
      const { module, warnings } = compile(path);
      for (const warning of warnings) process.stderr.write(`${warning}\n`);
      const { code, map } = module;
      return { code: supportsStaticESM ? code : toCommonJs(code), map: { ...map, sources: sourcePaths(map, path) } };
    },
  };
}

export default { createTransformer };
