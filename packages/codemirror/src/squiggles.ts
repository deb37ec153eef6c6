import type { Diagnostic } from "@codemirror/lint";
import type { ParseError } from "@gramloom/library/parser-module";

/** The message loses its place and its excerpt, which an editor shows by itself. */
export function squiggleOf({ offset, found, message }: ParseError): Diagnostic {
  return {
    from: offset,
    to: offset + (found?.length ?? 0),
    severity: "error",
    message: message.split("\n")[0].replace(/^input:\d+:\d+: /, ""),
  };
}
