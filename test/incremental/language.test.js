// What `grammarSupport` reads from a grammar without annotations, on editor states.
import { CompletionContext } from "@codemirror/autocomplete";
import { insertNewlineAndIndent, toggleComment } from "@codemirror/commands";
import {
  ensureSyntaxTree,
  foldable,
  foldNodeProp,
  indentNodeProp,
  indentOnInput,
  indentRange,
  LanguageSupport,
  matchBrackets,
} from "@codemirror/language";
import { EditorState } from "@codemirror/state";
import { parseMixed } from "@lezer/common";
import { classHighlighter, highlightTree, tags } from "@lezer/highlight";
import { createParser } from "gramloom";
import { grammarSupport } from "gramloom/codemirror";
import { describe, expect, test } from "vitest";

const script = await createParser(String.raw`
  skip Space = /\s+/; skip Line = /--(?!\[).*/; skip Long = /--\[\[.*?\]\]/s;
  word Name = /[a-z]+/; token Num = /\d+/; token Quoted = /'[^']*'/;
  Chunk = Block;
  Block = Statement*;
  Statement = "function" Name "(" Parameters ")" Block "end" -> Function
    | "if" Expr "then" Block Else? "end" -> If
    | "when" Expr "{" Block "}" "otherwise" "{" Block "}" -> When
    | "set-to" Kind Expr ";" -> Set | "set-up" ";" -> SetUp | @Expr ";";
  Parameters = list<Name, ",">;
  Else = "else" Block;
  Kind = Path; Path = list1<Name, "::">;
  Expr = Expr "-" Term -> Minus | Term;
  Term = Term "." Name -> Member | Term "(" list<Expr, ","> ")" -> Apply | Name | Num | Quoted | "[" list<Expr, ","> "]" -> List;`);
const outline = await createParser(String.raw`
  skip Space = /\s+/; skip Comment = /#.*/; word Name = /[a-z]+/;
  layout Newline = newline outside "(" ")"; layout Indent = indent; layout Dedent = dedent;
  File = Line*;
  Line = "if" Item ":" Newline Indent Line+ Dedent -> If | Item+ Newline;
  Item = Name | "(" Item* ")";`);

/** A `|` in the text is the cursor. */
function stateOf(module, text, options) {
  const doc = text.replace("|", "");
  const extensions = [grammarSupport(module, options), indentOnInput()];
  const state = EditorState.create({ doc, selection: { anchor: Math.max(text.indexOf("|"), 0) }, extensions });
  return parsed(state);
}

/** A busy machine may stop the first parse early. */
function parsed(state) {
  ensureSyntaxTree(state, state.doc.length, 60_000);
  return state.update({}).state;
}

function after(command, state) {
  let result;
  command({ state, dispatch: (transaction) => (result = transaction.state) });
  return parsed(result);
}

const shown = ({ doc, selection }) => `${doc.slice(0, selection.main.head)}|${doc.slice(selection.main.head)}`;

function colours(text, options) {
  const found = [];
  const tree = grammarSupport(script, options).language.parser.parse(text);
  highlightTree(tree, classHighlighter, (from, to, name) =>
    found.push(`${text.slice(from, to)} ${name.replaceAll("tok-", "")}`),
  );
  return found.filter((own) => !own.endsWith("punctuation"));
}

function folds(state) {
  return Array.from({ length: state.doc.lines }, (_, index) => {
    const line = state.doc.line(index + 1);
    const range = foldable(state, line.from, line.to);
    return range
      ? state.sliceDoc(line.from, range.from) + "…" + state.sliceDoc(range.to, state.doc.lineAt(range.to).to)
      : [];
  }).flat();
}

test("colours come from tokens and from the names of rules", () => {
  expect(grammarSupport(script)).toBeInstanceOf(LanguageSupport);
  expect(colours("function f(a) a.b - 1 - 's'; end -- c")).toEqual([
    "function keyword",
    "f variableName definition",
    "a variableName",
    "a variableName",
    "b propertyName",
    "- operator",
    "1 number",
    "- operator",
    "'s' string",
    "end keyword",
    "-- c comment",
  ]);
});

test("tags may name tokens, rules and paths", () => {
  const chosen = { Num: tags.atom, '"set-to"': null, Kind: tags.typeName, "Member/Name": tags.labelName };
  expect(colours("set-to a::b c.d - 1;", { tags: chosen })).toEqual([
    "a::b typeName",
    "c variableName",
    "d labelName",
    "- operator",
    "1 atom",
  ]);
});

test("brackets match, but not inside strings", () => {
  const { start, end, matched } = matchBrackets(stateOf(script, "f(')', [1]);"), 1, 1);
  expect([start.from, end.from, matched]).toEqual([1, 10, true]);
});

test("brackets, blocks of keywords, indented blocks and long comments fold", () => {
  const text = "--[[ a\nb ]]\nfunction f()\n when a {\n  g([\n   1\n  ]);\n } otherwise {\n  b;\n }\nend\nf(1);";
  expect(folds(stateOf(script, text))).toEqual([
    "--[[ a…",
    "function f()…end",
    " when a {…} otherwise {",
    "  g([…]);",
    " } otherwise {…}",
  ]);
  const props = [foldNodeProp.add({ "When Long List Apply": () => null })];
  expect(folds(stateOf(script, text, { props }))).toEqual(["function f()…end"]);
  const state = stateOf(outline, "if a: # b\n  if c:\n    d\n  e\nf");
  expect(foldable(state, 0, 9)).toEqual({ from: 9, to: 27 });
  expect(folds(state)).toEqual(["if a: # b…", "  if c:…"]);
});

