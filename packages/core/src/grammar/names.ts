// The two namespaces: rules and tokens share one, and levels, attributes and flags the other.
import type { Report } from "../diagnostics.ts";
import { LimitExceeded, limits } from "../limits.ts";
import { lineAndColumn, type Place, placeOf, type SourceFile, textAt } from "../source.ts";
import { addTo } from "../support/collections.ts";
import { didYouMean, plural } from "../support/text.ts";
import type { Name, RuleDeclaration, String as Quoted, TokenDeclaration } from "../syntax/notation.generated.js";
import { unquote } from "../syntax/strings.ts";
import { type Declared, ofType } from "./load.ts";
import type { Attribute, Level } from "./model.ts";

export type Definition = Declared<RuleDeclaration | TokenDeclaration>;

type Meaning = { level: Level } | { attribute: number } | { flag: number };

/** What may stand in the brackets after a reference. */
export type Mark = { place: Place } & Meaning;

export interface Names {
  definitions: Map<string, Definition>;
  /** By the name of the rule that they add to. */
  extensions: Map<string, Declared<RuleDeclaration>[]>;
  marks: Map<string, Mark>;
  levels: string[];
  attributes: Attribute[];
  flags: string[];
}

export function collectNames(declarations: Declared[], report: Report): Names {
  const names: Names = {
    definitions: new Map(),
    extensions: new Map(),
    marks: new Map(),
    levels: [],
    attributes: [],
    flags: [],
  };
  for (const { node, file } of declarations) {
    if (node.type !== "RuleDeclaration" && node.type !== "TokenDeclaration") continue;
    if (node.change === "extend") continue;
    const earlier = names.definitions.get(node.name.text);
    checkName(node.name, file, report);
    if (earlier) reportDuplicate(node.name, file, placeOf(earlier.file, earlier.node.name), report);
    else names.definitions.set(node.name.text, { node, file });
  }
  for (const extension of ofType(declarations, "RuleDeclaration")) {
    const { name, change } = extension.node;
    if (change === "extend" && fitsRule(extension, names.definitions.get(name.text)!, report))
      addTo(names.extensions, name.text, extension);
  }

  const mark = (name: Name, file: SourceFile, meaning: Meaning) => {
    const earlier = names.marks.get(name.text);
    if (earlier) reportDuplicate(name, file, earlier.place, report);
    else names.marks.set(name.text, { ...meaning, place: placeOf(file, name) });
  };
  for (const { node, file } of ofType(declarations, "PrecedenceDeclaration")) {
    for (const { kind, names: own } of node.levels) {
      if (names.levels.length === limits.levels)
        throw new LimitExceeded(placeOf(file, own[0]), `A grammar may have ${limits.levels} levels.`);
      const rank = names.levels.push(textAt(placeOf(file, own[0]))) - 1;
      for (const name of own) if (name.type === "Name") mark(name, file, { level: { rank, kind } });
    }
  }
  const { attributes } = names;
  for (const { node, file } of ofType(declarations, "AttributeDeclaration")) {
    for (const { name, display } of node.attributes) {
      if (attributes.length === limits.attributes)
        report("limit", placeOf(file, name), `A grammar may have ${limits.attributes} attributes.`);
      mark(name, file, { attribute: 1 << attributes.length });
      attributes.push({ name: name.text, displayName: displayNameOf(display, file, report) });
    }
  }
  for (const { node, file } of ofType(declarations, "FlagDeclaration")) {
    for (const name of node.names) {
      if (names.flags.length === limits.flags)
        throw new LimitExceeded(placeOf(file, name), `A grammar may have ${limits.flags} flags.`);
      mark(name, file, { flag: 1 << (names.flags.push(name.text) - 1) });
    }
  }
  return names;
}

function fitsRule({ node, file }: Declared<RuleDeclaration>, { node: rule }: Definition, report: Report): boolean {
  const [name, place] = [node.name.text, placeOf(file, node.name)];
  if (node.entry ?? node.general ?? node.display ?? node.clauses.length)
    report("syntax", place, `\`extend\` only adds alternatives. To change the head of ${name}, \`override\` it.`);
  if (rule.type === "TokenDeclaration")
    report("bad-reference", place, `${name} is not a rule. To change it, write \`override ${rule.kind} ${name} = …\`.`);
  else if (rule.parameters.length !== node.parameters.length)
    report("bad-reference", place, `${name} has ${plural(rule.parameters.length, "parameter")}, so this must too.`);
  else return true;
  return false;
}

const markKinds = { level: "a level", attribute: "an attribute", flag: "a flag" };

/** Reports a name that is not of this kind. */
export function markOf(name: Name, kind: keyof typeof markKinds, file: SourceFile, { marks }: Names, report: Report) {
  const mark = marks.get(name.text);
  if (!mark) reportUndefined(name.text, placeOf(file, name), marks.keys(), report);
  else if (!(kind in mark)) {
    const [, actual] = Object.entries(markKinds).find(([own]) => own in mark)!;
    report("bad-reference", placeOf(file, name), `${name.text} is ${actual}, not ${markKinds[kind]}.`);
  }
  return mark;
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
