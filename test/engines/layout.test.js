import { analyze, compile, createParser } from "gramloom";
import { describe, expect, test } from "vitest";

const engines = ["auto", "descent", "lr", "recur", "compact", "elr", "graph", "earley"];
const parseWith = async (source, options) => (await createParser(source, options)).default.parse;
const errorOf = (parse, text) => {
  try {
    return parse(text);
  } catch (error) {
    return error;
  }
};

const blocks = (indent = "indent") => String.raw`
  skip Space = /\s+/; skip Comment = /#[^\r\n]*/; skip Joiner = /\\\r?\n/;
  word Name = /[a-z]+/; token Text = /"[^"]*"/;
  layout Newline = newline outside "(" ")" except Joiner;
  layout Indent = ${indent};
  layout Dedent = dedent;
  File = Line*;
  Line = words:Item+ (Newline | ":" body:Block) => (body ? [words.join(" "), body] : words.join(" "));
  Block = Newline Indent @Line+ Dedent;
  Item = Name | Text | "(" Name* ")" => ("()");
  start Whole = File; start Spans = Name ":" @Spanned Name Newline; Spanned = Newline Indent Name Newline Dedent -> Spanned;`;

describe.each(engines)("on %s", (engine) => {
  test("indentation makes blocks", async () => {
    const parse = await parseWith(blocks(), { engine });
    const tree = [["a", ["b c", ["d", ["e"]]]], "f"];
    for (const text of [
      "a:\n  b c\n  d:\n     e\nf\n",
      "\uFEFF\n  # lead\r\na: # note\r\n\tb \\\r\nc\r\n\r\n # odd\r\n\td:\r\n\t\te\r\nf",
      "a:\r b c\r d:\r  e\r\ff  \r  ",
    ])
      expect(parse(text), JSON.stringify(text)).toEqual(tree);
    expect(parse('a:\n  b (\nc\n     d) "\n"\n  e:\n    f')).toEqual([["a", ['b () "\n"', ["e", ["f"]]]]]);
    expect([parse(""), parse("\n  \n# nothing")]).toEqual([[], []]);
    expect(parse("a:\n\n  b \n\nc", { startRule: "Spans" })).toMatchObject({ start: 6, end: 7 });
  });

  test("wrong layout gets its place and its reason", async () => {
    const parse = await parseWith(blocks(), { engine });
    const headline = (text) => errorOf(parse, text).message.split("\n")[0];
    expect(headline("a:\n    b\n  c")).toBe(
      "input:3:3: This line is indented less than its block, but not as any block around it is",
    );
    expect(headline("a:\n\tb\n        c")).toBe(
      "input:3:9: This line's mix of tabs and spaces does not match that of its block",
    );
    expect(headline("a\n  b")).toBe('input:2:3: Expected "(", Name, Text or end of input, but found an indented line');
    expect(headline(" a")).toContain("input:1:2: ");
    expect(errorOf(parse, "a:\nb")).toMatchObject({ line: 2, column: 1, expected: ["Indent"], found: "b" });
    expect(errorOf(parse, "a (b\n")).toMatchObject({ offset: 5, found: null, expected: ['")"', "Name"] });
    expect((await parseWith(blocks("indent tabs 4"), { engine }))("a:\n\tb\n    c")).toEqual([["a", ["b", "c"]]]);
  });

  test("a line end counts only after the listed tokens", async () => {
    const source = String.raw`skip Space = /\s+/; skip Comment = /\/\*.*?\*\//s; word Name = /[a-z]+/; soft "say";
      layout End = newline after Name, ")";
      File = (@Sum (";" | End))*; Sum = list1<(Name | "(" @Sum ")" | "!" "say"), "+">;`;
    const parse = await parseWith(source, { engine });
    expect(parse("a +\n say\n\n(b); c /*\n*/ d")).toEqual([["a", "say"], [["b"]], ["c"], ["d"]]);
    expect(errorOf(parse, "(a  \n + b)").message).toMatch(
      /^input:1:5: Expected "\)" or "\+", but found the end of the line/,
    );
  });

  test("external scanners match what patterns cannot, with a state of their own", async () => {
    const source = String.raw`skip Space = /[ \n]/; word Name = /[a-z]+/;
      external skip Comment = ((text, at) => {
        for (let depth = 0, end = at; text[at] === "{" && end < text.length; end++)
          if (!(depth += +(text[end] === "{") - +(text[end] === "}"))) return end + 1;
      });
      external token Opener = ((text, at, waiting = []) => text.startsWith("<<", at) ? { end: at + 3, state: [...waiting, text[at + 2]] } : -1);
      external token Body = ((text, at, waiting = []) =>
        waiting.length && text[at] === "\n" ? { end: text.indexOf("\n" + waiting[0], at) + 2, state: waiting.slice(1) } : -1);
      Script = (Name | Opener | Body)*;`;
    const parse = await parseWith(source, { engine });
    expect(parse("cat <<A {x {y} z} <<B\none {\nA\ntwo\nB\nend")).toEqual([
      "cat",
      "<<A",
      "<<B",
      "\none {\nA",
      "\ntwo\nB",
      "end",
    ]);
    expect(errorOf(parse, "a {b {c}")).toMatchObject({ code: "unexpected", offset: 2 });
  });
});

