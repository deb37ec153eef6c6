// Problems → the protocol's diagnostics and quick fixes.
import { groupBy, type Span } from "@gramloom/core/internals";
import {
  type CodeAction,
  CodeActionKind,
  type Diagnostic,
  DiagnosticSeverity,
  DiagnosticTag,
} from "vscode-languageserver";
import { type GrammarFile, rangeOf, type Snapshot, textEdit } from "../workspace.ts";
import type { Problem } from "./problems.ts";

const severities = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  note: DiagnosticSeverity.Information,
};

export function diagnosticOf(problem: Problem, file: GrammarFile): Diagnostic {
  const { severity, code, message } = problem;
  const tags = code === "unused" ? { tags: [DiagnosticTag.Unnecessary] } : {};
  return { range: rangeOf(file, problem), severity: severities[severity], code, source: "gramloom", message, ...tags };
}

/** The compiler knows only where an unused rule or token is named, and not where its declaration ends. */
function removal({ code, path, start }: Problem, file: GrammarFile): Problem["fixes"] {
  const all =
    code === "unused"
      ? file.occurrences().filter(({ role, scope }) => role === "declaration" && scope === "definitions")
      : [];
  const own = all.find((other) => other.start === start);
  if (!own || all.some((other) => other !== own && other.owner === own.owner)) return [];
  const end =
    own.owner.end + +(file.text[own.owner.end] === "\n" && /^\n?$/.test(file.text[own.owner.start - 1] ?? ""));
  return [{ title: `Remove ${own.name}`, edits: [{ path, start: own.owner.start, end, text: "" }] }];
}

/** The fixes of the problems that touch a span of the file. */
export function quickFixes(
  problems: Problem[],
  snapshot: Snapshot,
  file: GrammarFile,
  { start, end }: Span,
): CodeAction[] {
  const touched = problems.filter((own) => own.path === file.name && own.start <= end && start <= own.end);
  return touched.flatMap((problem) =>
    [...problem.fixes, ...removal(problem, file)].map(({ title, edits }) => {
      const changes = [...groupBy(edits, ({ path }) => snapshot.file(path)!)].map(
        ([own, all]) => [own.uri, all.map((edit) => textEdit(own, edit, edit.text))] as const,
      );
      return {
        title,
        kind: CodeActionKind.QuickFix,
        diagnostics: [diagnosticOf(problem, file)],
        edit: { changes: Object.fromEntries(changes) },
      };
    }),
  );
}
