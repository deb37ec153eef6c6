// An editor's side of `gramloom lsp`, on the protocol's own library. Files go by their names in the project's folder.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import {
  createProtocolConnection,
  type Diagnostic,
  type Position,
  PublishDiagnosticsNotification,
  type PublishDiagnosticsParams,
  ShowMessageNotification,
  type WorkspaceEdit,
} from "vscode-languageserver-protocol/node";
import { TextDocument } from "vscode-languageserver-textdocument";

const builtCli = fileURLToPath(new URL("../../../dist/cli.js", import.meta.url));

export async function startEditor(folder: string, { cli = builtCli, initializationOptions = {} } = {}) {
  const child = spawn(process.execPath, [cli, "lsp", "--stdio"], { cwd: folder, stdio: ["pipe", "pipe", "inherit"] });
  const connection = createProtocolConnection(child.stdout, child.stdin);
  const uriOf = (name: string) => pathToFileURL(join(folder, name)).href;
  const nameOf = (uri: string) => relative(folder, fileURLToPath(uri));
  const open = new Map<string, TextDocument>();
  const documentOf = (name: string) =>
    open.get(name) ?? TextDocument.create(uriOf(name), "gramloom", 0, readFileSync(join(folder, name), "utf8"));
  const published = new Map<string, PublishDiagnosticsParams>();
  const messages: string[] = [];
  const waiting = new Set<() => void>();

  connection.onNotification(ShowMessageNotification.type, ({ message }) => void messages.push(message));
  connection.onNotification(PublishDiagnosticsNotification.type, (params) => {
    published.set(nameOf(params.uri), params);
    for (const check of waiting) check();
  });
  // This rejects the requests that a server which has crashed will never answer.
  child.on("exit", () => connection.dispose());
  connection.listen();
  const rootUri = pathToFileURL(folder).href;
  await connection.sendRequest("initialize", {
    processId: process.pid,
    rootUri,
    capabilities: {},
    initializationOptions,
  });
  await connection.sendNotification("initialized", {});

  /** The server's latest word on the file, if that is about its present text. */
  function diagnosticsOf(name: string): Diagnostic[] | undefined {
    const latest = published.get(name);
    return latest?.version === open.get(name)?.version ? latest?.diagnostics : undefined;
  }

  return {
    messages,
    nameOf,
    documentOf,
    diagnosticsOf,
    notify: (method: string, params: object) => connection.sendNotification(method, params),
    /** Opens the file if need be, and gives it this text without saving. */
    edit(name: string, text = documentOf(name).getText()): Promise<void> {
      const [uri, version] = [uriOf(name), (open.get(name)?.version ?? 0) + 1];
      open.set(name, TextDocument.create(uri, "gramloom", version, text));
      return version === 1
        ? connection.sendNotification("textDocument/didOpen", {
            textDocument: { uri, languageId: "gramloom", version, text },
          })
        : connection.sendNotification("textDocument/didChange", {
            textDocument: { uri, version },
            contentChanges: [{ text }],
          });
    },
    close(name: string): Promise<void> {
      open.delete(name);
      return connection.sendNotification("textDocument/didClose", { textDocument: { uri: uriOf(name) } });
    },
    save: (name: string) => connection.sendNotification("textDocument/didSave", { textDocument: { uri: uriOf(name) } }),
    ask: <Result>(method: string, name: string, params: { position?: Position } = {}) =>
      connection.sendRequest<Result>(`textDocument/${method}`, { textDocument: { uri: uriOf(name) }, ...params }),
    /** Resolves as soon as the file's diagnostics pass the test. */
    until: (name: string, holds: (diagnostics: Diagnostic[]) => boolean) =>
      new Promise<void>((resolve) => {
        const check = () => {
          const diagnostics = diagnosticsOf(name);
          if (diagnostics && holds(diagnostics) && waiting.delete(check)) resolve();
        };
        waiting.add(check);
        check();
      }),
    /** The texts of the files that an edit changes, as they would be after it. */
    applied: ({ changes = {} }: WorkspaceEdit) =>
      Object.fromEntries(
        Object.entries(changes).map(([uri, edits]) => [
          nameOf(uri),
          TextDocument.applyEdits(documentOf(nameOf(uri)), edits),
        ]),
      ),
    /** Gives the server's exit status. */
    async stop(): Promise<number> {
      await connection.sendRequest("shutdown");
      const exit = once(child, "exit");
      await connection.sendNotification("exit");
      const [status] = (await exit) as [number];
      return status;
    },
  };
}
