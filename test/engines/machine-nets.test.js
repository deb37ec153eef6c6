// The limits of the engines that work on machine nets: descent, mixed mode, Earley and general rules.
import { execFileSync } from "node:child_process";
import { analyze, compile, createParser } from "gramloom";
import { describe, expect, test } from "vitest";

const engines = ["auto", "descent", "lr", "recur", "compact", "elr", "graph", "earley"];
const parserOf = async (source, engine) => (await createParser(source, { engine })).default;
const errorOf = (work) => {
  try {
    return work();
  } catch (error) {
    return error;
  }
};

describe("depth", () => {
  const brackets = `V = "[" n:V "]" => (n + 1) | "x" => (0);`;
  const nested = (depth) => `${"[".repeat(depth)}x${"]".repeat(depth)}`;

  test.each(engines)("%s takes 1,000 brackets through a chain of 30 rules", async (engine) => {
    const chain = Array.from({ length: 30 }, (_, n) => `R${n} = @R${n + 1} "${n};"?;`).join("\n");
    const { parse } = await parserOf(`${chain} R30 = "[" n:R0 "]" => (n + 1) | "x" => (0);`, engine);
    expect(parse(nested(1000))).toBe(1000);
    expect(errorOf(() => parse(nested(1000), { maxDepth: 500 })).code).toBe("limit");
  });

  test.each(engines)("%s counts nesting against maxDepth, and not the length of a list", async (engine) => {
    const { parse } = await parserOf(`L = V*; ${brackets}`, engine);
    expect(parse("[x]".repeat(500), { maxDepth: 20 })).toHaveLength(500);
    expect(errorOf(() => parse(nested(30), { maxDepth: 20 })).code).toBe("limit");
  });

  test("descent turns a stack overflow into the error limit, unless an action caused it", async () => {
    const { parse } = await parserOf(`V = "[" V "]" | "x" | "o" => ((function f() { f(); })());`, "descent");
    expect(errorOf(() => parse(nested(1e6))).code).toBe("limit");
    expect(errorOf(() => parse("[o]"))).toBeInstanceOf(RangeError);
  });

  test.each(["auto", "compact", "elr", "graph", "earley"])(
    "%s takes a right-recursive list of any length",
    async (engine) => {
      // Where "x" can follow a list, the next token does not keep Earley from completing it at every step.
      const more = engine === "earley" ? '| "(" L "x"' : "";
      const { parse } = await parserOf(`S = L ${more}; L = "x" n:L? => (n + 1);`, engine);
      expect(parse("x".repeat(100_000), { maxSteps: 2_000_000 })).toBe(100_000);
    },
  );
});

describe("earley", () => {
  const sums = `skip Space = / +/; token Num = /\\d+/; S = list<E, ";">; E = E "+" E | "(" E ")" | Num;`;

  test("an ambiguous text shows its smallest ambiguous span, and both readings", async () => {
    const { parse } = await parserOf(sums, "earley");
    const { code, offset, message } = errorOf(() => parse("1; 2 + 3 + (4 + 5 + 6)"));
    expect([code, offset]).toEqual(["ambiguous", 12]);
    expect(message.split("\n").slice(3).sort()).toEqual([
      "  E(4 + 5) + E(6)",
      "  E(4) + E(5 + 6)",
      "It can be read as",
      "or as",
    ]);
  });

  test.each([
    ["an empty rule", `L = "x" n:L Mark => (n + 1) | "x" => (1); Mark = ();`],
    ["an action", `L = "x" n:L do {} => (n + 1) | "x" => (1);`],
    ["an option that the text leaves out", `L = "x" n:M ";"? => (n + 1) | "x" => (1); M = @L End; End = "!"*;`],
  ])("a right recursion that ends in %s takes linear work", async (_, rules) => {
    const { parse } = await parserOf(`S = L | "(" L "x"; ${rules}`, "earley");
    expect(parse("x".repeat(20_000), { maxSteps: 2_000_000 })).toBe(20_000);
  });

  test("two matches of one text are shown with their alternatives, be they empty or on a chain", async () => {
    const readings = async (source, text) => {
      const { parse } = await parserOf(source, "earley");
      return errorOf(() => parse(text))
        .message.split("\n")
        .slice(4)
        .sort();
    };
    expect(await readings(`S = "a" E "b"; E = F | G; F = (); G = ();`, "ab")).toEqual([
      "  F(), by alternative 1 of E",
      "  G(), by alternative 2 of E",
      "or as",
    ]);
    expect(await readings(`L = "x" L E | "y" | Y; Y = "y"; E = ();`, "xxxxy")).toEqual([
      "  Y(y), by alternative 3 of L",
      "  y, by alternative 2 of L",
      "or as",
    ]);
  });

  test("an action may parse again, after a parse has left its chart for reuse", async () => {
    const { parse } = await parserOf(`S = xs:X* => (xs.join("")); X = "a" | "b" => ($context("aa"));`, "earley");
    const again = (text) => parse(text, { context: again });
    expect([again("aaaa"), again("aba")]).toEqual(["aaaa", "aaaa"]);
  });

  test("a loop of parses that fail, nest or build trees keeps no chart but one", () => {
    const { code } = compile(`S = ("a" | "b" => ($context("a")))*;`, { engine: "earley" });
    const input = `${code}
      for (let round = 0; round < 200; round++) {
        try { $parse("x"); } catch {}
        $parseTree("a");
        $parse("a".repeat(2000) + "b", { context: $parse });
      }
      gc(), gc();
      console.log(process.memoryUsage().arrayBuffers);`;
    expect(Number(execFileSync(process.execPath, ["--expose-gc", "--input-type=module"], { input }))).toBeLessThan(3e6);
  });

  test("runaway work is the error limit, which the caller can move", async () => {
    const { parseAll } = await createParser(sums, { engine: "earley" });
    const text = Array(100).fill(1).join("+");
    expect(errorOf(() => parseAll(text, { maxSteps: 10_000 })).code).toBe("limit");
    expect(parseAll(text).next().done).toBe(false);
  });
});

