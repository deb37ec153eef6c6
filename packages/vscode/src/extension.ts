// The extension: a client for `gramloom lsp`, and a command for `gramloom dev`.
import { type ChildProcess, fork } from "node:child_process";
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { commands, env, type ExtensionContext, Uri, window, workspace } from "vscode";
import { LanguageClient, TransportKind } from "vscode-languageclient/node";

let client: LanguageClient | undefined;
/** By the grammar's path. */
const workbenches = new Map<string, { server: ChildProcess; url: Promise<string> }>();

/** The command of a Gramloom that is installed for this folder, if that has a language server. */
function installedCli(folder: string): string | undefined {
  const dist = join(folder, "node_modules/gramloom/dist");
  if (existsSync(join(dist, "lsp-worker.js"))) return join(dist, "cli.js");
  return dirname(folder) === folder ? undefined : installedCli(dirname(folder));
}

/** The project's own comes first, so that the editor and the build agree. */
function cliFor(context: ExtensionContext, file: Uri | undefined): string {
  const own = workspace.isTrusted && file && workspace.getWorkspaceFolder(file) && installedCli(dirname(file.fsPath));
  return own || context.asAbsolutePath("server/cli.js");
}

async function startClient(context: ExtensionContext): Promise<void> {
  await client?.dispose();
  const grammar = workspace.textDocuments.find(({ languageId }) => languageId === "gramloom");
  const checkTypes = workspace.isTrusted && workspace.getConfiguration("gramloom").get<boolean>("checkTypes");
  client = new LanguageClient(
    "gramloom",
    "Gramloom",
    { module: cliFor(context, grammar?.uri), args: ["lsp"], transport: TransportKind.stdio },
    {
      documentSelector: ["file", "untitled"].map((scheme) => ({ scheme, language: "gramloom" })),
      initializationOptions: { checkTypes },
    },
  );
  await client.start();
}

/** Resolves to its address. There is one for each grammar, until the editor is closed. */
function serveWorkbench(cli: string, path: string): Promise<string> {
  const known = workbenches.get(path);
  if (known) return known.url;
  const options = { cwd: dirname(path), env: { ...process.env, NO_COLOR: "1" }, execArgv: [], silent: true };
  const server = fork(cli, ["dev", path, "--port", "0"], options);
  const url = new Promise<string>((resolve, reject) => {
    let output = "";
    const read = (text: Buffer) => {
      const found = / is at (http:\S+)\n/.exec((output += text.toString()));
      if (found) resolve(found[1]);
    };
    for (const stream of [server.stdout!, server.stderr!]) stream.on("data", read);
    server.on("error", reject).on("close", () => {
      workbenches.delete(path);
      reject(new Error(`The workbench did not start. ${output}`));
    });
  });
  workbenches.set(path, { server, url });
  return url;
}

async function openWorkbench(context: ExtensionContext, file = window.activeTextEditor?.document.uri): Promise<void> {
  if (!workspace.isTrusted) throw new Error("The workbench runs a grammar's actions, so it needs a trusted workspace.");
  if (file?.scheme !== "file") throw new Error("The workbench follows a saved file. Open or save a grammar first.");
  await env.openExternal(Uri.parse(await serveWorkbench(cliFor(context, file), file.fsPath)));
}

export async function activate(context: ExtensionContext): Promise<void> {
  context.subscriptions.push(
    commands.registerCommand("gramloom.openWorkbench", (file?: Uri) => openWorkbench(context, file)),
    workspace.onDidGrantWorkspaceTrust(() => startClient(context)),
    workspace.onDidChangeConfiguration((change) => change.affectsConfiguration("gramloom") && startClient(context)),
  );
  await startClient(context);
}

export async function deactivate(): Promise<void> {
  for (const { server } of workbenches.values()) server.kill();
  await client?.dispose();
}
