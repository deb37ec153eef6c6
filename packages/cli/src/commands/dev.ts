import { engineFlags, readEngineFlags } from "../arguments.ts";
import { defineCommand, UsageError } from "../command.ts";
import { follow } from "../dev/follow.ts";
import { serve } from "../dev/server.ts";
import { oneGrammar } from "../grammars.ts";
import { colors, print, shown } from "../terminal.ts";

export const dev = defineCommand({
  name: "dev",
  operands: "<grammar>",
  summary: "Try and explore a grammar in the browser",
  details: "Serves the workbench to this machine only, and follows the grammar's files as they are saved.",
  flags: {
    port: { short: "p", value: "n", help: "The port to listen on; by default 4726, or any free one" },
    ...engineFlags,
  },
  async run(operands, values) {
    const { port } = values;
    if (port !== undefined && !(/^\d+$/.test(port) && Number(port) < 65536))
      throw new UsageError("--port must be a number from 0 to 65535.");
    const forced = readEngineFlags(values);
    const path = oneGrammar(operands, "dev");
    const { url, publish } = await serve(port === undefined ? null : Number(port));
    follow({ path, forced }, publish);
    print(`The workbench for ${shown(path)} is at ${colors.cyan(url)}\nPress Ctrl+C to stop.`);
    return true;
  },
});
