// Texts that are read off the tokens' DFAs: a short match, and the marks that make a comment.
import type { Vocabulary } from "@gramloom/runtime/incremental";
import { shortestText } from "../../explain/samples.ts";
import { rangesOf } from "../../scanner/char-set.ts";
import { type Dfa, step } from "../../scanner/dfa.ts";

const longestMark = 5;

/** A comment opens with a few fixed characters after which any words may come. The first of each kind counts. */
export function commentMarks(skips: Dfa[]): Vocabulary["comments"] {
  const marks: Vocabulary["comments"] = {};
  for (const dfa of skips) {
    const after = (state: number, text: string) =>
      [...text].reduce((own, character) => (own < 0 ? own : step(dfa, own, character.charCodeAt(0))), state);
    const openings = new Map([[0, ""]]);
    for (const [state, open] of openings) {
      const inside = open ? after(state, " a 1") : -1;
      const close = inside < 0 ? undefined : shortestText(dfa, inside)?.trim();
      if (close) marks.block ??= { open, close };
      else if (close === "") marks.line ??= open;
      for (const { set, to } of open.length < longestMark ? dfa.states[state].edges : []) {
        const ranges = rangesOf(set);
        const isFixed = ranges.length <= 3 && ranges.every(([first, last]) => first === last && first > 32);
        if (isFixed && !openings.has(to)) openings.set(to, open + String.fromCodePoint(set[0]));
      }
    }
  }
  return marks;
}
