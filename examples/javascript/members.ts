// The nodes whose fields depend on each other: members of objects and classes, and directives.
import type { AssignmentPattern, Literal, MethodDefinition, Node, Property, PropertyDefinition } from "./estree.ts";

/** A key as the grammar gives it. */
type Key = (Node & { name?: string; value?: unknown; computed?: undefined }) | { computed: Node };

/** The node of a key, computed or not. */
type KeyNode<Own> = Own extends { computed: infer Inner } ? Inner : Own;

interface Method<Own extends Key, Value extends Node> {
  kind?: "get" | "set";
  key: Own;
  value: Value;
}

/** `a`, or `a = right`. */
export function shorthand<Name extends Node, Right extends Node | null>(
  key: Name,
  right: Right,
  end: number,
): Property<Name, Name | AssignmentPattern<Name, NonNullable<Right>>> {
  const { start } = key;
  const value = right ? { type: "AssignmentPattern" as const, start, end, left: { ...key }, right } : { ...key };
  return { type: "Property", start, end, key, value, kind: "init", computed: false, method: false, shorthand: true };
}

export function objectMethod<Own extends Key, Value extends Node>(
  { kind, key, value }: Method<Own, Value>,
  start: number,
): Property<KeyNode<Own>, Value> {
  return {
    type: "Property",
    start,
    end: value.end,
    key: (key.computed ?? key) as KeyNode<Own>,
    value,
    kind: kind ?? "init",
    computed: !!key.computed,
    method: !kind,
    shorthand: false,
  };
}

export function classMethod<Own extends Key, Value extends Node>(
  { kind, key, value }: Method<Own, Value>,
  isStatic: unknown,
  start: number,
): MethodDefinition<KeyNode<Own>, Value> {
  const name = key.computed || key.type === "PrivateIdentifier" ? null : (key.name ?? key.value);
  return {
    type: "MethodDefinition",
    start,
    end: value.end,
    static: !!isStatic,
    computed: !!key.computed,
    key: (key.computed ?? key) as KeyNode<Own>,
    kind: kind ?? (!isStatic && name === "constructor" ? "constructor" : "method"),
    value,
  };
}

export function classField<Own extends Key, Value extends Node>(
  key: Own,
  value: Value | null,
  isStatic: unknown,
  start: number,
  end: number,
): PropertyDefinition<KeyNode<Own>, Value> {
  return {
    type: "PropertyDefinition",
    start,
    end,
    static: !!isStatic,
    computed: !!key.computed,
    key: (key.computed ?? key) as KeyNode<Own>,
    value,
  };
}

/** Gives `directive` to the strings that stand alone at the start, such as "use strict". */
export function withDirectives<Statement extends Node>(body: Statement[]): Statement[] {
  for (const statement of body as (Node & { expression?: Literal; directive?: string })[]) {
    const { type, start, expression } = statement;
    if (type !== "ExpressionStatement" || typeof expression!.value !== "string" || expression!.start !== start) break;
    statement.directive = expression!.raw.slice(1, -1);
  }
  return body;
}
