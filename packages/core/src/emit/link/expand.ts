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

interface Expansion {
  text: string;
  references: string[];
  hasSplices: boolean;
  /** The features that it asked about and the names that it resolved, with what they were. */
  features: [keyof Features, boolean][];
  names: [string, string][];
}

/** The last of each template without splices. From one compile to the next, most come out the same. */
const expansions = new Map<Template, Expansion>();

export function expand(whole: Template, choices: Choices): Expansion {
  const known = expansions.get(whole);
  const holds =
    known?.features.every((own) => !!choices.features[own[0]] === own[1]) &&
    known.names.every((own) => resolved(own[0], choices.aliases) === own[1]);
  if (holds) return known!;
  const expansion = expandAnew(whole, choices);
  if (!expansion.hasSplices) expansions.set(whole, expansion);
  return expansion;
}

function expandAnew(whole: Template, choices: Choices): Expansion {
  const expansion: Expansion = { text: "", references: [], hasSplices: false, features: [], names: [] };
  const { references } = expansion;
  let text = "";
  const write = (part: Template[number]): void => {
    if (typeof part === "string") {
      text += part;
    } else if ("feature" in part) {
      const isOn = !!choices.features[part.feature];
      expansion.features.push([part.feature, isOn]);
      (isOn ? part.on : part.off).forEach(write);
    } else if ("splice" in part) {
      expansion.hasSplices = true;
      const margin = text.slice(text.lastIndexOf("\n"));
      const code = choices.splices.get(part.splice)?.().join(margin) ?? "";
      for (const name of referencesIn(code)) references.push(name);
      text += code;
    } else {
      const name = resolved(part.name, choices.aliases);
      expansion.names.push([part.name, name]);
      const declaration = runtime[name];
      const isMember = part.member && declaration.kind === "functions";
      references.push(isMember ? declaration.members[part.member!] : name);
      text += `$${references.at(-1)}${part.member && !isMember ? `.${part.member}` : ""}`;
    }
  };
  whole.forEach(write);
  expansion.text = withoutBlanks(text);
  return expansion;
}

/** Types, comments and features that are off leave blanks behind. */
function withoutBlanks(text: string): string {
  return text.includes(" \n") || text.includes("\n\n") ? text.replace(/(?<! ) *\n(?: *\n)+|(?<! ) +\n/g, "\n") : text;
}

/** The name that an alias stands for, through any others. */
function resolved(name: string, aliases: Map<string, string>): string {
  return aliases.has(name) ? resolved(aliases.get(name)!, aliases) : name;
}
