// Once failed matches have read as much as the whole text, the scanner remembers where they came to nothing.
import fc from "fast-check";
import { compile, createParser } from "gramloom";
import { expect, test } from "vitest";
import { randomFrom } from "../support/random.ts";
import { forAll } from "../support/runs.js";
import { createProject } from "../support/tooling/project.js";

const patterns = [
  "<[^>]*>",
  "<(?:[^>b]|b[^])*>",
  "<[^]*?b>",
  "<(?:[^>][^>])*>",
  "<(?:[^>]{3})*>",
  "(?:<[^>]*>)+",
  "<[^>]*>(?:a[^b]*b)?",
  "[<a][^>b]*(?:>|b[^>]*>>)",
  "<[<a😀]*b",
];
const grammarOf = (sources) => `${sources.map((source, index) => `token T${index} = /${source}/;`).join("\n")}
  token Other = /[^]/;
  S = Item*;
  Item = (${sources.map((_, index) => `T${index}`).join(" | ")} | Other) => ($end);`;

function nativeEnds(sources, text) {
  const natives = [...sources, "[^]"].map((source) => new RegExp(source, "uy"));
  const ends = [];
  for (let at = 0; at < text.length; ends.push(at))
    at = Math.max(...natives.map((native) => ((native.lastIndex = at), native.test(text) ? native.lastIndex : 0)));
  return ends;
}

test("remembering changes no match", async () => {
  const engines = fc.constantFrom("descent", "lr", "compact", "elr", "graph", "earley");
  const choices = fc.tuple(fc.subarray(patterns, { minLength: 1, maxLength: 2 }), engines, fc.nat());
  await forAll(choices, 30, async ([sources, engine, seed]) => {
    const { default: parser } = await createParser(grammarOf(sources), { engine });
    const random = randomFrom(String(seed));
    for (const rarity of [30, 150, 600]) {
      const next = () => (random(rarity) ? ["<", "a", "a", "😀"][random(4)] : [">", "b", "b>", "c"][random(4)]);
      const text = Array.from({ length: 1200 }, next).join("");
      expect(parser.parse(text)).toEqual(nativeEnds(sources, text));
    }
  });
});

test("twice the unclosed tokens take twice the reading", async () => {
  const script = `let reads = 0;
    for (const method of ["charCodeAt", "codePointAt"]) {
      const original = String.prototype[method];
      String.prototype[method] = function (at) { return reads++, original.call(this, at); };
    }
    for (let index = 0; index < ${patterns.length}; index++) {
      const { default: parser } = await import("./" + index + ".js");
      const count = (length) => ((reads = 0), parser.parse("<a😀".repeat(length)), reads);
      console.log(count(4000) / count(2000));
    }`;
  const modules = patterns.map((source, index) => [`${index}.js`, compile(grammarOf([source])).code]);
  const { stdout } = await createProject({ ...Object.fromEntries(modules), "main.js": script }).node(["main.js"]);
  expect(stdout.trim().split("\n").map(Math.round)).toEqual(patterns.map(() => 2));
});
