// Plants mistakes in a grammar: deletes each restriction, level, bound and attribute use in turn.
import type { Diagnostic } from "@gramloom/core";
import { lineAndColumn, readDeclarations, sourceFile, type Span, visitElements } from "@gramloom/core/syntax";
import { gramloom } from "../gramloom.ts";

export interface Deletion {
  /** What was deleted, and on which line. */
  name: string;
  source: string;
  /** The first and last line of the rule that was changed. */
  lines: [number, number];
}

export function deletionsOf(text: string): Deletion[] {
  const file = sourceFile("example", text);
  const lineOf = (offset: number) => lineAndColumn(file.text, offset).line;
  const rules = readDeclarations(file, () => {})!.filter((node) => node.type === "RuleDeclaration");
  return rules.flatMap((rule) => {
    const deletions: Deletion[] = [];
    // Blanks take the place of the text, so that all else stays on its line and column.
    const remove = ({ start, end }: Span, filler = "") => {
      const removed = file.text.slice(start, end);
      deletions.push({
        name: `${removed.trim()} in ${rule.name.text}, line ${lineOf(start)}`,
        source:
          file.text.slice(0, start) + filler + removed.slice(filler.length).replace(/./g, " ") + file.text.slice(end),
        lines: [lineOf(rule.start), lineOf(rule.end)],
      });
    };
    /** Each of a list of names with its comma, or `whole` if there is just one. */
    const removeEach = (names: Span[], whole: () => Span) =>
      names.forEach(({ start, end }, index) => {
        if (names.length === 1) remove(whole());
        else remove(index ? { start: names[index - 1].end, end } : { start, end: names[1].start });
      });
    const from = (opener: string, { start }: Span, end: number) => ({
      start: file.text.lastIndexOf(opener, start - 1),
      end,
    });

    for (const { level } of rule.alternatives) if (level) remove(from("%", level, level.end));
    for (const clause of [rule, ...rule.alternatives].flatMap(({ clauses }) => clauses)) {
      removeEach(clause.attributes, () => clause);
      removeEach(clause.labels, () => from("if", clause.labels[0], clause.end));
    }
    visitElements(file, rule.alternatives, (element) => {
      if (element.type === "Reference") removeEach(element.bounds, () => from("[", element.bounds[0], element.end));
      if (element.type !== "Lookahead" && element.type !== "EndOfInput") return;
      const isAlone =
        /[(|=]\s*$/.test(file.text.slice(0, element.start)) && /^\s*[)|;]/.test(file.text.slice(element.end));
      remove(element, isAlone ? "()" : "");
    });
    return deletions;
  });
}

/** Forks would accept the conflicts, so they are turned off. */
function reportsOf(source: string, filename: string): Diagnostic[] {
  try {
    gramloom.compile(source, { filename, forks: 1 });
    return [];
  } catch (error) {
    if (!(error instanceof gramloom.GrammarError)) throw error;
    return error.diagnostics.filter(({ code }) => code === "conflict");
  }
}

/** Gives the reports that a deletion adds to those which the grammar has without its forks. */
export function reportsAddedTo(text: string, filename: string): (deletion: Deletion) => Diagnostic[] {
  const keyOf = ({ line, column, message }: Diagnostic) => `${line}:${column} ${message.split("\n")[0]}`;
  const known = new Set(reportsOf(text, filename).map(keyOf));
  return ({ source }) => reportsOf(source, filename).filter((report) => !known.has(keyOf(report)));
}

/** At most two reports, one of them in the rule that was changed. */
export function isWellReported({ lines: [first, last] }: Deletion, reports: Diagnostic[]): boolean {
  return reports.length <= 2 && reports.some(({ line }) => first <= line && line <= last);
}
