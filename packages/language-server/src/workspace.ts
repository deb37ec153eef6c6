// The grammar files that the server knows: the editor's text for those that are open, and the disk's for the others.
import { statSync } from "node:fs";
import { fileURLToPath, pathToFileURL } from "node:url";
import { decode } from "@gramloom/core";
import {
  getOrAdd,
  includedPath,
  once,
  reachable,
  type SourceFile,
  sourceFile,
  type Span,
  unique,
} from "@gramloom/core/internals";
import { type ConcreteFile, readConcrete, unquote } from "@gramloom/core/syntax";
import { nodeHost } from "@gramloom/library/node-host";
import { dirname } from "pathe";
import { glob, globSync } from "tinyglobby";
import type { Range, TextEdit } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { type Occurrence, occurrencesIn } from "./symbols/occurrences.ts";

/** One version of a file. What is derived from its text is computed when it is first asked for. */
export interface GrammarFile extends SourceFile {
  uri: string;
  /** As the editor or the disk has it. In `text` it is always `\n`. */
  lineEnd: string;
  /** Converts between offsets and positions. */
  lines: TextDocument;
  syntax(): ConcreteFile;
  occurrences(): Found[];
  /** `path` is null for a package that is not installed. */
  includes(): (Span & { path: string | null })[];
}

export interface Found extends Occurrence {
  file: GrammarFile;
}

/** The files as they are at one moment. */
export interface Snapshot {
  open: GrammarFile[];
  /** Null if it cannot be read as text. */
  file(path: string): GrammarFile | null;
  /** The file and all that it includes, directly or not. */
  closure(root: GrammarFile): GrammarFile[];
  /** The whole grammars that the file belongs to. If none includes it, that is the file itself. */
  rootsOf(file: GrammarFile): GrammarFile[];
}

/** A text that was never saved goes by its URI. */
export function pathOf(uri: string): string {
  return uri.startsWith("file:") ? nodeHost.realPath(fileURLToPath(uri)) : uri;
}

export function rangeOf({ lines }: GrammarFile, { start, end }: Span): Range {
  return { start: lines.positionAt(start), end: lines.positionAt(end) };
}

export function textEdit(file: GrammarFile, span: Span, text: string): TextEdit {
  return { range: rangeOf(file, span), newText: text.replaceAll("\n", file.lineEnd) };
}

export function grammarFile(path: string, uri: string, source: string): GrammarFile {
  const file = sourceFile(path, source);
  const syntax = once(() => readConcrete(file.text));
  const includes = once(() =>
    // Most files of a workspace are only asked this, and need not be parsed for it.
    (/\binclude\b/.test(file.text) ? syntax().declarations : []).flatMap(({ type, children }) => {
      const string = type === "IncludeDeclaration" && children.find((child) => child.type === "String");
      if (!string) return [];
      const specifier = unquote({ ...string, quoted: file.text.slice(string.start, string.end) }, file, () => {});
      const found = includedPath(specifier, path, nodeHost);
      return { start: string.start, end: string.end, path: found && nodeHost.realPath(found) };
    }),
  );
  const occurrences = once(() => occurrencesIn(file.text, syntax()).map((own) => ({ ...own, file: whole })));
  const lineEnd = /\r\n?|\n/.exec(source)?.[0] ?? "\n";
  const lines = TextDocument.create(uri, "gramloom", 0, file.text);
  const whole: GrammarFile = { ...file, uri, lineEnd, lines, syntax, occurrences, includes };
  return whole;
}

export function createWorkspace() {
  const open = new Map<string, GrammarFile>();
  const saved = new Map<string, { stamp: string; file: GrammarFile | null }>();
  const known = new Set<string>();
  const note = (paths: string[]) => paths.forEach((path) => known.add(nodeHost.realPath(path)));

  function fromDisk(path: string): GrammarFile | null {
    let stamp: string;
    try {
      const { ctimeMs, size, ino } = statSync(path);
      stamp = `${ctimeMs} ${size} ${ino}`;
    } catch {
      return null;
    }
    if (saved.get(path)?.stamp !== stamp) {
      const bytes = nodeHost.read(path);
      const decoded = bytes && decode(bytes);
      const file = decoded && !decoded.fault ? grammarFile(path, pathToFileURL(path).href, decoded.text) : null;
      saved.set(path, { stamp, file });
    }
    return saved.get(path)!.file;
  }

  function snapshot(): Snapshot {
    const files = new Map<string, GrammarFile | null>(open);
    const closures = new Map<GrammarFile, GrammarFile[]>();
    const file = (path: string) => getOrAdd(files, path, () => fromDisk(path));
    const included = (own: GrammarFile) => own.includes().flatMap(({ path }) => (path && file(path)) || []);
    const closure = (root: GrammarFile) => getOrAdd(closures, root, () => [...reachable([root], included)]);
    const holds = (outer: GrammarFile, inner: GrammarFile) => closure(outer).includes(inner);
    return {
      open: [...open.values()],
      file,
      closure,
      rootsOf(own) {
        const all = unique([own, ...[...known].flatMap((path) => file(path) ?? [])]).filter((other) =>
          holds(other, own),
        );
        return all.filter((root) => !all.some((other) => holds(other, root) && !holds(root, other)));
      },
    };
  }

  return {
    snapshot,
    note,
    /** Looks for the grammars in a folder, since any of them may include one that is open. */
    search: async (cwd: string) =>
      note(
        await glob("**/*.grammar", { cwd, absolute: true, ignore: "**/node_modules/**", followSymbolicLinks: false }),
      ),
    /** `text` is null once the editor has closed it. */
    update(uri: string, text: string | null): void {
      const path = pathOf(uri);
      if (text === null) return void open.delete(path);
      // An editor may have no folder open, or not tell of new files.
      if (!open.has(path) && path !== uri)
        note([path, ...globSync("*.grammar", { cwd: dirname(path), absolute: true })]);
      // The editor counts a byte-order mark as a column.
      open.set(path, grammarFile(path, uri, text.replace(/^\uFEFF/, " ")));
    },
  };
}

export type Workspace = ReturnType<typeof createWorkspace>;
