// From a place in a file to the thing that is named there, and to all its occurrences in the workspace.
import { reachable, type Span, textAt, unique } from "@gramloom/core/internals";
import type { SyntaxNode } from "@gramloom/core/syntax";
import type { Found, GrammarFile, Snapshot } from "../workspace.ts";
import { type Action, conditionsOf, labelsIn } from "./labels.ts";
import { mentionsIn } from "./mentions.ts";
import { covers, descendants, isMark, namesIn, typeScopes } from "./occurrences.ts";

export interface NamedThing {
  /** The occurrence that was asked about. */
  at: Found;
  occurrences: Found[];
  declarations: Found[];
  /** The files of all grammars that it occurs in. */
  files: GrammarFile[];
  /** For a label, all labels and actions of the rules that it occurs in. */
  labels: Found[];
  actions: (Action & { file: GrammarFile })[];
}

/** The files of the grammars that a file belongs to. */
export function filesAround(snapshot: Snapshot, file: GrammarFile): GrammarFile[] {
  return unique(snapshot.rootsOf(file).flatMap(snapshot.closure));
}

export function declarationsIn(files: GrammarFile[]): Found[] {
  return files.flatMap((file) => file.occurrences()).filter(({ role }) => role === "declaration");
}

export function occurrencesOf(name: string, files: GrammarFile[]): Found[] {
  return files.flatMap((file) => file.occurrences().filter((own) => own.name === name));
}

export const wordsIn = (text: string): string[] => text.match(/[\p{ID_Continue}$]+/gu) ?? [];

export function ruleNameOf(file: GrammarFile, owner: SyntaxNode): string | null {
  const name = owner.type === "RuleDeclaration" && namesIn(owner).at(0);
  return name ? textAt({ ...name, file }) : null;
}

function usesYaccLevels(file: GrammarFile): boolean {
  const options = file.syntax().declarations.filter(({ type }) => type === "OptionDeclaration");
  return options.some((node) => wordsIn(textAt({ ...node, file })).join(" ") === "option conflicts yacc");
}

/** Where the actions of these declarations use the name in a type, as in `value as Expr`. */
function typesInActions(file: GrammarFile, owners: SyntaxNode[], name: string): Found[] {
  const scopeOf = typeScopes(file.text, file.syntax());
  return owners.flatMap((owner) => {
    const scope = scopeOf(name, owner);
    const codes = scope ? descendants(owner).filter(({ type }) => type === "Block" || type === "Expression") : [];
    return codes.flatMap((parent) =>
      (mentionsIn(textAt({ ...parent, file }), [name]) ?? []).flatMap(({ offset, use }): Found[] => {
        const start = parent.start + offset;
        const own = { name, start, end: start + name.length, scope: scope!, parent, owner, file };
        return use === "type" ? [{ ...own, role: "type", kinds: ["rule", "parameter"] }] : [];
      }),
    );
  });
}

export function wordAt({ text }: GrammarFile, offset: number): Span {
  const before = /[\p{ID_Continue}$]*$/u.exec(text.slice(Math.max(offset - 200, 0), offset))![0];
  return {
    start: offset - before.length,
    end: offset + /^[\p{ID_Continue}$]*/u.exec(text.slice(offset, offset + 200))![0].length,
  };
}

export function thingAt(snapshot: Snapshot, file: GrammarFile, offset: number): NamedThing | null {
  const word = wordAt(file, offset);
  const owner = file.syntax().declarations.find((node) => covers(node, word.start) && word.end <= node.end);
  if (!owner || word.start === word.end) return null;
  const name = textAt({ ...word, file });
  const own = [...occurrencesOf(name, [file]), ...typesInActions(file, [owner], name)];
  const at = own.find(({ start }) => start === word.start);
  if (!at) return labelAt(snapshot, file, owner, word.start);

  const isLocal = at.scope.startsWith("parameters");
  // A grammar that shares a file with this one is affected only if the name is in that file.
  const mentions = (other: GrammarFile) => occurrencesOf(name, [other]).length > 0;
  const files = isLocal
    ? [file]
    : [...reachable(filesAround(snapshot, file), (other) => (mentions(other) ? filesAround(snapshot, other) : []))];
  const namesakes = occurrencesOf(name, files);
  const declares = (kind: string) => namesakes.some(({ role, kinds }) => role === "declaration" && kinds[0] === kind);
  // As in yacc, a level can be a token's name.
  const isTokenLevel = declares("token") && files.some(usesYaccLevels);
  const scopeOf = ({ scope, kinds }: Found) => (isTokenLevel && kinds[0] === "level" ? "definitions" : scope);
  const isType = isLocal || declares("rule");
  if (at.role === "type" && !isType) return null;
  const inActions = isType
    ? files.flatMap((other) => typesInActions(other, isLocal ? [owner] : other.syntax().declarations, name))
    : [];
  const occurrences = [...namesakes, ...inActions].filter(
    (other) => scopeOf(other) === scopeOf(at) && (isType || other.role !== "type"),
  );
  const declarations = occurrences.filter(
    ({ role, kinds }) => role === "declaration" && isMark(kinds[0]) === (scopeOf(at) === "marks"),
  );
  return { at, occurrences, declarations, files, labels: [], actions: [] };
}

function labelAt(snapshot: Snapshot, file: GrammarFile, owner: SyntaxNode, start: number): NamedThing | null {
  const rule = ruleNameOf(file, owner);
  if (rule === null) return null;
  const files = filesAround(snapshot, file);
  // The rule's declaration and its extensions.
  const parts = files.flatMap((other) =>
    other
      .syntax()
      .declarations.filter((node) => ruleNameOf(other, node) === rule)
      .map((node) => ({ file: other, node })),
  );
  const shared = new Set(
    parts.flatMap((part) => conditionsOf(part.node).map((name) => textAt({ ...name, file: part.file }))),
  );
  const read = (part: (typeof parts)[0]) => {
    const { occurrences, actions } = labelsIn(part.file.text, part.node, shared);
    const placed = <Own extends Span>(own: Own) => ({ ...own, file: part.file });
    return { labels: occurrences.map(placed), actions: actions.map(placed) };
  };
  const own = read({ file, node: owner });
  const at = own.labels.find((label) => label.start === start);
  if (!at) return null;
  const all = at.scope === "labels" ? parts.map(read) : [own];
  const labels = all.flatMap((part) => part.labels);
  const occurrences = labels.filter(({ name, scope }) => name === at.name && scope === at.scope);
  const declarations = occurrences.filter(({ role }) => role === "declaration");
  return { at, occurrences, declarations, files, labels, actions: all.flatMap((part) => part.actions) };
}
