import { withinLimits } from "../limits.ts";
import type { Place } from "../source.ts";
import { getOrAdd } from "../support/collections.ts";
import { type CharSet, classSource, union } from "./char-set.ts";
import { determinize, type Dfa, step } from "./dfa.ts";
import { determinizeWithLookahead, isBoundedLookahead } from "./lookahead.ts";
import { buildNfa } from "./nfa.ts";
import { BadPattern, partsOf, type Regex } from "./regex.ts";

export interface Pattern {
  /** For a pattern with assertions or back-references, it accepts more than the pattern matches. */
  dfa: Dfa;
  /** For such a pattern, the RegExp that matches exactly. */
  native: { source: string; flags: string } | null;
  /** If all its assertions are bounded lookaheads, the exact DFA, which parsers run in place of the RegExp. */
  withLookahead?: Dfa;
  /** The code points that a match can begin with. */
  first: CharSet;
}

export function compilePattern(regex: Regex, place: Place): Pattern {
  const nfa = buildNfa(regex, place);
  const parts = partsOf(regex);
  const irregular = parts.filter(({ kind }) => kind === "assertion" || kind === "backreference");
  if (!irregular.length) return patternOf(determinize(nfa, true, place), null);
  const pattern = patternOf(determinize(nfa, false, place), toNative(regex, parts, place));
  const isBounded = irregular.every((part) => part.kind === "assertion" && isBoundedLookahead(part));
  const withLookahead = isBounded && withinLimits(() => determinizeWithLookahead(nfa, place));
  return withLookahead ? { ...pattern, withLookahead } : pattern;
}

/** The pattern of a literal, whose DFA is a chain. */
export function chainPattern(sets: CharSet[]): Pattern {
  const states = sets.map((set, index) => ({ accepts: false, edges: [{ set, minterms: [], to: index + 1 }] }));
  return patternOf({ states: [...states, { accepts: true, edges: [] }], classes: [] }, null);
}

function patternOf(dfa: Dfa, native: Pattern["native"]): Pattern {
  return { dfa, native, first: union(...dfa.states[0].edges.map(({ set }) => set)) };
}

/** The length of the pattern's match at the start of `text`, or -1. */
export function matchLength({ dfa, native }: Pattern, text: string): number {
  if (native) return new RegExp(native.source, native.flags).exec(text)?.[0].length ?? -1;
  let [state, read, length] = [0, 0, -1];
  for (const character of text) {
    state = step(dfa, state, character.codePointAt(0)!);
    if (state < 0) break;
    read += character.length;
    if (dfa.states[state].accepts) length = read;
  }
  return length;
}

function toNative(regex: Regex, parts: Regex[], place: Place): Pattern["native"] {
  // One RegExp has one set of flags. Where fragments disagree about `i`, the folded classes are written out.
  const caseless = parts.every((part) => part.kind !== "class" || part.class.caseless);
  const names = new Map<object, string>();
  const nameOf = (group: object) => getOrAdd(names, group, () => `g${names.size}`);
  const print = (part: Regex): string => {
    switch (part.kind) {
      case "class":
        return part.class.caseless === caseless ? part.class.source : classSource(part.class.set);
      case "sequence":
        return part.parts.map(print).join("");
      case "choice":
        return `(?:${part.parts.map(print).join("|")})`;
      case "repeat":
        return `(?:${print(part.body)}){${part.min},${part.max === Infinity ? "" : part.max}}${part.greedy ? "" : "?"}`;
      case "capture":
        return `(?<${nameOf(part.group)}>${print(part.body)})`;
      case "assertion":
        return part.body ? `${part.source}${print(part.body)})` : part.source;
      case "backreference":
        if (part.caseless !== caseless) {
          throw new BadPattern(place, "A back-reference that ignores case needs the flag `i` on every fragment too.");
        }
        return `\\k<${nameOf(part.group)}>`;
    }
  };
  return { source: print(regex), flags: caseless ? "iuy" : "uy" };
}
