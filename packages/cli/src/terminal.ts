// Results go to standard output; problems and progress go to standard error.
import { type Diagnostic, formatDiagnostic } from "@gramloom/core";
import { relative } from "pathe";
import picocolors from "picocolors";

const { stdout, stderr, env } = process;

const isTerminal = (stream: NodeJS.WriteStream) => stream.isTTY && env.TERM !== "dumb";

function colorsFor(stream: NodeJS.WriteStream) {
  return picocolors.createColors(!env.NO_COLOR && (env.FORCE_COLOR ? env.FORCE_COLOR !== "0" : !!isTerminal(stream)));
}

export const colors = colorsFor(stdout);
const errorColors = colorsFor(stderr);

export function print(text: string): void {
  stdout.write(`${text}\n`);
}

export function printJson(data: unknown): void {
  print(JSON.stringify(data, null, 2));
}

export function complain(text: string): void {
  stderr.write(`${text}\n`);
}

/** A path as the user would type it. */
export function shown(path: string): string {
  const near = relative(process.cwd(), path);
  return near.startsWith("../../") ? path : near;
}

export function withShownPath(diagnostic: Diagnostic): Diagnostic {
  return { ...diagnostic, file: shown(diagnostic.file) };
}

export function printDiagnostics(diagnostics: Diagnostic[]): void {
  for (const diagnostic of diagnostics) {
    const tint = { error: errorColors.red, warning: errorColors.yellow, note: errorColors.cyan }[diagnostic.severity];
    const text = formatDiagnostic(withShownPath(diagnostic))
      .replace(/^.*/, (headline) => errorColors.bold(headline.replace(/(?<=\d: )(error|warning|note)(?=:)/, tint)))
      .replace(/(?<=^ +\|\s+)\^+$/gm, tint);
    complain(`${text}\n`);
  }
}

/** On a terminal, says what is being done for as long as it takes. */
export function withProgress<Result>(activity: string, work: () => Result): Result {
  if (!isTerminal(stderr)) return work();
  // A line that wrapped could not be erased.
  stderr.write(errorColors.dim(`${activity}…`.slice(0, (stderr.columns || 80) - 1)));
  try {
    return work();
  } finally {
    stderr.write("\r\x1b[K");
  }
}