test.each([{ engine: "lr" }, { engine: "graph" }, { lookahead: 1, forks: 2 }])(
  "reading ahead with %o leaves the scanner's state as it was",
  async (options) => {
    const source = String.raw`skip Space = /\s+/; layout Newline = newline; layout Indent = indent; layout Dedent = dedent;
    external token Tick = ((text, at, count = 0) => (text[at] === "'" ? { end: at + 1 + count, state: count + 1 } : null));
    File = (@A Tick Newline "x" Newline | @B Tick Newline Indent "x" Newline Dedent)*; A = "a" => ("A"); B = "a" => ("B");`;
    expect((await parseWith(source, options))("a '\n  x\na '1\nx\na '22\n x")).toEqual(["B", "A", "B"]);
  },
);

test("layout reaches into a general rule, and tokens that only the context tells apart", async () => {
  const source = String.raw`skip Space = /\s+/; layout Newline = newline; layout Indent = indent; layout Dedent = dedent;
    File = ("go" Newline Indent @P Dedent | @">>" Newline | "<" @Angle ">" Newline)*; Angle = "n" | "<" @Angle ">";
    general P = "a" Newline n:P "a" Newline => (n + 2) | "c" Newline => (1);`;
  for (const engine of ["descent", "lr"])
    expect((await parseWith(source, { engine }))("go\n a\n c\n a\n<<n>>\n>>\ngo\n   c")).toEqual([3, "n", ">>", 1]);
});

test("an external scanner cannot make the parser hang or misread", async () => {
  const parse = await parseWith(`external token Empty = ((text, at, state, end) => end ?? at); S = Empty* "x";`);
  expect(errorOf(parse, "x").code).toBe("limit");
  expect(() => parse("x", { context: 9 })).toThrow(TypeError);
});

test.each([
  [`layout N = newline; S = "a" N;`, "bad-reference", "no skip matches one"],
  [`skip W = /\\s/; layout I = indent; S = "a" I;`, "bad-reference", "layout Dedent = dedent"],
  [`skip W = /\\s/; layout N = newline after S; S = "a" N;`, "bad-reference", "Only a token"],
  [`skip W = /\\s/; layout N = newline; layout M = newline; S = M N;`, "duplicate-name", "one `newline`"],
  [`import { scan } from "./s.js"; external token T = scna; S = T;`, "undefined-name", "Did you mean scan?"],
])("%s is refused", (source, code, words) => {
  expect(analyze(source).diagnostics).toMatchObject([{ code, message: expect.stringContaining(words) }]);
});

test("the sample of a conflict is laid out", () => {
  const source = `skip W = /\\s+/; layout N = newline; layout I = indent; layout D = dedent; S = "if" N I (A | B) N D; A = "x"; B = "x";`;
  expect(analyze(source).conflicts[0].inputs).toEqual(["if\n  x", "if\n  x"]);
});

test("a grammar without layout has none of its code", () => {
  expect(compile(`skip W = /\\s+/; S = "a"*;`).code).not.toMatch(/\$(lineStart|solidEnd|indentation|scannerState)/);
});
