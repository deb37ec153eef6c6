import fc from "fast-check";
import { analyze, compile, createParser } from "gramloom";
import { describe, expect, test } from "vitest";
import { analyzeValid, outcomeOf } from "../support/agreement.js";
import { bnfGrammars, extendedGrammars, operatorGrammars, twinGrammars } from "../support/generators/grammars.js";
import { lexicons } from "../support/generators/lexicons.js";
import { textOf } from "../support/generators/notation.js";
import { randomFrom } from "../support/random.ts";
import { forAll } from "../support/runs.js";
import { textsFor } from "../support/generators/texts.js";

const engines = ["auto", "descent", "lr", "compact", "elr", "graph", "earley"];
const nodesOf = (tree) => [tree, ...(tree.children ?? []).flatMap(nodesOf)];
const outline = (tree, text) =>
  tree.children
    ? `${tree.type}(${tree.children.flatMap((child) => (child.type === "Space" ? [] : outline(child, text))).join(" ")})`
    : text.slice(tree.start, tree.end) || tree.type;

/** Each node's children follow each other and fill it, and the root fills the text. */
function expectTiling(tree, text) {
  expect([tree.start, tree.end], JSON.stringify(text)).toEqual([0, text.length]);
  const gaps = nodesOf(tree).filter(
    ({ start, end, children }) =>
      children && children.reduce((at, child) => (child.start === at ? child.end : NaN), start) !== end,
  );
  expect(gaps, JSON.stringify(text)).toEqual([]);
}

function expectInOrder(errors, text) {
  const offsets = errors.map(({ offset }) => offset);
  expect(offsets, JSON.stringify(text)).toEqual([...new Set(offsets)].sort((a, b) => a - b));
}

function randomText(random, pieces, most) {
  return Array.from({ length: random(most) }, () => pieces[random(pieces.length)]).join("");
}

test("recover tiles any text, with no error exactly when it is in the language, and all engines make one tree", async () => {
  const grammars = fc.oneof(extendedGrammars({ marks: true }), bnfGrammars(), twinGrammars(), operatorGrammars());
  const seen = await forAll(fc.tuple(grammars, fc.constantFrom(...engines)), 150, async ([grammar, engine]) => {
    if (!analyzeValid(grammar, { engine })?.ok) return "refused";
    const [module, general] = await Promise.all(
      [engine, "earley"].map((own) => createParser(grammar.source, { engine: own })),
    );
    const random = randomFrom(grammar.source);
    const noise = Array.from({ length: 4 }, () => [...randomText(random, "abcdefgz?", 14)]);
    return [...textsFor(grammar, 6), ...noise].map((tokens) => {
      const text = textOf(tokens);
      const { error } = outcomeOf(module, tokens);
      const { tree, errors } = module.recover(text);
      expectTiling(tree, text);
      expect(tree.type, text).not.toBe("$Error");
      expect(
        nodesOf(tree).some(({ type }) => type === "$Error"),
        text,
      ).toBe(errors.length > 0);
      if (error?.code === "ambiguous") return "ambiguous";
      expect([errors[0]?.offset, errors[0]?.found, errors[0]?.expected], text).toEqual([
        error?.offset,
        error?.found,
        error?.expected,
      ]);
      if (error) expect(module.complete(text.slice(0, error.offset))).toEqual(error.expected);
      else for (const other of [module, general]) expect(other.parseTree(text)).toEqual(tree);
      return error ? "wrong" : "right";
    });
  });
  for (const kind of ["wrong", "right"]) expect(seen[kind], kind).toBeGreaterThan(80);
});

test("the same holds where tokens and skips compete for the text", async () => {
  const seen = await forAll(fc.tuple(lexicons(), fc.constantFrom(...engines)), 80, async ([{ source }, engine]) => {
    if (!analyze(source, { engine }).ok) return "refused";
    const { default: parser, recover } = await createParser(source, { engine });
    const random = randomFrom(source);
    return Array.from({ length: 15 }, () => {
      const text = randomText(random, ["a", "b", "ab", "B", "-", ">", " ", "😀"], 8);
      const { tree, errors } = recover(text);
      expectTiling(tree, text);
      if (errors.length)
        expect(() => parser.parse(text)).toThrow(expect.objectContaining({ offset: errors[0].offset }));
      else parser.parse(text);
      return errors.length ? "wrong" : "right";
    });
  });
  for (const kind of ["wrong", "right"]) expect(seen[kind], kind).toBeGreaterThan(40);
});

