// A pattern's source → a regular expression tree, with its fragments expanded.
import { type AST, RegExpParser, RegExpSyntaxError } from "@eslint-community/regexpp";
import { LimitExceeded, limits, Refusal } from "../limits.ts";
import { type Place, textAt } from "../source.ts";
import { getOrAdd } from "../support/collections.ts";
import { Recent } from "../support/recent.ts";
import { everything } from "./char-set.ts";
import { characterClass, type CharClass, classOf, type Flags } from "./classes.ts";

export type Regex =
  | { kind: "class"; class: CharClass }
  | { kind: "sequence"; parts: Regex[] }
  /** `places` are where the parts are written. */
  | { kind: "choice"; parts: Regex[]; places?: Place[] }
  | { kind: "repeat"; body: Regex; min: number; max: number; greedy: boolean }
  | { kind: "capture"; body: Regex; group: object }
  | { kind: "backreference"; group: object; caseless: boolean }
  | Assertion;

/** `source` is the whole of an anchor or `\b`, or the opening of a lookaround. */
export interface Assertion {
  kind: "assertion";
  source: string;
  body: Regex | null;
}

export const anyCodePoint: Regex = { kind: "class", class: { set: everything, source: "[^]", caseless: false } };

export class BadPattern extends Refusal {
  constructor(place: Place, message: string) {
    super("bad-pattern", place, message);
  }
}

export type FragmentReader = (name: string, place: Place) => Regex;

export function literalRegex(text: string, caseless: boolean): Regex {
  const classes = Array.from(text, (character) => characterClass(character.codePointAt(0)!, caseless));
  return { kind: "sequence", parts: classes.map((charClass) => ({ kind: "class", class: charClass })) };
}

/** By file and source. A fragment is read once for each use. */
const parsed = new Recent<AST.Pattern>(100_000, ({ raw }) => 10 + raw.length);

/** `place` holds `/body/flags`. Throws `BadPattern`. */
export function readRegex(place: Place, readFragment: FragmentReader): Regex {
  const slashed = textAt(place);
  const closing = slashed.lastIndexOf("/");
  const flags = readFlags({ ...place, start: place.start + closing + 1 });
  const { source, origins, fragments } = toStandardSyntax(slashed.slice(1, closing));
  const at = (index: number, length: number): Place => {
    const start = place.start + 1 + (origins[index] ?? closing - 1);
    return { file: place.file, start, end: start + length };
  };
  const groups = new Map<AST.Node, object>();
  const groupOf = (node: AST.Node) => getOrAdd(groups, node, () => ({}));

  const choice = (alternatives: AST.Alternative[], depth: number): Regex => {
    if (depth > limits.nesting) throw new LimitExceeded(place, "This pattern is nested too deeply.");
    const parts = alternatives.map(({ elements }): Regex => {
      return { kind: "sequence", parts: elements.map((element) => convert(element, depth + 1)) };
    });
    const places = alternatives.map(({ start, end }) => ({ ...at(start, 0), end: at(end, 0).start }));
    return { kind: "choice", parts, places };
  };
  const convert = (node: AST.Element, depth: number): Regex => {
    switch (node.type) {
      case "Group":
        return choice(node.alternatives, depth);
      case "CapturingGroup": {
        const body = choice(node.alternatives, depth);
        return node.references.length ? { kind: "capture", body, group: groupOf(node) } : body;
      }
      case "Backreference":
        return { kind: "backreference", group: groupOf([node.resolved].flat()[0]), caseless: flags.caseless };
      case "Quantifier":
        return {
          kind: "repeat",
          body: convert(node.element, depth),
          min: node.min,
          max: node.max,
          greedy: node.greedy,
        };
      case "Assertion": {
        if (!("alternatives" in node)) return { kind: "assertion", source: node.raw, body: null };
        const opening = node.raw.slice(0, node.kind === "lookahead" ? 3 : 4);
        return { kind: "assertion", source: opening, body: choice(node.alternatives, depth) };
      }
      default: {
        const name = fragments.get(node.start);
        if (name) return readFragment(name, at(node.start, name.length + 2));
        return { kind: "class", class: classOf(node, flags) };
      }
    }
  };

  let pattern: AST.Pattern;
  try {
    pattern = getOrAdd(parsed, `${place.file.name}\0${source}`, () =>
      new RegExpParser({ ecmaVersion: 2024 }).parsePattern(source, 0, source.length, { unicode: true }),
    );
  } catch (error) {
    if (error instanceof RangeError) throw new LimitExceeded(place, "This pattern is nested too deeply.");
    if (!(error instanceof RegExpSyntaxError)) throw error;
    const reason = error.message.slice(error.message.lastIndexOf(": ") + 2).toLowerCase();
    const hint = /bracket|nothing to repeat/.test(reason) ? "\nTo match the character itself, put `\\` before it." : "";
    // These are noticed only once the character at fault has been read.
    const index = error.index - +/nothing to repeat|lone|out of order/.test(reason);
    throw new BadPattern(at(index, 1), `This pattern is not valid: ${reason}.${hint}`);
  }
  return choice(pattern.alternatives, 0);
}

function readFlags(place: Place): Flags {
  const flags = textAt(place);
  if (/[^isuy]|(.).*\1/.test(flags))
    throw new BadPattern(place, "A pattern may have the flags `i` and `s`, each once.");
  return { caseless: flags.includes("i"), dotAll: flags.includes("s") };
}

/**
 * Rewrites what a RegExp under `u` would refuse: escaped punctuation becomes `\xNN`, and `{Fragment}` a dot whose
 * index `fragments` notes. `origins` leads from each index of the result back to the body.
 */
function toStandardSyntax(body: string): { source: string; origins: number[]; fragments: Map<number, string> } {
  const origins: number[] = [];
  const fragments = new Map<number, string>();
  let source = "";
  let inClass = false;
  for (const match of body.matchAll(/\\[pPu]\{[^}]*\}|\\.|\{[\p{ID_Start}_][\p{ID_Continue}$]*\}|./gsu)) {
    let piece = match[0];
    if (piece === "[" || piece === "]") {
      inClass = piece === "[";
    } else if (/^\\[ -/:-@[-`{-~]$/.test(piece)) {
      piece = `\\x${piece.charCodeAt(1).toString(16)}`;
    } else if (!inClass && /^\{.+\}$/u.test(piece)) {
      fragments.set(source.length, piece.slice(1, -1));
      piece = ".";
    }
    source += piece;
    while (origins.length < source.length) origins.push(match.index);
  }
  return { source, origins, fragments };
}

/** The names in the `{Fragment}` references of `/body/flags`, with their offsets in that. */
export function fragmentsIn(slashed: string): { name: string; offset: number }[] {
  const { origins, fragments } = toStandardSyntax(slashed.slice(1, slashed.lastIndexOf("/")));
  return [...fragments].map(([index, name]) => ({ name, offset: origins[index] + "/{".length }));
}

/** The expression and all that it is made of. */
export function partsOf(regex: Regex): Regex[] {
  const all = [regex];
  for (const part of all) {
    if ("parts" in part) for (const inner of part.parts) all.push(inner);
    else if ("body" in part && part.body) all.push(part.body);
  }
  return all;
}
