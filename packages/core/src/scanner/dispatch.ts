// The dispatch automaton: the product of the tokens' DFAs over ASCII, as far as reading on is cheap. For most tokens it
// stops at their end and names them. It stops early before what may be long and then fail or be no candidate, such as
// a string, and leaves that to the tokens' own matchers.
import { addTo, ascending, interner, joined, once, range, unique } from "../support/collections.ts";
import { Sequences } from "../support/sequences.ts";
import { loopingStates } from "./dfa.ts";
import type { ScannerToken } from "./tokens.ts";

export interface DispatchState<Token> {
  /** By character, the next state. The start is state 0, and no edge leads back to it. */
  targets: Map<number, number>;
  /** The token that wins if the automaton stops here and it is a candidate. */
  winner: Token | null;
  /** All the tokens that may match a text that leads here, in the order of ties. */
  tokens: Token[];
  /** Where a skip may match: whether the text that leads here holds a line end. */
  hasLineEnd: boolean;
}

const asciiLimit = 0x80;
/** Past this, further states have no edges. */
const maxStates = 500;

/** `tokens` are in the order of ties. A token `isHazardous` if it often matches where it is no candidate. */
export function dispatchAutomaton<Token extends ScannerToken>(
  tokens: Token[],
  word: Token | null,
  isHazardous: (token: Token) => boolean,
): DispatchState<Token>[] {
  /** A token's index, and the state of its DFA. */
  type Part = [index: number, state: number];
  const loops = tokens.map(({ pattern }) => once(() => new Set(loopingStates(pattern.dfa))));
  const stateOf = ([index, state]: Part) => tokens[index].pattern.dfa.states[state];
  const isLooping = ([index, state]: Part) => !tokens[index].literal && loops[index]().has(state);
  // States are kept apart by whether a skip has read a line end, so that the layout hears only of the skips that have.
  const keys = new Sequences();
  const products = interner<[parts: Part[], hasLineEnd: boolean]>((product) =>
    keys.add(joined([...product[0], [+product[1]]])),
  );
  // The start is kept apart from any later state with the same parts.
  products.values.push([tokens.map((_, index) => [index, 0]), false]);

  const states: DispatchState<Token>[] = [];
  const possible: Set<number>[] = [];
  const accepted: Set<number>[] = [];
  for (const [parts, hasLineEnd] of products.values) {
    const accepting = parts.filter((part) => stateOf(part).accepts).map(([index]) => index);
    const first: Token | undefined = tokens[accepting[0]];
    const isInexact = parts.some(
      (part) =>
        (tokens[part[0]].pattern.native ?? tokens[part[0]].entries) && (stateOf(part).accepts || isLooping(part)),
    );
    const mayWaste = parts.some(isLooping) && (!first || (first !== word && isHazardous(first)));
    const stops = states.length > 0 && (isInexact || mayWaste || products.values.length > maxStates);
    // A keyword ties as a literal, and so ahead of a named token that is declared before the word.
    const mayBeKeyword = first !== word && accepting.some((index) => tokens[index] === word);

    const byCharacter = new Map<number, Part[]>();
    for (const part of stops ? [] : parts) {
      for (const { set, to } of stateOf(part).edges) {
        const next: Part = [part[0], to];
        for (let at = 0; at < set.length && set[at] < asciiLimit; at += 2)
          for (let code = set[at]; code < Math.min(set[at + 1], asciiLimit); code++) addTo(byCharacter, code, next);
      }
    }
    const targets = new Map<number, number>();
    byCharacter.forEach((next, code) => {
      const holdsSkip = next.some((part) => tokens[part[0]].role === "skip");
      targets.set(code, products.add([next, holdsSkip && (hasLineEnd || code === 10 || code === 13)]));
    });
    // At the start, only a character beyond ASCII leaves any token open.
    const open = states.length ? parts : parts.filter(([index]) => tokens[index].pattern.first.at(-1)! > 128);
    possible.push(new Set(open.map(([index]) => index)));
    accepted.push(new Set(accepting));
    states.push({ targets, winner: stops || mayBeKeyword ? null : (first ?? null), tokens: [], hasLineEnd });
  }

  // A token that has accepted on the way may still have the longest match among the candidates.
  for (const pending = range(states.length); pending.length;) {
    const state = pending.pop()!;
    for (const target of new Set(states[state].targets.values())) {
      const { size } = accepted[target];
      for (const index of accepted[state]) accepted[target].add(index);
      if (accepted[target].size > size) pending.push(target);
    }
  }
  return states.map((state, own) => ({
    ...state,
    tokens: unique([...possible[own], ...accepted[own]])
      .sort(ascending)
      .map((index) => tokens[index]),
  }));
}
