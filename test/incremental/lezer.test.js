// gramloom/lezer against the contract of @lezer/common's `Parser`.
import { NodeProp, parseMixed, TreeFragment } from "@lezer/common";
import { parser as javascript } from "@lezer/javascript";
import { createParser } from "gramloom";
import { lezerParser } from "gramloom/lezer";
import { describe, expect, test } from "vitest";
import { randomFrom } from "../support/random.ts";
import { nodesOf, subtreesOf } from "../support/reparsing.js";

const source = String.raw`skip Space = /\s+/; skip Comment = /#.*/; word Name = /[a-z]+/; token Num = /\d+/; soft "of";
  token Code = /<%[^%]*%>/; token Text = /"[^"]*"/;
  Script = Statement*;
  Statement = "let" name:Name "of"? "=" value:Value ";" -> Let | "{" Statement* "}" -> Block | Code;
  Value = Sum | Text;
  Sum = Sum "+" Atom | Atom;
  Atom = Num | Name | "(" Value ")";`;
const module = await createParser(source);
const parser = lezerParser(module);
const printed = (tree) => String(tree);
const statements = (count) => Array.from({ length: count }, (_, index) => `let a = ${index} + b;\n`).join("");

function finish(parse) {
  for (let slices = 1; ; slices++) {
    const tree = parse.advance();
    if (tree) return { tree, slices };
  }
}

/** Gives the new text and tree, and how many characters the parser asked for. */
function reparse(own, text, tree, from, to, inserted) {
  const after = text.slice(0, from) + inserted + text.slice(to);
  const change = { fromA: from, toA: to, fromB: from, toB: from + inserted.length };
  let read = 0;
  const input = {
    length: after.length,
    chunk: (at) => after.slice(at, at + 100),
    read: (start, end) => ((read += end - start), after.slice(start, end)),
  };
  return { text: after, tree: own.parse(input, TreeFragment.applyChanges(TreeFragment.addTree(tree), [change])), read };
}

describe.each(["auto", "compact", "graph", "earley"])("on %s", async (engine) => {
  const own = await createParser(source, { engine });
  const shown = (text, options) => printed(lezerParser(own, options).parse(text));

  test("the tree has comments and flat lists, and no node that only passes another on", () => {
    expect(shown("# a\nlet of of = 1 + # b\n of + (2);\n")).toBe(
      'Script(Comment,Let(let,Name,of,"=",Sum(Atom(Num),"+",Comment,Atom(Name),"+",Atom("(",Atom(Num),")")),";"))',
    );
    expect(shown('let a = "";')).toBe('Script(Let(let,Name,"=",Value(Text),";"))');
    expect(shown("let a = 1;", { keep: ["Value"] })).toBe('Script(Let(let,Name,"=",Value(Atom(Num)),";"))');
    expect([shown(""), shown("\uFEFF ")]).toEqual(["Script", "Script"]);
  });

  test("what is missing is an empty error node, and what is dropped lies in one", () => {
    expect(shown("{ let a = 1")).toBe('Script(Block("{",Let(let,Name,"=",Atom(Num),⚠),⚠))');
    const block = 'Block("{","}")';
    expect(shown("{} ) {} {}")).toBe(`Script(${block},⚠(")"),${block},${block})`);
    expect(shown("{} {} ;")).toBe(`Script(${block},${block},⚠(";"))`);
  });
});

test.each(["auto", "compact"])(
  "on %s, the text after a mistake is parsed as before, whatever the rules' form",
  async (engine) => {
    const item = 'skip Space = / +/; Item = "a" ";" | "{" Top "}";';
    for (const top of ["Item*", '"h" Item*', "Items; Items = Item*", "Item Top | ()", "Item Top | Item", "Item"]) {
      const own = lezerParser(await createParser(`Top = ${top}; ${item}`, { engine }));
      const tree = printed(own.parse(`${top.includes("h") ? "h }" : "a ; }"} a ; a ; ; a ; a ;`));
      expect(tree.match(/Item\(a,";"\)/g).length, `${top} ${tree}`).toBe(top.includes("h") ? 4 : 5);
    }
  },
);

