// One way of converting a file, with what that loses.
import { check, type Diagnostic, type Host, type Place } from "@gramloom/core/internals";
import type { Module, Note } from "./model.ts";
import { noteReordered } from "./reordered.ts";
import { type Original, printGrammar, translate } from "./translate.ts";

export interface Attempt {
  text: string;
  modules: Module[];
  notes: { place: Place; message: string }[];
  /** What the compiler says of `text`. */
  diagnostics: Diagnostic[];
  /** Set if it would take modules to keep the original's meaning. */
  needsModules?: boolean;
  /** Set if its tokens are stand-ins. */
  lacksLexer?: boolean;
}

export interface Job {
  host: Host;
  /** The path of the grammar that is being made. */
  target: string;
}

/** A list of notes, and the function that adds to it what is not there yet. */
export function noteList(): { notes: Attempt["notes"]; note: Note } {
  const notes: Attempt["notes"] = [];
  const seen = new Set<string>();
  const note: Note = (place, message) => {
    const key = `${place.file.name} ${place.start} ${message}`;
    if (!seen.has(key)) notes.push({ place, message });
    seen.add(key);
  };
  return { notes, note };
}

export function checkGrammar(text: string, { host, target }: Job): ReturnType<typeof check> {
  return check(text, { filename: target }, host);
}

/** To a grammar that needs no other file. `lexer` is the place of the original's. */
export function translateAlone(
  original: Original,
  lexer: Place | null,
  job: Job,
  { notes, note }: ReturnType<typeof noteList>,
): Attempt {
  const draft = translate(original.spec, lexer, note);
  const text = printGrammar(original, draft, "yacc");
  const { verdict, diagnostics } = checkGrammar(text, job);
  if (verdict?.plan) noteReordered(verdict.analyses.search().lalr, original.spec, draft.names, note);
  return { text, modules: [], notes, diagnostics, lacksLexer: !lexer };
}
