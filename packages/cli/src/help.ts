import { helpFlag } from "./arguments.ts";
import type { Command, Flag } from "./command.ts";

export function overview(commands: Command[]): string {
  return [
    "Usage: gramloom <command> [options]",
    table(commands.map(({ name, summary }) => [name, summary])),
    "`gramloom <command> --help` describes a command, and `gramloom --version` gives the version.\n" +
      "The exit status is 1 for a fault in a grammar or an input, and 2 for a wrong call.",
  ].join("\n\n");
}

export function commandHelp({ name, operands, summary, details, flags }: Command): string {
  const rows = Object.entries<Flag>({ ...flags, ...helpFlag }).map(([flag, { short, value, help }]) => [
    `${short ? `-${short}, ` : "    "}--${flag}${value ? ` <${value}>` : ""}`,
    help,
  ]);
  return [`Usage: gramloom ${name} ${operands} [options]`, `${summary}.\n${details}`, table(rows)].join("\n\n");
}

function table(rows: string[][]): string {
  const width = Math.max(...rows.map(([term]) => term.length));
  return rows.map(([term, text]) => `  ${term.padEnd(width)}  ${text}`).join("\n");
}