describe("general rules", () => {
  const palindromes = `general P = "a" n:P "a" => (n + 2) | "b" n:P "b" => (n + 2) | "c" => (1);`;

  test.each([
    [`S = P "a"; ${palindromes}`, 'ends: "a" can follow it'],
    [`S = P "." | "a" "!"; ${palindromes}`, 'begins: something else can begin with "a"'],
    [`attribute odd; S = P[odd] "."; general P = "a" | "b" has odd;`, "cannot be seen from outside"],
  ])("%s is a conflict", (source, reason) => {
    expect(analyze(source).diagnostics).toMatchObject([{ code: "conflict", message: expect.stringContaining(reason) }]);
  });

  test("one works under lookahead, with tokens that only the context tells apart", async () => {
    const { parse } = await parserOf(
      `option lookahead = 4; S = (X "<" @G ">" "!" | Y "<" @G ">" "?" | ">>")*; X = "x"; Y = "x"; general G = "[" P "]" => ($text) | "<" "-"; ${palindromes}`,
      "lr",
    );
    expect(parse("x<[aca]>?>>x<[c]>!")).toEqual(["[aca]", ">>", "[c]"]);
  });
});

test.each(engines)("%s says which rule was certainly being parsed", async (engine) => {
  const source = `skip Space = /\\s+/; word Name = /\\w+/; P = S*; S = "let" Name ";" -> Let | "call" "(" list<Name, ","> ")" -> Call;`;
  const { parse } = await parserOf(source, engine);
  expect(errorOf(() => parse("let a;\n  call (a, b c")).message.split("\n")[0]).toBe(
    'input:2:14: Expected ")" or ",", but found "c" in Call, which began at 2:3',
  );
});

test("a module holds only the drivers that it uses", () => {
  const driversOf = (source, engine) =>
    [...compile(source, { engine }).code.matchAll(/^function \$run(\w+)/gm)].map(([, name]) => name).sort();
  const list = `L = "(" L* ")";`;
  expect(["auto", "lr", "elr", "earley"].map((engine) => driversOf(list, engine))).toEqual([
    ["Descent"],
    ["Lr"],
    ["Elr"],
    ["Earley"],
  ]);
  expect(driversOf(`S = ("let" E ";" | "{" S "}")*; E = "n" "+" E | "n";`)).toEqual(["Descent", "Lr"]);
  expect(driversOf(`S = ("let" E ";" | "{" S "}")*; E = E "+" "n" | "n";`)).toEqual(["Descent"]);
});

test("a rule that nothing may follow is left to plain LR, or refused if it is general", async () => {
  const { default: parser } = await createParser(`S = "b" T "d" | "e"; T = G? "a"; G = "c" G | "c" $eof;`);
  expect(parser.parse("bad").children[1].children).toEqual([null, "a"]);
  expect(analyze(`S = "b" G? "a";\ngeneral G = "c" !"a";`).diagnostics).toMatchObject([
    { code: "unproductive", line: 2, message: expect.stringContaining("G can never match") },
  ]);
});

test("mixed mode is not used where a token could follow the LR part or go on with it", async () => {
  const source = `S = ("x" @R "a" "c" | "q" | "(" S ")")* ; R = "a" => (0) | n:R "a" "b" => (n + 1);`;
  const [mixed, plain] = await Promise.all(["auto", "lr"].map((engine) => createParser(source, { engine })));
  for (const text of ["xaac", "xaababac"]) expect(mixed.default.parse(text)).toEqual(plain.default.parse(text));
});

test.each([
  ["u  a v", 1],
  ["\uFEFF  a v", 0],
])("an empty node at the start of a general rule sits after the token before it: %j", async (text, at) => {
  const source = `skip Space = / +/; S = "u"? @G "v"; general G = empty:(() -> Empty) "a" => (empty);`;
  expect((await createParser(source)).default.parse(text)).toEqual({ type: "Empty", start: at, end: at });
});

test.each(engines)(
  "on %s, a group's empty node moves into its holder though a later item is empty too",
  async (engine) => {
    const source = `skip Space = / /; Z = x:A "a"; A = l:(() -> Empty) "b" E => (l); E = e:"~"?;`;
    const { x } = (await createParser(source, { engine })).default.parse("  b a");
    expect(x).toEqual({ type: "Empty", start: 2, end: 2 });
  },
);

test("a general rule with two parses is ambiguous if the rest of the text is right, and else that is the error", async () => {
  const { default: parser } = await createParser(`S = "[" G "]" "a"; general G = G G | "a";`);
  expect(() => parser.parse("[aaa]a")).toThrow(expect.objectContaining({ code: "ambiguous", offset: 1 }));
  expect(() => parser.parse("[aaa]]")).toThrow(expect.objectContaining({ code: "unexpected", offset: 5 }));
});
