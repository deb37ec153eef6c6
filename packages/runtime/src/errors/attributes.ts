// A text that is wrong only because a match lacks an attribute, as `f() = 1` is where `=` needs a target.
import { parsing } from "../parse/state.ts";
import { recognizer } from "../recognizer/generated.ts";
import { attributeUses, ruleOfName } from "./generated.ts";
import type { ErrorContext } from "./recent-tokens.ts";

/** Finds a match that has just ended, in whose place one with some attribute would have let the token follow. */
export function missingAttribute(
  token: number,
  { matches, recent }: ErrorContext,
): { wanted: string; start: number; text: string } | undefined {
  for (const { wanted, sample, owner, rules, follow } of attributeUses) {
    if (!follow.includes(token)) continue;
    for (const [start, name, next] of matches) {
      if (next || start < recent[0]?.start || !rules.includes(ruleOfName[name])) continue;
      // Layout tokens have the start of the token after them.
      const first = recent
        .slice(0, -1)
        .filter((scanned) => scanned.start === start)
        .pop();
      if (!first) continue;
      const frontier = sample.reduce(
        (before, own) => (before.length ? recognizer.advance(before, own) : before),
        first.frontier,
      );
      if (!recognizer.canFollow(frontier, token)) continue;
      if (owner && !recognizer.matches(frontier).some(([, other]) => ruleOfName[other] === owner)) continue;
      return { wanted, start, text: parsing.input.slice(start, recent.at(-2)!.end) };
    }
  }
  return undefined;
}
