import type { Diagnostic } from "@codemirror/lint";
import type { ParseError } from "@gramloom/library/parser-module";

/** The message is the bare reason, since an editor already shows the place and the text. */
export function squiggleOf({ offset, end, reason }: ParseError): Diagnostic {
  return { from: offset, to: end, severity: "error", message: reason };
}
