// The messages for wrong texts of random grammars: against brute force, and from engine to engine.
import fc from "fast-check";
import { createParser } from "gramloom";
import { expect, test } from "vitest";
import { analyzeValid, outcomeOf } from "../support/agreement.js";
import { layeredGrammars } from "../support/generators/engine-grammars.js";
import { bnfGrammars, extendedGrammars, operatorGrammars, twinGrammars } from "../support/generators/grammars.js";
import { exprsOfRule, isItem, offsetOf, textOf } from "../support/generators/notation.js";
import { textsFor } from "../support/generators/texts.js";
import { openConstructOf } from "../support/oracles/open-constructs.js";
import { forAll } from "../support/runs.js";

/** For each wrong text, its error. All engines that take the grammar must give it in the same words. */
async function agreedErrors(grammar) {
  const engines = ["earley", "lr", "compact", "graph"].filter((engine) => analyzeValid(grammar, { engine })?.ok);
  if (engines.length < 2) return [];
  const modules = await Promise.all(engines.map((engine) => createParser(grammar.source, { engine })));
  const texts = textsFor(grammar, 8).flatMap((tokens) => [tokens, tokens.slice(0, -1), tokens.slice(0, -2)]);
  return texts.flatMap((tokens) => {
    const [error, ...others] = modules.map((module) => outcomeOf(module, tokens).error);
    if (error?.code !== "unexpected") return [];
    others.forEach(({ message }, index) => expect(message, engines[index + 1]).toBe(error.message));
    const reason = error.reason.replace(/ in [\w ]+, which began at .*/, "");
    for (const { recover } of modules) expect(recover(textOf(tokens)).errors[0].reason).toContain(`${reason}. `);
    return { error, read: tokens.slice(0, error.offset >> 1) };
  });
}

test("a message names the innermost construct that is still open", async () => {
  const grammars = fc
    .oneof(extendedGrammars(), extendedGrammars({ letters: "abcdefgh" }), bnfGrammars(), twinGrammars())
    .filter(({ rules }) => rules.flatMap(exprsOfRule).every(isItem));
  const seen = await forAll(grammars, 70, async (grammar) =>
    (await agreedErrors(grammar)).map(({ error, read }) => {
      const open = openConstructOf(grammar, read);
      const [, name, column] = / in (\w+), which began at 1:(\d+)$/.exec(error.reason) ?? [];
      expect(column && column - 1, error.message).toBe(open ? offsetOf(open.start) : undefined);
      if (!open) return "none";
      const nameOf = (rule) => {
        const [first, other] = new Set(open.alternatives.filter((own) => own.rule === rule).map((own) => own.name));
        return other ? rule : first;
      };
      expect(
        open.alternatives.map(({ rule }) => nameOf(rule)),
        error.message,
      ).toContain(name);
      return open.start ? "inner" : "outer";
    }),
  );
  for (const kind of ["none", "outer", "inner"]) expect(seen[kind], kind).toBeGreaterThan(8);
});

test("engines word their errors alike, with levels, attributes, restrictions and display names", async () => {
  const displayNames = fc.array(fc.constantFrom("", "", '""', '"a thing"', '"a part"'), { minLength: 8, maxLength: 8 });
  const grammars = fc
    .tuple(
      fc.oneof(extendedGrammars({ marks: true }), operatorGrammars(), layeredGrammars({ marks: true })),
      displayNames,
    )
    .map(([grammar, names]) => ({
      ...grammar,
      source: grammar.source.replace(/^R(\d+) =/gm, (_, rule) => `R${rule} ${names[rule % 8]} =`),
    }));
  const seen = await forAll(grammars, 50, async (grammar) =>
    (await agreedErrors(grammar)).map(({ error }) =>
      /^Expected .*a (thing|part).*, but/.test(error.reason) ? "named" : "plain",
    ),
  );
  for (const kind of ["named", "plain"]) expect(seen[kind], kind).toBeGreaterThan(15);
});
