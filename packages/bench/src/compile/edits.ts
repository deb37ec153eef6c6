// A compile after an edit that leaves the automaton as it is, against a whole one.
import { readDeclarations, sourceFile } from "@gramloom/core/syntax";
import { gramloom } from "@gramloom/test/gramloom";
import { printTable } from "../measure/table.ts";
import { timeInTurns } from "../measure/timing.ts";
import type { Settings } from "../settings.ts";
import { compileAfresh, example, largeYacc, subjectAt } from "./grammars.ts";

/** Gives the grammar with a comment on top, a type on one rule, and an action on an alternative that has no labels. */
function editorOf(source: string): (comment: number, type: number, action: number) => string {
  const file = sourceFile("grammar", source);
  const rules = readDeclarations(file, () => {})!.filter((node) => node.type === "RuleDeclaration");
  const typed = rules.find(
    ({ annotation, parameters, clauses }) => !annotation && !parameters.length && !clauses.length,
  );
  const plain = rules
    .flatMap(({ alternatives }) => alternatives)
    .find(({ start, end }) => /^[\w\s"?*+]+$/.test(file.text.slice(start, end)));
  if (!typed || !plain) throw new Error("The grammar has no plain rule to give a type and an action.");
  return (comment, type, action) => {
    // The actions take turns at needing the text, which changes the code that calls them.
    const insertions = [
      { at: 0, text: `// ${"edit ".repeat(comment)}\n` },
      { at: (typed.display ?? typed.name).end, text: `: Type${type}` },
      { at: plain.end, text: ` => (${action % 2 ? "$text + " : ""}${action})` },
    ];
    return insertions
      .sort((a, b) => b.at - a.at)
      .reduce((sofar, { at, text }) => sofar.slice(0, at) + text + sofar.slice(at), file.text);
  };
}

export async function edits({ grammars, rounds }: Settings): Promise<void> {
  const examples = (["SQL", "Go", "Python", "JavaScript"] as const).map((name) => example(name));
  const rows = [...examples, largeYacc(), ...grammars.map((path) => subjectAt(path))].map(({ name, path, source }) => {
    const edited = editorOf(source);
    const counts: [number, number, number] = [0, 0, 0];
    const edit = (kind: number) => () => {
      counts[kind]++;
      gramloom.compile(edited(...counts), { filename: path });
    };
    // Apart, since the whole compiles would push the edited grammar out of the memory.
    const [whole] = timeInTurns(rounds, [() => compileAfresh(edited(...counts), { filename: path })]);
    const times = timeInTurns(rounds, [edit(2), edit(1), edit(0)]);
    return [name, whole, ...times, (Math.max(...times) / whole).toFixed(2)];
  });
  const head = ["Grammar", "Whole ms", "An action", "A type", "A comment", "Largest ratio"];
  printTable("A compile after an edit, in a warm process", head, rows);
}
