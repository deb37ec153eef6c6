// Turns an alternative's `%level` and `has` clauses into the roles of the references in it.
import { limits } from "../limits.ts";
import { placeOf } from "../source.ts";
import type * as Syntax from "../syntax/notation.generated.js";
import { childrenOf, exprsAtEnd, exprsIn, flatten, isItem, sequenceHasPath } from "./exprs.ts";
import type { Alternative, Expr, Leaf, Level, RuleLeaf, Sequence } from "./model.ts";
import { reportUndefined } from "./names.ts";
import type { Context } from "./references.ts";
import { reportNeedsYacc } from "./yacc-levels.ts";

export function applyMarks(alternative: Alternative, node: Syntax.Alternative, context: Context): void {
  const { names, report } = context;
  const { file } = alternative.place;
  const markOf = (name: Syntax.Name, kind: "level" | "attribute") => {
    const mark = names.marks.get(name.text);
    if (!mark) reportUndefined(name.text, placeOf(file, name), names.marks.keys(), report);
    else if (!(kind in mark))
      report(
        "bad-reference",
        placeOf(file, name),
        `${name.text} is ${kind === "level" ? "an attribute, not a level" : "a level, not an attribute"}.`,
      );
    return mark;
  };

  if (node.level && context.yaccLevels) {
    alternative.yaccLevel = context.yaccLevels.of(node.level, file);
  } else if (node.level?.type === "Literal") {
    reportNeedsYacc("A literal names a level", placeOf(file, node.level), report);
  } else if (node.level) {
    const mark = markOf(node.level, "level");
    if (mark && "level" in mark) applyLevel(alternative, mark.level);
  }

  const lone = loneReference(alternative);
  if (lone) {
    alternative.lone = lone.role.passesAttributes = true;
    if (!alternative.level) lone.role.showsLeft = lone.role.showsRight = true;
  }

  for (const { attributes, labels } of node.clauses) {
    const references = labels.flatMap((label) => {
      const { captures } = alternative.shape;
      const capture = captures.find((other) => other.label === label.text);
      if (!capture)
        reportUndefined(
          label.text,
          placeOf(file, label),
          captures.flatMap((other) => other.label ?? []),
          report,
        );
      return referencesIn(capture?.exprs ?? []);
    });
    for (const name of attributes) {
      const given = markOf(name, "attribute");
      if (!given || !("attribute" in given)) continue;
      const clause = alternative.clauses.push(given.attribute) - 1;
      if (clause === limits.attributes)
        report("limit", placeOf(file, name), `An alternative may have ${limits.attributes} \`has\` clauses.`);
      for (const { role } of references) role.conditions.push({ clause, attribute: given.attribute });
    }
  }
}

function applyLevel(alternative: Alternative, level: Level): void {
  const { rank, kind } = level;
  alternative.level = level;
  const repeated = repeatedReferences(exprsIn(alternative));
  for (const side of ["left", "right"] as const) {
    if (kind === (side === "left" ? "prefix" : "postfix")) continue;
    const associates = kind === side || kind === (side === "left" ? "postfix" : "prefix");
    const least = associates ? rank : rank + 1;
    for (const operand of operands(alternative, side)) {
      const { role } = operand;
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

function referencesIn(exprs: Expr[]): RuleLeaf[] {
  return throughGroups(flatten(exprs)).filter((expr) => expr.kind === "rule");
}

function repeatedReferences(exprs: Expr[]): Set<RuleLeaf> {
  return new Set(
    throughGroups(exprs).flatMap((expr) => (expr.kind === "repeat" ? referencesIn(childrenOf(expr)) : [])),
  );
}

function loneReference({ elements }: Sequence): RuleLeaf | null {
  const [item, ...others] = elements.filter(isItem);
  if (!item || others.length) return null;
  const { expr } = item;
  if (expr.kind === "group" && expr.alternatives.length === 1) return loneReference(expr.alternatives[0]);
  return expr.kind === "rule" && !groupBehind(expr) ? expr : null;
}