const blocks = String.raw`skip Space = /\s+/; skip Comment = /#.*/; word Name = /[a-z]+/; soft "with";
  layout Newline = newline outside "(" ")"; layout Indent = indent; layout Dedent = dedent;
  File = Stmt*;
  Stmt = "if" Expr ":" Newline Indent Stmt+ Dedent -> If | "say" "with"? Expr Newline -> Say;
  Expr = "(" list<Item, ","> ")" -> Tuple;
  Item = Name | Expr;`;

describe.each(["auto", "graph", "earley"])("with layout, on %s", (engine) => {
  const loading = createParser(blocks, { engine });

  test.each([
    ["if (a):\n  say (b\n  say (c)\nsay (d)", 'inserting ")" at 2:9', 3],
    ["(a):\n  say (b)\n  say (c)\nsay (d)", 'inserting "if" at 1:1', 3],
    ["say (a)\n   say (b)\n   say (c)\nsay (d)", "dropping a line end or an indentation", 4],
    ["if (a):\n    say (b)\n  say (c)\n  say (d)\nsay (e)", "dropping a line end or an indentation", 4],
    ["say (a $$$ )\nsay (b)", 'dropping "$$$" at 1:8', 2],
    ["if (a):\n  if (((b", 'inserting ")" ")" ")" ":" Newline Indent "say" "(" …', 1],
  ])("%j is one mistake", async (text, repair, says) => {
    const { tree, errors } = (await loading).recover(text);
    expect(errors.map(({ message }) => message.split("\n")[0])).toEqual([
      expect.stringContaining(`Repaired by ${repair}`),
    ]);
    expect(nodesOf(tree).filter(({ type }) => type === "Say")).toHaveLength(says);
    expectTiling(tree, text);
  });

  test("any text is tiled", async () => {
    const { recover } = await loading;
    const random = randomFrom(engine);
    for (let count = 0; count < 150; count++) {
      const text = randomText(
        random,
        ["if ", "say ", "(a)", "(", ")", ",", ":", "\n", "\n  ", "\n ", "\n\t", "#c", "?", "\uFEFF"],
        16,
      );
      const { tree, errors } = recover(text);
      expectTiling(tree, text);
      expect(tree.type, JSON.stringify(text)).toBe("File");
      expectInOrder(errors, text);
    }
  });

  test.each([
    ["say (a)\n  ", ['"if"', '"say"', "end of input"]],
    ["if (a):\n  say (b)\n  ", ['"if"', '"say"', "Dedent", "end of input"]],
    ["if (a):\n  say (b)\n ", ['"if"', '"say"', "Dedent", "end of input"]],
    ["if (a):\n  say (b)\n", ['"if"', '"say"', "end of input"]],
    ["if (a):\n", ["Indent"]],
    ["say (\n  ", ['"("', '")"', "Name"]],
  ])("completion on the blank last line of %j", async (text, expected) => {
    const { complete } = await loading;
    expect([complete(text), complete(`say ) (a)\n${text}`, { recover: true })]).toEqual([expected, expected]);
  });

  test("the tree, the tokens and completion", async () => {
    const { parseTree, tokenize, complete } = await loading;
    const text = "if (a): # why\n  say with (with)\n";
    expect(outline(parseTree(text), text)).toBe(
      "File(If(if Tuple(( Item(a) )) : Newline Indent # why Say(say with Tuple(( Item(with) )) Newline) Dedent))",
    );
    expect(
      tokenize("say with (with) ?#").flatMap(({ type, kind }) => (type === "Space" ? [] : `${kind} ${type}`)),
    ).toEqual([
      'keyword "say"',
      'keyword "with"',
      'literal "("',
      "word Name",
      'literal ")"',
      "unknown $Text",
      "skip Comment",
    ]);
    expect([complete("if (a)"), complete("if (a):"), complete("if (a):\n  ")]).toEqual([
      ['":"'],
      ["Newline"],
      ['"if"', '"say"'],
    ]);
    expect([complete("say ) (a)\nsay "), complete("say ) (a)\nsay ", { recover: true })]).toEqual([
      [],
      ['"("', '"with"'],
    ]);
  });
});

