// Grammars as plain data, which the references read, and as text, which the compiler reads.
//
//   grammar      { levels: kind[], rules: alternative[][] }; rule n is named Rn, level n is ln, the one attribute p
//   alternative  { items, level?, has?: label[], value?: "node" | "action", id, guard?: flags, constants? }
//   flags        such as { F: true, G: false }; a reference may have them as `sets`
//   item         { expr, mark?: label | "@" }
//   expr         { kind: "token", token } | { kind: "rule", rule, bound?: level | "p" } | { kind: "nothing" }
//              | { kind: "not", token } | { kind: "eof" } | { kind: "group", alternatives }
//              | { kind: "?" | "*" | "+", body } | { kind: "list" | "list1" | "trailingList" | …, body, separator }
//              | { kind: "ahead", sign: "!" | "&", sequence: (token | "$newline" | "!$space" | …)[] }
//
// A token is one letter, which in a text may come with the space or line end before it, and `end` stands for the end of input.

export const end = "$";

/** One token is named, as its value is then cut from the input, where that of a literal is a constant. */
export function labelOf(token) {
  return token === end ? "end of input" : token === "c" ? "C" : token === "_" ? "F" : `"${token}"`;
}

export function childrenOf(expr) {
  if (expr.kind === "group") return expr.alternatives.flatMap(({ items }) => items.map((item) => item.expr));
  return [expr.body, expr.separator].filter(Boolean);
}

export function exprsIn(exprs) {
  return exprs.flatMap((expr) => [expr, ...exprsIn(childrenOf(expr))]);
}

export function exprsOfRule(alternatives) {
  return exprsIn(childrenOf({ kind: "group", alternatives }));
}

export function tokensOf({ rules }) {
  return [...new Set(rules.flatMap(exprsOfRule).flatMap(({ kind, token }) => (kind === "token" ? token : [])))];
}

export function isItem({ kind }) {
  return kind !== "not" && kind !== "eof" && kind !== "ahead";
}

/** The labelled items whose labels belong to this alternative, through the groups that have no value of their own. */
export function labelledItems({ items }) {
  const within = (expr) => {
    if (expr.kind !== "group") return expr.body && !expr.separator ? within(expr.body) : [];
    return expr.alternatives.flatMap((inner) => (inner.value ? [] : labelledItems(inner)));
  };
  return items.flatMap((item) => (!item.mark ? within(item.expr) : item.mark === "@" ? [] : [item]));
}

export function labelsOf(alternative) {
  return [...new Set(labelledItems(alternative).map(({ mark }) => mark))];
}

/** Two actions in three read `$span`. */
export function readsSpans({ id }) {
  return id % 3 !== 1;
}

function printBrackets(flags = {}, bound) {
  const marks = Object.entries(flags).map(([name, isOn]) => (isOn ? "+" : "-") + name);
  if (bound !== undefined) marks.push(bound === "p" ? "p" : `l${bound}`);
  return marks.length ? `[${marks.join(", ")}]` : "";
}

function printExpr(expr) {
  switch (expr.kind) {
    case "token":
      return labelOf(expr.token);
    case "rule":
      return `R${expr.rule}${printBrackets(expr.sets, expr.bound)}`;
    case "nothing":
      return "()";
    case "not":
      return expr.token === end ? "!$eof" : `!${labelOf(expr.token)}`;
    case "ahead":
      return `${expr.sign}(${expr.sequence.map((part) => (part.length > 1 ? part : labelOf(part))).join(" ")})`;
    case "eof":
      return "$eof";
    case "group":
      return `(${expr.alternatives.map(printAlternative).join(" | ")})`;
    default:
      if (expr.separator) return `${expr.kind}<${printExpr(expr.body)}, ${printExpr(expr.separator)}>`;
      return printExpr(expr.body) + expr.kind;
  }
}

function printAlternative(alternative) {
  const { items, level, has, value, id, guard, constants } = alternative;
  const parts = items.map(({ expr, mark }) => (!mark ? "" : mark === "@" ? mark : `${mark}:`) + printExpr(expr));
  if (guard) parts.unshift(printBrackets(guard));
  if (level !== undefined) parts.push(`%l${level}`);
  if (has) parts.push(has.length ? `has p if ${has.join(", ")}` : "has p");
  if (value === "node") parts.push(`-> N${id}`);
  if (constants) parts.push(JSON.stringify(constants).replaceAll(/"(\w+)":/g, "$1: "));
  if (value === "action") {
    const fields = [...labelsOf(alternative), ...(readsSpans(alternative) ? ["spans: $span"] : [])];
    parts.push(`=> ($context(${id}, $start, $end, {${fields.join(", ")}}))`);
  }
  return parts.join(" ");
}

export function sourceOf({ levels, rules }) {
  return [
    "skip Space = / +/; token C = /c/; attribute p;",
    ...(levels.length ? [`precedence { ${levels.map((kind, level) => `${kind} l${level};`).join(" ")} }`] : []),
    ...rules.map((alternatives, rule) => `R${rule} = ${alternatives.map(printAlternative).join(" | ")};`),
  ].join("\n");
}

/** A space stands around every token, so that spans show what they leave out. Token n starts at `offsetOf(n)`. */
export function textOf(tokens) {
  return ` ${tokens.map((token) => `${token} `).join("")}`;
}

export function offsetOf(index) {
  return 2 * index + 1;
}

/** What actions call as `$context`, and the calls that it has had. */
export function actionLog() {
  const calls = [];
  const context = (id, from, to, labels) => {
    calls.push(`${id} ${from}-${to}`);
    return { id, ...labels };
  };
  return { calls, context };
}
