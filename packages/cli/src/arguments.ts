import { parseArgs } from "node:util";
import { didYouMean, type EngineOptions, engineOptions, engines } from "@gramloom/core";
import { type Command, type Flags, type Values, UsageError } from "./command.ts";

export const helpFlag = { help: { short: "h", help: "Show this text" } } satisfies Flags;

export const engineFlags = {
  engine: { value: "name", help: engines.join(", ") },
  lookahead: { value: "n", help: "The most tokens to look ahead" },
  forks: { value: "n", help: "How many parses to follow at once at a conflict" },
} satisfies Flags;

export function readArguments({ name, flags }: Command, args: string[]): { operands: string[]; values: Values<Flags> } {
  const options = Object.fromEntries(
    Object.entries<Flags[string]>({ ...flags, ...helpFlag }).map(([flag, { value, short }]) => [
      flag,
      { type: value ? ("string" as const) : ("boolean" as const), ...(short && { short }) },
    ]),
  );
  const wrong = (message: string) => new UsageError(`${message} See \`gramloom ${name} --help\`.`);
  for (const token of parseArgs({ args, options, strict: false, tokens: true }).tokens) {
    if (token.kind !== "option" || Object.hasOwn(options, token.name)) continue;
    const known = Object.keys(options).map((flag) => `--${flag}`);
    throw wrong(`There is no option ${token.rawName}.${token.name[1] ? didYouMean(token.rawName, known) : ""}`);
  }
  try {
    const { positionals, values } = parseArgs({ args, options, allowPositionals: true });
    return { operands: positionals, values: values as Values<Flags> };
  } catch (error) {
    throw wrong((error as Error).message.replace(/\.?$/, "."));
  }
}

export function readEngineFlags({ engine, lookahead, forks }: Values<typeof engineFlags>): EngineOptions {
  const count = (text?: string) => (text && /^\d+$/.test(text) ? Number(text) : text);
  try {
    return engineOptions({ engine, lookahead: count(lookahead), forks: count(forks) } as EngineOptions);
  } catch (error) {
    throw new UsageError((error as Error).message);
  }
}
