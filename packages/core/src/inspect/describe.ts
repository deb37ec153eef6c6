// What an editor says of a rule, a token or a label. It needs no parser, so conflicts are no obstacle.
import { createReporter, isError } from "../diagnostics.ts";
import { withWrittenNames } from "../emit/types/type-names.ts";
import { grammarTypes } from "../emit/types/types.ts";
import { speller } from "../explain/samples.ts";
import { sequencesOf } from "../grammar/exprs.ts";
import { tokensShown } from "../grammar/lexicon.ts";
import { placeMidActions } from "../grammar/mid-actions.ts";
import { endOfInput, type Grammar } from "../grammar/model.ts";
import { resolveGrammar } from "../grammar/resolve.ts";
import type { Host } from "../host.ts";
import { Refusal, withinLimits } from "../limits.ts";
import { guideSets } from "../net/guides.ts";
import { productionNet } from "../net/productions.ts";
import { addTwins } from "../net/twins.ts";
import { shortestRest, shortestYields } from "../net/yields.ts";
import type { SourceFile } from "../source.ts";
import { membersOf } from "../support/bits.ts";
import { minBy, once, unique } from "../support/collections.ts";

/** A rule or a token by its name, or a label by where it is written. */
export type Question = { name: string } | { label: string; file: string; offset: number };

/** It has what applies and could be found. */
export interface Description {
  /** As TypeScript would declare it. */
  type?: string;
  first?: string[];
  isNullable?: boolean;
  example?: string;
}

const maxExampleTokens = 200;

export function describer(file: SourceFile, host: Host): (question: Question) => Description {
  const { report, diagnostics } = createReporter();
  const grammar = withinLimits(() => resolveGrammar(file, host, new Set(), report), Refusal);
  if (!grammar) return () => ({});
  const written = grammar.written ?? grammar;
  const types = grammarTypes(written, "unknown");
  const analyses = once(() => (diagnostics.some(isError) ? null : withinLimits(() => analyse(grammar), Refusal)));

  function ofLabel(label: string, path: string, offset: number): Description {
    const captures = written.rules.flatMap((rule) => {
      const around = sequencesOf(rule).filter(
        ({ shape, place }) => shape && place.file.name === path && place.start <= offset && offset < place.end,
      );
      const innermost = minBy(around, ({ place }) => place.end - place.start);
      return innermost?.shape!.captures.filter((capture) => capture.label === label) ?? [];
    });
    return captures.length
      ? { type: withWrittenNames(`${label}: ${unique(captures.map(types.ofCapture)).join(" | ")}`) }
      : {};
  }

  function declarationOf(name: string): string {
    const fields = types.interfaces.get(name);
    return withWrittenNames(
      fields ? `interface ${name} {\n  ${fields.join("\n  ")}\n}` : `type ${name} = ${types.aliases.get(name)};`,
    );
  }

  return (question) => {
    if ("label" in question) return ofLabel(question.label, question.file, question.offset);
    const { name } = question;
    const token = grammar.lexicon.tokens.find((own) => own.name === name);
    if (token) return token.regex ? { example: speller(grammar.lexicon)([token.id])[0].text } : {};
    const rules = written.rules.filter(({ declaredName, origin }) => declaredName === name && origin !== "group");
    if (rules.length) {
      const type = unique(rules.map((rule) => declarationOf(types.nameOf(rule))))
        .slice(0, 5)
        .join("\n");
      return { type, isNullable: rules.some(({ nullable }) => nullable), ...analyses()?.(name) };
    }
    // The analyses start from the entries, so a rule that nothing uses yet is made one.
    const isUnused = written.unusedRules.some((rule) => rule.name === name && rule.origin === "declared");
    return isUnused ? describer({ ...file, text: `${file.text}\nstart ${name};` }, host)(question) : {};
  };
}

/** Examples come from the net, so that they obey levels, attributes and restrictions. */
function analyse(grammar: Grammar): (name: string) => Description {
  addTwins(grammar);
  const bare = placeMidActions(grammar, () => false);
  const { ahead } = guideSets(bare);
  const net = productionNet(bare, new Set());
  const yields = shortestYields(net);
  const spell = speller(grammar.lexicon);
  return (name) => {
    const rules = bare.rules.filter(({ declaredName, origin }) => declaredName === name && origin !== "group");
    const ids = rules.flatMap((rule) => membersOf(ahead(rule).first)).filter((id) => id !== endOfInput);
    const symbols = net.nonterminals.flatMap(({ skeleton }, index) =>
      rules.includes(skeleton.rule!) ? net.terminals + index : [],
    );
    const shortest = minBy(symbols, (symbol) => yields.ofSymbol[symbol]);
    const isShort = shortest !== undefined && yields.ofSymbol[shortest] <= maxExampleTokens;
    const words = isShort ? spell(shortestRest(yields, [yields.start[shortest]])) : [];
    return {
      first: tokensShown(ids, grammar.lexicon)
        .map(({ label }) => label)
        .sort(),
      example: words.map(({ gap, text }) => gap + text).join(""),
    };
  };
}
