// Conditions on the character `code`.
import {
  ascii,
  type CharSet,
  codePointLimit,
  difference,
  everything,
  intersection,
  rangesOf,
} from "../../scanner/char-set.ts";
import type { Dfa, DfaEdge } from "../../scanner/dfa.ts";
import { remembering } from "../../support/collections.ts";

/** Gives an expression for a RegExp. */
export type RegExps = (source: string, flags: string) => string;

const beyondAscii = difference(everything, ascii);
const maxComparedRanges = 10;

/** A Unicode property has a thousand boundaries, and many patterns share it. */
const textBeyondAscii = remembering((set: CharSet) => intersection(set, beyondAscii).join());

export function edgeTest(edge: DfaEdge, dfa: Dfa, regExp: RegExps): string {
  if (intersection(edge.set, beyondAscii).length <= 2 * maxComparedRanges) return comparisons(edge.set);
  return `code > 127 ? ${testBeyondAscii(edge, dfa, regExp)} : ${comparisons(intersection(edge.set, ascii))}`;
}

/** For a `code` that is known to lie beyond ASCII. */
export function testBeyondAscii({ set, minterms }: Omit<DfaEdge, "to">, dfa: Dfa, regExp: RegExps): string {
  const beyond = intersection(set, beyondAscii);
  if (beyond.length <= 2 * maxComparedRanges) return comparisons(beyond);
  // Unicode's large sets are left to the engine's RegExp, which keeps their tables out of the bundle.
  const member = (index: number) => {
    const { source, caseless } = dfa.classes[index];
    return `${regExp(source, caseless ? "iu" : "u")}.test(String.fromCodePoint(code))`;
  };
  const parts = dfa.classes.map((charClass) => textBeyondAscii(charClass.set));
  const same = parts.indexOf(textBeyondAscii(set));
  if (same >= 0) return member(same);
  const telling = parts.flatMap((part, index) =>
    part && part !== beyondAscii.join() && parts.indexOf(part) === index ? [index] : [],
  );
  return minterms
    .filter((minterm) => intersection(minterm.set, beyondAscii).length)
    .map(({ within }) => telling.map((index) => (within[index] ? "" : "!") + member(index)).join(" && "))
    .join(" || ");
}

/** False for -1, which stands for the end of input. */
export function comparisons(set: CharSet, code = "code"): string {
  const ranges = rangesOf(set);
  if (!ranges.length) return "false";
  if (set.at(-1) === codePointLimit) {
    const holes = rangesOf(set.slice(1, -1)).map(([first, last]) =>
      first === last ? `${code} !== ${first}` : `(${code} < ${first} || ${code} > ${last})`,
    );
    return [`${code} >= ${set[0]}`, ...holes].join(" && ");
  }
  // Lower-case letters and the space are the likeliest, and the last of their kind in ASCII.
  const likeliestFirst = [
    ...ranges.filter(([first]) => first < 128).reverse(),
    ...ranges.filter(([first]) => first >= 128),
  ];
  const tests = likeliestFirst.map(([first, last]) =>
    first === last ? `${code} === ${first}` : `${code} >= ${first} && ${code} <= ${last}`,
  );
  const narrow = ranges.filter(([first]) => first < 128).length;
  const wide = tests.slice(narrow);
  return [...tests.slice(0, narrow), ...(wide.length > 1 ? [`${code} > 127 && (${wide.join(" || ")})`] : wide)].join(
    " || ",
  );
}
