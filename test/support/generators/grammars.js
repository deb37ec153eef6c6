// Random grammars, in the form that notation.js describes. Each has its text as `source`.
import fc from "fast-check";
import { end, isItem, labelsOf, sourceOf } from "./notation.js";

export const weighted = (...choices) => fc.oneof(...choices.map(([weight, arbitrary]) => ({ weight, arbitrary })));
const sometimes = (arbitrary, oneIn) => weighted([oneIn - 1, fc.constant(undefined)], [1, arbitrary]);
export const some = (arbitrary, minLength, maxLength) => fc.array(arbitrary, { minLength, maxLength });
const tagged = (kind, fields = {}) => fc.record({ kind: fc.constant(kind), ...fields }, { noNullPrototype: true });
const token = (letters) => tagged("token", { token: fc.constantFrom(...letters) });
const reference = (bound = fc.constant(undefined)) => tagged("rule", { rule: fc.nat(11), bound });
const restriction = (letters) =>
  weighted([6, tagged("not", { token: fc.constantFrom(...letters, ...letters, end) })], [1, tagged("eof")]);
const levelKinds = fc.constantFrom("left", "left", "right", "nonassoc", "prefix", "postfix");

/** Brings references into range, makes every rule productive and reachable, and drops what would be a plain error. */
function finish({ levels = [], rules: drafts }) {
  const order = [0];
  const rules = [];
  let ids = 0;
  for (const own of order) {
    const fixExpr = (expr, endsRecursion) => {
      if (expr.kind === "group")
        return { ...expr, alternatives: expr.alternatives.map((inner) => fixAlternative(inner, endsRecursion)) };
      if (expr.body) return { ...expr, body: fixExpr(expr.body, endsRecursion) };
      if (expr.kind !== "rule") return expr;
      const rule = expr.rule % drafts.length;
      if (endsRecursion && rule <= own) return { kind: "token", token: "abc"[expr.rule % 3] };
      if (!order.includes(rule)) order.push(rule);
      return { kind: "rule", rule: order.indexOf(rule), bound: expr.bound === "p" ? "p" : levelOf(expr.bound) };
    };
    const levelOf = (level) => (level === undefined || !levels.length ? undefined : level % levels.length);
    const fixAlternative = ({ items: written, value, level, has }, endsRecursion) => {
      const items = (written.length ? written : [{ expr: { kind: "nothing" } }]).map(({ expr, mark }) => ({
        expr: fixExpr(expr, endsRecursion),
        mark: isItem(expr) ? mark : undefined,
      }));
      while ((value || labelsOf({ items }).length) && items.some(({ mark }) => mark === "@"))
        for (const item of items) if (item.mark === "@") item.mark = "x";
      const labels = labelsOf({ items });
      return { items, value, id: ids++, level: levelOf(level), has: has?.filter((label) => labels.includes(label)) };
    };
    rules.push(drafts[own].map((alternative, index) => fixAlternative(alternative, index === 0)));
  }
  const grammar = { levels, rules };
  return { ...grammar, source: sourceOf(grammar), [fc.toStringMethod]: () => `\n${sourceOf(grammar)}\n` };
}

/** An alternative whose value shows its whole tree. */
const production = (exprs) => ({ items: exprs.map((expr, index) => ({ expr, mark: `s${index}` })), value: "node" });

/** Plain productions. */
export function bnfGrammars({ letters = "abc", mostRules = 4, mostItems = 4 } = {}) {
  const symbols = some(weighted([3, token(letters)], [2, reference()]), 0, mostItems);
  return fc.record({ rules: some(some(symbols.map(production), 1, 3), 2, mostRules) }).map(finish);
}

/**
 * Plain productions in which two or three rules match the same text, so that only what comes before or after tells
 * them apart. These need more than LALR(1) far more often than other random grammars do.
 */
export function twinGrammars() {
  const rule = (index) => ({ kind: "rule", rule: index });
  const symbol = weighted([3, token("abc")], [1, fc.constantFrom(rule(4), rule(5))]);
  const twin = fc.constantFrom(rule(1), rule(2), rule(3));
  const use = fc.tuple(some(token("abc"), 0, 1), twin, some(symbol, 0, 3)).map((parts) => parts.flat());
  const filler = some(some(weighted([4, token("abc")], [1, reference()]), 0, 2), 1, 2);
  return fc
    .tuple(some(use, 2, 5), some(token("cd"), 0, 2), sometimes(use, 3), filler, filler)
    .map(([uses, body, nested, ...fillers]) => {
      const rules = [uses, [body], [body], nested ? [body, nested] : [[rule(1)]], ...fillers];
      return finish({ rules: rules.map((alternatives) => alternatives.map(production)) });
    });
}

