import { uses } from "../link/directives.ts";
import { valueTypeKey } from "./generated.ts";
import type { Tree } from "./node-stack.ts";

type Visit = (node: Tree, parent: Tree | null) => unknown;

/** The nodes of a concrete tree have `type`, whatever those of values have. */
function typeOfNode(node: Tree): string {
  return uses.typeKey
    ? (Reflect.get(node, Object.hasOwn(node, valueTypeKey) ? valueTypeKey : "type") as string)
    : node.type;
}

/** The nearest nodes in a value, through arrays and plain objects, in the order of the text. */
export function nodesIn(values: unknown[], seen: Set<unknown>): Tree[] {
  const nodes: Tree[] = [];
  for (const value of values) {
    const isPlain = Array.isArray(value) || (!!value && Object.getPrototypeOf(value) === Object.prototype);
    // An action may have made a cycle.
    if (!isPlain || seen.has(value)) continue;
    seen.add(value);
    const node = value as Tree;
    if (typeof typeOfNode(node) === "string" && typeof node.start === "number") nodes.push(node);
    else for (const inner of Object.values(value)) values.push(inner);
  }
  return nodes.sort((a, b) => a.start - b.start || a.end - b.end);
}

export function walk(root: unknown, visitor: Visit | Record<string, Visit | undefined>): void {
  const visits = typeof visitor === "function" ? { $enter: visitor } : visitor;
  const call = (name: string, node: Tree, parent: Tree | null) =>
    Object.hasOwn(visits, name) && visits[name]?.(node, parent) === false;
  const seen = new Set<unknown>();
  const pending: [node: Tree, parent: Tree | null, isLeaving?: boolean][] = [];
  const schedule = (values: unknown[], parent: Tree | null) => {
    for (const node of nodesIn(values, seen).reverse()) pending.push([node, parent]);
  };
  schedule([root], null);
  while (pending.length) {
    const [node, parent, isLeaving] = pending.pop()!;
    if (isLeaving) {
      call("$leave", node, parent);
      continue;
    }
    pending.push([node, parent, true]);
    const skipsChildren = [call("$enter", node, parent), call(typeOfNode(node), node, parent)].includes(true);
    if (!skipsChildren) schedule(Object.values(node), node);
  }
}
