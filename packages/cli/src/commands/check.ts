import { analyze, decode, type EngineOptions, plural } from "@gramloom/core";
import { compileBytes, type Outcome } from "@gramloom/library/compile-file";
import { nodeHost } from "@gramloom/library/node-host";
import { engineFlags, readEngineFlags } from "../arguments.ts";
import { defineCommand } from "../command.ts";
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
    ...excludeFlag,
    ...engineFlags,
  },
  async run(operands, values) {
    const forced = readEngineFlags(values);
    const reports: Report[] = [];
    if (operands.join() === "-") {
      const [bytes, path] = [await readBytes("-"), nodeHost.realPath("<stdin>")];
      reports.push(reportOn(path, bytes, compileBytes(bytes, path, { forced }), forced));
    } else {
      for (const grammar of compileGrammars(findFiles(operands, ".grammar", values.exclude), forced)) {
        if (!grammar.isPart) reports.push(reportOn(grammar.path, await readBytes(grammar.path), grammar, forced));
      }
    }
    if (values.json) printJson(reports);
    else reports.forEach(printReport);
    return reports.every(({ ok, diagnostics }) => ok && !(values.strict && diagnostics.length));
  },
});

type Report = ReturnType<typeof reportOn>;

function reportOn(filename: string, bytes: Uint8Array, { module, diagnostics }: Outcome, forced: EngineOptions) {
  const file = shown(filename);
  const analysis = withProgress(`Analyzing ${file}`, () =>
    analyze(decode(bytes).text, { ...forced, filename }, nodeHost),
  );
  const size = module && sizesOf(module.code);
  return {
    file,
    ...analysis,
    ok: module !== null,
    diagnostics: diagnostics.map(withShownPath),
    notes: analysis.notes.map(withShownPath),
    size,
  };
}

function printReport({ file, engine, lookahead, states, reasons, diagnostics, notes, size }: Report): void {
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
  print(`${size ? colors.green("✓") : colors.red("✗")} ${file}: ${[...(facts ?? []), ...counts].join(", ")}`);
  // The graph engine is much slower than the others, so `check` always says when it is chosen.
  if (engine === "graph" && reasons.engine) print(`  ${reasons.engine}`);
}
