// Texts to try on a random grammar, as arrays of tokens.
import { tokensOf } from "./notation.js";
import { randomFrom } from "../random.ts";

/**
 * Random derivations that pay no heed to levels, attributes or restrictions, and as many with one token changed.
 * `longLists` of the lists in each have dozens of elements.
 */
export function textsFor(grammar, count, longest = 9, longLists = 0) {
  let longLeft = 0;
  const random = randomFrom(grammar.source);
  const pick = (choices) => choices[random(choices.length)];
  const sequence = ({ items }, depth) => items.flatMap(({ expr }) => derive(expr, depth));
  const derive = (expr, depth) => {
    const { kind, body, separator } = expr;
    if (kind === "token") return [expr.token];
    // A rule's first alternative ends the recursion.
    if (kind === "rule")
      return sequence(depth > 0 ? pick(grammar.rules[expr.rule]) : grammar.rules[expr.rule][0], depth - 1);
    if (kind === "group") return sequence(pick(expr.alternatives), depth);
    if (!body) return [];
    const isLong = longLeft > 0 && kind !== "?" && random(3) > 0 && longLeft--;
    const length = isLong ? 30 + random(50) : Math.max(random(kind === "?" ? 2 : 4), +/[+1]$/.test(kind));
    const elements = Array.from({ length }, () => [
      ...derive(body, depth),
      ...(separator ? [separator.token] : []),
    ]).flat();
    return separator && !(kind.startsWith("trailing") && random(2)) ? elements.slice(0, -1) : elements;
  };

  const letters = [...tokensOf(grammar), "z"];
  const texts = new Map();
  for (let tries = 0; tries < 4 * count && texts.size < count; tries++) {
    longLeft = longLists;
    const tokens = derive({ kind: "rule", rule: 0 }, 1 + random(4));
    if (tokens.length > longest) continue;
    const changed = tokens.toSpliced(random(tokens.length + 1), random(2), ...(random(3) ? [pick(letters)] : []));
    for (const text of [tokens, changed]) texts.set(text.join(""), text);
  }
  return [...texts.values()];
}
