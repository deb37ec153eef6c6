// The types of the nodes that actions build. Those of all other nodes come from the grammar.

export interface Node {
  type: string;
  start: number;
  end: number;
}

export interface Literal extends Node {
  type: "Literal";
  /** Null for a regular expression that the host cannot compile, too. */
  value: string | number | bigint | boolean | RegExp | null;
  raw: string;
  regex?: { pattern: string; flags: string };
  bigint?: string;
}

export interface AssignmentPattern<Left, Right> extends Node {
  type: "AssignmentPattern";
  left: Left;
  right: Right;
}

export interface Property<Key, Value> extends Node {
  type: "Property";
  key: Key;
  value: Value;
  kind: "init" | "get" | "set";
  computed: boolean;
  method: boolean;
  shorthand: boolean;
}

export interface MethodDefinition<Key, Value> extends Node {
  type: "MethodDefinition";
  static: boolean;
  computed: boolean;
  key: Key;
  kind: "constructor" | "method" | "get" | "set";
  value: Value;
}

export interface PropertyDefinition<Key, Value> extends Node {
  type: "PropertyDefinition";
  static: boolean;
  computed: boolean;
  key: Key;
  value: Value | null;
}

export type ClassMember<Key, Method, Value> = MethodDefinition<Key, Method> | PropertyDefinition<Key, Value>;
