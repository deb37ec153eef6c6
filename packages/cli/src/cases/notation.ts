// Values and errors as a .cases file shows them. Users' files hold this text, so it must not change
// between releases, and uses none of the wording of messages.
import type { Diagnostic } from "@gramloom/core";
import type { ParseError } from "@gramloom/library/parser-module";
import { dirname, relative } from "pathe";

const width = 100;
const deepest = 500;

/** `Sum { left: "1", right: "2" }`, broken into lines where it is too wide. */
export function showValue(root: unknown, spans: boolean, typeKey = "type"): string {
  const ancestors = new Set<object>();

  function show(value: unknown, indent: string, used: number): string {
    if (typeof value !== "object" || value === null) return showPrimitive(value);
    if (value instanceof Date) return `Date ${JSON.stringify(value)}`;
    if (value instanceof RegExp) return String(value);
    if (ancestors.has(value)) return "(circular)";
    if (ancestors.size >= deepest) throw new RangeError(`The value is nested more than ${deepest} deep.`);

    ancestors.add(value);
    const { open, close, members } = partsOf(value, spans, typeKey);
    const inner = `${indent}  `;
    const shown = members.map(([label, member]) => label + show(member, inner, label.length));
    ancestors.delete(value);

    const padding = close === "}" && shown.length ? " " : "";
    const flat = open + padding + shown.join(", ") + padding + close;
    const fits = indent.length + used + flat.length <= width && !flat.includes("\n");
    return fits || !shown.length ? flat : `${open}\n${inner}${shown.join(`,\n${inner}`)}\n${indent}${close}`;
  }

  return show(root, "", 0);
}

function showPrimitive(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return "(function)";
  return Object.is(value, -0) ? "-0" : String(value);
}

function partsOf(
  value: object,
  spans: boolean,
  typeKey: string,
): { open: string; close: string; members: [string, unknown][] } {
  const list = (open: string, items: unknown[]) => ({
    open,
    close: "]",
    members: Array.from(items, (item): [string, unknown] => ["", item]),
  });
  if (Array.isArray(value)) return list("[", value);
  if (value instanceof Set) return list("Set [", [...value]);
  if (value instanceof Map) return list("Map [", [...value]);

  const { [typeKey]: type, start, end, ...fields } = value as Record<string, unknown>;
  const isNode = typeof type === "string" && typeof start === "number" && typeof end === "number";
  const name = isNode ? `${showName(type)}${spans ? ` ${start}..${end}` : ""} ` : "";
  const members = Object.entries(isNode ? fields : value).map(([key, member]): [string, unknown] => [
    `${showName(key)}: `,
    member,
  ]);
  return { open: `${name}{`, close: "}", members };
}

function showName(name: string): string {
  return /^[\p{ID_Continue}$]+$/u.test(name) ? name : JSON.stringify(name);
}

export function showParseError({ code, line, column, found, expected, message }: ParseError): string {
  const head = `error ${code} at ${line}:${column}`;
  // The reason is the action's own: it stands between the place and the two lines of the excerpt.
  if (code === "failed")
    return `${head}: ${JSON.stringify(/^input:\d+:\d+: (.*)\n[^\n]*\n[^\n]*$/s.exec(message)?.[1] ?? message)}`;
  if (code !== "unexpected") return head;
  return `${head}: found ${found === null ? "end of input" : JSON.stringify(found)}, expected ${expected.join(", ")}`.trimEnd();
}

export function showException(error: unknown): string {
  return `threw ${error instanceof Error ? `${error.name}: ${JSON.stringify(error.message)}` : showValue(error, false)}`;
}

/** Places count from the start of the grammar's own text, so that moving a section changes nothing. */
export function showDiagnostics(diagnostics: Diagnostic[], casesFile: string): string {
  return diagnostics
    .map(({ severity, code, file, line, column }) => {
      const where = file === casesFile ? "" : `${relative(dirname(casesFile), file)}:`;
      return `${severity} ${code} at ${where}${line}:${column}`;
    })
    .join("\n");
}