describe("indentation", () => {
  const tidy =
    "function f(a,\n  b)\n  if a then\n    g([\n      1\n    ]);\n  else\n    when a {\n      b;\n    } otherwise {\n      c;\n    }\n  end\nend\nf();";

  test("follows the pairs, and can be overridden", () => {
    const reindented = (options) => {
      const state = stateOf(script, tidy.replace(/^ +/gm, " "), options);
      return String(state.update({ changes: indentRange(state, 0, state.doc.length) }).state.doc);
    };
    expect(reindented()).toBe(tidy);
    expect(reindented({ props: [indentNodeProp.add({ List: () => 9 })] })).toContain(`\n${" ".repeat(9)}1\n`);
  });

  test.each([
    [script, "if a then|", "if a then\n  |"],
    [script, "if a then\n  f(|", "if a then\n  f(\n    |"],
    [script, "if a then\n  f([|]);\nend", "if a then\n  f([\n    |\n  ]);\nend"],
    [script, "f(a,\n    b);|", "f(a,\n    b);\n|"],
    [script, "a\n   - b|\n   - c;", "a\n   - b\n   |\n   - c;"],
    [outline, "if a:|", "if a:\n  |"],
    [outline, "if a:\n  if b: # c|\n  d", "if a:\n  if b: # c\n    |\n  d"],
    [outline, "if a:|\n     b", "if a:\n     |\n     b"],
    [outline, "if a:\n     b|\nc", "if a:\n     b\n     |\nc"],
    [outline, "if a:\n   b (c\n        d)|", "if a:\n   b (c\n        d)\n   |"],
    [outline, "if a:\n   b (|", "if a:\n   b (\n     |"],
  ])("of a new line, %#", (module, before, expected) => {
    expect(shown(after(insertNewlineAndIndent, stateOf(module, before)))).toBe(expected);
  });

  test("is never changed where it has meaning", () => {
    const state = stateOf(outline, "if a:\n     b\n     if c:\n      d\ne");
    expect(indentRange(state, 0, state.doc.length).empty).toBe(true);
  });

  test("goes back when a closer is typed", () => {
    let state = stateOf(script, "if a then\n  b;\n  |");
    const seen = [..."endo"].map((letter) => {
      state = parsed(state.update(state.replaceSelection(letter), { userEvent: "input.type" }).state);
      return state.doc.line(3).text;
    });
    expect(seen).toEqual(["  e", "  en", "end", "  endo"]);
  });
});

test.each([
  [String.raw`/\/\/.*|\/\*([^*]|\*+[^*\/])*\*+\//`, { line: "//", block: { open: "/*", close: "*/" } }],
  [String.raw`/(\s|[#;][^\n]*\n)+/`, { line: "#" }],
  [String.raw`/<!--.*?-->/s`, { block: { open: "<!--", close: "-->" } }],
  [String.raw`/[\s,]+/`, undefined],
])("the marks of comments are read from %s", async (pattern, marks) => {
  const state = stateOf(await createParser(`skip S = ${pattern}; A = "a"*;`), "a");
  expect(state.languageDataAt("commentTokens", 0)[0]).toEqual(marks);
});

test("comments toggle, by marks that can be overridden", () => {
  expect(shown(after(toggleComment, stateOf(script, "a;|")))).toBe("-- a;|");
  const languageData = { commentTokens: { line: "---" } };
  expect(shown(after(toggleComment, stateOf(script, "a;|", { languageData })))).toBe("--- a;|");
});

async function completion(state, explicit) {
  const { head } = state.selection.main;
  const [source] = state.languageDataAt("autocomplete", head);
  const result = await source(new CompletionContext(state, head, explicit));
  return result && `${state.sliceDoc(result.from, head)}: ${result.options.map(({ label }) => label).join(" ")}`;
}

describe.each([
  ["a language", script],
  ["a module of the release", { tokenize: script.tokenize, recover: script.recover, complete: script.complete }],
])("completion with %s", (_, module) => {
  const starts = "function if set-to set-up when";
  test.each([
    ["a; -- b |", null],
    ["a; --|\nb;", null],
    ["a; -- i|", null],
    ["a; --[[ |]]", null],
    ["a; --[[ b ]]|", `: ${starts}`],
    ["a; -- b\n|", `: ${starts}`],
    ["'i|';", null],
    ["if 'a'|", ": then"],
    ["a; set-|", `set-: ${starts}`],
    ["a; set-t|", `set-t: ${starts}`],
    ["if a-b t|", "t: then"],
    ["a-i|", "i: "],
    ["( ; if a then e|", "e: else end function if set-to set-up when"],
  ])("at %j", async (text, expected) => {
    expect(await completion(stateOf(module, text), true)).toBe(expected);
  });
});

test("a nested language folds, indents and completes in its own region", async () => {
  const page = await createParser(String.raw`token Text = /[^<]+/; token Code = /<[^>]*>/; Page = (Text | Code)*;`);
  const inner = grammarSupport(script);
  const wrap = parseMixed(({ name, from, to }) =>
    name === "Code" ? { parser: inner.language.parser, overlay: [{ from: from + 1, to: to - 1 }] } : null,
  );
  const doc = "if ( <if a then\n  b; e\nend> text";
  const extensions = [grammarSupport(page, { wrap }), inner.support];
  const state = parsed(EditorState.create({ doc, selection: { anchor: doc.indexOf("\nend") }, extensions }));
  expect(await completion(state, false)).toBe("e: else end function if set-to set-up when");
  expect(folds(state)).toEqual(["if ( <if a then…end> text"]);
  expect(shown(after(insertNewlineAndIndent, state))).toContain("e\n  |\nend");
});
