import { codeFrameColumns } from "@babel/code-frame";
import { lineAndColumn, type Place } from "./source.ts";

const warningCodes = ["unused", "missing-word", "shadowed-token", "unproved-forks", "unexpected-conflicts"] as const;
const noteCodes = ["null-in-list", "dead-pattern", "ignored-type", "word-prefix"] as const;

export type DiagnosticCode =
  | (typeof warningCodes)[number]
  | (typeof noteCodes)[number]
  | "syntax"
  | "file-not-found"
  | "undefined-name"
  | "duplicate-name"
  | "bad-reference"
  | "empty-token"
  | "bad-pattern"
  | "unproductive"
  | "cycle"
  | "reserved-label"
  | "mixed-value"
  | "position-not-free"
  | "needs-scanner"
  | "conflict"
  | "type"
  | "limit";

export interface Diagnostic {
  /** Only those in an analysis's `notes` are a `note`. */
  severity: "error" | "warning" | "note";
  code: DiagnosticCode;
  /** The first line states the problem; any further lines explain it and suggest a fix. */
  message: string;
  file: string;
  line: number;
  column: number;
  /** The source line, underlined. */
  frame: string;
}

/** Replaces text, or with no place adds a declaration at the end of the root file. */
export interface Edit {
  place: Place | null;
  text: string;
}

export interface Fix {
  /** Completes "To fix it, …". */
  advice: string;
  edits: Edit[];
}

/** What a diagnostic is about: its place, and the edits that its message suggests. */
export interface Subject extends Place {
  fixes?: Fix[];
}

/** Without edits, no fix is offered. */
export function withFix(subject: Subject, advice: string, edits: Edit[]): Subject {
  return { ...subject, fixes: [...(subject.fixes ?? []), { advice, edits }] };
}

/** Takes what reports some warnings. That runs at once, and again after each edit that leaves the plan as it is. */
export type Warn = (warnings: (report: Report) => void) => void;

export type Report = (code: DiagnosticCode, subject: Subject, message: string) => void;

// Kept beside the diagnostics, since those are plain data that is printed and cached.
const subjects = new WeakMap<Diagnostic, Subject>();

/** Only for a diagnostic that was made in this thread. */
export function subjectOf(own: Diagnostic): Subject {
  return subjects.get(own)!;
}

export class GrammarError extends Error {
  override readonly name = "GrammarError";
  readonly diagnostics: Diagnostic[];
  /** The files that were read or looked for, so that a watcher knows which edits can repair the grammar. */
  readonly dependencies: string[];

  constructor(diagnostics: Diagnostic[], dependencies: string[] = []) {
    const errors = diagnostics.filter(isError);
    super(errors.map((error) => formatDiagnostic(error)).join("\n\n"));
    this.diagnostics = diagnostics;
    this.dependencies = dependencies;
  }
}

export function isError({ severity }: Diagnostic): boolean {
  return severity === "error";
}

export function diagnostic(code: DiagnosticCode, place: Subject, message: string): Diagnostic {
  const { line, column } = lineAndColumn(place.file.text, place.start);
  const isAmong = (codes: readonly string[]) => codes.includes(code);
  const severity = isAmong(noteCodes) ? "note" : isAmong(warningCodes) ? "warning" : "error";
  const made = {
    severity,
    code,
    message,
    file: place.file.name,
    line,
    column,
    frame: frame(place, line, column),
  } as const;
  subjects.set(made, place);
  return made;
}

function frame({ file, start, end }: Place, line: number, column: number): string {
  const lineEnd = file.text.includes("\n", start) ? file.text.indexOf("\n", start) : file.text.length;
  const [from, to] = [Math.max(start - column + 1, start - 80), Math.min(lineEnd, start + 120)];
  const before = (from > start - column + 1 ? "…" : "") + file.text.slice(from, start);
  // Control characters would act on the terminal, and some would break the line.
  const shown = (before + file.text.slice(start, to)).replace(/(?!\t)[\p{Cc}\u2028\u2029]/gu, "\uFFFD");
  const first = before.length + 1;
  const location = { start: { line, column: first }, end: { line, column: first + Math.min(end, to) - start } };
  const options = { startLine: line, highlightCode: false };
  return codeFrameColumns(shown + (to < lineEnd ? "…" : ""), location, options);
}

/** The diagnostic as it is shown in a terminal. */
export function formatDiagnostic({ severity, code, message, file, line, column, frame }: Diagnostic): string {
  const [headline, ...details] = message.split("\n");
  return [`${file}:${line}:${column}: ${severity}: ${headline} [${code}]`, frame, ...details].join("\n");
}

/** Collects diagnostics. A template's body is checked once for each use, so repeats are dropped. */
export function createReporter(): { report: Report; diagnostics: Diagnostic[] } {
  const diagnostics: Diagnostic[] = [];
  const seen = new Set<string>();
  const report: Report = (code, place, message) => {
    const key = `${place.file.name}:${place.start}:${message}`;
    if (seen.has(key)) return;
    seen.add(key);
    diagnostics.push(diagnostic(code, place, message));
  };
  return { report, diagnostics };
}
