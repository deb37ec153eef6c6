// `override` and `extend precedence`, applied to the list of declarations. The passes that follow see neither.
// `extend Rule` stays in the list, as its alternatives belong to their own file.
import type { Report } from "../diagnostics.ts";
import { placeOf, type SourceFile, textAt } from "../source.ts";
import { groupBy } from "../support/collections.ts";
import { didYouMean } from "../support/text.ts";
import type { PrecedenceDeclaration } from "../syntax/notation.generated.js";
import { type Declared, type Loaded, ofType } from "./load.ts";
import { type Definition, reportDuplicate } from "./names.ts";

export function applyDialects({ declarations, includes }: Loaded, report: Report): Declared[] {
  const replacements = overrides(declarations, includes, report);
  return [
    ...declarations.flatMap((own) => (own.node.type === "PrecedenceDeclaration" ? [] : (replacements.get(own) ?? own))),
    ...orderedLevels(ofType(declarations, "PrecedenceDeclaration"), report),
  ];
}

/** What stands in the place of a declaration. An override takes that of the original, which keeps a token's rank. */
function overrides(declarations: Declared[], includes: Loaded["includes"], report: Report): Map<Declared, Declared[]> {
  const definitions = declarations.filter(
    (own): own is Definition => own.node.type === "RuleDeclaration" || own.node.type === "TokenDeclaration",
  );
  const byName = groupBy(definitions, ({ node }) => node.name.text);
  const replacements = new Map<Declared, Declared[]>();
  const isAbove = (a: SourceFile, b: SourceFile) => includes(a, b) && !includes(b, a);
  for (const [name, namesakes] of byName) {
    const original = namesakes.find(({ node }) => !node.change);
    const changes = namesakes.filter(({ node }) => node.change);
    if (!original) {
      const hint = didYouMean(
        name,
        [...byName.keys()].filter((other) => other !== name),
      );
      for (const own of changes) {
        report("undefined-name", placeOf(own.file, own.node.name), `There is no ${name} to ${own.node.change}.${hint}`);
        replacements.set(own, []);
      }
      continue;
    }
    const all = changes.filter(({ node }) => node.change === "override");
    if (!all.length) continue;
    const isReplaced = ({ file }: Definition) => all.some((other) => isAbove(other.file, file));
    for (const own of changes) if (own.node.change === "override" || isReplaced(own)) replacements.set(own, []);
    const [winner, ...rivals] = all.filter((own) => !isReplaced(own));
    replacements.set(original, [winner]);
    for (const { node, file } of rivals)
      reportDuplicate(node.name, file, placeOf(winner.file, winner.node.name), report);
    for (const { node, file } of all) {
      if (file !== original.file && !isAbove(original.file, file)) continue;
      report(
        "duplicate-name",
        placeOf(file, node.name),
        `${name} is not declared in an included file, so there is nothing to override. Change its declaration instead.`,
      );
    }
  }
  return replacements;
}

/** The blocks without their levels, and then each level as a block of its own, loosest first. */
function orderedLevels(blocks: Declared<PrecedenceDeclaration>[], report: Report): Declared[] {
  const linesOf = ({ node, file }: Declared<PrecedenceDeclaration>) =>
    node.levels.map((level) => ({ node: { ...node, levels: [level] }, file }));
  const plain = blocks.filter(({ node }) => !node.change);
  for (const { node, file } of plain.slice(1))
    report(
      "duplicate-name",
      placeOf(file, node),
      "A grammar has one precedence block. Move these levels into the first, or write `extend precedence`.",
    );
  const lines = plain.flatMap(linesOf);
  const namesOf = ({ node, file }: (typeof lines)[0]) =>
    node.levels[0].names.map((name) => textAt(placeOf(file, name)));

  // A block may name a level of one that is written later.
  const pending = new Set(blocks.filter(({ node }) => node.change));
  for (let size = Infinity; pending.size < size;) {
    size = pending.size;
    for (const block of pending) {
      const { anchor, side } = block.node;
      const name = anchor && textAt(placeOf(block.file, anchor));
      const index = name ? lines.findIndex((line) => namesOf(line).includes(name)) : lines.length;
      if (index < 0) continue;
      lines.splice(index + +(side === "after"), 0, ...linesOf(block));
      pending.delete(block);
    }
  }
  for (const { node, file } of pending) {
    const place = placeOf(file, node.anchor!);
    const hint = didYouMean(textAt(place), lines.flatMap(namesOf));
    report("undefined-name", place, `${textAt(place)} is not in the precedence block.${hint}`);
  }
  const heads = [...plain, ...blocks.filter(({ node }) => node.change)];
  return [
    ...heads.map(({ node, file }) => ({ node: { ...node, levels: [] }, file })),
    ...lines,
    ...[...pending].flatMap(linesOf),
  ];
}
