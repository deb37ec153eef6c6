// The two namespaces: rules and tokens share one, levels and attributes the other.
import type { Report } from "../diagnostics.ts";
import { LimitExceeded, limits } from "../limits.ts";
import { lineAndColumn, type Place, placeOf, type SourceFile, textAt } from "../source.ts";
import { didYouMean } from "../support/text.ts";
import type { Name, RuleDeclaration, String as Quoted, TokenDeclaration } from "../syntax/notation.generated.js";
import { unquote } from "../syntax/strings.ts";
import { type Declared, ofType } from "./load.ts";
import type { Attribute, Level } from "./model.ts";

export type Definition = Declared<RuleDeclaration | TokenDeclaration>;

/** A level or an attribute: what may stand in the brackets after a reference. */
export type Mark = { place: Place } & ({ level: Level } | { attribute: number });

export interface Names {
  definitions: Map<string, Definition>;
  marks: Map<string, Mark>;
  levels: string[];
  attributes: Attribute[];
}

export function collectNames(declarations: Declared[], report: Report): Names {
  const names: Names = { definitions: new Map(), marks: new Map(), levels: [], attributes: [] };
  for (const { node, file } of declarations) {
    if (node.type !== "RuleDeclaration" && node.type !== "TokenDeclaration") continue;
    const earlier = names.definitions.get(node.name.text);
    checkName(node.name, file, report);
    if (earlier) reportDuplicate(node.name, file, placeOf(earlier.file, earlier.node.name), report);
    else names.definitions.set(node.name.text, { node, file });
  }

  const mark = (name: Name, file: SourceFile, meaning: { level: Level } | { attribute: number }) => {
    const earlier = names.marks.get(name.text);
    if (earlier) reportDuplicate(name, file, earlier.place, report);
    else names.marks.set(name.text, { ...meaning, place: placeOf(file, name) });
  };
  ofType(declarations, "PrecedenceDeclaration").forEach(({ node, file }, index) => {
    if (index > 0)
      report(
        "duplicate-name",
        placeOf(file, node),
        "A grammar has one precedence block. Move these levels into the first.",
      );
    for (const { kind, names: own } of node.levels) {
      if (names.levels.length === limits.levels)
        throw new LimitExceeded(placeOf(file, own[0]), `A grammar may have ${limits.levels} levels.`);
      const rank = names.levels.push(textAt(placeOf(file, own[0]))) - 1;
      for (const name of own) if (name.type === "Name") mark(name, file, { level: { rank, kind } });
    }
  });
  const { attributes } = names;
  for (const { node, file } of ofType(declarations, "AttributeDeclaration")) {
    for (const { name, display } of node.attributes) {
      if (attributes.length === limits.attributes)
        report("limit", placeOf(file, name), `A grammar may have ${limits.attributes} attributes.`);
      mark(name, file, { attribute: 1 << attributes.length });
      attributes.push({ name: name.text, displayName: displayNameOf(display, file, report) });
    }
  }
  return names;
}

export function displayNameOf(display: Quoted | null, file: SourceFile, report: Report): string | undefined {
  if (!display) return undefined;
  const text = unquote(display, file, report);
  if (/[\r\n]/.test(text)) report("syntax", placeOf(file, display), "A display name cannot hold a line end.");
  return text;
}

export function checkName(name: Name, file: SourceFile, report: Report): void {
  if (name.text.startsWith("$")) report("syntax", placeOf(file, name), "Names that begin with `$` are reserved.");
}

export function reportDuplicate(name: Name, file: SourceFile, earlier: Place, report: Report): void {
  const { line } = lineAndColumn(earlier.file.text, earlier.start);
  const where = earlier.file === file ? `on line ${line}` : `at ${earlier.file.name}:${line}`;
  report("duplicate-name", placeOf(file, name), `${name.text} is already declared ${where}.`);
}

export function reportUndefined(name: string, place: Place, known: Iterable<string>, report: Report): void {
  report("undefined-name", place, `${name} is not defined.${didYouMean(name, [...known])}`);
}
