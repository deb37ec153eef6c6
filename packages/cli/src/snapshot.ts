// A grammar on disk → what the pages and the text report show.
import {
  decodeGrammar,
  type EngineOptions,
  freePositions,
  GrammarError,
  type Host,
  inspect,
  type Inspected,
} from "@gramloom/core";
import type { Freedom, Snapshot } from "@gramloom/workbench/protocol";
import { CommandError } from "./command.ts";
import { sizesOf } from "./sizes.ts";
import { shown, withShownPath } from "./terminal.ts";

export interface Look extends Pick<Inspected, "testParser"> {
  snapshot: Snapshot;
  /** This can take seconds. */
  freedom(): Freedom;
}

/** Throws a `CommandError` if the file cannot be read as text. */
export function lookAt(filename: string, forced: EngineOptions, host: Host): Look {
  const bytes = host.read(filename);
  if (!bytes) throw new CommandError(`Cannot read the grammar ${shown(filename)}.`);
  const options = { ...forced, filename };
  let source: string;
  try {
    source = decodeGrammar(bytes, shown(filename));
  } catch (error) {
    throw error instanceof GrammarError ? new CommandError(error.message) : error;
  }
  const { inspection, code, testParser } = inspect(source, options, host);
  return {
    snapshot: {
      ...inspection,
      name: shown(filename),
      diagnostics: inspection.diagnostics.map(withShownPath),
      notes: inspection.notes.map(withShownPath),
      rules: inspection.rules.map((rule) => ({ ...rule, file: shown(rule.file) })),
      sizes: code === null ? null : sizesOf(code),
    },
    testParser,
    freedom() {
      try {
        return { positions: freePositions(source, options, host), fault: null };
      } catch (error) {
        if (!(error instanceof GrammarError)) throw error;
        return { positions: [], fault: error.diagnostics[0].message };
      }
    },
  };
}