test("recovery ends on long hostile text", async () => {
  const { recover } = await createParser(`skip Space = / /; S = V*; V = "[" V* "]" | "a" ":" V | "x";`);
  for (const text of [
    "[".repeat(20_000),
    "] x x x ".repeat(5_000),
    "a:".repeat(10_000) + "? a:a:".repeat(2_000),
    "?a".repeat(20_000),
  ]) {
    const { tree, errors } = recover(text);
    expect([tree.type, tree.end, errors.length > 0]).toEqual(["S", text.length, true]);
  }
});

test.each(["lr", "graph"])("%s gives up on many mistakes that each need a walk down a deep stack", async (engine) => {
  const { recover } = await createParser(`skip Space = / /; S = V*; V = "[" V* "]" | "a" ":" V | "x";`, { engine });
  const mistakes = (count) => recover("a:".repeat(20_000) + "? a:a:".repeat(count));
  // The last is that the text ends too soon.
  expect(mistakes(3).errors).toHaveLength(4);
  const { tree, errors } = mistakes(5_000);
  expect([tree.type, tree.end]).toEqual(["S", 70_000]);
  expect(errors.length).toBeLessThan(1_000);
  expect(errors.at(-1).message).toContain('replacing "? a:a:? a:a:');
});

test("walk visits nodes in the order of the text, through arrays and groups, and can skip", async () => {
  const source = `token N = /\\d/; S = (late:P "," early:P | early:P ";" late:P) pairs:(k:P ":" v:P)*; P = "(" inner:P ")" -> Wrap | n:N -> constructor;`;
  const { default: parser, walk, parseTree } = await createParser(source);
  const log = [];
  walk(parser.parse("1;(2)3:4"), {
    constructor: ({ n }, parent) => log.push(`${n} in ${parent.type}`),
    Wrap: () => false,
    $leave: ({ type }) => type === "S" && log.push("done"),
  });
  expect(log).toEqual(["1 in S", "3 in S", "4 in S", "done"]);
  let count = 0;
  walk(parseTree(`${"(".repeat(50_000)}1${")".repeat(50_000)},2`), () => count++);
  expect(count).toBe(150_006);
});

test.each([{ forks: 2 }, { engine: "earley" }])(
  "an ambiguous text does not hang the exports, with %o",
  async (options) => {
    const { recover, parseTree, complete } = await createParser(`E = E "+" E | "n";`, options);
    const text = `${"n+".repeat(80)}n`;
    expect(recover(text).errors).toEqual([]);
    expect(complete(text)).toEqual(['"+"', "end of input"]);
    expect(() => parseTree(text)).toThrow(expect.objectContaining({ code: options.forks ? "limit" : "ambiguous" }));
  },
);

test.each(["lr", "earley"])("on %s, nodes that begin with an empty one leave skipped text outside", async (engine) => {
  const { parseTree } = await createParser(`skip Space = / /; List = () -> Nil | List "a";`, { engine });
  const starts = nodesOf(parseTree(" a a a")).flatMap(({ children, start }) => (children ? start : []));
  expect(starts).toEqual([0, 1, 1, 1]);
});

test("recover finishes a text only in ways that the levels allow", async () => {
  const { recover } = await createParser(`
    precedence { left loose; left tight; }
    A = "a" | "b" B %loose;
    B = "h" | A[loose] "b" %tight | A "e" A "e" A | "b" A %loose;`);
  expect(recover("bba").tree.type).toBe("A");
});

test("recover does not end a text where a restriction forbids it", async () => {
  const { recover } = await createParser(`L = "b" | L "f" "g" "h" !$eof | L "a";`);
  expect(recover("bfg?").tree.type).toBe("L");
});

