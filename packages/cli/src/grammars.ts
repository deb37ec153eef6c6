// Compiling and loading the grammars that a command is given.
import { type EngineOptions, GrammarError } from "@gramloom/core";
import { compileFile, type Module, type Outcome } from "@gramloom/library/compile-file";
import { loadModule } from "@gramloom/library/load-module";
import { nodeHost } from "@gramloom/library/node-host";
import type { ParserModule } from "@gramloom/library/parser-module";
import { CommandError, UsageError } from "./command.ts";
import { complain, printDiagnostics, shown, withProgress } from "./terminal.ts";

export interface Grammar extends Outcome {
  path: string;
  /** Whether another of the grammars includes it. Such a file need not make sense alone. */
  isPart: boolean;
}

export function compileGrammar(path: string, forced: EngineOptions, count = ""): Outcome {
  const outcome = withProgress(`${count}Compiling ${shown(path)}`, () => compileFile(path, { forced }));
  if (!outcome) throw new UsageError(`Cannot read the grammar ${shown(path)}.`);
  return outcome;
}

export function compileGrammars(paths: string[], forced: EngineOptions): Grammar[] {
  const count = (index: number) => (paths.length > 1 ? `[${index + 1}/${paths.length}] ` : "");
  const all = paths.map((path, index) => ({ path, ...compileGrammar(path, forced, count(index)) }));
  return all.map((own) => ({
    ...own,
    // Files that include each other all count as whole grammars.
    isPart: all.some((other) => other.dependencies.includes(own.path) && !own.dependencies.includes(other.path)),
  }));
}

/** Shows each grammar's diagnostics and does the work for those that compile. A failure stops only its own. */
export function forEachModule(grammars: Grammar[], work: (module: Module, path: string) => void): boolean {
  const results = grammars.map(({ module, diagnostics, path, isPart }) => {
    if (!isPart) printDiagnostics(diagnostics);
    if (!module) return isPart;
    try {
      work(module, path);
      return true;
    } catch (error) {
      if (!(error instanceof CommandError)) throw error;
      complain(error.message);
      return false;
    }
  });
  return !results.includes(false);
}

export async function loadParser(module: Module, path: string): Promise<ParserModule> {
  process.setSourceMapsEnabled(true);
  try {
    return await loadModule(module, path);
  } catch (error) {
    if (error instanceof GrammarError) throw new CommandError(error.message);
    throw new CommandError(`Cannot load what ${shown(path)} imports.\n${String(error)}`);
  }
}

/** What to say if this is a parser's complaint about `startRule`, and not an action's exception. */
export function entryFault(error: unknown, startRule: string | undefined): string | null {
  const entries = error instanceof TypeError && /^startRule must be one of (.*)/.exec(error.message)?.[1];
  return entries && startRule !== undefined
    ? `${startRule} is not an entry of the grammar, which has ${entries}.`
    : null;
}

/** The real path of a command's only operand. */
export function oneGrammar(operands: string[], command: string): string {
  if (operands.length !== 1) throw new UsageError(`Give one grammar. See \`gramloom ${command} --help\`.`);
  const path = nodeHost.realPath(operands[0]);
  if (!nodeHost.read(path)) throw new UsageError(`Cannot read the grammar ${shown(path)}.`);
  return path;
}