test("types carry Lezer's props", () => {
  const typeOf = (name) => parser.nodeSet.types.find((type) => type.name === name);
  expect([typeOf("Script").isTop, typeOf("Comment").isSkipped, typeOf("⚠").isError]).toEqual([true, true, true]);
  expect([typeOf("{").prop(NodeProp.closedBy), typeOf(")").prop(NodeProp.openedBy)]).toEqual([["}"], ["("]]);
  const grouped = parser.configure({ props: [NodeProp.group.add({ "Let Block": ["Statement"] })] });
  expect(grouped.parse("{} let a = 1;").topNode.getChildren("Statement").length).toBe(2);
});

test("a long text is parsed in slices, between which the module may parse others", () => {
  const text = statements(20_000);
  const parse = parser.startParse(text);
  const reached = [];
  let tree;
  while (!(tree = parse.advance())) {
    reached.push(parse.parsedPos);
    expect(module.default.parse("let a = 1;")).toHaveLength(1);
  }
  expect(Math.max(...reached.map((at, index) => at - (reached[index - 1] ?? 0)))).toBeLessThan(20_000);
  expect([tree.length, tree.topNode.getChildren("Let").length]).toEqual([text.length, 20_000]);
});

test("a stopped parse closes its nodes without errors, and the next goes on from it", () => {
  const text = `{${statements(5000)}}`;
  const parse = parser.startParse(text);
  parse.stopAt(30_000);
  expect(() => parse.stopAt(40_000)).toThrow(RangeError);
  const { tree } = finish(parse);
  expect([parse.stoppedAt, tree.length >= 30_000 && tree.length < 30_010]).toEqual([30_000, true]);
  expect(printed(tree)).toMatch(/^Script\(Block\([^⚠]*$/);
  const whole = parser.parse(text, TreeFragment.addTree(tree, [], true));
  expect(printed(whole)).toBe(printed(parser.parse(text)));
  expect([...subtreesOf(whole)].filter((own) => subtreesOf(tree).has(own)).length).toBeGreaterThan(20);
});

test.each([
  ["a repetition", (text) => text],
  ["nested blocks", (text) => `{ let a = 1; {${text}} }`],
  ["an unclosed block", (text) => `{${text}`],
  ["a text with a mistake", (text) => `let ( ${text} let = ;`],
  ["a left-recursive rule", (text) => `let a = 1${text.replace(/let a =|;/g, " + 1 +").replaceAll("+\n +", "+")} 1;`],
])("edits to %s cost as little after many as at first, and leave the tree as small", (_, shape) => {
  const random = randomFrom(1);
  let text = shape(statements(20_000));
  let tree = parser.parse(text);
  const size = subtreesOf(tree).size;
  let most = 0;
  for (let count = 0; count < 300; count++) {
    const at = text.indexOf(" b", random(text.length - 100)) + 1;
    let read;
    ({ text, tree, read } = reparse(parser, text, tree, at, at, count % 2 ? "b + " : "b"));
    most = Math.max(most, read);
  }
  const depthOf = ({ children = [] }) => 1 + Math.max(0, ...children.map(depthOf));
  expect([most < 50_000, depthOf(tree) < 12, subtreesOf(tree).size < 1.1 * size]).toEqual([true, true, true]);
  expect(printed(tree) === printed(parser.parse(text))).toBe(true);
});

test("tokens that are longer than a window or a buffer, and nesting deeper than the call stack", () => {
  const long = `${statements(500)}let a = "${"x".repeat(100_000)}";${statements(500)}`;
  const at = long.indexOf("xx") + 50_000;
  const { text, tree } = reparse(parser, long, parser.parse(long), at, at, "y");
  expect(nodesOf(tree)).toEqual(nodesOf(parser.parse(text)));
  expect(tree.resolve(at)).toMatchObject({ name: "Text", from: text.indexOf('"'), to: text.lastIndexOf('"') + 1 });
  for (const closers of [20_000, 0]) {
    const deep = printed(parser.parse("{".repeat(20_000) + "}".repeat(closers)));
    expect([deep.split('"{"').length - 1, deep.includes("⚠")]).toEqual([20_000, !closers]);
  }
});

test("a pattern may look further around than the text that is at hand", async () => {
  const own = lezerParser(
    await createParser(
      String.raw`skip Space = / /; token Last = /x(?<=#[a-z ]*)(?=[a-z ]*!)/; token Name = /[a-z]/; Names = (Last | Name | "#" | "!")*;`,
    ),
  );
  const far = "a ".repeat(10_000);
  let text = `${far}#${far}x ${far}!${far}`;
  let tree = own.parse(text);
  const [hash, bang] = [text.indexOf("#"), text.indexOf("!")];
  const seen = [
    [hash, "!"],
    [hash, "#"],
    [bang, "#"],
    [bang, "!"],
    [text.indexOf("x") + 2, "b"],
  ].map(([at, mark]) => {
    ({ text, tree } = reparse(own, text, tree, at, at + 1, mark));
    return tree.resolve(text.indexOf("x"), 1).name;
  });
  expect(seen).toEqual(["Name", "Last", "Name", "Last", "Last"]);
});

test("an external scanner that gives empty tokens without end leaves an error", async () => {
  const own = await createParser('external token Empty = ((_: string, at: number) => at); Top = (Empty | "a")*;');
  expect(nodesOf(lezerParser(own).parse("aa")).children).toEqual([{ name: "⚠", from: 0, to: 2 }]);
});

test("ranges are read as one text, and a token may span a gap", () => {
  const text = "??le??t a = 1;??let b = 2;??";
  const ranges = [2, 6, 16].map((from, index) => ({ from, to: [4, 14, 26][index] }));
  const { children, to } = nodesOf(parser.parse(text, [], ranges));
  expect([to, ...children.map(({ name, from, to: end }) => [name, from, end])]).toEqual([
    24,
    ["Let", 0, 12],
    ["Let", 14, 24],
  ]);
});

test("the fragments of another parser are passed over", async () => {
  const text = statements(500);
  const other = lezerParser(await createParser(source.replace("-> Let", "-> Other")));
  expect(printed(parser.parse(text, TreeFragment.addTree(other.parse(text))))).toBe(printed(parser.parse(text)));
});

describe("with parseMixed", () => {
  const overlay = ({ from, to }, margin) => [{ from: from + margin, to: to - margin }];
  const outer = parser.configure({
    wrap: parseMixed((node) => (node.name === "Code" ? { parser: javascript, overlay: overlay(node, 2) } : null)),
  });
  // The text of a template, without its substitutions.
  const inner = javascript.configure({
    wrap: parseMixed(({ name, node }) => {
      if (name !== "TemplateString") return null;
      const ends = [
        node.from + 1,
        ...node.getChildren("Interpolation").flatMap(({ from, to }) => [from, to]),
        node.to - 1,
      ];
      return { parser, overlay: ends.flatMap((from, index) => (index % 2 ? [] : { from, to: ends[index + 1] })) };
    }),
  });
  const cases = [
    ["the outer language", outer, `${statements(300)}<% f(b) %>`.repeat(5), "f(b", "VariableName"],
    ["the inner language", inner, `f(\`${`${statements(300)}let z\${x} = b;`.repeat(5)}\`)`, "} = b", "Name"],
  ];

  test.each(cases)("as %s, edits give the tree of a fresh parse", (_, mixed, first, probe, name) => {
    const random = randomFrom(2);
    const innermost = (tree, text) =>
      [...text.matchAll(/\bb+\b|\d+/g)].map(({ index }) => {
        const node = tree.resolveInner(index, 1);
        return `${node.parent.name} ${node.name} ${node.from} ${node.to}`;
      });
    let [text, tree] = [first, mixed.parse(first)];
    expect(tree.resolveInner(text.lastIndexOf(probe) + probe.length, -1).name).toBe(name);
    for (let count = 0; count < 12; count++) {
      const at =
        count % 2 ? text.indexOf(probe, random(text.length / 2)) + probe.length : text.indexOf("b;", random(20_000));
      let read;
      ({ text, tree, read } = reparse(mixed, text, tree, at, at, "b"));
      expect(read).toBeLessThan(text.length);
    }
    expect(innermost(tree, text)).toEqual(innermost(mixed.parse(text), text));
  });
});

test("wrong arguments are refused at once", async () => {
  expect(() => lezerParser(module.default)).toThrow(/whole module/);
  expect(() => lezerParser(module, { startRule: "Other" })).toThrow(/startRule/);
  expect(() => lezerParser(module, { bufferLength: 0 })).toThrow(RangeError);
  expect(() => lezerParser({ ...module, incremental: undefined })).toThrow(/another version/);
  const lexed = await createParser("lexer (() => []); token A; Top = A*;");
  expect(() => lezerParser(lexed)).toThrow(/lexer of its own/);
});
