// The rules are in the form that nearley's compiler writes, with moo as the lexer and lists left-recursive, as its docs advise.
import moo from "moo";
import nearley from "nearley";
import type { Json } from "example-json/helpers";
import { escapedStringPattern, numberPattern, plainStringPattern, put, unescape, unquote } from "./shared.ts";

const lexer = moo.compile({
  space: { match: /[ \t\n\r]+/, lineBreaks: true },
  string: plainStringPattern,
  escaped: escapedStringPattern,
  number: numberPattern,
  fixed: ["{", "}", "[", "]", ",", ":", "true", "false", "null"],
});
const next = lexer.next.bind(lexer);
lexer.next = () => {
  const token = next();
  return token?.type === "space" ? next() : token;
};

type Members = Record<string, Json>;
const rule = <Parts extends unknown[]>(
  name: string,
  symbols: string,
  postprocess: (parts: Parts) => unknown,
): nearley.ParserRule => ({
  name,
  symbols: symbols
    .split(" ")
    .map((symbol) =>
      /^[A-Z]/.test(symbol) ? symbol : symbol[0] === "%" ? { type: symbol.slice(1) } : { literal: symbol },
    ),
  postprocess: (parts) => postprocess(parts as Parts),
});

const grammar = nearley.Grammar.fromCompiled({
  // The two packages declare their tokens differently, though nearley is made for moo.
  Lexer: lexer as nearley.Lexer,
  ParserStart: "Value",
  ParserRules: [
    rule("Value", "{ }", () => ({})),
    rule("Value", "{ Members }", (parts) => parts[1]),
    rule("Value", "[ ]", () => []),
    rule("Value", "[ Elements ]", (parts) => parts[1]),
    rule("Value", "%number", ([token]: [moo.Token]) => +token.text),
    rule("Value", "true", () => true),
    rule("Value", "false", () => false),
    rule("Value", "null", () => null),
    ...Object.entries({ "%string": unquote, "%escaped": unescape }).flatMap(([string, valueOf]) => [
      rule("Value", string, ([token]: [moo.Token]) => valueOf(token.text)),
      rule("Members", `${string} : Value`, (parts: [moo.Token, unknown, Json]) =>
        put({}, valueOf(parts[0].text), parts[2]),
      ),
      rule("Members", `Members , ${string} : Value`, (parts: [Members, unknown, moo.Token, unknown, Json]) =>
        put(parts[0], valueOf(parts[2].text), parts[4]),
      ),
    ]),
    rule("Elements", "Value", (parts) => parts),
    rule("Elements", "Elements , Value", (parts: [Json[], unknown, Json]) => (parts[0].push(parts[2]), parts[0])),
  ],
});

export default function parse(text: string): unknown {
  return new nearley.Parser(grammar).feed(text).results[0];
}
