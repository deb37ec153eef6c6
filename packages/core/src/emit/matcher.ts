// A pattern → a function from an offset to the end of the match there, or -1. The DFA is coded as branches and loops.
import type { Token } from "../grammar/model.ts";
import {
  ascii,
  type CharSet,
  codePointLimit,
  difference,
  everything,
  intersection,
  rangesOf,
} from "../scanner/char-set.ts";
import type { Dfa, DfaEdge } from "../scanner/dfa.ts";
import { getOrAdd } from "../support/collections.ts";
import { block, ifChain, indent, quote } from "./code.ts";
import type { Linker } from "./linker.ts";

const beyondAscii = difference(everything, ascii);
/** Surrogates, and the code points that take two of them. */
const pairUnits: CharSet = [0xd800, 0xe000, 0x10000, codePointLimit];
const mostComparedRanges = 10;
const deepestInlining = 12;

/** Gives the name of each token's function. */
export function matchers(linker: Linker, isTerse: boolean): (token: Token) => string {
  const names = new Map<Token, string>();
  const regExps = new Map<string, string>();
  const regExp = (source: string, flags: string) =>
    getOrAdd(regExps, `${source}/${flags}`, () =>
      linker.declare("regExp", (name) => `const ${name} = /* @__PURE__ */ new RegExp(${quote(source)}, "${flags}");`),
    );
  const body = ({ pattern: { native, dfa } }: Token): string[] => {
    if (!native) return dfaBody(dfa, isTerse, regExp);
    const name = regExp(native.source, native.flags);
    return [`${name}.lastIndex = at;`, `return ${name}.test($input) ? ${name}.lastIndex : -1;`];
  };
  return (token) =>
    getOrAdd(names, token, () =>
      linker.declare(`match_${token.name ?? token.literal!.text}`, (name) =>
        block(`function ${name}(at)`, body(token)).join("\n"),
      ),
    );
}

function dfaBody(dfa: Dfa, isTerse: boolean, regExp: (source: string, flags: string) => string): string[] {
  const { states } = dfa;
  const entries = states.map((_, state) => +(state === 0));
  states.forEach(({ edges }, from) => edges.forEach(({ to }) => to !== from && entries[to]++));
  // States that are entered from several places are the cases of a switch. The others are written where they are entered.
  const cases = new Set([0]);

  const holdsPairs = (set: CharSet) => !difference(pairUnits, set).length;
  /** Two steps over the halves of a pair do as well as one, if both end in a state that loops on any of them. */
  const needsCodePoints = (state: number) =>
    states[state].edges.some(({ set, to }) => {
      if (!intersection(set, pairUnits).length) return false;
      return !holdsPairs(set) || !states[to].edges.some((edge) => edge.to === to && holdsPairs(edge.set));
    });

  function stateCode(state: number, depth: number): string[] {
    const { accepts, edges } = states[state];
    if (!edges.length) return [accepts ? "return at;" : "return end;"];
    const wide = needsCodePoints(state);
    // Reading past the end gives a value that fails every comparison, but makes V8 compile the read as a slow one.
    const readAt = (next: string) =>
      isTerse && !wide
        ? `input.charCodeAt(${next})`
        : `${next} < length ? input.${wide ? "codePointAt" : "charCodeAt"}(at) : -1`;
    const read = readAt("at");
    const move = wide ? "at += code > 65535 ? 2 : 1;" : "at++;";
    const loop = edges.find(({ to }) => to === state);
    const exits = edges.filter((edge) => edge !== loop);
    const lines = [`code = ${read};`];
    if (loop)
      lines.push(
        ...(wide
          ? block(`while (${test(loop)})`, [move, `code = ${read};`])
          : [`while (${test(loop)}) code = ${readAt("++at")};`]),
      );
    if (!exits.length) return [...lines, accepts ? "return at;" : "return end;"];
    if (accepts) lines.push("end = at;");
    const enter = (to: number) => {
      if (!states[to].edges.length || (entries[to] === 1 && depth < deepestInlining)) return stateCode(to, depth + 1);
      cases.add(to);
      return [`state = ${to};`, "continue;"];
    };
    if (exits.length === 1) return [...lines, `if (!(${test(exits[0])})) return end;`, move, ...enter(exits[0].to)];
    return [
      ...lines,
      ...ifChain(exits.map((edge) => ({ condition: test(edge), body: [move, ...enter(edge.to)] }))),
      "return end;",
    ];
  }

  function test({ set, minterms }: DfaEdge): string {
    const beyond = intersection(set, beyondAscii);
    if (beyond.length <= 2 * mostComparedRanges) return comparisons(set);
    // Unicode's large sets are left to the engine's RegExp, which keeps their tables out of the bundle.
    const member = (index: number) => {
      const { source, caseless } = dfa.classes[index];
      return `${regExp(source, caseless ? "iu" : "u")}.test(String.fromCodePoint(code))`;
    };
    const parts = dfa.classes.map((charClass) => intersection(charClass.set, beyondAscii).join());
    const same = parts.indexOf(beyond.join());
    const telling = parts.flatMap((part, index) =>
      part && part !== beyondAscii.join() && parts.indexOf(part) === index ? [index] : [],
    );
    const terms = minterms
      .filter((minterm) => intersection(minterm.set, beyondAscii).length)
      .map(({ within }) => telling.map((index) => (within[index] ? "" : "!") + member(index)).join(" && "));
    return `code > 127 ? ${same >= 0 ? member(same) : terms.join(" || ")} : ${comparisons(intersection(set, ascii))}`;
  }

  const bodies: string[][] = [];
  for (const state of cases) bodies.push([`case ${state}:`, ...indent(stateCode(state, 0))]);
  const jumps = bodies.length > 1 || entries[0] > 1;
  const code = jumps
    ? block("for (let state = 0; ; ) switch (state)", bodies.flat())
    : bodies[0].slice(1).map((line) => line.slice(2));
  return ["const input = $input, length = $length;", "let code, end = -1;", ...code];
}

/** False for -1, which stands for the end of input. */
function comparisons(set: CharSet): string {
  const ranges = rangesOf(set);
  if (!ranges.length) return "false";
  if (set.at(-1) === codePointLimit) {
    const holes = rangesOf(set.slice(1, -1)).map(([first, last]) =>
      first === last ? `code !== ${first}` : `(code < ${first} || code > ${last})`,
    );
    return [`code >= ${set[0]}`, ...holes].join(" && ");
  }
  // Lower-case letters and the space are the likeliest, and the last of their kind in ASCII.
  const likeliestFirst = [
    ...ranges.filter(([first]) => first < 128).reverse(),
    ...ranges.filter(([first]) => first >= 128),
  ];
  const tests = likeliestFirst.map(([first, last]) =>
    first === last ? `code === ${first}` : `code >= ${first} && code <= ${last}`,
  );
  const narrow = ranges.filter(([first]) => first < 128).length;
  const wide = tests.slice(narrow);
  return [...tests.slice(0, narrow), ...(wide.length > 1 ? [`code > 127 && (${wide.join(" || ")})`] : wide)].join(
    " || ",
  );
}
