/**
 * A random derivation from `symbol`, as its tokens. `rules` gives the alternatives of each rule as arrays of symbols.
 * Null if it grows too deep.
 */
export function derive(rules, symbol, random, depth = 8) {
  if (!Object.hasOwn(rules, symbol)) return [symbol];
  if (depth < -8) return null;
  const weight = (body) => body.filter((own) => Object.hasOwn(rules, own)).length;
  const options = rules[symbol];
  const body = depth > 0 ? options[random(options.length)] : options.toSorted((a, b) => weight(a) - weight(b))[0];
  const tokens = [];
  for (const own of body) {
    const part = derive(rules, own, random, depth - 1);
    if (!part) return null;
    tokens.push(...part);
  }
  return tokens;
}

/** The value, or "refused" for a text that the parser does not take. */
export function outcomeOf(parse) {
  try {
    return { value: parse() };
  } catch (error) {
    if (error instanceof SyntaxError || error.hash) return "refused";
    throw error;
  }
}
