import { readFileSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import { compile, createParser } from "gramloom";
import { parse, print } from "graphql";
import { expect, test } from "vitest";
import { mutate } from "../support/generators/mutate.js";
import { importExample } from "../support/languages/examples.ts";
import { documents, graphqlGrammar as filename, referenceTree } from "../support/languages/graphql.ts";
import { randomFrom } from "../support/random.ts";
import { invalid, valid } from "./graphql-corners.js";

const source = readFileSync(filename, "utf8");
const { default: parser } = await createParser(source, { filename });

function outcomeOf(parse, text) {
  try {
    return parse(text);
  } catch (error) {
    if (["unexpected", "failed"].includes(error.code) || error.name === "GraphQLError") return "refused";
    throw error;
  }
}

test("the grammar earns no warning", () => {
  expect(compile(source, { filename }).warnings).toEqual([]);
});

test.each(Object.keys(documents))("the %s has the tree that graphql-js gives", (name) => {
  const text = documents[name]();
  const [ours, theirs] = [parser.parse(text), referenceTree(text)];
  // One at a time, so that a failure shows a diff that can be read.
  theirs.definitions.forEach((definition, index) => expect(ours.definitions[index]).toEqual(definition));
  expect(isDeepStrictEqual(ours, theirs)).toBe(true);
});

test.each(Object.entries(valid))("valid corners: %s", (_, texts) => {
  for (const text of texts) expect(parser.parse(text), text).toStrictEqual(referenceTree(text));
});

test("the example's index gives the tree of graphql-js as it is, which that can print", async () => {
  const example = await importExample("graphql/index.ts");
  for (const text of [documents.introspection(), ...Object.values(valid).flat()]) {
    const [ours, theirs] = [example.parse(text), parse(text, { noLocation: true })];
    expect(ours, text).toEqual(theirs);
    expect(print(ours)).toBe(print(theirs));
  }
});

test.each(Object.entries(invalid))("invalid corners: %s", (_, texts) => {
  for (const text of texts) {
    expect([outcomeOf(parser.parse, text), outcomeOf(referenceTree, text)], text).toEqual(["refused", "refused"]);
  }
});

test("edited corners get the same tree from both, or are refused by both", () => {
  const random = randomFrom("graphql");
  const texts = Object.values(valid).flat();
  const pieces = String.raw`{ } ( ) [ ] : ! = | & @ $ ... " """ \ # . 0 e on null type extend @d`.split(" ");
  let accepted = 0;
  for (let round = 0; round < 5000; round++) {
    const text = mutate(texts[random(texts.length)], pieces, random);
    const expected = outcomeOf(referenceTree, text);
    expect(outcomeOf(parser.parse, text), text).toEqual(expected);
    if (expected !== "refused") accepted++;
  }
  expect(accepted).toBeGreaterThan(500);
});
