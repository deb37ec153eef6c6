// Renaming, which is refused wherever it could change what a grammar means.
import { groupBy, isBindable, isBuiltInType, lineAndColumn, lists, type Place, textAt } from "@gramloom/core/internals";
import { isInstalled } from "@gramloom/library/declarations";
import { basename } from "pathe";
import { LSPErrorCodes, ResponseError, type WorkspaceEdit } from "vscode-languageserver";
import { mentionsIn } from "./symbols/mentions.ts";
import { covers, importedNames } from "./symbols/occurrences.ts";
import { type NamedThing, occurrencesOf, wordsIn } from "./symbols/search.ts";
import { textEdit } from "./workspace.ts";

const where = ({ file, start }: Place) => `${basename(file.name)}:${lineAndColumn(file.text, start).line}`;

function refuse(reason: string | null): void {
  if (reason) throw new ResponseError(LSPErrorCodes.RequestFailed, reason);
}

/** Throws if the thing cannot be given any other name. */
export function checkRenamable({ at, occurrences, declarations, files, actions }: NamedThing): void {
  const installed = occurrences.find(({ file }) => isInstalled(file.name));
  // What recovery has dropped, or an action that cannot be read, may hold an occurrence that would be missed.
  const broken = files.flatMap((file) => file.syntax().broken.map((span) => ({ ...span, file })));
  const isLocal = /^(labels|parameters) at/.test(at.scope);
  const unread = [
    ...broken.filter((piece) => !isLocal || (piece.file === at.file && covers(piece, at.start))),
    ...actions.filter(({ isReadable, labels }) => !isReadable && labels.get(at.name) === at.scope),
  ].find((piece) => wordsIn(textAt(piece)).includes(at.name));
  refuse(declarations.length ? null : `${at.name} is not declared in this grammar.`);
  refuse(installed ? `${at.name} belongs to an installed package: ${where(installed)}.` : null);
  refuse(unread ? `The code at ${where(unread)} mentions ${at.name} and has a syntax error. Fix that first.` : null);
}

function labelFault({ at, occurrences, labels, actions }: NamedThing, name: string): string | null {
  const seeing = actions.filter((action) => action.labels.get(at.name) === at.scope);
  const alternatives = occurrences.flatMap(({ owner, start, file }) =>
    owner.children.filter((node) => covers(node, start)).map((node) => ({ ...node, file })),
  );
  const rival = labels.find(
    (other) =>
      other.name === name &&
      (other.scope === "labels" || alternatives.some((node) => node.file === other.file && covers(node, other.start))),
  );
  if (rival) return `There is a label ${name} already, at ${where(rival)}.`;
  if (!seeing.length)
    return /^(type|start|end|__proto__)$/.test(name) && !/\btypeKey\b/.test(at.file.text)
      ? `Every node has the field ${name} already.`
      : null;
  if (!isBindable(name)) return `An action could not use ${name} as a variable.`;
  const clash = seeing.find((action) => mentionsIn(textAt(action), [name])?.some(({ use }) => use !== "type"));
  return clash ? `The action at ${where(clash)} has a variable ${name} already.` : null;
}

function nameFault({ at, occurrences, declarations, files }: NamedThing, name: string): string | null {
  if (name === "has" || name === "do" || lists.has(name)) return `${name} is a word of the notation.`;
  const scopes = new Set(occurrences.map(({ scope }) => scope));
  const rival = occurrencesOf(name, files).find(
    (other) =>
      (other.role === "declaration" && scopes.has(other.scope)) ||
      // A parameter hides a rule of the same name.
      (other.scope !== "marks" &&
        at.scope !== "marks" &&
        other.scope !== declarations[0].scope &&
        occurrences.some(({ owner }) => owner === other.owner)),
  );
  if (rival) return `${name} is in use already, at ${where(rival)}.`;
  const hidden = occurrences.find(
    ({ role, file }) =>
      role === "type" &&
      (isBuiltInType(name) || importedNames(file.syntax()).some((own) => textAt({ ...own, file }) === name)),
  );
  return hidden ? `In the type at ${where(hidden)}, ${name} would mean something else.` : null;
}

export function rename(thing: NamedThing, name: string): WorkspaceEdit {
  checkRenamable(thing);
  if (name === thing.at.name) return { changes: {} };
  refuse(/^[\p{ID_Start}_][\p{ID_Continue}$]*$/u.test(name) ? null : `${JSON.stringify(name)} is not a name.`);
  refuse(thing.labels.length ? labelFault(thing, name) : nameFault(thing, name));
  const byFile = [...groupBy(thing.occurrences, ({ file }) => file)].map(
    ([file, all]) => [file.uri, all.map((own) => textEdit(file, own, own.renamed?.(name) ?? name))] as const,
  );
  return { changes: Object.fromEntries(byFile) };
}
