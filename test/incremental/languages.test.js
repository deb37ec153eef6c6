// Edits to real sources, and to texts whose tokens depend on what lies far away.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { createParser } from "gramloom";
import { lezerParser } from "gramloom/lezer";
import { describe, expect, test } from "vitest";
import { readSources } from "../support/languages/corpus.ts";
import { go } from "../support/languages/go.ts";
import { importExample } from "../support/languages/examples.ts";
import { python } from "../support/languages/python.ts";
import { randomFrom } from "../support/random.ts";
import { editAtRandom } from "../support/reparsing.js";
import { forAll } from "../support/runs.js";
import fc from "fast-check";

const noise = [
  "(",
  ")",
  "{",
  "}",
  "[",
  '"',
  "`",
  "'''",
  "/*",
  "*/",
  "//",
  "#",
  "\n",
  "\n  ",
  " ",
  "x",
  ",",
  ":",
  "/",
  "${",
];

/** Each run edits one of the texts: it types a character, deletes some, or moves a line. */
async function expectReparses(module, texts, runs) {
  const seen = await forAll(fc.noShrink(fc.nat()), runs, (seed) => {
    const random = randomFrom(String(seed));
    const pick = (choices) => choices[random(choices.length)];
    const pieces = pick(texts).split(/(?<=\n)/);
    const replacement = (line) => {
      const at = random(line.length + 1);
      const [before, after] = [line.slice(0, at), line.slice(at)];
      const renamed = line.replace(/[a-z]\b/, "$&x");
      return pick([
        before + pick(noise) + after,
        before + after.slice(1 + random(3)),
        "",
        line + line,
        pick(pieces),
        renamed,
      ]);
    };
    const parser = lezerParser(module, { bufferLength: pick([8, 64, 1024]) });
    return editAtRandom({ module, parser, pieces, replacement, random, rounds: 6 });
  });
  for (const kind of ["valid", "invalid", "reused"]) expect(seen[kind], kind).toBeGreaterThan(runs);
}

const isMedium = (text) => text.length > 6000 && text.length < 16_000;

describe.each([python, go])("$name", ({ name, grammar, files }) => {
  test("files of the library", { tags: name }, async () => {
    const module = await createParser(readFileSync(grammar, "utf8"), { filename: grammar });
    const texts = readSources(files(), 20).map(({ text }) => text);
    await expectReparses(module, texts.filter(isMedium), 8);
  });
});

test("JavaScript", async () => {
  const module = await importExample("javascript/javascript.grammar");
  const acorn = readFileSync(createRequire(import.meta.url).resolve("acorn"), "utf8");
  // Its methods, eight at a time, and the same with their semicolons left to be inserted.
  const methods = acorn.match(/^ {2}pp\S+ = function.*\n(?: {3}.*\n|\n)+ {2}};\n/gm);
  const texts = Array.from({ length: methods.length >> 3 }, (_, index) =>
    methods.slice(8 * index, 8 * index + 8).join(""),
  );
  await expectReparses(module, [...texts, ...texts.map((text) => text.replace(/;$/gm, ""))], 12);
});

const farReaching = {
  "nested comments by an external skip": [
    String.raw`skip Space = /\s+/; word Name = /[a-z]+/;
    external skip Comment = ((text: string, offset: number) => {
      if (!text.startsWith("(*", offset)) return -1;
      const marks = /\(\*|\*\)/g;
      marks.lastIndex = offset;
      for (let depth = 0, mark; (mark = marks.exec(text)); ) {
        depth += mark[0] === "(*" ? 1 : -1;
        if (depth === 0) return marks.lastIndex;
      }
    });
    Names = (Name | "(" | ")" | "*")*;`,
    ["*) ", "* ) "].map((last) => `(* a b c d e f g h i j k l m n o p ${last}`),
  ],
  "heredocs, which wait in the scanner's state": [
    String.raw`skip Space = /[ \n]/; word Name = /[a-z]+/; token Marker = /[A-Z]/;
    external token Opener = ((text: string, offset: number, waiting: string[] = []) => {
      const marker = /^<<([A-Z])/.exec(text.slice(offset, offset + 3))?.[1];
      return marker ? { end: offset + 3, state: [...waiting, marker] } : -1;
    });
    external token Body = ((text: string, offset: number, [marker, ...rest]: string[] = []) => {
      const last = marker && text[offset] === "\n" ? text.indexOf("\n" + marker + "\n", offset) : -1;
      return last < 0 ? -1 : { end: last + 2, state: rest };
    });
    Words = (Name | Opener | Body | Marker)*;`,
    ["a ", "bc d ", "e ", "f g ", "<<A ", "<<B ", "\n", "\nA\n", "\nB\n"],
  ],
  "a comment that is operators until it is closed": [
    String.raw`skip Space = /\s+/; skip Comment = /\/\*.*?\*\//s; word Name = /[a-z]+/; Names = (Name | "/" | "*")*;`,
    ["a ", "bc d ", "e\n", "f g ", "/* ", "*/ "],
  ],
  "a token that looks behind and ahead": [
    String.raw`skip Space = /\s+/; token Last = /(?<=#[a-z ]*)x(?=[a-z ]*!)/; token Name = /[a-z]/; Names = (Last | Name | "#" | "!" | "?")*;`,
    [..."#?"].flatMap((first) =>
      [..."!?"].map((last) => `${first} a b c d e f g h i j x a b c d e f g h i j ${last} `),
    ),
  ],
  "inserted semicolons, and a token that only some places have": [
    String.raw`skip Space = /\s+/; skip Comment = /#.*/; word Name = /[a-z]+/; token Pattern = /\/[a-z ]+\//; fallback End = $newline | &"}" | $eof;
    Lines = Line*; Line = Value (";" | End) | "{" Line* "}"; Value = Value "/" Atom | Atom; Atom = Name | Pattern;`,
    ["a\n", "b / c / d\n", "/ e /\n", "{ f; g }", "{ h\n i\n j\n }", "k;", "l # m\n"],
  ],
  "a token that is a candidate only in some of the places that a list can be in": [
    String.raw`skip Space = /\s+/; word Name = /[a-z]+/;
    Top = (Part | Name | "]")*; Part = "<" Items ">>" | "[" Items "]"; Items = (Name | ">")*;`,
    ["[ a b c d e f g >> h i j k ] ", "< a b c d e f g >> h i j k ] "],
  ],
  "indentation, with brackets": [
    String.raw`skip Space = /\s+/; skip Comment = /#.*/; word Name = /[a-z]+/;
    layout Newline = newline outside "(" ")"; layout Indent = indent; layout Dedent = dedent;
    Lines = Line*; Line = (Name | "(" Name* ")")+ Newline Block?; Block = Indent Line+ Dedent;`,
    ["a b\n", "c\n  d\n  e\n", "f\n  g\n    h # i\n", "  j\n", "(k\n l)\n", "# m\n"],
  ],
};

describe.each(["auto", "compact"])("on %s", (engine) => {
  test.each(Object.entries(farReaching))("%s", async (_, [source, choices]) => {
    const module = await createParser(source, { engine });
    const seen = await forAll(fc.noShrink(fc.nat()), 6, (seed) => {
      const random = randomFrom(String(seed));
      const pick = () => choices[random(choices.length)];
      const pieces = [choices[0], ...Array.from({ length: 30 }, pick)];
      const replacement = (piece) => (random(4) ? pick() : piece.slice(1));
      const parser = lezerParser(module, { bufferLength: 1 + random(8) });
      return editAtRandom({ module, parser, pieces, replacement, random, rounds: 10 });
    });
    expect(seen.reused).toBeGreaterThan(20);
  });
});
