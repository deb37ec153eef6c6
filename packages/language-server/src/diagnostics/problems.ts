// Diagnostics as the server keeps them: by offsets, so that they can move with an edit, and with their fixes.
import type { Diagnostic } from "@gramloom/core";
import { type Edit, type Fix, getOrAdd, type Span, type Subject, subjectOf, textAt } from "@gramloom/core/internals";
import type { Sources } from "../tasks.ts";

export interface Located extends Span {
  path: string;
}

export interface Problem extends Located, Pick<Diagnostic, "severity" | "code" | "message"> {
  fixes: { title: string; edits: (Located & { text: string })[] }[];
}

/** TypeScript suggests a spelling in the same words as the compiler, but in quotes. */
function spellingFix(subject: Subject, message: string): Fix[] {
  const name = /^.* Did you mean '?([\p{ID_Continue}$]+)'?\?/u.exec(message)?.[1];
  const misspelt = /^(\{?)[\p{ID_Continue}$]+(\}?)$/u.exec(textAt(subject));
  return name && misspelt
    ? [{ advice: `change it to ${name}`, edits: [{ place: subject, text: misspelt[1] + name + misspelt[2] }] }]
    : [];
}

export function problemOf(diagnostic: Diagnostic, { root, texts }: Sources): Problem {
  const { severity, code, message } = diagnostic;
  const subject = subjectOf(diagnostic);
  const { length } = texts.get(root)!;
  const locate = ({ place, text }: Edit) =>
    place
      ? { path: place.file.name, start: place.start, end: place.end, text }
      : { path: root, start: length, end: length, text: `${texts.get(root)!.endsWith("\n") ? "" : "\n"}${text}\n` };
  const fixes = [...(subject.fixes ?? []), ...spellingFix(subject, message)]
    .filter(({ edits }) => edits.length)
    .map(({ advice, edits }) => ({
      title: advice[0].toUpperCase() + advice.slice(1),
      // An item in a template is met once for each use.
      edits: [...new Map(edits.map(locate).map((edit) => [JSON.stringify(edit), edit])).values()],
    }));
  return { path: subject.file.name, start: subject.start, end: subject.end, severity, code, message, fixes };
}

/** The part of `before` that was replaced, if the two differ in one stretch. */
export function changedSpan(before: string, after: string): Span {
  const shorter = Math.min(before.length, after.length);
  let [start, kept] = [0, 0];
  while (start < shorter && before[start] === after[start]) start++;
  while (start + kept < shorter && before.at(-1 - kept) === after.at(-1 - kept)) kept++;
  return { start, end: before.length - kept };
}

/** The problems that an edit has left untouched, at their new places, and with the fixes that it has left untouched. */
export function carriedOver(problems: Problem[], from: Sources, to: Sources): Problem[] {
  const changes = new Map<string, Span | null>();
  function move<Own extends Located>(own: Own): Own[] {
    const [before, after] = [from.texts.get(own.path), to.texts.get(own.path)];
    if (before === undefined || after === undefined) return [];
    const change = getOrAdd(changes, own.path, () => (before === after ? null : changedSpan(before, after)));
    if (!change || own.end < change.start) return [own];
    const distance = after.length - before.length;
    return own.start > change.end ? [{ ...own, start: own.start + distance, end: own.end + distance }] : [];
  }
  return problems.flatMap(move).map((problem) => ({
    ...problem,
    fixes: problem.fixes.flatMap(({ title, edits }) => {
      const moved = edits.flatMap(move);
      return moved.length === edits.length ? { title, edits: moved } : [];
    }),
  }));
}
