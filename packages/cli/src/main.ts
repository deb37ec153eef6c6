#!/usr/bin/env node
import { didYouMean } from "@gramloom/core";
import manifest from "../../../package.json" with { type: "json" };
import { readArguments } from "./arguments.ts";
import { type Command, CommandError, UsageError } from "./command.ts";
import { build } from "./commands/build.ts";
import { check } from "./commands/check.ts";
import { convert } from "./commands/convert.ts";
import { dev } from "./commands/dev.ts";
import { format } from "./commands/format.ts";
import { lsp } from "./commands/lsp.ts";
import { parse } from "./commands/parse.ts";
import { report } from "./commands/report.ts";
import { test } from "./commands/test.ts";
import { types } from "./commands/types.ts";
import { commandHelp, overview } from "./help.ts";
import { complain, print } from "./terminal.ts";

const commands: Command[] = [check, build, types, format, parse, test, report, convert, dev, lsp];

async function main([name, ...args]: string[]): Promise<boolean> {
  if (name === undefined) throw new UsageError(`Name a command.\n\n${overview(commands)}`);
  if (name === "--version" || name === "-v") return answer(manifest.version);
  if (name === "help" && args.length) return main([args[0], "--help"]);
  if (["--help", "-h", "help"].includes(name)) return answer(overview(commands));

  const command = commands.find((known) => known.name === name);
  if (!command) {
    const names = commands.map((known) => known.name);
    throw new UsageError(`There is no command "${name}".${didYouMean(name, names)} See \`gramloom --help\`.`);
  }
  const { operands, values } = readArguments(command, args);
  return values.help ? answer(commandHelp(command)) : command.run(operands, values);
}

function answer(text: string): true {
  print(text);
  return true;
}

// A reader such as `head` may close the pipe early, which is no error.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

try {
  process.exitCode = (await main(process.argv.slice(2))) ? 0 : 1;
} catch (error) {
  if (!(error instanceof CommandError || error instanceof UsageError)) throw error;
  complain(error.message);
  process.exitCode = error instanceof UsageError ? 2 : 1;
}
