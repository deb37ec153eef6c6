import { analyze, createParser } from "gramloom";
import { expect, test } from "vitest";
import { generateSql } from "../support/generators/sql-scripts.ts";
import { sqlGrammar, sqlNeedingTwoTokens, sqlWithConflict } from "../support/generators/sql-grammars.ts";

const { default: parser } = await createParser(sqlGrammar);

/** The text with square brackets around each node that holds other nodes, but for the outermost. */
function grouping(text, startRule) {
  const marks = Array.from({ length: text.length + 1 }, () => "");
  const visit = (node, isRoot) => {
    const children = Object.values(node)
      .flat()
      .filter((child) => child?.type);
    if (children.length && !isRoot) {
      marks[node.start] += "[";
      marks[node.end] += "]";
    }
    for (const child of children) visit(child, false);
  };
  visit(parser.parse(text, { startRule }), true);
  return marks.map((mark, index) => mark + (text[index] ?? "")).join("");
}

test("the grammar needs one token of lookahead and earns no warning", () => {
  expect(analyze(sqlGrammar)).toMatchObject({ ok: true, lookahead: 1, diagnostics: [] });
});

test.each([
  "a or [b and [not [c = [1 + [2 * [-3]]]]]]",
  "[a - b] - c",
  "[a between [1 + 1] and 5] and b",
  "[a NOT BETWEEN 1 AND 2] Or [b Not In (1, 2)]",
  "not [[a || b] is not null]",
  "[case [when [a > 0] then 1] end] + 1",
])("operators group as in %s", (expected) => {
  expect(grouping(expected.replace(/[[\]]/g, ""), "Expr")).toBe(expected);
});

test("joins group to the left, and INTERSECT binds tighter than UNION", () => {
  const query = (text) => parser.parse(text, { startRule: "Query" }).body;
  expect(query("select * from a left outer join b using (id) cross join s.c x").from).toMatchObject([
    {
      kind: "cross",
      left: { kind: "left", left: { name: "a" }, right: { name: "b" }, using: ["id"], on: null },
      right: { schema: "s", name: "c", alias: "x" },
    },
  ]);
  expect(query("select 1 union all select 2 intersect (select 3 limit 1)")).toMatchObject({
    operator: "union",
    all: "all",
    right: { operator: "intersect", right: { type: "Query", limit: { text: "1" } } },
  });
});

test("subqueries stand as values, in IN and as tables", () => {
  const text = "select ((select 1)), t.* from (select 2) t where x not in (select 3) and exists (select 4)";
  expect(parser.parse(text).statements[0].body).toMatchObject({
    columns: [{ value: { type: "Subquery" } }, { type: "AllColumns", table: "t" }],
    from: [{ type: "DerivedTable", alias: "t" }],
    where: { left: { type: "In", not: "not", query: { type: "Query" }, list: null }, right: { type: "Exists" } },
  });
});

test("soft keywords, quoted keywords and words that begin with a keyword are names", () => {
  const { body, orderBy } = parser.parse('select first, selection "from" order by nulls nulls first').statements[0];
  expect(body.columns).toMatchObject([{ value: { name: "first" } }, { value: { name: "selection" }, alias: "from" }]);
  expect(orderBy).toMatchObject([{ value: { name: "nulls" }, nulls: "first" }]);
});

test.each([
  ["select a from where", "where", ['"("', "QuotedWord", "Word"]],
  ["select a is not 1", "1", ['"null"']],
  ["select a not null", "null", ['"between"', '"in"', '"like"']],
  ["select a < b < c", "<", expect.not.arrayContaining(['"<"'])],
])("%s fails at %s", (text, found, expected) => {
  expect(() => parser.parse(text)).toThrow(
    expect.objectContaining({ offset: text.lastIndexOf(found), found, expected }),
  );
});

test("generated scripts parse, to the same trees where the grammar needs a second token", async () => {
  const { text, statements } = generateSql(100_000, 7);
  const tree = parser.parse(text);
  expect(tree.statements).toHaveLength(statements);
  expect(analyze(sqlNeedingTwoTokens).lookahead).toBe(2);
  const { default: other } = await createParser(sqlNeedingTwoTokens);
  expect(JSON.stringify(other.parse(text)) === JSON.stringify(tree)).toBe(true);
});

test.each(Object.entries(sqlWithConflict))("a planted conflict comes with samples: %s", (_, source) => {
  const { conflicts } = analyze(source);
  expect(conflicts).not.toEqual([]);
  for (const { inputs } of conflicts) expect(inputs).not.toContain("");
});
