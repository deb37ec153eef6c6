// The free positions of every alternative, as the library lists them.
import { isItem } from "../grammar/exprs.ts";
import { placeKey, placeMidActions } from "../grammar/mid-actions.ts";
import type { Grammar } from "../grammar/model.ts";
import { machineNet } from "../net/machines.ts";
import type { EngineOptions } from "../options.ts";
import { groupBy, range } from "../support/collections.ts";
import { freeTest, type FreeTest } from "./positions.ts";

export interface FreePositions {
  rule: string;
  /** Counts from 0. */
  alternative: number;
  /** Whether a mid-rule action may stand before each item, and last, at the end. */
  free: boolean[];
}

/** `deterministic` is the part of the grammar outside its general rules. `files` give the order of the source. */
export function listFreePositions(
  grammar: Grammar,
  deterministic: Grammar,
  { engine, lookahead }: Required<EngineOptions>,
  files: string[],
): FreePositions[] {
  let isFree: FreeTest = () => true;
  // The rules that get no automaton below are still refused if they can match no text.
  if (engine === "earley" || deterministic !== grammar) machineNet(placeMidActions(grammar));
  if (engine !== "earley") {
    const bare = placeMidActions(deterministic, () => false);
    const maxLookahead = ["auto", "lr", "recur"].includes(engine) ? lookahead : 1;
    isFree = freeTest(bare, grammar.yacc ? null : maxLookahead, true);
  }
  const declared = [...(grammar.written ?? grammar).rules, ...grammar.unusedRules].filter(
    ({ origin }) => origin !== "group",
  );
  return [...groupBy(declared, placeKey).values()]
    .map(([rule]) => rule)
    .sort(
      (a, b) => files.indexOf(a.place.file.name) - files.indexOf(b.place.file.name) || a.place.start - b.place.start,
    )
    .flatMap((rule) =>
      rule.alternatives.map((own, alternative) => {
        const items = range(own.elements.filter(isItem).length);
        return {
          rule: rule.declaredName,
          alternative,
          free: [...items.map((item) => rule.general || isFree(item, own)), true],
        };
      }),
    );
}
