// After any edits, the reparsed tree is that of a fresh parse. Runs are a few characters long here, so that most are reused.
import fc from "fast-check";
import { analyze, createParser } from "gramloom";
import { lezerParser } from "gramloom/lezer";
import { expect, test } from "vitest";
import { bnfGrammars, extendedGrammars, operatorGrammars, twinGrammars } from "../support/generators/grammars.js";
import { lexicons, patterns } from "../support/generators/lexicons.js";
import { restrictedGrammars } from "../support/generators/restricted-grammars.js";
import { textsFor } from "../support/generators/texts.js";
import { randomFrom } from "../support/random.ts";
import { editAtRandom } from "../support/reparsing.js";
import { forAll } from "../support/runs.js";

const bufferLengths = fc.constantFrom(1, 2, 6, 16);
const engines = fc.constantFrom(
  ...["auto", "auto", "descent", "lr", "compact", "elr", "recur", "graph"].map((engine) => ({ engine })),
  { engine: "lr", forks: 4 },
);

function isValid(module, text) {
  try {
    return !!module.parseTree(text);
  } catch {
    return false;
  }
}

/** Ways to make a long text of a grammar's short ones. */
const lists = fc.constantFrom(
  'start Top = (R0 ";" | "{" Top "}")*;',
  'start Top = Top Part | (); Part = R0 ";" | "{" Top "}";',
  'start Top = Part+; Part = list1<R0, ","> ";" -> Line | "{" Part* "}" -> Block;',
);

async function editSentences([grammar, list, options, bufferLength]) {
  const source = `${list} skip Note = /#[a-z ]*#/;\n${grammar.source}`;
  if (!analyze(source, options).ok) return "refused";
  const module = await createParser(source, options);
  const random = randomFrom(source);
  const pick = (choices) => choices[random(choices.length)];
  const gaps = [" ", " ", "", " #a b# ", ...(source.includes("\\s") ? ["\n", "\n"] : [])];
  const spell = (tokens) => `${tokens.map((token) => pick(gaps) + token.replace("_", "")).join("")}${pick(gaps)};`;
  const sentences = textsFor(grammar, 16, 14).map(spell);
  const valid = sentences.filter((text) => isValid(module, text));
  if (!valid.length) return "refused";
  const body = (depth) =>
    Array.from({ length: 1 + random(10) }, () =>
      depth && !random(5) ? ["{", ...body(depth - 1), "}"] : pick(valid),
    ).flat();
  const replacement = (piece) =>
    pick([pick(valid), pick(valid) + piece, "", pick(sentences), pick([..."{}#;?"]) + piece, piece.slice(1)]);
  const parser = lezerParser(module, { bufferLength });
  return editAtRandom({ module, parser, pieces: [...body(2), ...body(2)], replacement, random, rounds: 8 });
}

function expectPlenty(seen, least) {
  for (const kind of ["valid", "invalid", "reused"]) expect(seen[kind], kind).toBeGreaterThan(least);
}

test("on random rules, with lookahead and forks", async () => {
  const grammars = fc.oneof(extendedGrammars({ marks: true }), bnfGrammars(), twinGrammars(), operatorGrammars());
  expectPlenty(await forAll(fc.tuple(grammars, lists, engines, bufferLengths), 50, editSentences), 50);
});

test.each([false, true])("with restrictions, and a fallback token: %s", async (withFallback) => {
  const grammars = restrictedGrammars({ withFallback });
  expectPlenty(await forAll(fc.tuple(grammars, lists, engines, bufferLengths), 25, editSentences), 15);
});

const characters = ["a", "a", "b", "ab", "B", "k", "1", "-", ">", " ", "\n", "😀", "é"];

async function editCharacters(source, options, bufferLength, end) {
  if (!analyze(source, options).ok) return "refused";
  const module = await createParser(source, options);
  const random = randomFrom(source);
  const some = (most) => Array.from({ length: 1 + random(most) }, () => characters[random(characters.length)]).join("");
  const pieces = [];
  for (let tries = 0; tries < 300 && pieces.length < 40; tries++) {
    const piece = some(5) + end;
    if (isValid(module, pieces.join("") + piece)) pieces.push(piece);
  }
  const replacement = (piece) => [pieces[random(pieces.length)], "", some(2) + piece, piece.slice(0, -1)][random(4)];
  const parser = lezerParser(module, { bufferLength });
  return editAtRandom({ module, parser, pieces, replacement, random, rounds: 8 });
}

test("where tokens and skips compete for the text", async () => {
  const seen = await forAll(fc.tuple(lexicons(), engines, bufferLengths), 25, ([{ source }, options, bufferLength]) =>
    editCharacters(`start Top = (S0 ";")*;\n${source}`, options, bufferLength, ";"),
  );
  expectPlenty(seen, 30);
});

test("where patterns read far beyond their matches, and look around", async () => {
  const tokens = fc.array(patterns({ assertions: true }), { minLength: 1, maxLength: 3 });
  const seen = await forAll(fc.tuple(tokens, bufferLengths), 25, ([own, bufferLength]) => {
    const declarations = own.map(({ source, flags }, index) => `token T${index} = /${source}/${flags};`);
    const source = `${declarations.join(" ")} token Other = /[^1]/; Top = (${own.map((_, index) => `T${index} | `).join("")}Other)*;`;
    return editCharacters(source, {}, bufferLength, "");
  });
  expect(seen.reused).toBeGreaterThan(100);
});
