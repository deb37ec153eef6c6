// The `layout` declarations → what the scanner must watch for.
import { type Report, withFix } from "../diagnostics.ts";
import { matchLength } from "../scanner/pattern.ts";
import { type Place, placeOf } from "../source.ts";
import type { TokenName } from "../syntax/notation.generated.js";
import type { TokenTable } from "./lexicon.ts";
import { type Declared, ofType } from "./load.ts";
import type { Layout, Token } from "./model.ts";
import { type Names, reportUndefined } from "./names.ts";

export function resolveLayout(
  declarations: Declared[],
  names: Names,
  table: TokenTable,
  report: Report,
): Layout | null {
  const { tokens, word } = table.lexicon;
  const layout: Layout = {
    newline: null,
    indent: null,
    dedent: null,
    after: null,
    brackets: [],
    continuations: [],
    tabs: null,
  };
  for (const { node, file } of ofType(declarations, "TokenDeclaration")) {
    const { value } = node;
    if (value.type !== "LineEnd" && value.type !== "Indent" && value.type !== "Dedent") continue;
    const token = table.tokenOf.get(node)!;
    const kind = value.type === "LineEnd" ? "newline" : value.type === "Indent" ? "indent" : "dedent";
    const earlier = layout[kind];
    if (earlier) report("duplicate-name", token.place, `A grammar has one \`${kind}\`, and ${earlier.label} is it.`);
    layout[kind] = token;

    const resolve = (name: TokenName, wantsSkip = false): Token[] => {
      const place = placeOf(file, name);
      const declared = name.type === "Name" ? names.definitions.get(name.text)?.node : name;
      const found = declared && declared.type !== "RuleDeclaration" ? table.tokenOf.get(declared) : undefined;
      const isFallback = declared?.type === "TokenDeclaration" && declared.kind === "fallback";
      if (found && (found.role === "skip") === wantsSkip && !found.isLayout && !isFallback) return [found];
      if (!declared && name.type === "Name") reportUndefined(name.text, place, names.definitions.keys(), report);
      else report("bad-reference", place, `Only a ${wantsSkip ? "skip" : "token of the text"} can stand here.`);
      return [];
    };
    if (value.type === "LineEnd") {
      const after = value.after.flatMap((name) => resolve(name));
      if (word && after.includes(word)) after.push(...tokens.filter(({ soft }) => soft));
      layout.after = value.after.length ? after : null;
      layout.brackets = value.brackets.flatMap(({ open, close }) =>
        resolve(open).flatMap((own) => resolve(close).map((other) => ({ open: own, close: other }))),
      );
      layout.continuations = value.continuations.flatMap((name) => resolve(name, true));
      const both = layout.brackets.find(({ open }) => layout.brackets.some(({ close }) => close === open));
      if (both)
        report("bad-reference", placeOf(file, value), `${both.open.label} cannot both open and close brackets.`);
    } else if (value.type === "Indent" && value.tabs !== null) {
      layout.tabs = Number(value.tabs);
      if (layout.tabs < 1 || layout.tabs > 64)
        report("syntax", placeOf(file, value), "A tab is from 1 to 64 columns wide.");
    }
  }

  const { newline, indent, dedent } = layout;
  const any = newline ?? indent ?? dedent;
  if (!any) return null;
  const adding = (place: Place, text: string) => withFix(place, `add ${text}`, [{ place: null, text }]);
  const otherEnd = `layout ${indent ? "Dedent = dedent" : "Indent = indent"};`;
  if (!indent !== !dedent)
    report(
      "bad-reference",
      adding((indent ?? dedent)!.place, otherEnd),
      `Blocks need both ends. Declare \`${otherEnd}\` too.`,
    );
  const skipsLineEnds = ({ role, pattern, external }: Token) =>
    role === "skip" && (external || ["\n", "\r\n"].some((text) => matchLength(pattern, text) > 0));
  if (!tokens.some(skipsLineEnds))
    report(
      "bad-reference",
      adding(any.place, "skip Space = /\\s+/;"),
      `${any.label} comes from the line ends that are skipped, and no skip matches one.\nAdd one, such as: skip Space = /\\s+/;`,
    );
  return layout;
}
