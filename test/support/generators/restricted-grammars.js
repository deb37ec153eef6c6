// Random grammars with restrictions on skipped text strewn over them, and either restrictions on sequences or the
// fallback token F, which is "_" to the references. `conditions` are those of F, each a sequence.
import fc from "fast-check";
import { bnfGrammars, some, weighted } from "./grammars.js";
import { sourceOf } from "./notation.js";

const letter = fc.constantFrom(..."abc");
const gap = fc.constantFrom("$newline", "!$newline", "$space", "!$space");
const single = fc.oneof(fc.tuple(gap), fc.tuple(gap), fc.tuple(letter), fc.tuple(gap, letter));
const longer = fc.oneof(
  fc.tuple(letter, letter),
  fc.tuple(letter, gap),
  fc.tuple(letter, gap, letter),
  some(letter, 3, 3),
);
const conditions = some(
  fc.constantFrom(
    ["$newline", ["$newline"]],
    ["$eof", ["$eof"]],
    ['&"a"', ["a"]],
    ["$space &C", ["$space", "c"]],
    ["()", []],
  ),
  1,
  2,
);

export function restrictedGrammars({ withFallback }) {
  const sequence = withFallback ? single : fc.oneof(single, longer);
  const ahead = fc.record({ kind: fc.constant("ahead"), sign: fc.constantFrom("!", "!", "&"), sequence });
  const extras = fc.infiniteStream(weighted([withFallback ? 12 : 6, fc.constant([])], [1, fc.tuple(ahead)]));
  const plain = bnfGrammars({ letters: withFallback ? "abc_" : "abc", mostRules: 3, mostItems: 3 });
  return fc.tuple(plain, extras, conditions).map(([grammar, stream, own]) => {
    const extra = () => stream.next().value.map((expr) => ({ expr }));
    const rules = grammar.rules.map((alternatives) =>
      alternatives.map((alternative) => ({
        ...alternative,
        items: [...extra(), ...alternative.items.flatMap((item) => [item, ...extra()])],
      })),
    );
    const fallback = withFallback ? `\nfallback F = ${own.map(([text]) => text).join(" | ")};` : "";
    const source = sourceOf({ levels: [], rules }).replace("/ +/", String.raw`/\s+/`) + fallback;
    const sequences = withFallback ? own.map(([, parts]) => parts) : [];
    return { levels: [], rules, conditions: sequences, source, [fc.toStringMethod]: () => `\n${source}\n` };
  });
}
