// A diagnostic in the form that each bundler shows best.
import { type Diagnostic, formatDiagnostic } from "@gramloom/core";
import type { UnpluginContextMeta, UnpluginMessage } from "unplugin";

/** One message at the place of the first diagnostic, since most bundlers stop at their first error. */
export function toMessage(
  [first, ...others]: Diagnostic[],
  framework: UnpluginContextMeta["framework"],
): UnpluginMessage & { frame?: string } {
  const { file, line, column, code, frame } = first;
  const [headline, ...details] = first.message.split("\n");
  const place = { id: file, loc: { file, line, column: column - 1 } };
  const rest = others.map((other) => `\n${formatDiagnostic(other)}`);
  // These two print the place and the frame themselves. The others drop one or both.
  if (framework === "vite" || framework === "rollup") {
    return { ...place, frame, message: [`${headline} [${code}]`, ...details, ...rest].join("\n") };
  }
  return { ...place, message: [formatDiagnostic(first), ...rest].join("\n") };
}
