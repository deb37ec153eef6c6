// The mistakes that are found at each keystroke, without the compiler: syntax errors, and names that nothing declares.
import type { Diagnostic } from "@gramloom/core";
import { createReporter, groupBy, lists, reportUndefined } from "@gramloom/core/internals";
import { readDeclarations } from "@gramloom/core/syntax";
import { covers, has } from "../symbols/occurrences.ts";
import { declarationsIn, ruleNameOf, wordsIn } from "../symbols/search.ts";
import type { GrammarFile } from "../workspace.ts";

/** Each costs a search for a spelling. The compiler lists the rest. */
const maxUndefined = 100;

/** `files` are those of a whole grammar. */
export function mistakesIn(files: GrammarFile[]): Diagnostic[] {
  const { report, diagnostics } = createReporter();
  // A head that recovery has misread may still declare a name.
  const doubtful = new Set<string>();
  for (const file of files) {
    const { broken } = file.syntax();
    if (broken.length) readDeclarations(file, report);
    for (const { start, end } of broken)
      for (const word of wordsIn(file.text.slice(start, end).split("=", 1)[0])) doubtful.add(word);
  }
  const paths = new Set(files.map(({ name }) => name));
  if (files.some((file) => file.includes().some(({ path }) => !path || !paths.has(path)))) return diagnostics;

  const declarations = declarationsIn(files);
  const known = new Map(
    [...groupBy(declarations, ({ scope }) => scope)].map(([scope, all]) => [
      scope,
      new Set(all.map(({ name }) => name)),
    ]),
  );
  // The compiler does not look into what an override has replaced.
  const overridden = new Set(declarations.flatMap(({ name, owner }) => (has(owner, "override") ? name : [])));
  for (const file of files) {
    for (const own of file.occurrences()) {
      const { name, scope, role, parent, owner } = own;
      if (
        role !== "reference" ||
        parent === owner ||
        known.get(scope)?.has(name) ||
        lists.has(name) ||
        doubtful.has(name)
      )
        continue;
      const isReplaced = overridden.has(ruleNameOf(file, owner)!) && !has(owner, "override");
      if (isReplaced || file.syntax().broken.some((piece) => covers(piece, own.start))) continue;
      if (diagnostics.length < maxUndefined) reportUndefined(name, own, known.get(scope) ?? [], report);
    }
  }
  return diagnostics;
}