/** The same, where each use of the two rules has a token before it and after it. Their states must often be split. */
export function contextGrammars() {
  const rule = (index) => ({ kind: "rule", rule: index });
  const after = weighted([5, token("cde")], [1, fc.constant(rule(3))]);
  const use = fc.tuple(token("ab"), fc.constantFrom(rule(1), rule(2)), after, some(token("cd"), 0, 2));
  const body = some(weighted([3, token("ef")], [1, fc.constant(rule(3))]), 1, 2);
  return fc.tuple(some(use, 3, 6), body, some(token("fg"), 0, 1)).map(([uses, own, filler]) => {
    const rules = [uses.map((parts) => parts.flat()), [own], [own], [filler, [{ kind: "token", token: "h" }, rule(0)]]];
    return finish({ rules: rules.map((alternatives) => alternatives.map(production)) });
  });
}

/** Options, repetitions, lists, groups, labels, picks and actions. With `marks`, levels, attributes and restrictions too. */
export function extendedGrammars({ letters = "abcde", marks = false } = {}) {
  const bound = marks ? sometimes(fc.constantFrom(0, 1, "p"), 6) : undefined;
  const leaf = weighted([3, token(letters)], [2, reference(bound)]);
  const lists = fc.constantFrom("list", "list1", "trailingList", "trailingList1");
  const alternative = (depth, more = {}) => {
    const mark = sometimes(fc.constantFrom("x", "x", "y", "z", "@"), 2);
    const item = fc.record({ mark, expr: weighted([6, expr(depth)], [+marks, restriction(letters)]) });
    return fc.record({
      items: some(item, 0, 2 + depth),
      value: sometimes(fc.constantFrom("node", "action"), 2),
      ...more,
    });
  };
  const expr = (depth) => {
    if (!depth) return leaf;
    const group = tagged("group", { alternatives: some(alternative(depth - 1), 1, 2) });
    const body = weighted([2, leaf], [1, group]);
    return weighted(
      [8, leaf],
      [2, group],
      [5, fc.record({ kind: fc.constantFrom("?", "?", "*", "+"), body })],
      [1, fc.record({ kind: lists, body: leaf, separator: token(letters) })],
    );
  };
  const more = marks ? { level: sometimes(fc.nat(2), 3), has: sometimes(fc.subarray(["x", "y"]), 2) } : {};
  const rules = some(some(alternative(2, more), 1, 3), 1, 3);
  return fc.record({ rules, levels: some(levelKinds, 0, marks ? 3 : 0) }).map(finish);
}

/** Operators of every shape around one or two rules, most of them on a level. */
export function operatorGrammars() {
  const operator = token("bcdefg");
  const operand = tagged("rule", {
    rule: fc.constantFrom(0, 0, 0, 1),
    bound: sometimes(fc.constantFrom(0, 1, 2, "p"), 8),
  });
  const repeated = fc
    .tuple(fc.constantFrom("+", "?"), operator, operand)
    .map(([kind, ...exprs]) => ({ kind, body: { kind: "group", alternatives: [production(exprs)] } }));
  const shapes = weighted(
    [5, fc.tuple(operand, operator, operand)],
    [2, fc.tuple(operator, operand)],
    [2, fc.tuple(operand, operator)],
    [1, fc.tuple(operator, operand, operator)],
    [1, fc.tuple(operand, operator, operand, operator, operand)],
    [1, fc.tuple(operand, operand)],
    [1, fc.tuple(operand, operator, repeated)],
    [1, fc.tuple(operator, operand, restriction("bcdefg"))],
    [1, fc.tuple(operand)],
  );
  const alternative = fc
    .tuple(shapes, weighted([7, fc.nat(3)], [1, fc.constant(undefined)]), sometimes(fc.subarray(["s0", "s2"]), 3))
    .map(([exprs, level, has]) => ({ ...production(exprs), level, has }));
  const rule = (atom) =>
    some(alternative, 1, 4).map((rest) => [{ ...production([{ kind: "token", token: atom }]), has: [] }, ...rest]);
  return fc.record({ levels: some(levelKinds, 1, 4), rules: fc.tuple(rule("a"), rule("h")) }).map(finish);
}
