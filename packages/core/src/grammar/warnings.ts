import { type Report, withFix } from "../diagnostics.ts";
import { matchLength } from "../scanner/pattern.ts";
import { placeOf } from "../source.ts";
import type { Setting } from "../syntax/notation.generated.js";
import { visitElements } from "../syntax/visit.ts";
import { namedTokens } from "./exprs.ts";
import type { TokenTable } from "./lexicon.ts";
import type { Grammar } from "./model.ts";
import type { Names } from "./names.ts";

/** Only the root file is checked: an included one is a library, which may well offer more than is used. */
export function warnUnused(
  grammar: Grammar,
  { definitions, extensions, marks }: Names,
  table: TokenTable,
  report: Report,
): void {
  const used = new Set([...grammar.rules.map(({ declaredName }) => declaredName), ...table.usedAside]);
  const usedMarks = new Set<string>();
  const usedTokens = namedTokens(grammar);
  for (const { node, file } of [...definitions.values(), ...[...extensions.values()].flat()]) {
    if (node.type !== "RuleDeclaration") continue;
    for (const { level, clauses } of [{ level: null, clauses: node.clauses }, ...node.alternatives]) {
      for (const name of [level, ...clauses.flatMap(({ attributes }) => attributes)])
        if (name?.type === "Name") usedMarks.add(name.text);
    }
    const useFlags = (settings: Setting[]) => settings.forEach(({ name }) => usedMarks.add(name.text));
    useFlags(node.alternatives.flatMap(({ guards }) => guards));
    visitElements(file, node.alternatives, (element) => {
      if (element.type === "Group") useFlags(element.alternatives.flatMap(({ guards }) => guards));
      if (element.type === "Reference") for (const { text } of element.bounds) usedMarks.add(text);
    });
  }
  for (const [name, { node, file }] of definitions) {
    if (file !== grammar.file || used.has(name)) continue;
    const place = placeOf(file, node.name);
    if (node.type === "RuleDeclaration") {
      report("unused", place, `No entry leads to ${name}.\nUse it, remove it, or make it an entry with \`start\`.`);
      continue;
    }
    // Skips need no use, and a word or a keyword does its job by reserving.
    const token = table.tokenOf.get(node);
    const reserves = token && (token.keyword || token.reserved || token === table.lexicon.word);
    if (node.kind !== "skip" && !reserves && !(token && usedTokens.has(token.id)))
      report("unused", place, `Nothing uses ${name}.`);
  }
  for (const [name, { place, ...meaning }] of marks) {
    const ranksToken = grammar.yacc && definitions.get(name)?.node.type === "TokenDeclaration";
    if (place.file === grammar.file && !usedMarks.has(name) && !ranksToken)
      report("unused", place, "flag" in meaning ? `No alternative depends on ${name}.` : `Nothing uses ${name}.`);
  }
}

export function warnMissingWord({ lexicon }: Grammar, report: Report): void {
  if (lexicon.word) return;
  const words = lexicon.tokens.flatMap(({ role, literal }) =>
    role === "literal" && /^\p{L}[\p{L}\w]*$/u.test(literal!.text) ? [literal!.text] : [],
  );
  for (const { role, pattern, label, place } of lexicon.tokens) {
    // A token that takes in spaces too is free text, not a name.
    const swallows = (text: string) => matchLength(pattern, `${text + text} ${text}`) === 2 * text.length;
    const word = role === "named" ? words.find(swallows) : undefined;
    if (word === undefined) continue;
    const quoted = JSON.stringify(word);
    const keyword = /token(?=\s+$)/.exec(place.file.text.slice(0, place.start));
    const edits = keyword
      ? [{ place: { ...place, start: keyword.index, end: keyword.index + "token".length }, text: "word" }]
      : [];
    report(
      "missing-word",
      withFix(place, `make ${label} the word token`, edits),
      `${label} matches the letters of ${quoted}, so ${quoted} is neither reserved nor held to whole words.\nWrite \`word ${label} = …\` to make it a keyword, and \`soft ${quoted};\` if it can still be a ${label}.`,
    );
  }
}
