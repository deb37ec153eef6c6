// For each contender, the entry module of its bundle.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import type { Engine } from "@gramloom/core";
import { buildParserFile } from "@lezer/generator";
import peggy from "peggy";
import { save } from "../measure/files.ts";
import { escapedStringPattern, numberPattern, plainStringPattern } from "./shared.ts";

const pathOf = (name: string) => JSON.stringify(fileURLToPath(new URL(name, import.meta.url)));
const read = (name: string) => readFileSync(new URL(name, import.meta.url), "utf8");
const helpers = `import { put, unescape, unquote } from ${pathOf("shared.ts")};\n`;
const reexport = (name: string) => `export { default } from ${pathOf(name)};`;

const exampleGrammar = "../../../../examples/json/json.grammar";
const repeatedMembers = `Members: JsonObject = keys:Text ":" values:Value ("," keys:Text ":" values:Value)*
  => (keys.reduce((object, key, index) => put(object, key, values[index]), {}));`;

/** `descent` by name takes no left recursion, so it gets the members of an object as a repetition. */
export function example(engine: Engine): string {
  const predictable = () =>
    read(exampleGrammar)
      .replace('"./json.ts"', pathOf(exampleGrammar.replace(/grammar$/, "ts")))
      .replace(/^Members[^;]*;/m, repeatedMembers);
  const path = engine === "descent" ? JSON.stringify(save("json.grammar", predictable())) : pathOf(exampleGrammar);
  return `import parser from ${path};\nexport default parser.parse;`;
}

function jison(): string {
  const { Generator } = createRequire(import.meta.url)("jison") as {
    Generator: new (grammar: object) => { generateModule(): string };
  };
  const rules = [
    ["[ \\t\\n\\r]+", ""],
    [plainStringPattern.source, "return 'STRING'"],
    [escapedStringPattern.source.replace("/", "\\/"), "return 'ESCAPED'"],
    [numberPattern.source, "return 'NUMBER'"],
    ["[{}\\[\\],:]|true|false|null", "return yytext"],
    ["$", "return 'END'"],
  ];
  const bnf = {
    start: [["value END", "return $1"]],
    value: [
      ["{ }", "$$ = {}"],
      ["{ members }", "$$ = $2"],
      ["[ ]", "$$ = []"],
      ["[ elements ]", "$$ = $2"],
      ["STRING", "$$ = unquote($1)"],
      ["ESCAPED", "$$ = unescape($1)"],
      ["NUMBER", "$$ = +$1"],
      ...["true", "false", "null"].map((word) => [word, `$$ = ${word}`]),
    ],
    members: [
      ["STRING : value", "$$ = put({}, unquote($1), $3)"],
      ["ESCAPED : value", "$$ = put({}, unescape($1), $3)"],
      ["members , STRING : value", "$$ = put($1, unquote($3), $5)"],
      ["members , ESCAPED : value", "$$ = put($1, unescape($3), $5)"],
    ],
    elements: [
      ["value", "$$ = [$1]"],
      ["elements , value", "$1.push($3)"],
    ],
  };
  // Its output has a label that strict mode forbids.
  const code = new Generator({ lex: { rules }, bnf }).generateModule().replace("_token_stack:", "");
  return `${helpers}${code}\nexport default (text) => parser.parse(text);`;
}

export const byHand = reexport("by-hand.ts");

export const generators: Record<string, () => string> = {
  Chevrotain: () => reexport("chevrotain.ts"),
  Peggy: () =>
    `${helpers}${peggy.generate(read("json.peggy"), { output: "source", format: "es" })}\nexport default (text) => peg$parse(text);`,
  Jison: jison,
  Lezer: () => {
    const parser = JSON.stringify(save("lezer-json.js", buildParserFile(read("json.lezer")).parser));
    return `import { parser } from ${parser};\nimport { withValues } from ${pathOf("lezer-values.ts")};\nexport default withValues(parser);`;
  },
  "nearley with moo": () => reexport("nearley.ts"),
};
