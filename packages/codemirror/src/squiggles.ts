import type { Diagnostic } from "@codemirror/lint";
import type { ParseError } from "@gramloom/library/parser-module";

/** An editor shows the place and the text by itself. */
export function squiggleOf({ offset, end, reason }: ParseError): Diagnostic {
  return { from: offset, to: end, severity: "error", message: reason };
}
