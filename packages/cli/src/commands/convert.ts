import { lstatSync, mkdirSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import type { Conversion } from "@gramloom/convert";
import { GrammarError, isError } from "@gramloom/core";
import { nodeHost } from "@gramloom/library/node-host";
import { CommandError, defineCommand, UsageError } from "../command.ts";
import { decodeText, readBytes, writing } from "../files.ts";
import { complain, print, printDiagnostics, printJson, shown, withProgress } from "../terminal.ts";

async function read(path: string) {
  const filename = path === "-" ? "<stdin>" : path;
  return { source: decodeText(await readBytes(path), filename), filename };
}

/** Writes all the files or, if one of them is there already, none. Gives their paths. */
function save({ name, grammar, modules }: Conversion, folder: string): string[] {
  const files = [{ name, code: grammar }, ...modules].map((own) => ({ path: resolve(folder, own.name), ...own }));
  writing(folder, () => mkdirSync(folder, { recursive: true }));
  const taken = files.find(({ path }) => lstatSync(path, { throwIfNoEntry: false }));
  if (taken)
    throw new CommandError(`${shown(taken.path)} is there already, so nothing was written. Move or delete it.`);
  for (const { path, code } of files) writing(path, () => writeFileSync(path, code, { flag: "wx" }));
  return files.map(({ path }) => path);
}

export const convert = defineCommand({
  name: "convert",
  operands: "<file> [lexer-file]",
  summary: "Turn a yacc, Bison or Jison file into a .grammar",
  details: "What cannot be carried over is listed on standard error, and at the end of the grammar.",
  flags: {
    from: { value: "tool", help: "yacc (also for Bison) or jison, if the file does not show it" },
    out: { value: "folder", help: "Write the grammar there, with the modules that a Jison lexer needs" },
    "parser-type": { value: "type", help: "lalr or slr, as Jison was given it" },
    json: { help: "Print the grammar and the list as JSON" },
  },
  async run([file, lexerFile, ...extra], { from, out, json, "parser-type": parserType }) {
    if (!file || extra.length)
      throw new UsageError("Give a file and at most one lexer. See `gramloom convert --help`.");
    if (from !== undefined && from !== "yacc" && from !== "jison")
      throw new UsageError(`--from must be yacc or jison, not "${from}".`);
    if (parserType !== undefined && parserType !== "lalr" && parserType !== "slr")
      throw new UsageError(`--parser-type must be lalr or slr, not "${parserType}".`);
    const { source, filename } = await read(file);
    const lexer = lexerFile ? await read(lexerFile) : undefined;
    const converter = await import("@gramloom/convert");
    try {
      const conversion = withProgress(`Converting ${filename}`, () =>
        converter.convert(source, { filename, lexer, from, out, parserType }, nodeHost),
      );
      const written = out === undefined ? null : save(conversion, out);
      if (json) {
        printJson(conversion);
      } else {
        if (conversion.summary) complain(conversion.summary);
        print(written ? `Wrote ${written.map(shown).join(", ")}` : conversion.grammar.trimEnd());
        for (const { file: name, line, column, message } of conversion.omissions)
          complain(`${name}:${line}:${column}: ${message}`);
        printDiagnostics(conversion.diagnostics);
      }
      return !conversion.diagnostics.some(isError);
    } catch (error) {
      if (!(error instanceof GrammarError)) throw error;
      if (json) printJson({ grammar: null, modules: [], omissions: [], diagnostics: error.diagnostics });
      else printDiagnostics(error.diagnostics);
      return false;
    }
  },
});
