// Zimmerman, "Practical LR Parser Generation": the five needs that §1.4 lists, and the examples of §3.
import { analyze, createParser } from "gramloom";
import { expect, test } from "vitest";

const tokens = String.raw`skip Space = / +/; word Name = /[a-z]+/;`;
const analysisOf = (rules, options) => analyze(rules + tokens, { engine: "lr", ...options });

/** A function from a text to its value, or to "refused". */
async function parserOf(rules, options) {
  const { default: parser, ParseError } = await createParser(rules + tokens, { engine: "lr", ...options });
  return (text) => {
    try {
      return parser.parse(text);
    } catch (error) {
      if (error instanceof ParseError && error.code === "unexpected") return "refused";
      throw error;
    }
  };
}

test("§1.4: precedence is a constraint on the operands of E + E and E * E", async () => {
  const parse = await parserOf(`precedence { left sum; left product; }
    E = a:E "+" b:E %sum => ([a, "+", b]) | a:E "*" b:E %product => ([a, "*", b]) | Name;`);
  expect(parse("a + b * c * d + e")).toEqual([["a", "+", [["b", "*", "c"], "*", "d"]], "+", "e"]);
});

test("§1.4: an attribute keeps a function type from the end of a condition, as in `if * func () {}`", async () => {
  const rules = (condition) => `attribute closed; precedence { left sum; right prefix; }
    S = "if" @${condition} "{" "}";
    E = "func" "(" ")" => ("type")
      | "func" "(" ")" "{" "}" has closed => ("literal")
      | Name has closed
      | "*" e:E %prefix has closed if e => (["*", e])
      | a:E "+" b:E %sum has closed if b => ([a, "+", b]);`;
  expect(analysisOf(rules("E"), { lookahead: 1 }).ok).toBe(false);
  expect(analysisOf(rules("E[closed]"))).toMatchObject({ ok: true, lookahead: 1 });
  const parse = await parserOf(rules("E[closed]"));
  expect(["if * func () {}", "if * func () {} {}", "if func () + a {}", "if a + func () {}"].map(parse)).toEqual([
    "refused",
    ["*", "literal"],
    ["type", "+", "a"],
    "refused",
  ]);
});

test("§1.4: Field → *? E | E E has no conflict, though it has with a rule for the option", async () => {
  const rules = (star) => `Field = star:${star} e:E => ([star, e]) | a:E b:E => ([a, b]); E = Name | "(" @E ")";`;
  expect(analysisOf(`${rules("X")} X = "*" | ();`).conflicts).toMatchObject([{ kind: "shift/reduce" }]);
  expect(analysisOf(rules('"*"?'))).toMatchObject({ ok: true, lookahead: 1 });
  expect(["* a", "(a)", "((a)) b"].map(await parserOf(rules('"*"?')))).toEqual([
    ["*", "a"],
    [null, "a"],
    ["a", "b"],
  ]);
});

test("§1.4 and §3.7: the deferred branch Name := Expr | Expr = Expr is not LR(k), but XLR with two parses", async () => {
  const rules = `S = Path ":=" Expr | Expr "=" Expr;
    Path = n:Name => ("name " + n) | p:Path "." n:Name => (p + " " + n);
    Expr = n:Name => ("value " + n) | e:Expr "." n:Name => (e + " " + n);`;
  expect(analysisOf(rules, { lookahead: 8 }).ok).toBe(false);
  expect(analysisOf(rules, { forks: 2 })).toMatchObject({ ok: true, diagnostics: [] });
  const parse = await parserOf(rules, { forks: 2 });
  expect(["a.b.c := d", "a.b.c = d"].map((text) => parse(text).children)).toEqual([
    ["name a b c", ":=", "value d"],
    ["value a b c", "=", "value d"],
  ]);
});

test("§3.1 and §3.2: E → E [ E (, E)* ,? ] needs one token", async () => {
  const rules = `E = a:E "[" b:E c:("," @E)* ","? "]" => ([a, b, ...c]) | Name;`;
  expect(analysisOf(rules)).toMatchObject({ ok: true, lookahead: 1 });
  expect(["a[b]", "a[b, c, d,]", "a[b,][c[d]]", "a[,]"].map(await parserOf(rules))).toEqual([
    ["a", "b"],
    ["a", "b", "c", "d"],
    [
      ["a", "b"],
      ["c", "d"],
    ],
    "refused",
  ]);
});

test("§3.2: the automaton of S → (A | B) (C | D) (E | F) … grows linearly", () => {
  const choices = (count) => Array.from({ length: count }, (_, n) => `("a${n}" | "b${n}")`).join(" ");
  const [small, medium, large] = [10, 20, 30].map((count) => analysisOf(`S = ${choices(count)};`).states);
  expect(medium).toBeGreaterThan(small);
  expect(large - medium).toBe(medium - small);
});

test("§3.4: a conflict is traced to a shortest confusing input", () => {
  expect(analysisOf(`E = E "+" E | "(" E ")" | "1";`).conflicts).toEqual([
    { kind: "shift/reduce", inputs: ["1 + 1 + 1", "1 + 1 + 1"], ambiguous: true },
  ]);
});
