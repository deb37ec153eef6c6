// What the fixtures cannot show of flags and `option typeKey`.
import { analyze, compile, createParser, freePositions } from "gramloom";
import { expect, test } from "vitest";

const messagesOf = (source) => analyze(source).diagnostics.map(({ message }) => message.split("\n")[0]);

test("a conflict names a rule as it is written, and its flags only where they are the cause", () => {
  expect(messagesOf(`flag F; S = "a" E[+F] | E; E = E "+" E | [+F] "f" | "x";`)).toEqual([
    "The grammar is ambiguous: this operator of E has no level, so nothing says how it groups.",
  ]);
  expect(messagesOf(`flag F; S = X[+F] | X; X = "x" | [+F] "f";`)).toEqual([
    expect.stringMatching(/X\[[+-]F\] and X\[[+-]F\] can match the same text/),
  ]);
});

test("a rule is not copied for a flag that it cannot feel", () => {
  const codeOf = (rules) => compile(`flag F; ${rules} Y = X[+F] "y" Y?; X = [+F] "x" | "z";`).code;
  expect(codeOf(`S = "a" Y[+F] | "b" Y[-F];`)).toBe(codeOf(`S = "a" Y | "b" Y;`));
});

test("the copies of a rule share the states of the alternatives in which they do not differ", async () => {
  const phrases = Array.from({ length: 40 }, (_, index) => `"a${index}" "b${index}" "c${index % 7}" Name`);
  const rules = `skip Space = / +/; word Name = /[a-z]\\w*/; flag F, G; E = [+F] "f" | [+G] "g" | ${phrases.join(" | ")};`;
  const [one, four] = [`S = E[+F, +G];`, `S = E | "1" E[+F] | "2" E[+G] | "3" E[+F, +G];`].map((own) => own + rules);
  const cellsOf = (source) => Number(/\$table = .*Array\((\d+)\)/.exec(compile(source, { engine: "lr" }).code)[1]);
  expect(cellsOf(four)).toBeLessThan(1.2 * cellsOf(one));
  const { default: parser } = await createParser(four, { engine: "lr" });
  const texts = ["f", "1 f", "2 f", "3 f", "1 g", "2 g", "a9 b9 c2 x", "3 a9 b9 c2 x", "3 a9 b8 c2 x"];
  const parses = (text) => {
    try {
      parser.parse(text);
      return true;
    } catch {
      return false;
    }
  };
  expect(texts.filter(parses)).toEqual(["1 f", "3 f", "2 g", "a9 b9 c2 x", "3 a9 b9 c2 x"]);
});

test("flags that combine in too many ways are refused", () => {
  const names = Array.from({ length: 24 }, (_, index) => `F${index}`);
  const alternatives = names.map((name) => `"a" S[+${name}] | [+${name}] "b"`);
  expect(messagesOf(`flag ${names.join()}; S = ${alternatives.join(" | ")};`)).toEqual([
    "The flags that S can feel combine in too many ways.",
  ]);
});

test("free positions are listed once, for the alternatives as they are written", () => {
  const positions = freePositions(`flag F; S = X[+F] X; X = [+F] "a" | [-F] "b" "c";`);
  expect(positions.map(({ rule, free }) => `${rule} ${free.length}`)).toEqual(["S 3", "X 2", "X 3"]);
});

test.each(["descent", "lr", "recur", "compact", "elr", "graph", "earley"])(
  "on %s, editors know the type's key",
  async (engine) => {
    const module = await createParser(
      String.raw`option typeKey = kind; skip Space = / +/; skip Note = /#/; word Name = /[a-z]+/i;
    List = fields:Field*; Field = name:Name ":" type:Name;`,
      { engine },
    );
    const { value, comments } = module.parseWithComments("a: List # b: c");
    expect(comments).toMatchObject([
      { type: "Note", enclosing: value, preceding: { name: "a" }, following: { name: "b" } },
    ]);
    const seen = [];
    module.walk(value, { List: ({ kind }) => seen.push(kind), Field: ({ name }) => seen.push(name) });
    module.walk(module.parseTree("a: b"), { Field: ({ type }) => seen.push(type) });
    expect(seen).toEqual(["List", "a", "b", "Field"]);
  },
);
