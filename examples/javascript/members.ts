// The nodes whose fields depend on each other: members of objects and classes, and directives.
import type { Literal, MethodDefinition, Node, Property, PropertyDefinition } from "./estree.ts";

/** A key as the grammar gives it. */
type Key = (Node & { name?: string; value?: unknown; computed?: undefined }) | { computed: Node };

interface Method {
  kind?: "get" | "set";
  key: Key;
  value: Node;
}

/** `a`, or `a = right`. */
export function shorthand(key: Node, right: Node | null, end: number): Property<Node, Node> {
  const { start } = key;
  const value = right ? { type: "AssignmentPattern", start, end, left: { ...key }, right } : { ...key };
  return { type: "Property", start, end, key, value, kind: "init", computed: false, method: false, shorthand: true };
}

export function objectMethod({ kind, key, value }: Method, start: number): Property<Node, Node> {
  return {
    type: "Property",
    start,
    end: value.end,
    key: key.computed ?? key,
    value,
    kind: kind ?? "init",
    computed: !!key.computed,
    method: !kind,
    shorthand: false,
  };
}

export function classMethod(
  { kind, key, value }: Method,
  isStatic: unknown,
  start: number,
): MethodDefinition<Node, Node> {
  const name = key.computed || key.type === "PrivateIdentifier" ? null : (key.name ?? key.value);
  return {
    type: "MethodDefinition",
    start,
    end: value.end,
    static: !!isStatic,
    computed: !!key.computed,
    key: key.computed ?? key,
    kind: kind ?? (!isStatic && name === "constructor" ? "constructor" : "method"),
    value,
  };
}

export function classField(
  key: Key,
  value: Node | null,
  isStatic: unknown,
  start: number,
  end: number,
): PropertyDefinition<Node, Node> {
  return {
    type: "PropertyDefinition",
    start,
    end,
    static: !!isStatic,
    computed: !!key.computed,
    key: key.computed ?? key,
    value,
  };
}

/** Gives `directive` to the strings that stand alone at the start, such as "use strict". */
export function withDirectives<Statement extends Node & { expression?: Literal; directive?: string }>(
  body: Statement[],
): Statement[] {
  for (const statement of body) {
    const { type, start, expression } = statement;
    if (type !== "ExpressionStatement" || typeof expression!.value !== "string" || expression!.start !== start) break;
    statement.directive = expression!.raw.slice(1, -1);
  }
  return body;
}
