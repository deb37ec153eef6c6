// Thompson's construction, with the branches of every choice in the order that a RegExp tries them.
import { LimitExceeded, limits } from "../limits.ts";
import type { Place } from "../source.ts";
import type { CharClass } from "./classes.ts";
import { anyCodePoint, type Assertion, type Regex } from "./regex.ts";

export type NfaState =
  | { kind: "match" }
  | { kind: "read"; class: CharClass; next: number }
  | { kind: "split"; branches: number[] }
  /** A RegExp abandons an optional iteration that matched nothing. These two bracket one. */
  | { kind: "enter" | "leave"; next: number }
  | { kind: "assertion"; assertion: Assertion; next: number };

export interface Nfa {
  states: NfaState[];
  start: number;
}

/** A back-reference is taken to match anything, which can only add matches. */
export function buildNfa(regex: Regex, place: Place): Nfa {
  const states: NfaState[] = [{ kind: "match" }];
  let steps = 0;
  const add = (state: NfaState) => states.push(state) - 1;

  const build = (part: Regex, next: number): number => {
    if (++steps > 4 * limits.patternSize) {
      throw new LimitExceeded(place, "This pattern is too large once its repetitions and fragments are written out.");
    }
    switch (part.kind) {
      case "class":
        return add({ kind: "read", class: part.class, next });
      case "sequence":
        return part.parts.reduceRight((rest, inner) => build(inner, rest), next);
      case "choice":
        return add({ kind: "split", branches: part.parts.map((inner) => build(inner, next)) });
      case "capture":
        return build(part.body, next);
      case "assertion":
        return add({ kind: "assertion", assertion: part, next });
      case "backreference":
        return build({ kind: "repeat", body: anyCodePoint, min: 0, max: Infinity, greedy: true }, next);
      case "repeat":
        return repeat(part, next);
    }
  };

  const repeat = ({ body, min, max, greedy }: Regex & { kind: "repeat" }, next: number): number => {
    let rest = next;
    for (let left = max === Infinity ? 1 : max - min; left > 0; left--) {
      const branches: number[] = [];
      const split = add({ kind: "split", branches });
      const leave = add({ kind: "leave", next: max === Infinity ? split : rest });
      const enter = add({ kind: "enter", next: build(body, leave) });
      branches.push(...(greedy ? [enter, next] : [next, enter]));
      rest = split;
    }
    for (let left = min; left > 0; left--) rest = build(body, rest);
    return rest;
  };

  return { states, start: build(regex, 0) };
}

/**
 * The reading and matching states that `roots` lead to, in the order that a RegExp would try them. With
 * `firstMatchWins`, those after a match are dropped, as a RegExp never gets to them. Assertions are taken to hold.
 */
export function closure({ states }: Nfa, roots: number[], firstMatchWins: boolean): number[] {
  const found = new Set<number>();
  const seen = new Set<number>();
  // The low bit says that an iteration has begun and has read nothing yet.
  const pending = roots.map((root) => 2 * root).reverse();
  for (let entry = pending.pop(); entry !== undefined; entry = pending.pop()) {
    if (seen.has(entry)) continue;
    seen.add(entry);
    const state = states[entry >> 1];
    if (state.kind === "split") {
      for (const branch of state.branches.toReversed()) pending.push(2 * branch + (entry & 1));
    } else if (state.kind === "enter") {
      pending.push(2 * state.next + 1);
    } else if (state.kind === "assertion") {
      pending.push(2 * state.next + (entry & 1));
    } else if (state.kind === "leave") {
      if (!(entry & 1)) pending.push(2 * state.next);
    } else {
      found.add(entry >> 1);
      if (state.kind === "match" && firstMatchWins) break;
    }
  }
  return [...found];
}