test.each(engines)("on %s, a node that begins with an absent option leaves skipped text outside", async (engine) => {
  const { parseTree } = await createParser(`skip Space = / /; A = "p" B; B = ("e" "n"?)? "f";`, { engine });
  expect(parseTree("p f").children.at(-1)).toMatchObject({ type: "B", start: 2, end: 3 });
});

describe.each(engines)("on %s", (engine) => {
  const basics = String.raw`skip Space = /\s+/; word Name = /[a-z]+/; token Num = /\d+/;`;

  test("completion keeps what was typed after a mistake, however near", async () => {
    const { complete } = await createParser(`${basics} S = ("set" Name "to" Num ".")*;`, { engine });
    const typed = ["set", "b", "to", "2", "."];
    for (const mistake of ["set a to 1", "set a to 1..", "set a to .", "set to 1.", "set a to", "set a to 1. ?"]) {
      for (let count = 1; count <= typed.length; count++) {
        const rest = `${typed.slice(0, count).join(" ")} `;
        expect(complete(`${mistake} ${rest}`, { recover: true }), `${mistake} ${rest}`).toEqual(complete(rest));
      }
    }
  });

  test("a repair makes no error of a line end that was skipped", async () => {
    const { recover } = await createParser(
      String.raw`skip Space = /[ \n]/; token Break = /\n/; S = E (Break E)*; E = "n" | "(" E "," E "," E ")";`,
      { engine },
    );
    const { tree, errors } = recover("(\n");
    expect([outline(tree, "(\n"), errors.map(({ offset }) => offset)]).toEqual([
      "S(E(( E($Error()) $Error() E($Error()) $Error() E($Error()) $Error()))",
      [2],
    ]);
    const random = randomFrom(engine);
    for (let count = 0; count < 100; count++) {
      const text = randomText(random, "n(),\n\n ?", 10);
      expectInOrder(recover(text).errors, text);
    }
  });

  test("a soft keyword is a word wherever the parse takes it as one", async () => {
    const rules =
      engine === "descent"
        ? `S = "!" "get" Name | Name ("," Name)* "=" Name;`
        : `S = "!" "get" Name | Name ("," Name)* "=" Name | "get" "," "get" "?" | "get" Name;`;
    const { parseTree, tokenize } = await createParser(`${basics} soft "get"; ${rules}`, { engine });
    const kinds = (text) => tokenize(text).flatMap(({ kind }) => (/word/.test(kind) ? kind : []));
    expect(kinds("! get get")).toEqual(["keyword", "word"]);
    expect(kinds("get, get = get")).toEqual(["word", "word", "word"]);
    expect(kinds("get = ")).toEqual(["word"]);
    expect(parseTree("get=a").children.map(({ type }) => type)).toEqual(["Name", '"="', "Name"]);
    if (engine === "descent") return;
    expect([kinds("get, get ?"), kinds("get get")]).toEqual([
      ["keyword", "keyword"],
      ["keyword", "word"],
    ]);
  });
});

test("under earley, recovery does bounded work on a text with very many parses", async () => {
  const source = String.raw`skip Space = /\s+/; layout Eol = newline after "x"; S = "a" S S | S S | "x";`;
  // Each record of the chart is a step.
  const code = compile(source, { engine: "earley" }).code.replace(
    /function \$allocate\(.*\{/,
    (head) => `export let records = 0;\n${head} if (++records > 3e7) throw new Error("Too much work");`,
  );
  const module = await import(`data:text/javascript;base64,${Buffer.from(code).toString("base64")}`);
  const { tree, errors } = module.recover("a ".repeat(30));
  expect([tree.type, errors.map(({ offset }) => offset)]).toEqual(["S", [60]]);
  expect(module.records).toBeGreaterThan(0);
  expect(module.records).toBeLessThan(3e6);
  expect(module.recover("a x ? ".repeat(40)).tree.end).toBe(240);
});

test("of equal repairs, completion takes the one that leaves least open", async () => {
  const { complete } = await createParser(`skip Space = / /; word Name = /[a-z]+/;
    S = (E "=" E)*; E = Name ("(" list<(E ("=" E)?), ","> ")")?;`);
  expect(complete("a = f(b c = d ", { recover: true })).toEqual(['"("', "Name", "end of input"]);
});
