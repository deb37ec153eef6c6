import { GrammarError, isError } from "@gramloom/core";
import { nodeHost } from "@gramloom/library/node-host";
import { defineCommand, UsageError } from "../command.ts";
import { decodeText, readBytes } from "../files.ts";
import { complain, print, printDiagnostics, printJson, withProgress } from "../terminal.ts";

async function read(path: string) {
  const filename = path === "-" ? "<stdin>" : path;
  return { source: decodeText(await readBytes(path), filename), filename };
}

export const convert = defineCommand({
  name: "convert",
  operands: "<file> [lexer-file]",
  summary: "Print a yacc, Bison or Jison file as a .grammar",
  details: "What cannot be carried over is listed on standard error, and at the end of the grammar.",
  flags: {
    from: { value: "tool", help: "yacc (also for Bison) or jison, if the file does not show it" },
    json: { help: "Print the grammar and the list as JSON" },
  },
  async run([file, lexerFile, ...extra], { from, json }) {
    if (!file || extra.length)
      throw new UsageError("Give a file and at most one lexer. See `gramloom convert --help`.");
    if (from !== undefined && from !== "yacc" && from !== "jison")
      throw new UsageError(`--from must be yacc or jison, not "${from}".`);
    const { source, filename } = await read(file);
    const lexer = lexerFile ? await read(lexerFile) : undefined;
    const converter = await import("@gramloom/convert");
    try {
      const conversion = withProgress(`Converting ${filename}`, () =>
        converter.convert(source, { filename, lexer, from }, nodeHost),
      );
      if (json) {
        printJson(conversion);
      } else {
        print(conversion.grammar.trimEnd());
        for (const { file: name, line, column, message } of conversion.omissions)
          complain(`${name}:${line}:${column}: ${message}`);
        printDiagnostics(conversion.diagnostics);
      }
      return !conversion.diagnostics.some(isError);
    } catch (error) {
      if (!(error instanceof GrammarError)) throw error;
      if (json) printJson({ grammar: null, omissions: [], diagnostics: error.diagnostics });
      else printDiagnostics(error.diagnostics);
      return false;
    }
  },
});
