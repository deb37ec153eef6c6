// The cover grammars: `[a, b]` is read as an expression, and becomes a pattern here if a "=" or a "=>" follows.
import type { Node } from "./estree.ts";
import { clearSuspect, type Fail } from "./late-checks.ts";

/** The fields that matter here. Each node has those of its own type. */
interface Cover extends Node {
  elements: (Cover | null)[];
  properties: Cover[];
  value: Cover;
  argument: Cover;
  left: Cover;
  operator?: string;
}

/** What the tree does not show: an expression was in parentheses, or a comma follows a spread. */
const marked = new WeakSet<Node>();

export function mark<Own extends Node>(node: Own): Own {
  const { type } = node;
  if (type !== "BinaryExpression" && type !== "LogicalExpression") marked.add(node);
  return node;
}

// What these functions make of a node depends on checks that no type can follow, so the caller's rule names the result.

export function asSimpleTarget<Target extends Node>(node: Node, fail: Fail): Target {
  return node.type === "Identifier" || node.type === "MemberExpression"
    ? (node as Target)
    : fail("This cannot be assigned to", node);
}

/** Changes the nodes in place. `binds` is for parameters, which hold no members and no parentheses. */
function convert(roots: Cover[], binds: boolean, fail: Fail): void {
  const pending: (Cover | null)[] = [...roots];
  for (const node of pending) {
    if (!node) continue;
    const { type } = node;
    const isSimple = type === "Identifier" || (type === "MemberExpression" && !binds);
    const refuse = () => fail(binds ? "This cannot be a parameter" : "This cannot be assigned to", node);
    if (marked.has(node) && (binds || !isSimple)) refuse();
    if (isSimple) continue;
    if (type === "ArrayExpression" || type === "ArrayPattern") {
      node.type = "ArrayPattern";
      for (const element of node.elements) pending.push(element);
    } else if (type === "ObjectExpression" || type === "ObjectPattern") {
      if (type === "ObjectExpression")
        for (const { value } of node.properties) if (value?.type === "AssignmentPattern") clearSuspect();
      node.type = "ObjectPattern";
      for (const property of node.properties) pending.push(property.value ?? property);
      const rest = node.properties.at(-1)?.argument;
      if (rest) asSimpleTarget(rest, fail);
    } else if ((type === "SpreadElement" && node.argument.type !== "AssignmentExpression") || type === "RestElement") {
      node.type = "RestElement";
      pending.push(node.argument);
    } else if ((type === "AssignmentExpression" && node.operator === "=") || type === "AssignmentPattern") {
      node.type = "AssignmentPattern";
      delete node.operator;
      // It is a pattern already, but has not been held to the rules for parameters.
      if (binds) pending.push(node.left);
    } else {
      refuse();
    }
  }
}

export function asPattern<Pattern extends Node>(node: Node, fail: Fail): Pattern {
  if (node.type !== "ArrayExpression" && node.type !== "ObjectExpression") return asSimpleTarget(node, fail);
  convert([node as Cover], false, fail);
  return node as Pattern;
}

export function asParameters<Parameter extends Node>(list: Node[], fail: Fail): Parameter[] {
  convert(list as Cover[], true, fail);
  return list as Parameter[];
}

/** `head` is the text before the list. */
export function asAsyncParameters<Parameter extends Node>(head: string, list: Node[], fail: Fail): Parameter[] {
  const isAsync = /^async(?:[^\S\n\r\u2028\u2029]|\/\*(?:(?!\*\/).)*\*\/)*$/.test(head);
  return isAsync ? asParameters(list, fail) : fail('A call cannot stand before "=>"');
}
