// A compile after an edit that leaves the automaton as it is, against a whole one.
import { readDeclarations, sourceFile } from "@gramloom/core/syntax";
import { gramloom } from "@gramloom/test/gramloom";
import { printTable } from "../measure/table.ts";
import { timeInTurns } from "../measure/timing.ts";
import type { Settings } from "../settings.ts";
import { compileAfresh, example, largeYacc, subjectAt } from "./grammars.ts";

/** Gives the grammar with a comment on top, and a type and an action on its first rule that can take them. */
function editorOf(source: string): (comment: number, type: number, action: number) => string {
  const file = sourceFile("grammar", source);
  const places = readDeclarations(file, () => {})!.flatMap((rule) => {
    if (rule.type !== "RuleDeclaration" || rule.annotation || rule.display || rule.parameters.length) return [];
    const plain = rule.alternatives.find(({ start, end }) => /^[\w\s"?*+]+$/.test(file.text.slice(start, end)));
    return plain && !rule.clauses.length ? [[rule.name.end, plain.end]] : [];
  });
  const [head, end] = places[0];
  const [before, between, after] = [file.text.slice(0, head), file.text.slice(head, end), file.text.slice(end)];
  // The actions take turns at needing the text, which changes the code that calls them.
  return (comment, type, action) =>
    `// ${"edit ".repeat(comment)}\n${before}: Type${type}${between} => (${action % 2 ? "$text + " : ""}${action})${after}`;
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
