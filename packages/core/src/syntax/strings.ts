import { parseExpressionAt } from "acorn";
import type { Report } from "../diagnostics.ts";
import { placeOf, type SourceFile, type Span } from "../source.ts";

/** The text that a quoted string stands for, by JavaScript's rules. */
export function unquote(node: Span & { quoted: string }, file: SourceFile, report: Report): string {
  const { quoted } = node;
  if (!quoted.includes("\\")) return quoted.slice(1, -1);
  try {
    const literal = parseExpressionAt(quoted, 0, { ecmaVersion: "latest", sourceType: "module" });
    return literal.type === "Literal" ? String(literal.value) : quoted;
  } catch {
    report("syntax", placeOf(file, node), "This string has an escape that JavaScript does not allow.");
    return quoted;
  }
}
