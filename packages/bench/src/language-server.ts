// How long an editor waits for the language server on the Python grammar, beside the time of a compilation.
import { readFileSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { gramloom } from "@gramloom/test/gramloom";
import { startEditor } from "@gramloom/test/tooling/lsp-client";
import { save, workFolder } from "./measure/files.ts";
import { printTable } from "./measure/table.ts";
import type { Settings } from "./settings.ts";

const name = "editing.grammar";
const python = readFileSync(new URL("../../../examples/python/python.grammar", import.meta.url), "utf8");

/** Each round's is a new text. Its type earns a note, which comes only when the grammar has compiled. */
const versionFor = (round: number) => `start Marked: number = "?${round}";\n${python}`;

async function timed(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

export async function languageServer({ isQuick }: Settings): Promise<void> {
  const rounds = isQuick ? 2 : 10;
  const times = new Map<string, number[]>();
  const measure = async (row: string, work: () => unknown) =>
    times.set(row, [...(times.get(row) ?? []), await timed(work)]);
  for (let round = 0; round < rounds; round++)
    await measure("compile() alone", () => gramloom.compile(versionFor(round)));

  save(name, versionFor(0));
  const editor = await startEditor(workFolder);
  const shown = (code: string) => editor.until(name, (all) => all.some((own) => own.code === code));
  const isCompiled = () => !!editor.diagnosticsOf(name)?.some(({ code }) => code === "ignored-type");
  const hover = () =>
    editor.ask("hover", name, { position: editor.documentOf(name).positionAt(versionFor(0).indexOf("Statement*")) });
  let hoversFirst = 0;
  for (let round = 0; round < rounds; round++) {
    const text = versionFor(round);
    const compiled = measure("From a keystroke to conflicts and notes", () =>
      editor.edit(name, text).then(() => shown("ignored-type")),
    );
    // By now the compilation has begun.
    await setTimeout(80);
    await measure("A rule's hover, meanwhile", hover);
    hoversFirst += +!isCompiled();
    await compiled;
    await measure("Another hover on that text", hover);

    await editor.edit(name, `${text}// ${round}\n`);
    await setTimeout(80);
    await measure("A misspelt name underlined, while compiling", () =>
      editor.edit(name, text.replace("test:Named", "test:Nmaed")).then(() => shown("undefined-name")),
    );
    // The note must be gone before the next round waits for it.
    await editor.edit(name, python);
    await editor.until(name, (all) => !all.some(({ code }) => code === "ignored-type" || code === "undefined-name"));
  }
  await editor.stop();

  const median = (all: number[]) => all.slice(1).sort((a, b) => a - b)[(all.length - 1) >> 1];
  const [compiling] = times.values();
  printTable(
    "The language server on the Python grammar",
    ["Wait", "first ms", "of a compile", "warm ms", "of a compile"],
    [...times].map(([row, all]) => [row, all[0], all[0] / compiling[0], median(all), median(all) / median(compiling)]),
  );
  console.log(`\nThe hover came before the compilation's end in ${hoversFirst} of ${rounds} rounds.`);
}
