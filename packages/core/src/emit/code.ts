// Small pieces of JavaScript text.

/** A string literal that is safe in a script element and in any encoding that keeps ASCII. */
export function quote(text: string): string {
  return JSON.stringify(text).replace(
    /[^ -~]|<(?=[/!])/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

export function propertyKey(name: string): string {
  // A plain `__proto__:` would set the prototype.
  return name === "__proto__" ? '["__proto__"]' : /^[\w$]+$/.test(name) ? name : quote(name);
}

export function listOf(values: (string | number)[]): string {
  return `[${values.map((value) => (typeof value === "string" ? quote(value) : value)).join(", ")}]`;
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
const longestChain = 100;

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
  if (branches.length > longestChain) return flatChain(branches);
  const lines = branches.flatMap(({ condition, body }, index) => [
    `${index ? "} else " : ""}${condition === null ? "" : `if (${condition}) `}{`,
    ...indent(body),
  ]);
  return [...lines, "}"];
}

export function caseLabels(values: number[]): string[] {
  const labels = values.map((value) => `case ${value}:`);
  return Array.from({ length: Math.ceil(labels.length / 10) }, (_, line) =>
    labels.slice(10 * line, 10 * line + 10).join(" "),
  );
}
