// What a command is. To add one, write a file in commands/ and list it in main.ts.

export interface Flag {
  help: string;
  /** What the help calls its value. A flag without one is a switch. */
  value?: string;
  short?: string;
}

export type Flags = Record<string, Flag>;

export type Values<Own extends Flags> = {
  [Name in keyof Own]?: Own[Name] extends { value: string } ? string : boolean;
};

export interface Command<Own extends Flags = Flags> {
  name: string;
  /** The operands, as the help shows them. */
  operands: string;
  summary: string;
  details: string;
  flags: Own;
  /** Whether all went well. */
  run(operands: string[], values: Values<Own>): boolean | Promise<boolean>;
}

export function defineCommand<Own extends Flags>(command: Command<Own>): Command {
  return command as Command;
}

/** A problem with the user's files. It ends the program with status 1. */
export class CommandError extends Error {}

/** A mistake in the command line. It ends the program with status 2. */
export class UsageError extends Error {}
