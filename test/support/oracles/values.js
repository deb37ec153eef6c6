// The value of a derivation, as the language reference words it.
import { isItem, labelsOf, offsetOf, readsSpans } from "../generators/notation.js";

/** The most times that the items can match a label, where 2 stands for many. */
function mostMatches({ items }, label) {
  const within = (expr) => {
    if (expr.kind === "group")
      return Math.max(...expr.alternatives.map((inner) => (inner.value ? 0 : mostMatches(inner, label))));
    return expr.body ? within(expr.body) * (expr.kind === "?" ? 1 : 2) : 0;
  };
  return items.reduce((sum, { mark, expr }) => sum + (mark ? +(mark === label) : within(expr)), 0);
}

/** Of the tokens from one index up to another. */
function spanOf(from, to) {
  const end = to ? offsetOf(to - 1) + 1 : 0;
  return { start: from < to ? offsetOf(from) : end, end };
}

/** `context` is called as the actions would call it. A node has only the fields of its own alternative. */
export function valueOf(derivation, context) {
  const nodes = [];

  function ofExpr(expr, tree, labels) {
    if (expr.kind === "rule") return ofAlternative(tree, null);
    if (expr.kind === "group") return ofAlternative(tree, labels);
    if (!expr.body) return tree;
    const values = tree.map((element) => ofExpr(expr.body, element, labels));
    return expr.kind === "?" ? (values[0] ?? null) : values;
  }

  function ofAlternative({ alternative, rule, from, to, parts }, outer) {
    const { items, value, id, constants, writtenRule = rule } = alternative;
    const labels = outer && !value ? outer : [];
    const firstNode = nodes.length;
    const values = items.map(({ expr, mark }, index) => {
      const [tree, first, limit] = parts[index];
      const own = ofExpr(expr, tree, mark ? null : labels);
      if (mark) labels.push([mark, own, expr.kind === "?" && first === limit ? null : spanOf(first, limit)]);
      return own;
    });
    const byLabel = (column) =>
      Object.fromEntries(
        labelsOf(alternative).map((label) => {
          const matched = labels.filter(([name]) => name === label).map((row) => row[column]);
          return [label, mostMatches(alternative, label) > 1 ? matched : (matched[0] ?? null)];
        }),
      );
    const [fields, spans] = [byLabel(1), byLabel(2)];
    const { start, end } = spanOf(from, to);
    const node = (type, rest) => {
      for (const inner of nodes.slice(firstNode)) if (inner.start < start) inner.start = inner.end = start;
      return nodes[nodes.push({ type, start, end, ...rest }) - 1];
    };
    if (value === "action") return context(id, start, end, readsSpans(alternative) ? { ...fields, spans } : fields);
    if (value === "node") return node(`N${id}`, { ...fields, ...constants });
    if (Object.keys(fields).length) return rule === undefined ? fields : node(`R${writtenRule}`, fields);
    const picked = values.filter((_, index) => items[index].mark === "@");
    const kept = picked.length ? picked : values.filter((_, index) => isItem(items[index].expr));
    if (kept.length < 2) return kept[0] ?? null;
    return picked.length || rule === undefined ? kept : node(`R${writtenRule}`, { children: kept });
  }

  return ofAlternative(derivation, null);
}

/** A parser's value without the empty fields that a node has only because other alternatives of its rule fill them. */
export function withoutPadding(actual, expected) {
  if (Array.isArray(actual)) return actual.map((element, index) => withoutPadding(element, expected?.[index]));
  if (!actual || typeof actual !== "object" || !expected || typeof expected !== "object") return actual;
  const isPadding = (name, field) =>
    actual.type?.startsWith("R") && !(name in expected) && (field === null || field.length === 0);
  return Object.fromEntries(
    Object.entries(actual).flatMap(([name, field]) =>
      isPadding(name, field) ? [] : [[name, withoutPadding(field, expected[name])]],
    ),
  );
}
