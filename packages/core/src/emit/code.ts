// Small pieces of JavaScript text.
import type { Token } from "../grammar/model.ts";

/** A string literal that is safe in a script element and in any encoding that keeps ASCII. */
export function quote(text: string): string {
  if (/^[ !#-;=-[\]-~]*$/.test(text)) return `"${text}"`;
  return JSON.stringify(text).replace(
    /[^ -~]|<(?=[/!])/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** A literal, as JavaScript and TypeScript write it. */
export function printConstant(value: string | number | boolean | null): string {
  return typeof value === "string" ? quote(value) : Object.is(value, -0) ? "-0" : String(value);
}

/** A comment that holds any text. */
export function comment(text: string): string {
  const ascii = text.replace(/[^ -~]|<(?=[/!])/g, (unit) => quote(`${unit}/`).slice(1, -2));
  return `/* ${ascii.replaceAll("*/", "*\\/").replace(/^[#@]/, "\\$&")} */`;
}

/** A token's number, with its name beside it for whoever steps through the code. */
export function tokenCode({ id, label }: Token): string {
  return `${id} ${comment(label || "unknown")}`;
}

export function propertyKey(name: string): string {
  // A plain `__proto__:` would set the prototype, and a plain `$name` would be taken for the linker's.
  return name === "__proto__" ? '["__proto__"]' : /^\w[\w$]*$/.test(name) ? name : quote(name);
}

export function listOf(values: (string | number)[]): string {
  return `[${values.map((value) => (typeof value === "string" ? quote(value) : value)).join(", ")}]`;
}

/** An object literal with numbers for keys. */
export function recordOf(entries: Iterable<[key: number, code: string | number]>): string {
  return `{ ${[...entries].map(([key, code]) => `${key}: ${code}`).join(", ")} }`;
}

export function indent(lines: string[]): string[] {
  return lines.map((line) => `  ${line}`);
}

export function block(head: string, body: string[]): string[] {
  return [head ? `${head} {` : "{", ...indent(body), "}"];
}

interface Branch {
  condition: string | null;
  body: string[];
}

/** Each `else if` nests, and engines and bundlers read nested code by recursion. */
const maxChainLength = 100;

function flatChain(branches: Branch[]): string[] {
  // A chain has more lines than any inside it, so their labels differ.
  const label = `chain${branches.reduce((lines, { body }) => lines + body.length + 1, 0)}`;
  const lines = branches.flatMap(({ condition, body }) =>
    block(condition === null ? "" : `if (${condition})`, [...body, `break ${label};`]),
  );
  return block(`${label}:`, lines);
}

/** `if … else if … else`. A null condition is the `else`. */
export function ifChain(branches: Branch[]): string[] {
  if (!branches.length || branches[0].condition === null) return branches[0]?.body ?? [];
  if (branches.length > maxChainLength) return flatChain(branches);
  const lines = branches.flatMap(({ condition, body }, index) => [
    `${index ? "} else " : ""}${condition === null ? "" : `if (${condition}) `}{`,
    ...indent(body),
  ]);
  return [...lines, "}"];
}

/** Joins the parts with spaces into lines of a readable length. */
export function wrapped(parts: string[]): string[] {
  const lines: string[] = [];
  for (const part of parts) {
    if (lines.length && lines.at(-1)!.length + part.length < 100) lines[lines.length - 1] += ` ${part}`;
    else lines.push(part);
  }
  return lines;
}

export function caseLabels(values: (string | number)[]): string[] {
  return wrapped(values.map((value) => `case ${value}:`));
}
