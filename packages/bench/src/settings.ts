// The command line of `pnpm bench`.
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { parseArgs } from "node:util";

export const usage = `Usage: pnpm bench [section…] [options]
       pnpm bench --parser <file.grammar | module> --peer <module> [options] <file…>

  --on <hosts>        where to run, by default node20,node24,chromium
  --rounds <count>    processes for each first pass, by default 5
  --against <folder>  another built checkout of Gramloom, as one more peer
  --grammar <file>    one more grammar for compile and edits; may be repeated
  --main-peers        leaves the other generators out of json
  --quick             a smoke run: one round, little warm-up, and a small part of each corpus

A module's default export is a function that parses a text. --peer may be repeated.`;

export interface Settings {
  hosts: string[];
  rounds: number;
  isQuick: boolean;
  onlyMainPeers: boolean;
  /** The folder of another build. */
  against?: string;
  /** More files whose compile times are wanted. */
  grammars: string[];
}

export class UsageError extends Error {}

/** pnpm runs scripts in the repository's root, and says in INIT_CWD where it was called. */
export function existingPath(path: string): string {
  const absolute = resolve(process.env.INIT_CWD ?? ".", path);
  if (!existsSync(absolute)) throw new UsageError(`There is no ${path}.`);
  return absolute;
}

function parse() {
  try {
    return parseArgs({
      allowPositionals: true,
      options: {
        on: { type: "string", default: "node20,node24,chromium" },
        rounds: { type: "string" },
        against: { type: "string" },
        grammar: { type: "string", multiple: true, default: [] },
        quick: { type: "boolean", default: false },
        "main-peers": { type: "boolean", default: false },
        parser: { type: "string" },
        peer: { type: "string", multiple: true, default: [] },
      },
    });
  } catch (error) {
    throw new UsageError((error as Error).message);
  }
}

export function readArguments(): { settings: Settings; positionals: string[]; parser?: string; peers: string[] } {
  const { values, positionals } = parse();
  const hosts = [...new Set(values.on.split(","))];
  const unknown = hosts.find((host) => !/^(node\d+|chromium)$/.test(host));
  if (unknown !== undefined) throw new UsageError(`A host is chromium, or node and a major version, not "${unknown}".`);
  const rounds = Number(values.rounds ?? (values.quick ? 1 : 5));
  if (!Number.isInteger(rounds) || rounds < 1) throw new UsageError("--rounds must be a whole number above 0.");
  if (values.peer.length && !values.parser) throw new UsageError("--peer needs --parser.");
  if (values.against) existingPath(`${values.against}/dist/index.js`);
  const against = values.against && existingPath(values.against);
  const grammars = values.grammar.map(existingPath);
  const settings = { hosts, rounds, isQuick: values.quick, onlyMainPeers: values["main-peers"], against, grammars };
  return { settings, positionals, parser: values.parser, peers: values.peer };
}
