// Mid-rule actions that stand where the parser cannot know yet that it is.
import { type Report, withFix } from "../diagnostics.ts";
import { actionsInConflicts, freeTest, type FreeTest } from "../free/positions.ts";
import { exprsIn, isItem } from "../grammar/exprs.ts";
import { midActionsOf, placeKey, placeMidActions } from "../grammar/mid-actions.ts";
import type { Grammar } from "../grammar/model.ts";
import { lookaheadNeeded } from "../lr/construct.ts";
import { lineAndColumn, textAt } from "../source.ts";
import { minBy, range } from "../support/collections.ts";
import { contains, insertAt } from "./edits.ts";

/** Tells whether it reported any. A grammar that has conflicts without its mid-rule actions gets no report here. */
export function reportMisplacedActions(grammar: Grammar, maxLookahead: number, report: Report): boolean {
  const bare = placeMidActions(grammar, () => false);
  const lookahead = lookaheadNeeded(bare, maxLookahead);
  if (lookahead === null || lookaheadNeeded(placeMidActions(grammar), lookahead) !== null) return false;

  return reportUnfitActions(
    grammar,
    freeTest(bare, lookahead),
    (kept) =>
      lookaheadNeeded(
        placeMidActions(grammar, (other) => kept.has(placeKey(other))),
        lookahead,
      ) !== null,
    report,
  );
}

/** Where conflicts are resolved, an action may not stand on one side of a conflict: it would change how that comes out. */
export function reportActionsInConflicts(grammar: Grammar, report: Report): boolean {
  if (!midActionsOf(grammar).length) return false;
  const forbidden = actionsInConflicts(grammar);
  if (!forbidden.length) return false;
  const isFree = freeTest(
    placeMidActions(grammar, () => false),
    null,
  );
  return reportUnfitActions(grammar, isFree, (kept) => !forbidden.some((key) => kept.has(key)), report);
}

/** `fit` tells whether the actions at these places can all stay. */
function reportUnfitActions(
  grammar: Grammar,
  isFree: FreeTest,
  fit: (kept: Set<string>) => boolean,
  report: Report,
): boolean {
  const kept = new Set<string>();
  const seen = new Set<string>();
  for (const alternative of grammar.rules.flatMap(({ alternatives }) => alternatives)) {
    for (const action of exprsIn(alternative)) {
      if (action.kind !== "do" || seen.has(placeKey(action))) continue;
      seen.add(placeKey(action));
      kept.add(placeKey(action));
      if (fit(kept)) continue;
      kept.delete(placeKey(action));

      const items = alternative.elements.filter(isItem).map(({ expr }) => expr.place);
      const own = items.filter(({ start }) => start < action.place.start).length;
      const isInside = own > 0 && items[own - 1].end > action.place.start;
      const others = range(items.length + 1).filter(
        (index) => (index !== own || isInside) && (index === items.length || isFree(index, alternative)),
      );
      const nearest = items[minBy(others.reverse(), (index) => Math.abs(index - own)) ?? items.length];
      const { line, column } = lineAndColumn(action.place.file.text, nearest?.start ?? 0);
      const where = nearest
        ? `before ${textAt(nearest).split("\n")[0]} (${line}:${column})`
        : "at the end of the alternative";
      const unknown =
        !isInside && isFree(own, alternative)
          ? "how the items before it were matched"
          : `that it is at this point of ${alternative.rule.name}`;
      const code = textAt(action.place);
      // An item's place leaves out its label, so the action goes after the item before.
      const previous = items[nearest ? items.indexOf(nearest) - 1 : items.length - 1];
      const edits = [
        { place: action.place, text: "" },
        previous
          ? insertAt(previous, previous.end, ` ${code}`)
          : insertAt(alternative.place, alternative.place.start, `${code} `),
      ];
      const isMovable = items.every((item) => contains(alternative.place, item)) && !alternative.guard;
      report(
        "position-not-free",
        withFix(action.place, `move the action to stand ${where}`, isMovable ? edits : []),
        `The parser cannot know yet ${unknown}, so it cannot run an action here.\nThe nearest free position is ${where}.`,
      );
    }
  }
  return kept.size < seen.size;
}
