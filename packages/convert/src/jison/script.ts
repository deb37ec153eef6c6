// Reads the JavaScript of a Jison file, as far as is needed to move it.
import { type AnyNode, type Identifier, parse, type ReturnStatement } from "acorn";
import type { Code } from "../model.ts";

export interface Variable {
  /** For a location it begins with `@`. */
  name: string;
  node: Identifier;
  parent: AnyNode;
  role: "declared" | "assigned" | "read";
}

export interface Script {
  statements: AnyNode[];
  variables: Variable[];
  /** Those outside any function. */
  returns: ReturnStatement[];
  usesThis: boolean;
  hasComments: boolean;
}

/** A letter that stands in for the `@` of a location, which JavaScript does not allow. */
export const at = "\u01c2";

/** The reason, if the code is not valid in a module. */
export function readStatements({ text }: Code): Script | string {
  const script: Script = { statements: [], variables: [], returns: [], usesThis: false, hasComments: false };
  try {
    const { body } = parse(text.replace(/(?<![\w$.])@(?=[\w$])/g, at).replace(/\bYYACCEPT\b/g, "return 1"), {
      ecmaVersion: "latest",
      sourceType: "module",
      allowReturnOutsideFunction: true,
      onComment: () => (script.hasComments = true),
    });
    script.statements = body.filter(({ type }) => type !== "EmptyStatement");
  } catch (error) {
    if (!(error instanceof SyntaxError || error instanceof RangeError)) throw error;
    return error.message.replace(/ \(\d+:\d+\)$/, "");
  }

  type Visit = { node: AnyNode; parent: AnyNode; role: Variable["role"]; isInner: boolean };
  const pending = script.statements.map((node): Visit => ({ node, parent: node, role: "read", isInner: false }));
  for (const { node, parent, role, isInner } of pending) {
    if (node.type === "Identifier") script.variables.push({ name: node.name.replace(at, "@"), node, parent, role });
    if (node.type === "ReturnStatement" && !isInner) script.returns.push(node);
    if (node.type === "ThisExpression" && !isInner) script.usesThis = true;
    const inner = isInner || /Function|Class/.test(node.type);
    for (const [key, child] of childrenOf(node))
      pending.push({ node: child, parent: node, role: roleOf(node, key, role), isInner: inner });
  }
  script.variables.sort((a, b) => a.node.start - b.node.start);
  return script;
}

/** Each with the field that holds it. The names of properties and labels are left out. */
export function childrenOf(node: AnyNode): [key: string, child: AnyNode][] {
  return Object.entries(node).flatMap(([key, value]) => {
    const isName =
      /^(label|imported)$/.test(key) || (/^(key|property)$/.test(key) && !("computed" in node && node.computed));
    const children = isName ? [] : [value as unknown].flat();
    return children.flatMap((child) =>
      typeof child === "object" && child && "type" in child ? [[key, child] as [string, AnyNode]] : [],
    );
  });
}

export function roleOf({ type }: AnyNode, key: string, own: Variable["role"]): Variable["role"] {
  if (/^(id|params?)$/.test(key)) return "declared";
  if (type === "UpdateExpression" || (key === "left" && /^(AssignmentExpression|For..Statement)$/.test(type)))
    return "assigned";
  return /Pattern|^Property$|^RestElement$/.test(type) && key !== "right" && key !== "key" ? own : "read";
}

/** The variables that are declared nowhere in the code. Scopes are not told apart. */
export function freeIn(variables: Variable[]): Variable[] {
  const declared = new Set(variables.flatMap(({ name, role }) => (role === "declared" ? name : [])));
  return variables.filter(({ name }) => !declared.has(name));
}

/** The code with its further lines indented alike. A string that may run over lines forbids that. */
export function reindented(code: string, indent: string): string {
  return /`|\\\n/.test(code) ? indent + code.trim() : realigned(code, indent);
}

export function realigned(code: string, indent = ""): string {
  const lines = code
    .replace(/^\s*\n/, "")
    .trimEnd()
    .split("\n");
  const aligned = /^\s*\n/.test(code) ? lines : lines.slice(1);
  const depths = aligned.filter((line) => line.trim()).map((line) => line.length - line.trimStart().length);
  const common = depths.reduce((least, depth) => Math.min(least, depth), Infinity);
  return lines
    .map((line, index) => (indent + (index || aligned === lines ? line.slice(common) : line.trimStart())).trimEnd())
    .join("\n");
}
