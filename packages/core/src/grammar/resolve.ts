// Source → the resolved grammar.
import type { Report } from "../diagnostics.ts";
import type { Host } from "../host.ts";
import { placeOf, type SourceFile } from "../source.ts";
import { reachable, unique } from "../support/collections.ts";
import { checkCycles, checkEmptyMatches, checkProductive, markNullable } from "./checks.ts";
import { contextTypesOf } from "./context-type.ts";
import { applyDialects } from "./dialects.ts";
import { limitSkips } from "./entry-skips.ts";
import { calledRules } from "./exprs.ts";
import { resolveOptions } from "./file-options.ts";
import { copyForFlags } from "./flag-copies.ts";
import { checkScanners, resolveImports } from "./imports.ts";
import { resolveLayout } from "./layout.ts";
import { buildLexicon } from "./lexicon.ts";
import { type Declared, loadDeclarations, ofType } from "./load.ts";
import type { Grammar, Outline, Rule } from "./model.ts";
import { collectNames, type Names, reportUndefined } from "./names.ts";
import { collectNodes, markEmptyNodes } from "./nodes.ts";
import { resolveLexer } from "./own-lexer.ts";
import { resolveFallbacks } from "./restrictions.ts";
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
  const loaded = loadDeclarations(file, host, dependencies, report);
  if (!loaded) return null;

  let misspelt = false;
  const noting: Report = (code, place, message) => {
    misspelt ||= code === "undefined-name" || code === "bad-reference";
    report(code, place, message);
  };
  const declarations = applyDialects(loaded, noting);
  const names = collectNames(declarations, report);
  const table = buildLexicon(declarations, names, file, noting);
  table.lexicon.layout = resolveLayout(declarations, names, table, noting);
  table.lexicon.lexer = resolveLexer(declarations, table, noting);
  const imports = resolveImports(declarations, file, host, report);
  checkScanners(table.lexicon, imports, report);
  const { options, expected, jison, typeKey } = resolveOptions(declarations, file, report);
  if (!expected) refuseYaccLevels(declarations, report);
  const yaccLevels = expected && yaccLevelsOf(declarations, names, noting);
  const ruleDeclarations = ofType(declarations, "RuleDeclaration").filter(
    ({ node }) => names.definitions.get(node.name.text)?.node === node,
  );
  const context = { names, table, yaccLevels, typeKey, report: noting };
  const { all, named } = resolveRules(ruleDeclarations, context);
  resolveFallbacks(declarations, context);
  markNullable(all, table.lexicon.tokens);
  const isProductive = checkProductive(all, report);
  // With flags, these depend on the copies.
  const checkEmptiness = (rules: Rule[]) => {
    checkCycles(rules, report);
    checkEmptyMatches(rules);
  };
  if (!names.flags.length) checkEmptiness(all);

  const entries = findEntries(loaded.declarations, names, named, file, noting);
  if (!entries.length) return null;
  limitSkips(declarations, entries, file, { names, table, report: noting });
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
    flags: names.flags,
    typeKey,
    imports,
    contextTypes: contextTypesOf(declarations, report),
    options,
    yacc: yaccLevels && {
      tokenLevels: yaccLevels.ofTokens(table.lexicon),
      expected,
      jison,
      files: unique([file, ...loaded.declarations.map((declared) => declared.file)]),
    },
    outline: outlineOf(declarations, names, file),
  };
  // What a misspelt name meant would look unused.
  if (!misspelt) warnUnused(grammar, names, table, report);
  warnMissingWord(grammar, report);
  if (!names.flags.length || !isProductive) return grammar;
  const copied = copyForFlags(grammar, report);
  if (copied) checkEmptiness(copied.rules);
  return copied;
}

function outlineOf(declarations: Declared[], { definitions, marks }: Names, root: SourceFile): Outline {
  const blocks = ofType(declarations, "PrecedenceDeclaration");
  const block = blocks.at(0);
  const options = ofType(declarations, "OptionDeclaration").filter(({ file }) => file === root);
  return {
    precedence: block ? placeOf(block.file, block.node) : null,
    levels: blocks.flatMap(({ node, file }) => node.levels.map((level) => placeOf(file, level))),
    attributes: [...marks].flatMap(([name, mark]) => ("attribute" in mark ? name : [])),
    options: new Map(options.map(({ node }) => [node.name.text, placeOf(root, node.value)])),
    names: new Set([...definitions.keys(), ...marks.keys()]),
  };
}

function findEntries(
  declarations: Declared[],
  { definitions }: Names,
  named: Map<string, Rule>,
  root: SourceFile,
  report: Report,
): Rule[] {
  const own = declarations.flatMap(({ node, file }) => (file === root ? [node] : []));
  const marked = own.flatMap((node) =>
    node.type === "StartDeclaration" ? node.names : node.type === "RuleDeclaration" && node.entry ? node.name : [],
  );
  const rules = own.filter((node) => node.type === "RuleDeclaration");
  const first = rules.find(({ change, parameters }) => !change && !parameters.length);
  const chosen = marked.length ? marked : first ? [first.name] : [];
  if (!chosen.length) {
    const advice = rules.some(({ change }) => change)
      ? "Name an included one, as in: start Program;"
      : 'Add one, such as: Greeting = "hello";';
    report("syntax", { file: root, start: 0, end: 0 }, `This grammar has no rule to start from. ${advice}`);
  }
  const entries = chosen.flatMap((name) => {
    const [rule, found, place] = [named.get(name.text), definitions.get(name.text), placeOf(root, name)];
    const what = found?.node.type === "RuleDeclaration" ? "a template" : "not a rule";
    if (!found) reportUndefined(name.text, place, named.keys(), report);
    else if (!rule) report("bad-reference", place, `${name.text} is ${what}, so it cannot be an entry.`);
    return rule ?? [];
  });
  return unique(entries);
}
