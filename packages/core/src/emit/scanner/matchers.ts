// For each token, the function that matches it: coded in a coded scanner, and else one of runtime/src/scanner/matchers.ts.
import { DfaTable } from "@gramloom/runtime";
import type { Token } from "../../grammar/model.ts";
import { ascii, difference, everything, intersection, rangesOf, union, unionOfAll } from "../../scanner/char-set.ts";
import { type Dfa, type Minterm, step } from "../../scanner/dfa.ts";
import { getOrAdd, groupBy, interner, joined, range, remembering, unique } from "../../support/collections.ts";
import { block, listOf, quote } from "../code.ts";
import type { Linker } from "../link/linker.ts";
import { packedNumbers } from "../tables/pack.ts";
import { type RegExps, testBeyondAscii } from "./char-tests.ts";
import { codedMatcher } from "./coded-matcher.ts";

/** The text of a literal that has one spelling. */
export function plainText({ literal, role }: Token): string | null {
  return literal && !literal.caseless && role !== "skip" ? literal.text : null;
}

/** Gives the name of each token's function. */
export function matcherNames(linker: Linker, isCoded: boolean): (token: Token) => string {
  const names = new Map<Token, string>();
  const regExps = new Map<string, string>();
  const variableFor = (source: string, flags: string) =>
    getOrAdd(regExps, `${source}/${flags}`, () => linker.declare("scanner", "regExp", (name) => `let ${name};`));
  // A Unicode property takes milliseconds to set up, and most texts never need it.
  const regExp: RegExps = (source, flags) =>
    `(${variableFor(source, flags)} ??= new RegExp(${quote(source)}, "${flags}"))`;

  const declaration = (token: Token, name: string) => {
    const { dfa, native, withLookahead } = token.pattern;
    if (isCoded) return block(`function ${name}(at)`, codedMatcher(dfa, regExp)).join("\n");
    const value =
      native && !withLookahead
        ? `$nativeMatcher(${quote(native.source)}, "${native.flags}", ${quote(token.label)})`
        : dfaMatcherCode(withLookahead ?? dfa, regExp);
    const limited = token.entries && `$matcherForEntries(${listOf(token.entries)}, /* @__PURE__ */ ${value})`;
    return `const ${name} = /* @__PURE__ */ ${limited ?? value};`;
  };
  return (token) =>
    getOrAdd(names, token, () =>
      linker.declare("scanner", `match_${token.name ?? token.literal!.text}`, (name) => declaration(token, name)),
    );
}

/** The characters that every state treats alike share a column of the table. */
const tableOf = remembering((dfa: Dfa) => {
  const { states } = dfa;
  const columns = interner<number[]>((targets) => targets.join());
  const columnOf = (code: number) =>
    DfaTable.FirstColumn + columns.add(states.map((_, state) => step(dfa, state, code) + 1));
  const asciiColumns = range(DfaTable.FirstRow).fill(columnOf(-1));
  const wideParts: [number, Minterm][] = [];
  for (const part of mintermsIn(dfa)) {
    const column = columnOf(part.set[0]);
    for (const [first, last] of rangesOf(intersection(part.set, ascii))) asciiColumns.fill(column, first, last + 1);
    const set = difference(part.set, ascii);
    if (set.length) wideParts.push([column, { ...part, set }]);
  }

  const byColumn = [...groupBy(wideParts, ([column]) => column)].map(([column, parts]) => {
    const minterms = parts.map(([, part]) => part);
    return { column, minterms, set: unionOfAll(minterms.map(({ set }) => set)) };
  });
  const coversAll = union(ascii, ...byColumn.map(({ set }) => set)).join() === everything.join();
  const otherwise = coversAll ? byColumn.pop()!.column : columnOf(-1);

  const rows = states.map(({ accepts, readAhead = 0, readAheadAtEnd = -1 }, state) => [
    accepts ? 1 + readAhead : 0,
    1 + readAheadAtEnd,
    ...columns.values.map((targets) => targets[state]),
  ]);
  const width = DfaTable.FirstColumn + columns.values.length;
  return { packed: packedNumbers(joined([asciiColumns, ...rows])), width, byColumn, otherwise };
});

function dfaMatcherCode(dfa: Dfa, regExp: RegExps): string {
  const { packed, width, byColumn, otherwise } = tableOf(dfa);
  const tests = byColumn.map((part) => `${testBeyondAscii(part, dfa, regExp)} ? ${part.column} : `);
  const wide = `(${tests.length ? "code" : ""}) => ${tests.join("")}${otherwise}`;
  return `$dfaMatcher(${packed}, ${width}, ${wide})`;
}

/** A literal's DFA has no minterms, but no two of its edges overlap unless they are the same. */
function mintermsIn({ states }: Dfa): Minterm[] {
  const edges = joined(states.map((state) => state.edges));
  return unique(joined(edges.map(({ set, minterms }) => (minterms.length ? minterms : [{ set, within: [] }]))));
}
