// Diagnostics as a bundler's message. It stands at the first one's place, since most bundlers stop at their first error.
import { type Diagnostic, formatDiagnostic } from "@gramloom/core/diagnostics";
import type { UnpluginMessage } from "unplugin";

/** The text repeats the place, which several bundlers drop. The plugin's own stack would only be noise. */
export function toMessage(diagnostics: Diagnostic[]): UnpluginMessage {
  const [{ file, line, column }] = diagnostics;
  const message = diagnostics.map(formatDiagnostic).join("\n\n");
  return { id: file, loc: { file, line, column: column - 1 }, message, stack: "" };
}

/** Vite's overlay has places of its own for the file and the frame. */
export function toOverlay(diagnostics: Diagnostic[]): UnpluginMessage & { frame: string } {
  const [{ message, code, frame }, ...others] = diagnostics;
  const own = message.replace(/$/m, ` [${code}]`);
  return { ...toMessage(diagnostics), frame, message: [own, ...others.map(formatDiagnostic)].join("\n\n") };
}

/** Astro highlights the file of a `loc` as the language that its extension names, and fails on one that it lacks. */
export function toAstroOverlay(diagnostics: Diagnostic[]): UnpluginMessage {
  return { ...toMessage(diagnostics), loc: undefined };
}
