// What examples/javascript is held against: acorn, on the JavaScript files of the installed packages.
import { fileURLToPath } from "node:url";
import { isDeepStrictEqual } from "node:util";
import { Parser } from "acorn";
import { globSync } from "tinyglobby";
import { importExample } from "./examples.ts";

export type SourceType = "script" | "module";
export type Parse = (text: string, options: { sourceType: SourceType }) => unknown;

const pathOf = (relative: string) => fileURLToPath(new URL(`../../../${relative}`, import.meta.url));

export const javascriptFolder = pathOf("examples/javascript/");

/** The `parse` of one of the example's modules. */
export async function loadExample(name: "index.ts" | "jsx.ts"): Promise<Parse> {
  return (await importExample<{ parse: Parse }>(`javascript/${name}`)).parse;
}

export function installedScripts(): string[] {
  const options = { cwd: pathOf("node_modules"), absolute: true, dot: true, followSymbolicLinks: false };
  return globSync("**/*.{js,mjs,cjs}", options).sort();
}

export function referenceOf(parser: typeof Parser = Parser): Parse {
  return (text, { sourceType }) => parser.parse(text, { ecmaVersion: 2025, sourceType });
}

/** The tree, or the message of a syntax error. A parser's `limit` and `ambiguous` are faults, and no verdict. */
export function outcomeOf(parse: Parse, text: string, sourceType: SourceType): unknown {
  try {
    return parse(text, { sourceType });
  } catch (error) {
    const { code = "unexpected" } = error as { code?: string };
    if (error instanceof SyntaxError && ["unexpected", "failed"].includes(code)) return error.message.split("\n")[0];
    throw error;
  }
}

const isBranch = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !(value instanceof RegExp);

/** The first field that one tree lacks or has otherwise. Only the classes of the nodes may differ. */
export function firstDifference(ours: unknown, theirs: unknown): string | null {
  const show = (value: unknown) => (isBranch(value) ? JSON.stringify(value.type ?? Object.keys(value)) : String(value));
  const pending: [unknown, unknown, string, Record<string, unknown>][] = [[ours, theirs, "the root", {}]];
  for (let next; (next = pending.pop());) {
    const [own, other, field, node] = next;
    if (isBranch(own) && isBranch(other) && Array.isArray(own) === Array.isArray(other)) {
      const parent = "type" in other ? other : node;
      for (const key in other)
        if (!(key in own) || own[key] !== other[key]) pending.push([own[key], other[key], key, parent]);
      for (const key in own) if (!(key in other)) pending.push([own[key], "no such field", key, parent]);
    } else if (!isDeepStrictEqual(own, other)) {
      return `${field} in the ${String(node.type)} at ${String(node.start)}: ${show(own)}, where acorn has ${show(other)}`;
    }
  }
  return null;
}

/** Compares the text as a script, or as a module if acorn takes only that. Undefined if it takes neither. */
export function differenceIn(parse: Parse, text: string, reference = referenceOf()): string | null | undefined {
  for (const sourceType of ["script", "module"] as const) {
    const expected = outcomeOf(reference, text, sourceType);
    if (typeof expected !== "string") return firstDifference(outcomeOf(parse, text, sourceType), expected);
  }
  return undefined;
}
