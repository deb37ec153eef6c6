// A pattern → a function from an offset to the end of the match there, or a negative number. The DFA is coded as
// branches and loops. Where it knows that nothing has matched, that number is `~at` for the offset that it came to.
import type { Lexicon, Token } from "../../grammar/model.ts";
import { type CharSet, codePointLimit, difference, intersection } from "../../scanner/char-set.ts";
import type { Dfa, DfaEdge } from "../../scanner/dfa.ts";
import { getOrAdd, range, reachable } from "../../support/collections.ts";
import { components } from "../../support/components.ts";
import { block, ifChain, indent, quote } from "../code.ts";
import type { Linker } from "../link/linker.ts";
import { edgeTest, type RegExps } from "./char-tests.ts";

/** Surrogates, and the code points that take two of them. */
const pairUnits: CharSet = [0xd800, 0xe000, 0x10000, codePointLimit];
const maxInliningDepth = 12;

/** Gives the name of each token's function. */
export function matchers({ rivals }: Lexicon, linker: Linker, isTerse: boolean): (token: Token) => string {
  const names = new Map<Token, string>();
  const regExps = new Map<string, string>();
  const variableFor = (source: string, flags: string) =>
    getOrAdd(regExps, `${source}/${flags}`, () => linker.declare("scanner", "regExp", (name) => `let ${name};`));
  // A Unicode property takes milliseconds to set up, and most texts never need it.
  const regExp: RegExps = (source, flags) =>
    `(${variableFor(source, flags)} ??= new RegExp(${quote(source)}, "${flags}"))`;
  let loopCount = 0;
  const body = ({ id, pattern: { native, dfa } }: Token): string[] => {
    const loops = new Map(wastefulLoops(dfa, rivals[id].length > 0).map((state) => [state, loopCount++]));
    if (!native) return dfaBody(dfa, loops, isTerse, regExp);
    return [
      `const pattern = ${regExp(native.source, native.flags)};`,
      "pattern.lastIndex = at;",
      "return pattern.test($input) ? pattern.lastIndex : -1;",
    ];
  };
  return (token) =>
    getOrAdd(names, token, () =>
      linker.declare("scanner", `match_${token.name ?? token.literal!.text}`, (name) =>
        block(`function ${name}(at)`, body(token)).join("\n"),
      ),
    );
}

function afterAccepting({ states }: Dfa): Set<number> {
  return reachable(
    range(states.length).filter((state) => states[state].accepts),
    (state) => states[state].edges.map(({ to }) => to),
  );
}

/**
 * The states in which a match can run on without end and come to nothing, as in an unclosed comment, where the parse
 * then goes on with a shorter token. Many such starts would take quadratic time.
 */
function wastefulLoops(dfa: Dfa, hasRivals: boolean): number[] {
  const { states } = dfa;
  const next = (state: number) => states[state].edges.flatMap(({ to }) => (states[to].accepts ? [] : to));
  const goesOn = afterAccepting(dfa);
  return components(
    range(states.length).filter((state) => !states[state].accepts),
    next,
  )
    .filter(([state, other]) => other !== undefined || next(state).includes(state))
    .filter(([state]) => hasRivals || goesOn.has(state))
    .flat();
}

/** `loops` numbers the wasteful states for runtime/src/scanner/dead-ends.ts. */
function dfaBody(dfa: Dfa, loops: Map<number, number>, isTerse: boolean, regExp: RegExps): string[] {
  const { states } = dfa;
  const test = (edge: DfaEdge) => edgeTest(edge, dfa, regExp);
  const mayHaveMatched = afterAccepting(dfa);
  const failure = (state: number) => {
    if (loops.size && !states[state].accepts && state > 0) return "return $missed(from, at, end);";
    return mayHaveMatched.has(state) ? "return end;" : "return ~at;";
  };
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
    const readAt = (next: string) => {
      const method = wide ? "codePointAt" : "charCodeAt";
      if (loops.has(state))
        return `${next} < limit || (limit = $nextLimit(${loops.get(state)}, at)) ? input.${method}(at) : -1`;
      return isTerse && !wide ? `input.${method}(${next})` : `${next} < length ? input.${method}(at) : -1`;
    };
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
  const locals = [
    "code",
    ...(code.some((line) => /\bend\b/.test(line)) ? ["end = -1"] : []),
    ...(loops.size ? ["limit = $firstLimit(at)"] : []),
  ];
  return [
    `const input = $input, length = $length${loops.size ? ", from = at" : ""};`,
    `let ${locals.join(", ")};`,
    ...code,
  ];
}
