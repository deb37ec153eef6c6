// The code points of a RegExp character class.
import type { AST } from "@eslint-community/regexpp";
import {
  ascii,
  between,
  type CharSet,
  classSource,
  difference,
  everything,
  intersection,
  union,
  unionOfAll,
} from "./char-set.ts";
import { probe } from "./probe.ts";

export interface CharClass {
  set: CharSet;
  /** RegExp source that matches one of its code points, under the flags `u` and, if `caseless`, `i`. */
  source: string;
  caseless: boolean;
}

export interface Flags {
  caseless: boolean;
  dotAll: boolean;
}

export type ClassNode = AST.Character | AST.CharacterClass | AST.CharacterSet | AST.ExpressionCharacterClass;

const digits = between(48, 57);
const [upper, lower] = [between(65, 90), between(97, 122)];
const lineEnds = [10, 11, 13, 14, 0x2028, 0x202a];
const escapes = {
  digit: digits,
  word: union(digits, upper, lower, between(95, 95)),
  // prettier-ignore
  space: [9, 14, 32, 33, 0xa0, 0xa1, 0x1680, 0x1681, 0x2000, 0x200b, 0x2028, 0x202a, 0x202f, 0x2030, 0x205f, 0x2060, 0x3000, 0x3001, 0xfeff, 0xff00],
};

export function classOf(node: ClassNode, { caseless, dotAll }: Flags): CharClass {
  if (node.type === "Character") return characterClass(node.value, caseless);
  if (node.type === "CharacterSet" && node.kind === "any") {
    return { set: dotAll ? everything : difference(everything, lineEnds), source: dotAll ? "[^]" : ".", caseless };
  }
  const set = caseless && /\\p/i.test(node.raw) ? null : setOf(node);
  const folded = set && caseless ? foldAscii(set) : set;
  return { set: folded ?? probe(node.raw, caseless), source: node.raw, caseless };
}

export function characterClass(codePoint: number, caseless: boolean): CharClass {
  const set = between(codePoint, codePoint);
  const source = classSource(set);
  return { set: caseless ? (foldAscii(set) ?? probe(source, true)) : set, source, caseless };
}

function setOf(node: AST.Node): CharSet | null {
  let set: CharSet;
  if (node.type === "Character") return between(node.value, node.value);
  if (node.type === "CharacterClassRange") return between(node.min.value, node.max.value);
  if (node.type === "CharacterSet" && node.kind !== "any" && node.kind !== "property") {
    set = escapes[node.kind];
  } else if (node.type === "CharacterSet" && node.kind === "property") {
    set = node.key === "ASCII" ? ascii : probe(`\\p${node.raw.slice(2)}`, false);
  } else if (node.type === "CharacterClass") {
    const parts = node.elements.map(setOf);
    if (!parts.every((part) => part !== null)) return null;
    set = unionOfAll(parts);
  } else {
    return null;
  }
  return node.negate ? difference(everything, set) : set;
}

/** The set with its letters in either case. Null if it reaches beyond ASCII. */
export function foldAscii(set: CharSet): CharSet | null {
  if (difference(set, ascii).length) return null;
  const small = union(
    intersection(set, lower),
    intersection(set, upper).map((boundary) => boundary + 32),
  );
  const has = (letter: string) => intersection(small, between(letter.charCodeAt(0), letter.charCodeAt(0))).length > 0;
  // Unicode folds the long s and the Kelvin sign onto ASCII letters.
  const [longS, kelvin] = [has("s") ? between(0x17f, 0x17f) : [], has("k") ? between(0x212a, 0x212a) : []];
  return union(
    set,
    small,
    small.map((boundary) => boundary - 32),
    longS,
    kelvin,
  );
}
