// Two errors that show only in the whole tree: `{ a = 1 }` that has stayed an expression, and an octal number or escape
// in strict code, which a later "use strict" can make it. Both are rare, so the tree is searched only if there may be one.
import type { Node } from "./estree.ts";

export type Fail = (message: string, at?: Node) => never;

/** The fields that matter here. Each node has those of its own type. */
interface Searched extends Node {
  raw: string;
  properties: { value?: Node }[];
  body?: { body?: unknown };
}

/** A parse that fails can leave it too high, which costs the next one a search. */
let suspects = 0;

export function suspect<Own>(node: Own): Own {
  suspects++;
  return node;
}

export function clearSuspect(): void {
  suspects--;
}

/** Whether the text of a number or a string has the octal or octal-like form that strict code forbids. */
export function isLegacy(raw: string): boolean {
  return /^0\d/.test(raw) || (/^["']/.test(raw) && raw.replace(/\\(?:\D|0(?!\d))/g, "").includes("\\"));
}

function saysStrict(statements: unknown): boolean {
  return (
    Array.isArray(statements) && statements.some(({ directive }: { directive?: string }) => directive === "use strict")
  );
}

export function checked<Body>(body: Body, isModule: boolean, fail: Fail): Body {
  const pending: [value: unknown, isStrict: boolean][] = suspects ? [[body, isModule || saysStrict(body)]] : [];
  suspects = 0;
  for (const [value, isInStrict] of pending) {
    if (typeof value !== "object" || !value) continue;
    const node = value as Searched;
    const { type = "" } = node as Partial<Node>;
    const misplaced =
      type === "ObjectExpression" && node.properties.find((own) => own.value?.type === "AssignmentPattern");
    if (misplaced) fail("A property can have a default value only in a pattern", misplaced.value);
    if (isInStrict && type === "Literal" && isLegacy(node.raw))
      fail("Strict code cannot have octal numbers or escapes", node);
    const isStrict = isInStrict || type.startsWith("Class") || saysStrict(node.body?.body);
    for (const inner of Object.values(value)) pending.push([inner, isStrict]);
  }
  return body;
}
