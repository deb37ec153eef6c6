// Recovery from one-token mistakes in real files, beside Lezer.
import { readFileSync } from "node:fs";
import type { ParserModule, Tree } from "@gramloom/library";
import { gramloom } from "@gramloom/test/gramloom";
import { printTable } from "../measure/table.ts";
import { timeInTurns } from "../measure/timing.ts";
import { accepted, readCorpus } from "@gramloom/test/languages/corpus";
import type { Language } from "@gramloom/test/languages/language";
import { type Mistake, mistakes } from "@gramloom/test/languages/mistakes";
import type { Settings } from "../settings.ts";

interface Outline {
  errors: number;
  /** The root's children that are nodes with no error in them. */
  declarations: { type: string; start: number; end: number }[];
}

interface LezerNode {
  name: string;
  from: number;
  to: number;
  type: { isError: boolean; isSkipped: boolean };
  node: { parent: { parent: unknown } | null };
}

interface LezerParser {
  parse(text: string): { iterate(visitor: { enter(node: LezerNode): void }): void };
}

function ownOutline({ recover }: ParserModule, text: string): Outline {
  const { tree, errors } = recover(text);
  const isErrorFree = ({ type, children }: Tree): boolean =>
    type !== "$Error" && (children?.every(isErrorFree) ?? true);
  return {
    errors: errors.length,
    declarations: tree.children!.filter((child) => child.children && child.start < child.end && isErrorFree(child)),
  };
}

/** Error nodes with only white space between them count as one error. */
function lezerOutline(parser: LezerParser, text: string): Outline {
  const outline: Outline = { errors: 0, declarations: [] };
  let errorEnd = -1;
  parser.parse(text).iterate({
    enter({ name, from, to, type, node }) {
      if (type.isError) {
        if (errorEnd < 0 || text.slice(errorEnd, Math.max(from, errorEnd)).trim()) outline.errors++;
        errorEnd = to;
        if (from < (outline.declarations.at(-1)?.end ?? 0)) outline.declarations.pop();
      } else if (node.parent && !node.parent.parent && !type.isSkipped && name.length > 1) {
        outline.declarations.push({ type: name, start: from, end: to });
      }
    },
  });
  return outline;
}

/** Turns every other deletion into an insertion at the same place, of the token that the next one deletes. */
function withInsertions(deletions: Mistake[]): Mistake[] {
  return deletions.map((own, index) => {
    const { original, offset } = own;
    const stray = deletions[(index + 1) % deletions.length].deleted;
    return index % 2
      ? { ...own, deleted: "", text: `${original.slice(0, offset)}${stray} ${original.slice(offset)}` }
      : own;
  });
}

function score(outlineOf: (text: string) => Outline, all: Mistake[]): string[] {
  let [single, untouched, survivors] = [0, 0, 0];
  for (const { original, text, offset, deleted } of all) {
    const after = outlineOf(text);
    const found = new Set(after.declarations.map(({ type, start, end }) => `${type} ${start} ${end}`));
    if (after.errors === 1) single++;
    for (const { type, start, end } of outlineOf(original).declarations) {
      if (start <= offset + deleted.length && end >= offset) continue;
      const shift = start > offset ? text.length - original.length : 0;
      untouched++;
      if (found.has(`${type} ${start + shift} ${end + shift}`)) survivors++;
    }
  }
  return [single / all.length, survivors / untouched].map((share) => `${(100 * share).toFixed(1)}%`);
}

export async function benchRecovery(language: Language, { isQuick }: Settings): Promise<void> {
  const { name, grammar, lezer, reference } = language;
  const module = await gramloom.createParser(readFileSync(grammar, "utf8"), { filename: grammar });
  const { parser } = (await import(lezer.name)) as { parser: LezerParser };
  const step = Math.ceil(language.files().length / (isQuick ? 20 : 400));
  const valid = accepted(language, readCorpus(language, step)).filter(({ text }) => text.length < 200_000);
  // Where Lezer finds an error in the valid file, no mistake could give it exactly one.
  const sources = valid.filter(({ text }) => lezerOutline(parser, text).errors === 0);
  const tried = withInsertions(mistakes(language, sources, isQuick ? 40 : 800));
  const verdicts = reference.judge(tried.map(({ text }) => text));
  const wrong = tried.filter((_, index) => typeof verdicts[index] === "string");
  printTable(
    `${name}: ${wrong.length} one-token mistakes, in the ${sources.length} of ${valid.length} files that Lezer reads without error`,
    ["Parser", "Exactly one error", "Untouched declarations kept"],
    [
      ["Gramloom", ...score((text) => ownOutline(module, text), wrong)],
      [lezer.name, ...score((text) => lezerOutline(parser, text), wrong)],
    ],
  );
  const readers: ((text: string) => unknown)[] = [module.default.parse, module.recover, (text) => parser.parse(text)];
  const times = timeInTurns(
    7,
    readers.map((read) => () => sources.forEach(({ text }) => read(text))),
  );
  printTable(
    `${name}: ${sources.length} valid files`,
    ["Function", "ms", "Time ratio"],
    ["parse", "recover", lezer.name].map((title, index) => [title, times[index], times[index] / times[0]]),
  );
}
