import { nodeHost } from "@gramloom/library/node-host";
import type { Tree } from "@gramloom/library/parser-module";
import { engineFlags, readEngineFlags } from "../arguments.ts";
import { defineCommand, CommandError, UsageError } from "../command.ts";
import { decodeText, lineEnd, readBytes } from "../files.ts";
import { compileGrammar, entryFault, loadParser } from "../grammars.ts";
import { toJson } from "../json.ts";
import { print, printDiagnostics, printJson, withProgress } from "../terminal.ts";
import { treeDot, treeText } from "../tree-formats.ts";

export const parse = defineCommand({
  name: "parse",
  operands: "<grammar> [input]",
  summary: "Parse a text and print its value or its tree",
  details: "Reads standard input if no input file is given.",
  flags: {
    start: { short: "s", value: "rule", help: "The entry to parse with" },
    format: { short: "f", value: "name", help: "json for the value (the default); tree or dot for the concrete tree" },
    json: { help: "Print a syntax error in the input as JSON too" },
    "keep-line-ends": { help: "Do not turn CRLF and CR into LF" },
    ...engineFlags,
  },
  async run([grammar, input = "-", ...extra], values) {
    if (!grammar || extra.length)
      throw new UsageError("Give a grammar and at most one input. See `gramloom parse --help`.");
    const { format = "json" } = values;
    if (!["json", "tree", "dot"].includes(format)) throw new UsageError("--format must be json, tree or dot.");
    const path = nodeHost.realPath(grammar);
    const { module, diagnostics } = compileGrammar(path, readEngineFlags(values));
    printDiagnostics(diagnostics);
    if (!module) return false;
    const parser = await loadParser(module, path);

    const filename = input === "-" ? "<stdin>" : input;
    const saved = decodeText(await readBytes(input), filename);
    const text = values["keep-line-ends"] ? saved : saved.replace(lineEnd, "\n");
    let value: unknown;
    try {
      const read = format === "json" ? parser.default.parse : parser.parseTree;
      value = withProgress(`Parsing ${filename}`, () => read(text, { filename, startRule: values.start }));
    } catch (error) {
      const wrongEntry = entryFault(error, values.start);
      if (wrongEntry) throw new UsageError(wrongEntry);
      if (!(error instanceof parser.ParseError)) throw new CommandError(`An action threw ${traceOf(error)}`);
      if (!values.json) throw new CommandError(error.message);
      const { code, message, reason, offset, end, line, column, found, expected } = error;
      printJson({ error: { code, message, reason, offset, end, line, column, found, expected } });
      return false;
    }
    print(format === "json" ? toJson(value) : (format === "dot" ? treeDot : treeText)(value as Tree, text));
    return true;
  },
});

/** The stack down to the action. Below it are only the parser and this program. */
function traceOf(error: unknown): string {
  const lines = ((error instanceof Error && error.stack) || String(error)).split("\n");
  const action = lines.findIndex((line) => /^ +at .*\.grammar:\d+/.test(line));
  return lines.slice(0, action < 0 ? undefined : action + 1).join("\n");
}
