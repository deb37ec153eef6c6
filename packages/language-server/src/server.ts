// The language server: the protocol's requests, each handed to the file that answers it.
import { createRequire } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { type Description, groupBy } from "@gramloom/core/internals";
import { isInstalled } from "@gramloom/library/declarations";
import { taskWorker } from "@gramloom/library/task-worker";
import { TypeCheckError } from "@gramloom/library/type-check";
import { TextDocument } from "vscode-languageserver-textdocument";
import {
  CodeActionKind,
  createConnection,
  type Diagnostic,
  DidChangeWatchedFilesNotification,
  DocumentHighlightKind,
  MessageType,
  type ServerCapabilities,
  ShowMessageNotification,
  type TextDocumentIdentifier,
  type TextDocumentPositionParams,
  TextDocuments,
  TextDocumentSyncKind,
} from "vscode-languageserver/node";
import { completions } from "./completion.ts";
import { createChecker } from "./diagnostics/checker.ts";
import { diagnosticOf, quickFixes } from "./diagnostics/protocol.ts";
import { formatting } from "./formatting.ts";
import { hoverText, questionAbout } from "./hover.ts";
import { foldingRanges, outline } from "./outline.ts";
import { checkRenamable, rename } from "./rename.ts";
import { covers } from "./symbols/occurrences.ts";
import { type NamedThing, thingAt } from "./symbols/search.ts";
import type { Task } from "./tasks.ts";
import {
  createWorkspace,
  type Found,
  type GrammarFile,
  grammarFile,
  pathOf,
  rangeOf,
  type Snapshot,
} from "./workspace.ts";

const capabilities: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
  completionProvider: { triggerCharacters: ["%", "[", "$", "."] },
  definitionProvider: true,
  documentFormattingProvider: true,
  documentHighlightProvider: true,
  documentSymbolProvider: true,
  foldingRangeProvider: true,
  hoverProvider: true,
  referencesProvider: true,
  renameProvider: { prepareProvider: true },
};

const locationOf = (own: Found) => ({ uri: own.file.uri, range: rangeOf(own.file, own) });

