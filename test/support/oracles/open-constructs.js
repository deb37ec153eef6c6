// Finds the constructs that are open at the end of some tokens, by brute force. It knows no levels, attributes or
// restrictions.

/** A way through an expression gives the index where it ends, `needsMore`, or the inner match that needs more. */
const needsMore = "needs more";

/**
 * Null if the tokens are a sentence or there are none. Otherwise the index where the open construct starts, and the
 * alternatives that start there and need more. Whatever starts later may be finished, in one parse or another.
 */
export function openConstructOf({ rules }, tokens) {
  const table = rules.map(() => [...tokens, "end"].map(() => new Set()));
  const after = (ways, step) => [...new Set(ways.flatMap((way) => (typeof way === "number" ? step(way) : way)))];
  const sequence = ({ items }, from) => items.reduce((ways, { expr }) => after(ways, (at) => match(expr, at)), [from]);

  function match(expr, at) {
    if (expr.kind === "token") return at === tokens.length ? [needsMore] : tokens[at] === expr.token ? [at + 1] : [];
    if (expr.kind === "rule") return [...table[expr.rule][at]];
    if (expr.kind === "nothing") return [at];
    if (expr.kind === "group") return expr.alternatives.flatMap((inner) => sequence(inner, at));
    if (expr.kind === "?") return [at, ...match(expr.body, at)];
    const ways = new Set(match(expr.body, at));
    const separated = (from) => (expr.separator ? match(expr.separator, from) : [from]);
    for (const way of ways)
      for (const next of after(after([way], separated), (from) => match(expr.body, from))) ways.add(next);
    const trailing = expr.kind.startsWith("trailing") ? after([...ways], separated) : [];
    return [...(/[+1]$/.test(expr.kind) ? [] : [at]), ...ways, ...trailing];
  }

  for (let known = -1, count = 0; count > known; count = table.flat().reduce((sum, { size }) => sum + size, 0)) {
    known = count;
    rules.forEach((alternatives, rule) =>
      table[rule].forEach((ways, at) => {
        for (const alternative of alternatives) {
          const own = `${at} R${rule} ${alternative.value === "node" ? `N${alternative.id}` : `R${rule}`}`;
          for (const way of sequence(alternative, at)) ways.add(way === needsMore && at < tokens.length ? own : way);
        }
      }),
    );
  }
  if (!tokens.length || table[0][0].has(tokens.length)) return null;
  const open = [...table[0][0]].filter((way) => typeof way === "string").map((way) => way.split(" "));
  const start = Math.min(...open.map(([at]) => +at));
  return { start, alternatives: open.filter(([at]) => +at === start).map(([, rule, name]) => ({ rule, name })) };
}
