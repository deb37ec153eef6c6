// The scanner: a switch on the first character, then only the tokens that can begin with it.
import type { Token } from "../grammar/model.ts";
import { includes } from "../scanner/char-set.ts";
import type { Candidacy } from "../scanner/contexts.ts";
import { byTieOrder } from "../scanner/overlap.ts";
import { groupBy, range, unique } from "../support/collections.ts";
import { block, caseLabels, ifChain, indent, quote } from "./code.ts";
import { emitKeywords } from "./keywords.ts";
import { externalScans, holdsLineEnds } from "./layout.ts";
import type { Emitter } from "./module.ts";

function plainText({ literal, role }: Token): string | null {
  return literal && !literal.caseless && role !== "skip" ? literal.text : null;
}

/** `isTerse` gives up some speed for size. */
export function emitScanner({ isChecked }: Candidacy, isTerse: boolean, emitter: Emitter): void {
  const { linker, matcher } = emitter;
  const { lexicon } = emitter.grammar;
  const { word, rivals } = lexicon;
  const hasKeywords = emitKeywords(lexicon, linker);
  const hasImmediates = lexicon.tokens.some(({ role }) => role === "immediate");
  const scanned = lexicon.tokens.filter(({ pattern, keyword }) => pattern.first.length && !keyword).sort(byTieOrder);
  const all = (...conditions: (string | false | null)[]) => conditions.filter(Boolean).join(" && ");
  const allowed = (token: Token, id: string | number = token.id) => isChecked(token) && `$isCandidate(row, ${id})`;

  /** The first character is known to match. */
  const restMatches = (text: string) => {
    if (text.length > (isTerse ? 1 : 5)) return `input.startsWith(${quote(text)}, at)`;
    const units = range(text.length)
      .slice(1)
      .map((i) => `input.charCodeAt(at + ${i}) === ${text.charCodeAt(i)}`);
    return units.length > 0 && all(`at + ${units.length} < length`, ...units);
  };

  function literalsOnly(tokens: Token[]): string[] {
    const branches = tokens
      .toSorted((a, b) => plainText(b)!.length - plainText(a)!.length)
      .map((token) => ({
        condition: all(restMatches(plainText(token)!), allowed(token)) || null,
        body: [`token = ${token.id};`, `end = at + ${plainText(token)!.length};`],
      }));
    return ifChain(branches);
  }

  /** Each token is tried in the order of ties, and takes over only with a longer match. */
  function contest(tokens: Token[]): string[] {
    const immediates = tokens.some(({ role }) => role === "immediate");
    const skips = tokens.filter(({ role }) => role === "skip");
    const attempt = (condition: string, id: string | number, end: string, ...more: string[]) =>
      ifChain([{ condition: condition || null, body: [`token = ${id};`, `end = ${end};`, ...more] }]);
    // A keyword ties as a literal, and so ahead of the named tokens that are declared before the word.
    const firstNamed = tokens.find(({ role }) => role === "named");
    const lookUp =
      word && hasKeywords && tokens.includes(word)
        ? `(word = $keywordOrWord(at, wordEnd${isChecked(word) ? ", row" : ""}))`
        : null;

    // Where a token can match nowhere that an earlier one does, a match of theirs saves trying it.
    const isAlone = (token: Token) =>
      token !== tokens[0] &&
      !tokens.some((other) => other === word) &&
      tokens
        .slice(0, tokens.indexOf(token))
        .every(({ id }) => !rivals[id].includes(token.id) && !rivals[token.id].includes(id));

    const lines = tokens.flatMap((token): string[] => {
      const text = plainText(token);
      const match = () => `(next = ${matcher(token)}(at)) > end`;
      if (token.role === "skip") {
        const condition = all(immediates && "!immediate", match(), hasImmediates && "$isCandidate(row, 0)");
        return skips.length > 1
          ? attempt(condition, holdsLineEnds(token, lexicon) ? -2 : -1, "next")
          : block(`if (${condition})`, [
              ...(holdsLineEnds(token, lexicon) ? ["$noteLines(at, next);"] : []),
              "at = next;",
              "continue;",
            ]);
      }
      const here = token.role === "immediate" && "at === from";
      const noted = here && skips.length ? ["immediate = true;"] : [];
      const own =
        text === null
          ? attempt(all(isAlone(token) && "token === 1", here, allowed(token), match()), token.id, "next", ...noted)
          : attempt(
              all(here, token !== tokens[0] && `at + ${text.length} > end`, restMatches(text), allowed(token)),
              token.id,
              `at + ${text.length}`,
              ...noted,
            );
      if (!lookUp || (token !== word && token !== firstNamed)) return own;
      const matched = `(wordEnd = ${matcher(word!)}(at)) > end`;
      if (firstNamed === word)
        return attempt(
          all(matched, allowed(token, lookUp)),
          isChecked(token) ? "word" : lookUp.slice("(word = ".length, -1),
          "wordEnd",
        );
      if (token === word)
        return attempt(all("wordEnd > end", `word === ${token.id}`, allowed(token)), token.id, "wordEnd");
      return [...attempt(all(matched, `${lookUp} !== ${word!.id}`, allowed(word!, "word")), "word", "wordEnd"), ...own];
    });
    // A skip that has won is the token -1, or -2 if the layout must hear of it.
    const noted = skips.some((skip) => holdsLineEnds(skip, lexicon)) ? ["if (token === -2) $noteLines(at, end);"] : [];
    return skips.length > 1 ? [...lines, ...block("if (token < 0)", [...noted, "at = end;", "continue;"])] : lines;
  }

  const startsWith = (token: Token, unit: number) => {
    const text = plainText(token);
    if (text !== null) return text.charCodeAt(0) === unit;
    return unit < 128 ? includes(token.pattern.first, unit) : token.pattern.first.at(-1)! > 128;
  };
  const units = unique([...range(128), ...scanned.flatMap((token) => plainText(token)?.charCodeAt(0) ?? [])]);
  const otherwise = scanned.filter((token) => plainText(token) === null && startsWith(token, 128));
  const keyOf = (tokens: Token[]) => tokens.map(({ id }) => id).join();
  const groups = groupBy(
    units.map((unit) => ({ unit, tokens: scanned.filter((token) => startsWith(token, unit)) })),
    ({ tokens }) => keyOf(tokens),
  );
  groups.delete("");
  groups.delete(keyOf(otherwise));

  linker.define("scanText", () => {
    const code = (tokens: Token[]) =>
      tokens.every((token) => token.role === "literal" && plainText(token) !== null)
        ? literalsOnly(tokens)
        : contest(tokens);
    const cases = [...groups.values()].flatMap((group) => [
      ...caseLabels(group.map(({ unit }) => unit)),
      ...indent([...code(group[0].tokens), "break;"]),
    ]);
    if (otherwise.length) cases.push("default:", ...indent(code(otherwise)));
    const locals = ["next", "word", "wordEnd", "immediate"].filter((name) =>
      cases.some((line) => new RegExp(`(^|[ (])${name} = `).test(line)),
    );
    const externals = externalScans(emitter);
    const loop = [
      ...externals.first,
      `let ${["token = at < length ? 1 : 0", "end = at", ...locals].join(", ")};`,
      ...block("if (at < length) switch (input.charCodeAt(at))", cases),
      ...externals.last,
      "$tokenStart = at;",
      "$tokenEnd = end;",
      "return token;",
    ];
    const head = `function $scanText(at${lexicon.tokens.some(isChecked) ? ", row" : ""})`;
    return block(head, [
      `const input = $input, length = $length${hasImmediates ? `, from = ${lexicon.layout ? "$lineStart < 0 || !$previousToken ? at : -1" : "at"}` : ""};`,
      ...block("for (;;)", loop),
    ]).join("\n");
  });
}