/** Serves one editor on standard input and output, and ends the process when that is gone. */
export function serve(version: string): void {
  const connection = createConnection(process.stdin, process.stdout);
  const documents = new TextDocuments(TextDocument);
  const workspace = createWorkspace();
  const entry = createRequire(import.meta.url).resolve("#lsp-worker");
  // Hovers have a thread of their own, so that they need not wait for a compilation.
  const describing = taskWorker<Task, Description>(entry);
  const checker = createChecker(taskWorker(entry), publish, complain);
  const complaints = new Set<string>();
  /** By URI, the diagnostics that the editor has, as JSON. */
  let published = new Map<string, string>();
  let checked = workspace.snapshot();
  let pending: NodeJS.Immediate | undefined;
  let searching: Promise<unknown> = Promise.resolve();
  let checksTypes = true;

  function complain(error: unknown): void {
    const message = error instanceof TypeCheckError ? error.message : `Gramloom failed: ${(error as Error).stack}`;
    if (!complaints.has(message))
      void connection.sendNotification(ShowMessageNotification.type, { type: MessageType.Warning, message });
    complaints.add(message);
  }

  function publish(): void {
    // These would be for a text that the editor no longer has.
    if (pending) return;
    const byUri = new Map(
      [...published.keys(), ...checked.open.map(({ uri }) => uri)].map((uri) => [uri, [] as Diagnostic[]]),
    );
    for (const [path, problems] of groupBy(checker.problems(), (own) => own.path)) {
      // A file that is not text has a problem which says so.
      const file = checked.file(path) ?? grammarFile(path, pathToFileURL(path).href, "");
      byUri.set(
        file.uri,
        problems.map((own) => diagnosticOf(own, file)),
      );
    }
    const before = published;
    published = new Map(
      [...byUri].map(([uri, diagnostics]) => [uri, JSON.stringify([documents.get(uri)?.version, diagnostics])]),
    );
    for (const [uri, diagnostics] of byUri)
      if (published.get(uri) !== before.get(uri))
        void connection.sendDiagnostics({ uri, version: documents.get(uri)?.version, diagnostics });
  }

  function refresh(): Snapshot {
    clearImmediate(pending);
    pending = undefined;
    checker.update((checked = workspace.snapshot()));
    return checked;
  }

  /** Changes that come together are checked once. */
  function refreshSoon(): void {
    pending ??= setImmediate(refresh);
  }

  function withFile<Result>(
    { uri }: TextDocumentIdentifier,
    answer: (file: GrammarFile, snapshot: Snapshot) => Result,
  ): Result | null {
    const snapshot = refresh();
    const file = snapshot.file(pathOf(uri));
    return file && answer(file, snapshot);
  }

  function withThing<Result>(
    { textDocument, position }: TextDocumentPositionParams,
    answer: (thing: NamedThing, snapshot: Snapshot) => Result,
  ): Result | null {
    return withFile(textDocument, (file, snapshot) => {
      const thing = thingAt(snapshot, file, file.lines.offsetAt(position));
      return thing && answer(thing, snapshot);
    });
  }

  connection.onInitialize(({ capabilities: client, workspaceFolders, rootUri, initializationOptions }) => {
    checksTypes = (initializationOptions as { checkTypes?: boolean } | null)?.checkTypes !== false;
    const search = (uris: string[]) => {
      const folders = uris.filter((uri) => uri.startsWith("file:")).map((uri) => fileURLToPath(uri));
      searching = Promise.all([searching, ...folders.map(workspace.search)]).then(refreshSoon, complain);
    };
    search(workspaceFolders?.map(({ uri }) => uri) ?? [rootUri ?? ""]);
    connection.onInitialized(() => {
      if (client.workspace?.workspaceFolders)
        connection.workspace.onDidChangeWorkspaceFolders(({ added }) => search(added.map(({ uri }) => uri)));
      if (client.workspace?.didChangeWatchedFiles?.dynamicRegistration)
        void connection.client.register(DidChangeWatchedFilesNotification.type, {
          watchers: [{ globPattern: "**/*.grammar" }],
        });
    });
    const workspaceSupport = { workspaceFolders: { supported: true, changeNotifications: true } };
    return {
      capabilities: { ...capabilities, workspace: workspaceSupport },
      serverInfo: { name: "gramloom", version },
    };
  });

  documents.onDidChangeContent(({ document }) => {
    workspace.update(document.uri, document.getText());
    refreshSoon();
  });
  // The first hover would otherwise wait for its thread to start.
  const warming = documents.onDidOpen(({ document }) => {
    warming.dispose();
    const root = pathOf(document.uri);
    describing.warmUp({ root, texts: new Map([[root, 'A = "a";']]), question: { name: "A" } });
  });
  documents.onDidClose(({ document }) => {
    workspace.update(document.uri, null);
    refreshSoon();
  });
  documents.onDidSave(({ document }) => withFile(document, ({ name }) => checksTypes && checker.checkTypesOf(name)));
  connection.onDidChangeWatchedFiles(({ changes }) => {
    workspace.note(changes.map(({ uri }) => pathOf(uri)).filter((path) => !isInstalled(path)));
    refreshSoon();
  });

  connection.onDefinition((params) => {
    const included = withFile(params.textDocument, (file, snapshot) => {
      const path = file.includes().find((own) => covers(own, file.lines.offsetAt(params.position)))?.path;
      return path && snapshot.file(path);
    });
    if (included) return [{ uri: included.uri, range: rangeOf(included, { start: 0, end: 0 }) }];
    return withThing(params, ({ declarations }) => declarations.map(locationOf));
  });
  connection.onReferences(async (params) => {
    await searching;
    return withThing(params, ({ occurrences, declarations }) =>
      occurrences.filter((own) => params.context.includeDeclaration || !declarations.includes(own)).map(locationOf),
    );
  });
  connection.onDocumentHighlight((params) =>
    withThing(params, ({ at, occurrences }) =>
      occurrences
        .filter(({ file }) => file === at.file)
        .map((own) => ({
          range: rangeOf(own.file, own),
          kind: own.role === "declaration" ? DocumentHighlightKind.Write : DocumentHighlightKind.Read,
        })),
    ),
  );
  connection.onPrepareRename((params) =>
    withThing(params, (thing) => (checkRenamable(thing), locationOf(thing.at).range)),
  );
  connection.onRenameRequest(async (params) => {
    await searching;
    return withThing(params, (thing) => rename(thing, params.newName));
  });
  connection.onHover((params) =>
    withThing(params, async (thing, snapshot) => {
      if (!thing.declarations.length) return null;
      const question = questionAbout(thing);
      const sources = checker.readableSources(snapshot.rootsOf(thing.at.file)[0].name);
      // An older text can answer for a name, but not for an offset.
      const canAnswer =
        question &&
        sources &&
        (!("file" in question) || sources.texts.get(question.file) === snapshot.file(question.file)!.text);
      const value = hoverText(thing, canAnswer ? await describing.run({ ...sources, question }) : {});
      return { contents: { kind: "markdown" as const, value }, range: locationOf(thing.at).range };
    }),
  );
  connection.onCompletion(({ textDocument, position }) =>
    withFile(textDocument, (file, snapshot) => completions(snapshot, file, file.lines.offsetAt(position))),
  );
  connection.onCodeAction(({ textDocument, range }) =>
    withFile(textDocument, (file, snapshot) =>
      quickFixes(checker.problems(), snapshot, file, {
        start: file.lines.offsetAt(range.start),
        end: file.lines.offsetAt(range.end),
      }),
    ),
  );
  connection.onDocumentSymbol(({ textDocument }) => withFile(textDocument, outline));
  connection.onFoldingRanges(({ textDocument }) => withFile(textDocument, foldingRanges));
  connection.onDocumentFormatting(({ textDocument }) => withFile(textDocument, formatting));

  documents.listen(connection);
  connection.listen();
}
