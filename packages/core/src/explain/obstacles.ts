// Why a grammar is not ELL(1), in words.
import type { Obstacle } from "../ell/construct.ts";
import type { Departure } from "../ell/machine.ts";
import type { Grammar } from "../grammar/model.ts";
import { lineAndColumn, type Place, textAt } from "../source.ts";
import { series } from "../support/text.ts";

export function describeObstacle(
  obstacle: Obstacle,
  { lexicon }: Grammar,
): { place: Place; reason: string; fix: string } {
  const { name, place } = obstacle.rule;
  if (obstacle.kind === "left recursion") {
    const others = obstacle.cycle.slice(1, 6).map((rule) => rule.name);
    const through = others.length ? `, through ${series(others, "and")}` : "";
    return {
      place,
      reason: `${name} is left-recursive${through}`,
      fix: "write the recursion as a repetition with `*`",
    };
  }
  if (obstacle.kind === "filter") {
    const { reference } = obstacle;
    return {
      place: reference.place,
      reason: `${name} takes only some matches of ${reference.rule.name}, by a level or an attribute, which are known only once it has been read`,
      fix: "give those matches a rule of their own",
    };
  }
  if (obstacle.kind === "sequence") {
    return {
      place: obstacle.restriction.place,
      reason: `a restriction in ${name} looks at more than one token`,
      fix: "restrict the second token where it stands",
    };
  }
  const placeOf = ({ to, alternative }: Departure) => (to.kind === "step" ? to.expr.place : alternative.place);
  const describe = (departure: Departure) => {
    const { to, alternative } = departure;
    const own = placeOf(departure);
    const { line, column } = lineAndColumn(own.file.text, own.start);
    if (to.kind !== "step") return `end ${alternative.rule.name} (${line}:${column})`;
    const what =
      to.expr.kind === "do" ? "run the action" : `read ${to.expr.kind === "rule" ? to.expr.rule.name : textAt(own)}`;
    return `${what} (${line}:${column})`;
  };
  const [first, second] = obstacle.departures.map(describe);
  const choice = first === second ? `there are two ways to ${first}` : `the parser could ${first} or ${second}`;
  return {
    place: placeOf(obstacle.departures[0]),
    reason: `before ${lexicon.tokens[obstacle.token].label} in ${name}, ${choice}`,
    fix: "move what the two have in common in front of the choice",
  };
}
