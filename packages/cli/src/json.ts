// Any value as JSON. `JSON.stringify` would overflow the stack on the tree of a long sum, and refuse a BigInt.
import { CommandError } from "./command.ts";

/** Deeper values go on one line, or the indentation would grow with the square of the depth. */
const deepestIndent = 100;

interface Open {
  value: object;
  members: Iterator<[string | number, unknown]>;
  closer: "]" | "}";
  isEmpty: boolean;
}

export function toJson(root: unknown): string {
  const parts: string[] = [];
  const stack: Open[] = [];
  const ancestors = new Set<object>();
  const breakLine = (depth: number) => stack.length <= deepestIndent && parts.push("\n", "  ".repeat(depth));

  function begin(given: unknown): void {
    const value = hasToJson(given) ? given.toJSON() : given;
    if (typeof value !== "object" || value === null) {
      parts.push(typeof value === "bigint" ? String(value) : (JSON.stringify(value) ?? "null"));
      return;
    }
    if (ancestors.has(value)) throw new CommandError("The value contains itself, so it cannot be printed as JSON.");
    ancestors.add(value);
    const isList = Array.isArray(value) || value instanceof Set;
    const members = isList ? [...(value as Iterable<unknown>)].entries() : entriesOf(value).values();
    parts.push(isList ? "[" : "{");
    stack.push({ value, members, closer: isList ? "]" : "}", isEmpty: true });
  }

  begin(root);
  for (let open = stack.at(-1); open; open = stack.at(-1)) {
    const next = open.members.next();
    if (next.done) {
      if (!open.isEmpty) breakLine(stack.length - 1);
      parts.push(open.closer);
      ancestors.delete(open.value);
      stack.pop();
      continue;
    }
    const [key, member] = next.value;
    if (!open.isEmpty) parts.push(",");
    open.isEmpty = false;
    breakLine(stack.length);
    if (typeof key === "string") parts.push(JSON.stringify(key), ": ");
    begin(member);
  }
  return parts.join("");
}

function hasToJson(value: unknown): value is { toJSON(): unknown } {
  return typeof (value as { toJSON?: unknown } | null | undefined)?.toJSON === "function";
}

function entriesOf(value: object): [string, unknown][] {
  const entries: [unknown, unknown][] = value instanceof Map ? [...value] : Object.entries(value);
  return entries.filter(([, member]) => member !== undefined).map(([key, member]) => [String(key), member]);
}
