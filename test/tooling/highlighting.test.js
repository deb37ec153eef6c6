import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { createHighlighter } from "shiki";
import { globSync } from "tinyglobby";
import { afterAll, expect, test } from "vitest";
import { repository } from "../support/tooling/project.js";

const grammar = createRequire(import.meta.url)("gramloom/grammar.tmLanguage.json");
const shiki = await createHighlighter({ themes: ["github-light"], langs: ["typescript", grammar] });
afterAll(() => shiki.dispose());

/** Each piece of the text with its innermost scope. */
function scopesOf(text) {
  const options = { lang: "gramloom", theme: "github-light", includeExplanation: "scopeName", tokenizeTimeLimit: 0 };
  return shiki
    .codeToTokensBase(text, options)
    .flatMap((line) => line.flatMap(({ explanation = [] }) => explanation))
    .map(({ content, scopes }) => [content.trim(), scopes.at(-1).scopeName]);
}

function expectBackAtTop(text) {
  expect(scopesOf(`${text}\nLast = "z";`)).toContainEqual(["Last", "entity.name.function.rule.gramloom"]);
}

test.each([
  [
    'lexer ((text) => cut(text)); token Num, Big "big": number;',
    { lexer: "keyword.control", cut: "entity.name.function", Big: "entity.name.type.token", number: "support.type" },
  ],
  ["// a = b;\n/* c\nd */", { "// a = b;": "comment.line", d: "comment.block" }],
  [
    "immediate token Text = /[/;]{Digit}+\\//i;",
    {
      immediate: "storage.modifier",
      Text: "entity.name.type.token",
      "{Digit}": "entity.name.type.token",
      "\\/": "constant.character.escape",
      i: "keyword.other.flag",
    },
  ],
  [
    'token Num "a; number" = /\\d/; Pair<K> "one = other": K[] = K; attribute at "a place";',
    { "a; number": "string.quoted", "one = other": "string.quoted", "a place": "string.quoted" },
  ],
  [
    "precedence { left sum, left; }",
    { precedence: "keyword.control", left: "storage.modifier", sum: "constant.other.level" },
  ],
  [
    'option lookahead = 2; include "./a.grammar";',
    { lookahead: "variable.other.property", 2: "constant.numeric", include: "keyword.control" },
  ],
  [
    'flag In; extend A = [+In] B[-In] -> N { on: true, n: -1, s: ";" }; override immediate token T = "t";',
    {
      flag: "keyword.control",
      extend: "storage.modifier",
      "+": "keyword.operator",
      In: "constant.other.level",
      on: "variable.parameter.label",
      true: "constant.language",
      "-1": "constant.numeric",
      "override immediate": "storage.modifier",
      T: "entity.name.type.token",
    },
  ],
  ["extend precedence after sum { left product; }", { after: "keyword.control", product: "constant.other.level" }],
  ['import { f, type T } from "./f.ts";', { from: "keyword.control.from.ts" }],
  [
    "start Pair<K> = key:K ';\\''i list<K, \",\">? !$eof %sum -> Entry;",
    {
      start: "storage.modifier",
      Pair: "entity.name.function",
      K: "variable.parameter",
      key: "variable.parameter.label",
      i: "keyword.other.flag",
      list: "support.function",
      $eof: "constant.language",
      "%sum": "constant.other.level",
      Entry: "entity.name.type.node",
    },
  ],
  [
    "A: (n: number) => Map<string, 1> = B[sum] has closed if b;",
    {
      number: "support.type.primitive.ts",
      B: "variable.other.reference",
      sum: "constant.other.level",
      has: "keyword.control",
    },
  ],
  [
    "A has plain if x: number = x:B;",
    {
      has: "keyword.control",
      plain: "constant.other.level",
      number: "support.type.primitive.ts",
      B: "variable.other.reference",
    },
  ],
  [
    'A = "a" do { if (x) { y(); } } Next =>\n  (f(")", /[)]/, `${1};`)) | Other => { return "}"; };',
    {
      do: "keyword.control.gramloom",
      Next: "variable.other.reference",
      f: "entity.name.function.ts",
      Other: "variable.other.reference",
      return: "keyword.control.flow.ts",
    },
  ],
  [
    'token = start; start = "a"; import = "b";',
    { token: "entity.name.function.rule", import: "entity.name.function.rule" },
  ],
])("highlights %j", (text, expected) => {
  const pieces = scopesOf(text);
  for (const [piece, scope] of Object.entries(expected)) {
    expect(pieces.find(([content]) => content === piece)).toEqual([piece, expect.stringContaining(scope)]);
  }
  expectBackAtTop(text);
});

const grammars = globSync("{examples,packages}/**/*.grammar", { cwd: repository, ignore: "**/node_modules/**" });

test.each(grammars)("keeps its place through %s", (file) =>
  expectBackAtTop(readFileSync(join(repository, file), "utf8")),
);
