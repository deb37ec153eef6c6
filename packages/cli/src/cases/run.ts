// Runs the sections of one .cases file.
import { type EngineOptions, formatDiagnostic } from "@gramloom/core";
import { compileBytes, compileFile, type Module } from "@gramloom/library/compile-file";
import type { ParserModule } from "@gramloom/library/parser-module";
import { CommandError } from "../command.ts";
import { entryFault, loadParser } from "../grammars.ts";
import { shown, withProgress, withShownPath } from "../terminal.ts";
import type { Section } from "./format.ts";
import { showDiagnostics, showException, showParseError, showValue } from "./notation.ts";

export interface Result {
  section: Section;
  /** Null if the case could not be run. */
  actual: string | null;
  /** Why the case could not be run, or the diagnostics in full. */
  note: string;
}

type Parser = ParserModule & { typeKey: string };

async function load(module: Module, path: string): Promise<Parser> {
  return { ...(await loadParser(module, path)), typeKey: module.typeKey };
}

export async function runSections(sections: Section[], path: string, forced: EngineOptions): Promise<Result[]> {
  const results: Result[] = [];
  let parser = sections[0].kind === "input" ? await parserBeside(path, forced) : null;
  for (const section of sections) {
    const activity = `Testing ${shown(path)}:${section.line}`;
    if (section.kind === "input") {
      results.push({ section, ...withProgress(activity, () => runInput(section, parser)) });
      continue;
    }
    const { module, diagnostics } = withProgress(activity, () =>
      compileBytes(Buffer.from(section.text), path, { forced }),
    );
    const note = diagnostics.map((own) =>
      formatDiagnostic({ ...own, file: own.file === path ? "grammar" : shown(own.file) }),
    );
    results.push({ section, actual: showDiagnostics(diagnostics, path), note: note.join("\n\n") });
    parser = module && (await load(module, path));
  }
  return results;
}

async function parserBeside(path: string, forced: EngineOptions): Promise<Parser> {
  const grammar = path.replace(/(\.[^./]*)?$/, ".grammar");
  const outcome = withProgress(`Compiling ${shown(grammar)}`, () => compileFile(grammar, { forced }));
  if (!outcome)
    throw new CommandError(`${shown(path)} needs ${shown(grammar)}, or a grammar of its own after a "###" line.`);
  if (!outcome.module)
    throw new CommandError(outcome.diagnostics.map(withShownPath).map(formatDiagnostic).join("\n\n"));
  return load(outcome.module, grammar);
}

function runInput({ text, start, spans }: Section, parser: Parser | null): Omit<Result, "section"> {
  if (!parser) return { actual: null, note: "Its grammar has errors." };
  let value: unknown;
  try {
    value = parser.default.parse(text, { startRule: start });
  } catch (error) {
    const wrongEntry = entryFault(error, start);
    if (wrongEntry) return { actual: null, note: wrongEntry };
    return { actual: error instanceof parser.ParseError ? showParseError(error) : showException(error), note: "" };
  }
  try {
    return { actual: showValue(value, spans, parser.typeKey), note: "" };
  } catch (error) {
    return { actual: null, note: String(error) };
  }
}
