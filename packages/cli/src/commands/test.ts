import { readFileSync } from "node:fs";
import type { EngineOptions } from "@gramloom/core";
import { writeAtomically } from "@gramloom/library/write-file";
import { structuredPatch } from "diff";
import { engineFlags, readEngineFlags } from "../arguments.ts";
import { readSections, withExpected } from "../cases/format.ts";
import { runSections } from "../cases/run.ts";
import { defineCommand, CommandError } from "../command.ts";
import { decodeText, excludeFlag, findFiles, readBytes, writing } from "../files.ts";
import { colors, print, printJson, shown } from "../terminal.ts";

interface Verdict {
  file: string;
  line: number;
  title: string;
  status: "passed" | "failed" | "updated";
  expected: string;
  actual: string | null;
  note: string;
}

export const test = defineCommand({
  name: "test",
  operands: "[cases…]",
  summary: "Run the inputs in lang.cases against lang.grammar",
  details:
    'A case is a line "=== its name", the input, a line "---" and the expected value or error.\n' +
    "Takes files, folders and globs. By default it searches the working folder.",
  flags: {
    update: { short: "u", help: "Write what each case gives as its expected output" },
    json: { help: "Print every case's result as JSON" },
    ...excludeFlag,
    ...engineFlags,
  },
  async run(operands, values) {
    const forced = readEngineFlags(values);
    const verdicts: Verdict[] = [];
    const named = operands.map((operand) => operand.replace(/\.grammar$/, ".cases"));
    for (const path of findFiles(named, ".cases", values.exclude)) {
      const own = await testFile(path, forced, !!values.update).catch((error: unknown): Verdict[] => {
        if (!(error instanceof CommandError)) throw error;
        const place = { file: shown(path), line: 1, title: "the whole file" };
        return [{ ...place, status: "failed", expected: "", actual: null, note: error.message }];
      });
      if (!values.json) own.filter(({ status }) => status !== "passed").forEach(printVerdict);
      for (const verdict of own) verdicts.push(verdict);
    }
    const count = (wanted: Verdict["status"]) => verdicts.filter(({ status }) => status === wanted).length;
    if (values.json) printJson(verdicts);
    else
      print(
        `${count("passed")} passed, ${count("failed")} failed${values.update ? `, ${count("updated")} updated` : ""}`,
      );
    return !count("failed");
  },
});

async function testFile(path: string, forced: EngineOptions, update: boolean): Promise<Verdict[]> {
  const file = shown(path);
  const saved = await readBytes(path);
  const content = decodeText(saved, file);
  const results = await runSections(readSections(content, file), path, forced);

  const changed = update ? results.filter(({ section, actual }) => actual !== null && actual !== section.expected) : [];
  if (changed.length) {
    const updated = withExpected(
      saved,
      content,
      changed.map(({ section, actual }) => [section, actual!]),
    );
    writing(path, () => {
      if (!readFileSync(path).equals(saved)) throw new Error("it changed while its cases ran");
      writeAtomically(path, updated);
    });
  }
  return results.map(({ section: { line, title, expected }, actual, note }) => {
    const status = actual === expected ? "passed" : update && actual !== null ? "updated" : "failed";
    return { file, line, title, status, expected, actual, note };
  });
}

function printVerdict({ file, line, title, status, expected, actual, note }: Verdict): void {
  const mark = status === "failed" ? colors.red("✗") : colors.yellow("updated");
  const lines = [...(actual === null ? [] : difference(expected, actual)), ...(note ? note.split("\n") : [])];
  print(
    [`${mark} ${file}:${line}: ${colors.bold(title)}`, ...lines.map((text) => `  ${text}`.trimEnd()), ""].join("\n"),
  );
}

/** `-` marks what was expected, and `+` what came. */
function difference(expected: string, actual: string): string[] {
  const ended = (text: string) => text && `${text}\n`;
  const { hunks } = structuredPatch("", "", ended(expected), ended(actual), "", "", { context: 3 });
  const tints: Record<string, (text: string) => string> = { "-": colors.red, "+": colors.green, " ": colors.dim };
  return hunks.flatMap(({ lines }, index) => [
    ...(index ? [colors.dim("  …")] : []),
    ...lines.map((line) => tints[line[0]](`${line[0]} ${line.slice(1)}`)),
  ]);
}
