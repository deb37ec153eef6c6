// The code points of a RegExp character class. Unicode properties and case folding are asked of the
// engine's own RegExp, so that no Unicode tables ship with the compiler.
import type { AST } from "@eslint-community/regexpp";
import { getOrAdd, once } from "../support/collections.ts";
import { ascii, between, type CharSet, classSource, difference, everything, intersection, union } from "./char-set.ts";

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
  const set = plainSet(node);
  const folded = set && caseless ? foldAscii(set) : set;
  return { set: folded ?? probe(node.raw, caseless), source: node.raw, caseless };
}

export function characterClass(codePoint: number, caseless: boolean): CharClass {
  const set = between(codePoint, codePoint);
  const source = classSource(set);
  return { set: caseless ? (foldAscii(set) ?? probe(source, true)) : set, source, caseless };
}

/** Null if the class has a Unicode property in it other than ASCII. */
function plainSet(node: AST.Node): CharSet | null {
  let set: CharSet;
  if (node.type === "Character") return between(node.value, node.value);
  if (node.type === "CharacterClassRange") return between(node.min.value, node.max.value);
  if (node.type === "CharacterSet" && node.kind !== "any" && node.kind !== "property") {
    set = escapes[node.kind];
  } else if (node.type === "CharacterSet" && node.kind === "property" && node.key === "ASCII") {
    set = ascii;
  } else if (node.type === "CharacterClass") {
    const parts = node.elements.map(plainSet);
    if (!parts.every((part) => part !== null)) return null;
    set = union(...parts);
  } else {
    return null;
  }
  return node.negate ? difference(everything, set) : set;
}

/** Null if the set reaches beyond ASCII. */
function foldAscii(set: CharSet): CharSet | null {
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

// A probe takes milliseconds and its answer never changes, so answers are kept between compilations.
const probed = new Map<string, CharSet>();

function probe(source: string, caseless: boolean): CharSet {
  const flags = caseless ? "giu" : "gu";
  return getOrAdd(probed, `${source}/${flags}`, () => {
    const runs = new RegExp(`${source}{1,4096}`, flags);
    const boundaries: number[] = [];
    for (const { first, width, text } of allCodePoints()) {
      for (const run of text.matchAll(runs)) {
        const start = first + run.index / width;
        if (boundaries.at(-1) === start) boundaries.pop();
        else boundaries.push(start);
        boundaries.push(start + run[0].length / width);
      }
    }
    return boundaries;
  });
}

/** Lone surrogates of the two kinds go in different strings, or they would pair up. */
const allCodePoints = once(() => {
  const units = (first: number, limit: number) => {
    let text = "";
    for (let at = first; at < limit; at += 1024) {
      text += String.fromCharCode(...Array.from({ length: 1024 }, (_, i) => at + i));
    }
    return text;
  };
  const pairs = new Uint16Array(0x200000);
  for (let i = 0; i < 0x100000; i++) {
    pairs[2 * i] = 0xd800 + (i >> 10);
    pairs[2 * i + 1] = 0xdc00 + (i & 1023);
  }
  return [
    { first: 0, width: 1, text: units(0, 0xdc00) },
    { first: 0xdc00, width: 1, text: units(0xdc00, 0x10000) },
    { first: 0x10000, width: 2, text: new TextDecoder("utf-16le").decode(pairs) },
  ];
});
