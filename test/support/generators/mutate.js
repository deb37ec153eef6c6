// Damages a text in the ways that editing does.
const tokensOf = (text) => text.match(/"(?:[^"\\\n]|\\.)*"|[\w$]+|\s+|[^]/g) ?? [];
const kindOf = (token) => (token.length > 1 && token[0] === '"' ? "string" : /^[\w$]/.test(token) ? "name" : "other");

/** `random(n)` gives a whole number below n. New text comes from `pieces`, or from elsewhere in the text. */
export function mutate(text, pieces, random) {
  const tokens = tokensOf(text);
  const pick = (values) => values[random(values.length)] ?? "";
  const edits = [
    (at) => tokens.splice(at, 1 + random(3)),
    (at) => tokens.splice(at, 0, ` ${pick(pieces)} `),
    (at) => tokens.splice(at, 0, pick(pieces)),
    (at) => tokens.splice(at, 0, ...tokens.slice(random(tokens.length)).slice(0, 1 + random(8))),
    // These two mostly keep the syntax, and so reach the later passes.
    (at) => {
      at = tokens.findIndex((token, index) => index >= at && kindOf(token) !== "other");
      if (at >= 0) tokens[at] = pick(tokens.filter((token) => kindOf(token) === kindOf(tokens[at])));
    },
    (at) => {
      at = tokens.findIndex((token, index) => index >= at && kindOf(token) === "string");
      if (at >= 0)
        tokens[at] = pick(["X?", "X*", "X+", "(X | ())", "!X", "X do {}", "x:X"]).replace("X", () => tokens[at]);
    },
  ];
  for (let count = 1 + random(3); count--;) pick(edits)(random(tokens.length));
  return tokens.join("");
}
