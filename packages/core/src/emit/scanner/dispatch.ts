// Writes `scanText`: a switch on the first character, then only the tokens that can begin with it.
import { endOfInput, RowCell, unknownToken } from "@gramloom/runtime";
import { includes } from "../../scanner/char-set.ts";
import type { Candidacy } from "../../scanner/contexts.ts";
import { byTieOrder } from "../../scanner/overlap.ts";
import { groupBy, range, unique } from "../../support/collections.ts";
import { block, caseLabels, comment, indent, quote, tokenCode } from "../code.ts";
import type { Emitter } from "../emitter.ts";
import { externalScans } from "./externals.ts";
import { longestMatchCode, plainText } from "./longest-match.ts";

/** `isTerse` gives up some speed for size. */
export function scanTextCode(candidacy: Candidacy, isTerse: boolean, emitter: Emitter): string {
  const { lexicon } = emitter.grammar;
  const longestMatch = longestMatchCode(candidacy, isTerse, emitter);
  const immediates = lexicon.tokens.filter(({ role, pattern }) => role === "immediate" && pattern.first.length);
  const scanned = lexicon.tokens
    .filter(({ role, pattern, keyword }) => pattern.first.length && !keyword && role !== "immediate")
    .sort(byTieOrder);

  const startingWith = (unit: number) =>
    scanned.filter((token) => {
      const text = plainText(token);
      if (text !== null) return text.charCodeAt(0) === unit;
      return unit < 128 ? includes(token.pattern.first, unit) : token.pattern.first.at(-1)! > 128;
    });
  const units = unique([...range(128), ...scanned.flatMap((token) => plainText(token)?.charCodeAt(0) ?? [])]);
  const otherwise = startingWith(128).filter((token) => plainText(token) === null);
  const keyOf = (tokens: typeof scanned) => tokens.map(({ id }) => id).join();
  const groups = groupBy(units, (unit) => keyOf(startingWith(unit)));
  groups.delete("");
  groups.delete(keyOf(otherwise));

  const cases = [...groups.values()].flatMap((own) => {
    const lines = longestMatch(startingWith(own[0]), own);
    const labels = caseLabels(own);
    labels.push(`${labels.pop()} ${comment(quote(String.fromCharCode(...own)))}`);
    return [...labels, ...indent(lines.at(-1) === "continue;" ? lines : [...lines, "break;"])];
  });
  if (otherwise.length) cases.push("default:", ...indent(longestMatch(otherwise, null)));
  const locals = ["next", "second", "word", "wordEnd"].filter((name) =>
    cases.some((line) => new RegExp(`(^|[ (])${name} = `).test(line)),
  );
  const externals = externalScans(emitter);

  // Immediate tokens may begin with any character and are seldom candidates, so they are kept out of the switch.
  const isAdjacent = lexicon.layout ? " && ($lineStart < 0 || !$previousToken)" : "";
  const prelude = [
    "let immediate = 0, immediateEnd = at, longer;",
    ...block(
      `if ($candidates[row + ${RowCell.HasImmediates} /* RowCell.HasImmediates */]${isAdjacent})`,
      immediates.flatMap((token) =>
        block(
          `if ($isCandidate(row, ${tokenCode(token)}) && (longer = ${emitter.matcher(token)}(at)) > immediateEnd)`,
          [`immediate = ${tokenCode(token)};`, "immediateEnd = longer;"],
        ),
      ),
    ),
  ];
  const loop = [
    ...externals.first,
    `let ${["code = at < length ? input.charCodeAt(at) : -1", `token = at < length ? ${tokenCode(lexicon.tokens[unknownToken])} : ${tokenCode(lexicon.tokens[endOfInput])}`, "end = at", ...locals].join(", ")};`,
    ...block(otherwise.length ? "if (token) switch (code)" : "switch (code)", cases),
    ...(immediates.length
      ? block("if (immediate && immediateEnd >= end)", ["token = immediate;", "end = immediateEnd;"])
      : []),
    ...externals.last,
    "$tokenStart = at;",
    "$tokenEnd = end;",
    "return token;",
  ];
  return block(`function $scanText(at${emitter.candidates.hasRows ? ", row" : ""})`, [
    "const input = $input, length = $length;",
    ...(immediates.length ? prelude : []),
    ...block("for (;;)", loop),
  ]).join("\n");
}
