import { analyze, decode, type Diagnostic, type EngineOptions, plural } from "@gramloom/core";
import { sourceFile } from "@gramloom/core/syntax";
import { compileBytes, type Outcome } from "@gramloom/library/compile-file";
import { nodeHost } from "@gramloom/library/node-host";
import { checkTypes, TypeCheckError } from "@gramloom/library/type-check";
import { engineFlags, readEngineFlags } from "../arguments.ts";
import { CommandError, defineCommand } from "../command.ts";
import { excludeFlag, findFiles, readBytes } from "../files.ts";
import { compileGrammars } from "../grammars.ts";
import { sizesOf } from "../sizes.ts";
import { colors, print, printDiagnostics, printJson, shown, withProgress, withShownPath } from "../terminal.ts";

export const check = defineCommand({
  name: "check",
  operands: "[grammar…]",
  summary: "Report a grammar's problems, or how it is parsed",
  details: "Takes files, folders and globs, or - for standard input. By default it searches the working folder.",
  flags: {
    json: { help: "Print the reports as JSON" },
    strict: { help: "Fail on warnings too" },
    types: { help: "Also type-check the actions, with the project's TypeScript" },
    ...excludeFlag,
    ...engineFlags,
  },
  async run(operands, values) {
    const forced = readEngineFlags(values);
    const inputs: Input[] = [];
    if (operands.join() === "-") {
      const [bytes, path] = [await readBytes("-"), nodeHost.realPath("<stdin>")];
      inputs.push({ ...compileBytes(bytes, path, { forced }), path, text: decode(bytes).text });
    } else {
      for (const grammar of compileGrammars(findFiles(operands, ".grammar", values.exclude), forced)) {
        if (!grammar.isPart) inputs.push({ ...grammar, text: decode(await readBytes(grammar.path)).text });
      }
    }
    const typeErrors = values.types ? await typeErrorsOf(inputs) : null;
    const reports = inputs.map((input) => reportOn(input, typeErrors?.get(input.path) ?? [], forced));
    if (values.json) printJson(reports);
    else reports.forEach(printReport);
    return reports.every(({ ok, diagnostics }) => ok && !(values.strict && diagnostics.length));
  },
});

interface Input extends Outcome {
  path: string;
  text: string;
}

async function typeErrorsOf(inputs: Input[]): Promise<Map<string, Diagnostic[]>> {
  try {
    return await checkTypes(inputs.map(({ path, text }) => sourceFile(path, text)));
  } catch (error) {
    throw error instanceof TypeCheckError ? new CommandError(error.message) : error;
  }
}

type Report = ReturnType<typeof reportOn>;

function reportOn(
  { path: filename, text, module, diagnostics }: Input,
  typeErrors: Diagnostic[],
  forced: EngineOptions,
) {
  const file = shown(filename);
  const analysis = withProgress(`Analyzing ${file}`, () => analyze(text, { ...forced, filename }, nodeHost));
  const size = module && sizesOf(module.code);
  return {
    file,
    ...analysis,
    ok: module !== null && !typeErrors.length,
    diagnostics: [...diagnostics, ...typeErrors].map(withShownPath),
    notes: analysis.notes.map(withShownPath),
    size,
  };
}

function printReport({ file, ok, engine, lookahead, states, reasons, diagnostics, notes, size }: Report): void {
  const all = [...diagnostics, ...notes];
  printDiagnostics(all);
  const counts = (["error", "warning", "note"] as const).flatMap((kind) => {
    const count = all.filter(({ severity }) => severity === kind).length;
    return count ? [plural(count, kind)] : [];
  });
  const kilobytes = (bytes: number) => `${(bytes / 1000).toFixed(1)} KB`;
  const facts = size && [
    `engine ${engine}`,
    `lookahead ${lookahead}`,
    plural(states, "state"),
    `${kilobytes(size.parse.bytes)} (${kilobytes(size.parse.gzipped)} gzipped) for parse alone`,
  ];
  print(`${ok ? colors.green("✓") : colors.red("✗")} ${file}: ${[...(facts ?? []), ...counts].join(", ")}`);
  // The graph engine is much slower than the others, so `check` always says when it is chosen.
  if (engine === "graph" && reasons.engine) print(`  ${reasons.engine}`);
}
