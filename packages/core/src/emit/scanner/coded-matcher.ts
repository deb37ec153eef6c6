// A token's DFA as branches and loops: the body of a `Matcher` for the coded scanner.
import { type CharSet, codePointLimit, difference, intersection } from "../../scanner/char-set.ts";
import type { Dfa, DfaEdge } from "../../scanner/dfa.ts";
import { range, reachable } from "../../support/collections.ts";
import { block, ifChain, indent } from "../code.ts";
import { edgeTest, type RegExps } from "./char-tests.ts";

/** Surrogates, and the code points that take two of them. */
export const pairUnits: CharSet = [0xd800, 0xe000, 0x10000, codePointLimit];
const maxInliningDepth = 12;

/** The states that the DFA can be in once it has accepted. */
export function afterAccepting({ states }: Dfa): Set<number> {
  return reachable(
    range(states.length).filter((state) => states[state].accepts),
    (state) => states[state].edges.map(({ to }) => to),
  );
}

export function codedMatcher(dfa: Dfa, regExp: RegExps): string[] {
  const { states } = dfa;
  const test = (edge: DfaEdge) => edgeTest(edge, dfa, regExp);
  const mayHaveMatched = afterAccepting(dfa);
  const failure = (state: number) => (mayHaveMatched.has(state) ? "return end;" : "return ~at;");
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
    const giveUp = accepts ? "return at;" : failure(state);
    if (!edges.length) return [giveUp];
    const wide = needsCodePoints(state);
    // Reading past the end gives a value that fails every comparison, but makes V8 compile the read as a slow one.
    // So only a loop that no valid text ends in, such as a string's, goes without the test.
    const mustGoOn = !wide && !mayHaveMatched.has(state) && state > 0 && edges.some(({ to }) => to === state);
    const readAt = (next: string) =>
      mustGoOn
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
    if (!exits.length) return [...lines, giveUp];
    if (accepts && exits.some(({ to }) => !states[to].accepts)) lines.push("end = at;");
    const enter = (to: number) => {
      if (!states[to].edges.length || (entries[to] === 1 && depth < maxInliningDepth)) return stateCode(to, depth + 1);
      cases.add(to);
      return [`state = ${to};`, "continue;"];
    };
    if (exits.length === 1) return [...lines, `if (!(${test(exits[0])})) ${giveUp}`, move, ...enter(exits[0].to)];
    return [
      ...lines,
      ...ifChain(exits.map((edge) => ({ condition: test(edge), body: [move, ...enter(edge.to)] }))),
      giveUp,
    ];
  }

  const bodies: string[][] = [];
  for (const state of cases) bodies.push([`case ${state}:`, ...indent(stateCode(state, 0))]);
  const jumps = bodies.length > 1 || entries[0] > 1;
  const code = jumps
    ? block("for (let state = 0; ; ) switch (state)", bodies.flat())
    : bodies[0].slice(1).map((line) => line.slice(2));
  const locals = code.some((line) => /\bend\b/.test(line)) ? "code, end = -1" : "code";
  return ["const input = $input, length = $length;", `let ${locals};`, ...code];
}
