// Reads the code of a Jison file, which is not in strict mode, and finds what each of its names refers to.
import { isBindable, type Place } from "@gramloom/core/internals";
import { type AnyNode, type Identifier, parse, type SwitchStatement } from "acorn";
import MagicString from "magic-string";
import type { Code } from "../model.ts";
import { childrenOf, roleOf, type Variable } from "./script.ts";

export interface Piece {
  code: Code;
  statements: AnyNode[];
  /** Each node with its parent. `isInner` says that it lies in a function, and `isInLoop` that a `break` would end that. */
  nodes: { node: AnyNode; parent: AnyNode; isInner: boolean; isInLoop: boolean }[];
  /** The names that it declares outside any function, and those of them that are not limited to a block. */
  declared: Set<string>;
  hoisted: Set<string>;
  /** The uses of names that no function of it declares. */
  outer: Variable[];
  /** To be changed through this. The nodes' offsets are into it. */
  text: MagicString;
  replace(variable: Variable, by: string): void;
  placeOf(node: AnyNode): Place;
  /** The code as it now is. A line end in a string or a template is `\r`, which means the same and takes no indent. */
  print(): string;
}

// Jison puts an action in a `switch`, where it may `break` and `return`.
const [opening, closing] = ["switch (0) { default:\n", "\n}"];

/** The reason, if it is not valid JavaScript. What strict mode forbids is rewritten, where that can be done. */
export function readPiece(code: Code): Piece | string {
  const source = opening + code.text + closing;
  let body: AnyNode[];
  try {
    ({ body } = parse(source, {
      ecmaVersion: "latest",
      allowReturnOutsideFunction: true,
      allowImportExportEverywhere: true,
    }));
  } catch (error) {
    if (!(error instanceof SyntaxError || error instanceof RangeError)) throw error;
    return error.message.replace(/ \(\d+:\d+\)$/, "");
  }
  const { cases } = body[0] as SwitchStatement;
  if (body.length > 1 || cases.length > 1) return "It reaches outside its braces";
  const statements = cases[0].consequent.filter(({ type }) => type !== "EmptyStatement");

  const text = new MagicString(source);
  const nodes: Piece["nodes"] = [];
  const variables: (Variable & { scopes: Set<string>[] })[] = [];
  const [declared, hoisted] = [new Set<string>(), new Set<string>()];
  // A block counts as part of its function.
  const pending = statements.map((node) => ({
    node: node as AnyNode,
    parent: node as AnyNode,
    role: "read" as Variable["role"],
    scopes: [] as Set<string>[],
    isInLoop: false,
    isHoisted: false,
  }));
  for (const visit of pending) {
    const { node, parent, role, scopes, isInLoop } = visit;
    nodes.push({ node, parent, isInner: scopes.length > 0, isInLoop });
    if (node.type === "Identifier") {
      variables.push({ name: node.name, node, parent, role, scopes });
      if (role === "declared") (scopes.at(-1) ?? declared).add(node.name);
      if (role === "declared" && visit.isHoisted && !scopes.length) hoisted.add(node.name);
    }
    const inner = /Function|Class(Decl|Expr)/.test(node.type) ? [...scopes, new Set<string>()] : scopes;
    for (const [key, child] of childrenOf(node)) {
      pending.push({
        node: child,
        parent: node,
        role: node.type.startsWith("Import") && key === "local" ? "declared" : roleOf(node, key, role),
        scopes: key === "id" && node.type.endsWith("Declaration") ? scopes : inner,
        isInLoop: isInLoop || /^(For|While|DoWhile|Switch)/.test(node.type),
        isHoisted:
          node.type === "VariableDeclaration"
            ? node.kind === "var"
            : visit.isHoisted || node.type === "FunctionDeclaration",
      });
    }
  }

  const replace = ({ node, parent }: { node: Identifier; parent: AnyNode }, by: string) =>
    void text.update(node.start, node.end, parent.type === "Property" && parent.shorthand ? `${node.name}: ${by}` : by);
  const strictName = (name: string) => (isBindable(name) || /^(arguments|eval)$/.test(name) ? name : `${name}_`);
  for (const variable of variables) {
    if (strictName(variable.name) !== variable.name) replace(variable, strictName(variable.name));
  }
  for (const { node } of nodes) {
    const isOctal = node.type === "Literal" && !node.regex && /^0\d|(?<!\\)(\\\\)*\\(0\d|[1-9])/.test(node.raw!);
    if (isOctal) text.update(node.start, node.end, JSON.stringify(node.value));
    else if (node.type === "Literal" || node.type === "TemplateElement")
      for (const { index } of source.slice(node.start, node.end).matchAll(/\n/g))
        text.update(node.start + index, node.start + index + 1, "\r");
  }

  return {
    code,
    statements,
    nodes,
    declared: new Set([...declared].map(strictName)),
    hoisted: new Set([...hoisted].map(strictName)),
    outer: variables
      .filter(({ name, scopes }) => !scopes.some((scope) => scope.has(name)))
      .map((variable) => ({ ...variable, name: strictName(variable.name) })),
    text,
    replace,
    placeOf(node) {
      const start = Math.min(code.place.start + node.start - opening.length, code.place.end);
      return { ...code.place, start, end: start + 1 };
    },
    print: () => text.toString().slice(opening.length, -closing.length),
  };
}
