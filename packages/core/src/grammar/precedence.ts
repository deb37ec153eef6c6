// Turns a rule's `%level`s and `has` clauses into the roles of the references in it.
import { limits } from "../limits.ts";
import { placeOf, type SourceFile } from "../source.ts";
import type * as Syntax from "../syntax/notation.generated.js";
import { childrenOf, exprsAtEnd, exprsIn, flatten, isItem, sequenceHasPath } from "./exprs.ts";
import type { Declared } from "./load.ts";
import type { Alternative, Expr, Leaf, Level, Role, RuleLeaf, Sequence } from "./model.ts";
import { markOf, reportUndefined } from "./names.ts";
import type { Context } from "./references.ts";
import { reportNeedsYacc } from "./yacc-levels.ts";

/** `resolved` are the rule's alternatives, and `written` their syntax. Those of an `extend` are in another file. */
export function applyMarks(
  resolved: Alternative[],
  written: Syntax.Alternative[],
  { node: rule, file: headFile }: Declared<Syntax.RuleDeclaration>,
  context: Context,
): void {
  resolved.forEach((alternative, index) => {
    const { level, clauses } = written[index];
    const { file } = alternative.place;
    if (level) markLevel(alternative, level, context);

    const lone = loneReference(alternative);
    if (lone) {
      alternative.lone = lone.role.passesAttributes = true;
      if (!alternative.level) lone.role.showsLeft = lone.role.showsRight = true;
    }

    if (!clauses.length && !rule.clauses.length) return;
    for (const clause of clauses) {
      checkConditions(clause, [alternative], file, context);
      if (!clause.without) applyClause(alternative, clause, clause.attributes, file, context);
      else clause.attributes.forEach((name) => checkExemption(name, lone ? [] : rule.clauses, file, context));
    }
    const own = new Set(clauses.flatMap(({ attributes }) => attributes.map(({ text }) => text)));
    for (const clause of lone ? [] : rule.clauses) {
      const inherited = clause.attributes.filter(({ text }) => !own.has(text));
      applyClause(alternative, clause, inherited, headFile, context);
    }
  });
  for (const clause of rule.clauses) {
    checkConditions(clause, resolved, headFile, context);
    for (const name of clause.attributes) markOf(name, "attribute", headFile, context.names, context.report);
    if (clause.without)
      context.report("syntax", placeOf(headFile, clause), "`has !` exempts one alternative. Move it there.");
  }
}

function markLevel(alternative: Alternative, name: Syntax.TokenName, context: Context): void {
  const { file } = alternative.place;
  if (context.yaccLevels) {
    alternative.yaccLevel = context.yaccLevels.of(name, file);
  } else if (name.type === "Literal") {
    reportNeedsYacc("A literal names a level", placeOf(file, name), context.report);
  } else {
    const mark = markOf(name, "level", file, context.names, context.report);
    if (!mark || !("level" in mark)) return;
    alternative.level = mark.level;
    limitOperands(alternative, mark.level, ({ role }) => role);
  }
}

/** What stands after `if` must be in one of the alternatives that the clause is for. */
function checkConditions(
  clause: Syntax.HasClause,
  alternatives: Alternative[],
  file: SourceFile,
  { report }: Context,
): void {
  const labels = alternatives.flatMap(({ shape }) => shape.captures.flatMap(({ label }) => label ?? []));
  for (const label of clause.labels)
    if (!labels.includes(label.text)) reportUndefined(label.text, placeOf(file, label), labels, report);
}

function checkExemption(name: Syntax.Name, given: Syntax.HasClause[], file: SourceFile, { report }: Context): void {
  if (!given.some(({ attributes }) => attributes.some(({ text }) => text === name.text)))
    report("bad-reference", placeOf(file, name), `The head of the rule does not give this alternative ${name.text}.`);
}

function applyClause(
  alternative: Alternative,
  node: Syntax.HasClause,
  names: Syntax.Name[],
  file: SourceFile,
  context: Context,
): void {
  const captures = alternative.shape.captures.filter(({ label }) => node.labels.some(({ text }) => text === label));
  const references = referencesIn(captures.flatMap(({ exprs }) => exprs));
  for (const name of names) {
    const given = markOf(name, "attribute", file, context.names, context.report);
    if (!given || !("attribute" in given)) continue;
    const clause = alternative.clauses.push(given.attribute) - 1;
    (alternative.clausePlaces ??= []).push(placeOf(file, node));
    if (clause === limits.attributes)
      context.report("limit", placeOf(file, name), `An alternative may have ${limits.attributes} \`has\` clauses.`);
    for (const { role } of references) role.conditions.push({ clause, attribute: given.attribute });
  }
}

/** Writes what the level asks of each of the alternative's operands into the role that `roleOf` gives. */
export function limitOperands(alternative: Alternative, { rank, kind }: Level, roleOf: (leaf: RuleLeaf) => Role): void {
  const repeated = repeatedReferences(exprsIn(alternative));
  for (const side of ["left", "right"] as const) {
    if (kind === (side === "left" ? "prefix" : "postfix")) continue;
    const associates = kind === side || kind === (side === "left" ? "postfix" : "prefix");
    const least = associates ? rank : rank + 1;
    for (const operand of operands(alternative, side)) {
      const role = roleOf(operand);
      if (side === "left" || repeated.has(operand)) role.minRight = Math.max(role.minRight, least);
      if (side === "right" || repeated.has(operand)) role.minLeft = Math.max(role.minLeft, least);
      role[side === "left" ? "showsLeft" : "showsRight"] = true;
    }
  }
}

/** The sequence behind a reference, if it is to a group with an action. */
function groupBehind(expr: Expr): Sequence | null {
  return expr.kind === "rule" && expr.rule.origin === "group" ? expr.rule.alternatives[0] : null;
}

function isSkippable(leaf: Leaf): boolean {
  const group = groupBehind(leaf);
  return group !== null && sequenceHasPath(group, isSkippable);
}

function operands(sequence: Sequence, side: "left" | "right"): RuleLeaf[] {
  return exprsAtEnd(sequence, side, isSkippable).flatMap((expr) => {
    const group = groupBehind(expr);
    return group ? operands(group, side) : expr.kind === "rule" ? [expr] : [];
  });
}

function throughGroups(exprs: Expr[]): Expr[] {
  return exprs.flatMap((expr) => {
    const group = groupBehind(expr);
    return group ? throughGroups(exprsIn(group)) : [expr];
  });
}

export function referencesIn(exprs: Expr[]): RuleLeaf[] {
  return throughGroups(flatten(exprs)).filter((expr) => expr.kind === "rule");
}

function repeatedReferences(exprs: Expr[]): Set<RuleLeaf> {
  return new Set(
    throughGroups(exprs).flatMap((expr) => (expr.kind === "repeat" ? referencesIn(childrenOf(expr)) : [])),
  );
}

function loneReference({ elements }: Sequence): RuleLeaf | null {
  const items = elements.filter(isItem);
  if (items.length !== 1) return null;
  const { expr } = items[0];
  if (expr.kind === "group" && expr.alternatives.length === 1) return loneReference(expr.alternatives[0]);
  return expr.kind === "rule" && !groupBehind(expr) ? expr : null;
}
