import manifest from "../../../../package.json" with { type: "json" };
import { defineCommand, UsageError } from "../command.ts";

export const lsp = defineCommand({
  name: "lsp",
  operands: "--stdio",
  summary: "Serve an editor, by the Language Server Protocol",
  details: "An editor starts this itself. It never runs a grammar's code.",
  flags: {
    stdio: { help: "Talk on standard input and output, which is also the default" },
    clientProcessId: { value: "pid", help: "End when this process has ended" },
  },
  async run(operands) {
    if (operands.length) throw new UsageError("The editor names the files. See `gramloom lsp --help`.");
    (await import("@gramloom/language-server")).serve(manifest.version);
    return true;
  },
});
