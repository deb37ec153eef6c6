// Both sides are brought to one form: the tree of postcss with its offsets, and in it that of postcss-selector-parser.
import { readFileSync } from "node:fs";
import { createParser } from "gramloom";
import postcss from "postcss";
import selectorParser from "postcss-selector-parser";
import { expect, test } from "vitest";
import { bootstrapFile, cssGrammar as filename } from "../support/languages/css.ts";

const css = await createParser(readFileSync(filename, "utf8"), { filename });
const withoutComments = (text) => text.replace(/\/\*.*?\*\//gs, "").trim();

function ourTree(text) {
  const textOf = (nodes) => (nodes.length ? withoutComments(text.slice(nodes[0].start, nodes.at(-1).end)) : "");
  const selector = ({ parts }) =>
    parts.flatMap((part, index) => {
      if (part.type === "Combinator") return [["combinator", part.text]];
      return [...(parts[index - 1]?.type === "Compound" ? [["combinator", " "]] : []), ...part.parts.map(simple)];
    });
  const pseudo = ({ element, name, open, formula, arguments: args }) => {
    const list = (args ?? []).map((own) => (own.type === "String" ? [["string", own.text]] : selector(own)));
    return ["pseudo", `:${element ?? ""}${name?.name ?? open.slice(0, -1)}`, formula?.replace(/\s/g, "") ?? list];
  };
  const simple = (part) =>
    ({
      Identifier: () => ["tag", part.name],
      Universal: () => ["universal", "*"],
      Nesting: () => ["nesting", "&"],
      Id: () => ["id", part.text.slice(1)],
      Class: () => ["class", part.name],
      Attribute: () => ["attribute", part.name, part.matcher, part.value && textOf([part.value]), part.modifier],
      Pseudo: () => pseudo(part),
    })[part.type]();
  const convert = (node) => {
    const own = { start: node.start, end: node.end, nodes: node.block?.children.map(convert) };
    if (node.type === "Rule") return { ...own, selectors: node.selectors.map(selector) };
    if (node.type === "Keyframe") return { ...own, offsets: node.offsets.map((offset) => textOf([offset])) };
    if (node.type === "AtRule") return { ...own, name: node.name.slice(1), params: textOf(node.prelude) };
    return { ...own, prop: node.property.name, value: textOf(node.value), important: !!node.important };
  };
  return css.default.parse(text).children.map(convert);
}

function theirTree(text) {
  const selector = ({ nodes }) => nodes.map(simple);
  const simple = (part) => {
    const { type, value, nodes, raws } = part;
    if (type === "attribute")
      return [type, part.attribute, part.operator ?? null, raws.value ?? value ?? null, part.insensitive ? "i" : null];
    if (type !== "pseudo") return [type, raws?.value ?? value];
    // It reads a formula such as 2n+1 as a selector.
    return [type, value, value.startsWith(":nth-") ? nodes.join().replace(/\s/g, "") : nodes.map(selector)];
  };
  const convertAll = (nodes) => nodes?.filter(({ type }) => type !== "comment").map(convert);
  const convert = (node) => {
    const own = { start: node.source.start.offset, end: node.source.end.offset, nodes: convertAll(node.nodes) };
    if (node.type === "atrule") return { ...own, name: node.name, params: withoutComments(node.params) };
    if (node.type === "decl")
      return { ...own, prop: node.prop, value: withoutComments(node.value), important: !!node.important };
    if (node.parent.name?.endsWith("keyframes")) return { ...own, offsets: node.selectors };
    return { ...own, selectors: selectorParser().astSync(node.selector).nodes.map(selector) };
  };
  return convertAll(postcss.parse(text, { map: false }).nodes);
}

test.each(["bootstrap.css", "bootstrap.min.css", "bootstrap.rtl.css"])("%s has the tree that postcss gives", (name) => {
  const text = readFileSync(bootstrapFile(name), "utf8");
  const [ours, theirs] = [ourTree(text), theirTree(text)];
  // One at a time, so that a failure shows a diff that can be read.
  theirs.forEach((node, index) => expect(ours[index]).toEqual(node));
  expect(ours).toHaveLength(theirs.length);
});

test.each([
  "a { b:hover { c:d } b:hover c; f:g }",
  "a { b:hover c, d:not(e f) > g { h:i } & + & .j&{} > k { l:m(n o) p } }",
  "a { @media (min-width: 1px) and (x) { b: c; d e { f:g!important } } @layer x; }",
  "a.b .c>d~e +f, * [g|='h' i]:is(.j, :has(> k))::l(m) :nth-child( 2n + 1 ):lang('n') {}",
  String.raw`.a\:b, #\31 0 { --c: { d: e; }; --f:; g: url(h;i) url("j") 1e3px -k U+26 }`,
  "@import 'a'; @keyframes b { from, 33.3% { c: d } } @page :first { e: f }",
])("nesting and corners: %s", (text) => {
  expect(ourTree(text)).toEqual(theirTree(text));
});

test.each([
  ["a . b {}", 4],
  ["a: hover {}", 3],
  ["a { b:c", 7],
  ["a[b]c {}", 4],
])("%s is refused at %i", (text, offset) => {
  expect(() => css.default.parse(text)).toThrow(expect.objectContaining({ code: "unexpected", offset }));
});
