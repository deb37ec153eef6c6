// The Jison grammars of real packages, converted with no edit, against Jison itself.
/** @module-tag npm */
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { calledIn, convertedParser, jisonParser, traceOf } from "../support/jison/oracle.ts";
import * as packages from "../support/jison/packages.ts";
import { randomFrom } from "../support/random.ts";
import { removeFolder, temporaryFolder } from "../support/tooling/project.js";

const folder = temporaryFolder();
afterAll(() => removeFolder(folder));

const runs = Number(process.env.GRAMLOOM_RUNS ?? 1);
const node = (type) => (items, loc) => ({ type, items, loc });

async function handlebarsYy(square) {
  const helpers = await import(join(packages.handlebarsFolder(), "lib/helpers.js"));
  return { ...helpers, locInfo: (at) => new helpers.SourceLocation("a", at), syntax: { square, hash: node("Hash") } };
}

const constants = (...names) =>
  Object.fromEntries(names.map((name) => [name, new Proxy({}, { get: (_, key) => key })]));
const mermaidYy = () => [constants("LINETYPE", "PLACEMENT", "relationType", "lineType")];

test.each([
  ["Handlebars", packages.handlebars, () => Promise.all(["string", node("Array")].map(handlebarsYy))],
  ...Object.keys(packages.mermaidDiagrams).map((name) => [
    `Mermaid's ${name}`,
    () => packages.mermaid(name),
    mermaidYy,
  ]),
  ["SPARQL", packages.sparql],
  ["Jison's grammar files", () => packages.ebnfParser("bnf")],
  ["Jison's alternatives", () => packages.ebnfParser("ebnf")],
])(
  "%s gives Jison's values, errors and calls on yy",
  { timeout: 120_000 },
  async (name, load, contexts = () => [{}]) => {
    const { file, texts } = load();
    // What sparqljs sets before each parse.
    const setUp =
      name === "SPARQL" ? "\n%%\nObject.defineProperty(Parser, 'options', { value: { collapseGroups: true } });" : "";
    const own = { ...file, source: file.source + setUp };
    const original = jisonParser(own);
    const { conversion, parse } = await convertedParser(own, join(folder, name.replace(/\W/g, "")));
    expect(conversion.summary, JSON.stringify(conversion.omissions)).toBe(null);

    const random = randomFrom(runs);
    const all = [...texts, ...Array.from({ length: 300 * runs }, () => packages.variantOf(texts, random))];
    const counts = { gives: 0, refuses: 0, throws: 0 };
    for (const yy of await contexts()) {
      for (const text of all) {
        const expected = traceOf(original, text, calledIn(file), yy);
        expect(traceOf(parse, text, calledIn(file), yy), text).toEqual(expected);
        counts[/\w+/.exec(expected.at(-1))]++;
      }
    }
    expect(counts.gives).toBeGreaterThan(texts.length);
    expect(counts.refuses).toBeGreaterThan(20);
  },
);
