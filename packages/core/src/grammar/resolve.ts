// Source → the resolved grammar.
import type { Report } from "../diagnostics.ts";
import type { Host } from "../host.ts";
import { placeOf, type SourceFile } from "../source.ts";
import { reachable, unique } from "../support/collections.ts";
import type { RuleDeclaration } from "../syntax/notation.generated.js";
import { checkCycles, checkEmptyMatches, checkProductive, markNullable } from "./checks.ts";
import { calledRules } from "./exprs.ts";
import { resolveOptions } from "./file-options.ts";
import { checkScanners, resolveImports } from "./imports.ts";
import { resolveLayout } from "./layout.ts";
import { buildLexicon } from "./lexicon.ts";
import { type Declared, loadDeclarations, ofType } from "./load.ts";
import type { Grammar, Outline, Rule } from "./model.ts";
import { collectNames, type Names } from "./names.ts";
import { collectNodes, markEmptyNodes } from "./nodes.ts";
import { resolveRules } from "./rules.ts";
import { warnMissingWord, warnUnused } from "./warnings.ts";
import { refuseYaccLevels, yaccLevelsOf } from "./yacc-levels.ts";

/** Null if there is nothing to go on with. With errors reported, a grammar may hold placeholders. */
export function resolveGrammar(
  file: SourceFile,
  host: Host,
  dependencies: Set<string>,
  report: Report,
): Grammar | null {
  const declarations = loadDeclarations(file, host, dependencies, report);
  if (!declarations) return null;

  let misspelt = false;
  const noting: Report = (code, place, message) => {
    misspelt ||= code === "undefined-name" || code === "bad-reference";
    report(code, place, message);
  };
  const names = collectNames(declarations, report);
  const table = buildLexicon(declarations, names, file, noting);
  table.lexicon.layout = resolveLayout(declarations, names, table, noting);
  const imports = resolveImports(declarations, file, host, report);
  checkScanners(table.lexicon, imports, report);
  const { options, expected } = resolveOptions(declarations, file, report);
  if (!expected) refuseYaccLevels(declarations, report);
  const yaccLevels = expected && yaccLevelsOf(declarations, names, noting);
  const ruleDeclarations = ofType(declarations, "RuleDeclaration").filter(
    ({ node }) => names.definitions.get(node.name.text)?.node === node,
  );
  const { all, named } = resolveRules(ruleDeclarations, { names, table, yaccLevels, report: noting });
  markNullable(all, table.lexicon.tokens);
  checkProductive(all, report);
  checkCycles(all, report);
  checkEmptyMatches(all);

  const entries = findEntries(ruleDeclarations, named, file, report);
  if (!entries.length) return null;
  const used = reachable(entries, calledRules);
  const rules = all.filter((rule) => used.has(rule));
  markEmptyNodes(rules);
  const grammar = {
    file,
    lexicon: table.lexicon,
    rules,
    unusedRules: all.filter((rule) => !used.has(rule)),
    entries,
    nodes: collectNodes(rules),
    levels: names.levels,
    attributes: names.attributes,
    imports,
    options,
    yacc: yaccLevels && {
      tokenLevels: yaccLevels.ofTokens(table.lexicon),
      expected,
      files: unique([file, ...declarations.map((declared) => declared.file)]),
    },
    outline: outlineOf(declarations, names, file),
  };
  // What a misspelt name meant would look unused.
  if (!misspelt) warnUnused(grammar, names, table, report);
  warnMissingWord(grammar, report);
  return grammar;
}

function outlineOf(declarations: Declared[], { definitions, marks }: Names, root: SourceFile): Outline {
  const block = ofType(declarations, "PrecedenceDeclaration").at(0);
  const options = ofType(declarations, "OptionDeclaration").filter(({ file }) => file === root);
  return {
    precedence: block ? placeOf(block.file, block.node) : null,
    levels: block?.node.levels.map((level) => placeOf(block.file, level)) ?? [],
    attributes: [...marks].flatMap(([name, mark]) => ("attribute" in mark ? name : [])),
    options: new Map(options.map(({ node }) => [node.name.text, placeOf(root, node.value)])),
    names: new Set([...definitions.keys(), ...marks.keys()]),
  };
}

function findEntries(
  declarations: Declared<RuleDeclaration>[],
  named: Map<string, Rule>,
  root: SourceFile,
  report: Report,
): Rule[] {
  const own = declarations.flatMap(({ node, file }) => (file === root ? [node] : []));
  const marked = own.filter(({ entry }) => entry);
  const chosen = marked.length ? marked : own.filter(({ parameters }) => !parameters.length).slice(0, 1);
  if (!chosen.length) {
    report(
      "syntax",
      { file: root, start: 0, end: 0 },
      'This grammar has no rule to start from. Add one, such as: Greeting = "hello";',
    );
  }
  return chosen.flatMap(({ name }) => {
    const rule = named.get(name.text);
    if (!rule) report("bad-reference", placeOf(root, name), `${name.text} is a template, so it cannot be an entry.`);
    return rule ?? [];
  });
}
