// A template of the runtime → code for one grammar, and the names that a piece of code refers to.
import type { Features, Template } from "@gramloom/runtime";
import runtime from "gramloom:runtime-source";
import type { Action } from "../../grammar/model.ts";

/** Code, in which the text of an action keeps its place in the grammar. */
export type Piece = string | Action;

/** What the emitters have chosen for a grammar. */
export interface Choices {
  features: Partial<Features>;
  aliases: Map<string, string>;
  splices: Map<string, () => string[]>;
}

// Strings and comments are matched only to be passed over: they may hold users' text.
const names = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"|\/\*.*?\*\/|\/\/.*|(?<![\w$\x80-\uffff])\$([\w$\x80-\uffff]+)/g;

/** The `$names` in generated code, without their `$`. An action can refer to none. */
export function referencesIn(piece: Piece): string[] {
  const found: string[] = [];
  if (typeof piece !== "string") return found;
  for (let match = names.exec(piece); match; match = names.exec(piece)) if (match[1]) found.push(match[1]);
  return found;
}

export function expand(
  whole: Template,
  { features, aliases, splices }: Choices,
): { text: string; references: string[]; hasSplices: boolean } {
  const references: string[] = [];
  let [text, hasSplices] = ["", false];
  const write = (template: Template) => {
    for (const part of template) {
      if (typeof part === "string") {
        text += part;
      } else if ("feature" in part) {
        write(features[part.feature] ? part.on : part.off);
      } else if ("splice" in part) {
        hasSplices = true;
        const margin = text.slice(text.lastIndexOf("\n"));
        const code = splices.get(part.splice)?.().join(margin) ?? "";
        for (const name of referencesIn(code)) references.push(name);
        text += code;
      } else {
        const name = resolved(part.name, aliases);
        const declaration = runtime[name];
        const isMember = part.member && declaration.kind === "functions";
        references.push(isMember ? declaration.members[part.member!] : name);
        text += `$${references.at(-1)}${part.member && !isMember ? `.${part.member}` : ""}`;
      }
    }
  };
  write(whole);
  return { text, references, hasSplices };
}

/** Types, comments and features that are off leave blanks behind. */
export function withoutBlanks(text: string): string {
  return text.includes(" \n") || text.includes("\n\n") ? text.replace(/(?<! ) *\n(?: *\n)+|(?<! ) +\n/g, "\n") : text;
}

/** The name that an alias stands for, through any others. */
function resolved(name: string, aliases: Map<string, string>): string {
  return aliases.has(name) ? resolved(aliases.get(name)!, aliases) : name;
}
