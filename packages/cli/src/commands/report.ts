import { nodeHost } from "@gramloom/library/node-host";
import { engineFlags, readEngineFlags } from "../arguments.ts";
import { defineCommand, UsageError } from "../command.ts";
import { writeGenerated } from "../files.ts";
import { oneGrammar } from "../grammars.ts";
import { reportPage } from "../page.ts";
import { lookAt } from "../snapshot.ts";
import { print, printDiagnostics, shown, withProgress } from "../terminal.ts";
import { textReport } from "../text-report.ts";

export const report = defineCommand({
  name: "report",
  operands: "<grammar>",
  summary: "Write a grammar's diagrams, conflicts and states",
  details: "lang.grammar gives lang.report.html, which needs no other file. The text format goes to standard output.",
  flags: {
    format: { short: "f", value: "name", help: "html (the default) or text" },
    out: { short: "o", value: "file", help: "The file to write, or - for standard output" },
    ...engineFlags,
  },
  run(operands, values) {
    const { format = "html" } = values;
    if (format !== "html" && format !== "text") throw new UsageError("--format must be html or text.");
    const forced = readEngineFlags(values);
    const path = oneGrammar(operands, "report");
    const { snapshot, freedom } = withProgress(`Compiling ${shown(path)}`, () => lookAt(path, forced, nodeHost));
    const out = values.out ?? (format === "text" ? "-" : `${path.replace(/\.grammar$/, "")}.report.html`);
    const target = out === "-" ? null : nodeHost.realPath(out);
    // Conflicts are what a report is for. After other errors there is nothing to show.
    if (target || format === "html" || !snapshot.rules.length) printDiagnostics(snapshot.diagnostics);
    if (!snapshot.rules.length) return false;

    const text =
      format === "text"
        ? textReport(snapshot)
        : reportPage({ snapshot, freedom: withProgress("Finding free positions", freedom) });
    if (target) print(`${writeGenerated({ [target]: text }) ? "Wrote" : "Up to date:"} ${shown(target)}`);
    else print(text.trimEnd());
    return snapshot.ok;
  },
});
