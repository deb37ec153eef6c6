// Text → syntax tree, with messages for the mistakes that people make.
import type { Fix, Report } from "../diagnostics.ts";
import { limits } from "../limits.ts";
import type { SourceFile } from "../source.ts";
import { series } from "../support/text.ts";
import { readConcrete } from "./concrete.ts";
import notation, { type Declaration, ParseError } from "./notation.generated.js";

const maxSyntaxErrors = 20;

/** The file's declarations, or null after reporting its syntax errors. */
export function readDeclarations(file: SourceFile, report: Report): Declaration[] | null {
  // After an error, reading resumes at the next declaration, so that one run shows them all.
  for (let from = 0, errors = 0; errors < maxSyntaxErrors; errors++) {
    try {
      const text = " ".repeat(from) + file.text.slice(from);
      const { declarations } = notation.parse(text, { maxDepth: 10 * limits.nesting });
      return errors ? null : declarations;
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
      if (reportLezer(file, report)) return null;
      const place = { file, start: error.offset, end: error.offset + (error.found?.length ?? 0) };
      if (error.code === "limit") report("limit", place, "This is nested too deeply.");
      else report("syntax", { ...place, fixes: fixesFor(error, file) }, describe(error, file.text));
      const nextDeclaration = /;[ \t]*(\/\/.*)?\n\s*^(?=[A-Za-z])/gm;
      nextDeclaration.lastIndex = error.offset;
      if (!nextDeclaration.test(file.text)) break;
      from = nextDeclaration.lastIndex;
    }
  }
  return null;
}

/** For the two hints that say exactly what to insert. */
function fixesFor({ found, expected, offset }: ParseError, file: SourceFile): Fix[] {
  const inserting = (advice: string, at: number, text: string) => [
    { advice, edits: [{ place: { file, start: at, end: at }, text }] },
  ];
  if (!expected.includes('"@"')) return [];
  if (/^([|;)]|=>|->)$/.test(found ?? ""))
    return inserting("match nothing here", offset, found === ";" || found === ")" ? "()" : "() ");
  const lineStart = file.text.lastIndexOf("\n", offset) + 1;
  const before = found === "=" && readConcrete(file.text.slice(0, lineStart)).declarations.at(-1);
  return before ? inserting("end the rule before with `;`", before.end, ";") : [];
}

function reportLezer(file: SourceFile, report: Report): boolean {
  const top = /^[ \t]*@top\s+\w+\s*[{[]/m.exec(file.text);
  if (!top) return false;
  const start = top.index + top[0].indexOf("@");
  report(
    "syntax",
    { file, start, end: start + "@top".length },
    "This is a Lezer grammar, which Gramloom does not read.\n" +
      'Leave it to Lezer\'s plugin with the `exclude` option: gramloom({ exclude: "**/lezer/*.grammar" }).',
  );
  return true;
}

const tokenWords: Record<string, string> = {
  Word: "a name",
  Identifier: "a name",
  Quoted: "a string",
  Slashed: "a pattern",
  Digits: "a number",
  Decimal: "a number",
  Backtick: '"`"',
};

const patternHint = "A pattern needs a name: declare it as `token Name = /…/;`, and write Name here.";

function describe({ found, expected, offset }: ParseError, text: string): string {
  const wants = (label: string) => expected.includes(label);
  const what = found === null ? "end of file" : JSON.stringify(found);
  if (found === null && wants('"include"')) return 'This grammar is empty. Start with a rule: Greeting = "hello";';
  if (found === '"' || found === "'") return "This string is not closed on its line.";
  if (text.startsWith("/*", offset)) return "This comment is not closed.";
  if (found === "/" && wants("Slashed")) return "This pattern is not closed on its line.";
  if (wants("Operator")) {
    const closer = expected.find((label) => /^"[)\]}]"$/.test(label));
    return `Unexpected ${what} in an action, where ${closer} is missing.`;
  }
  // A character class at the start of an alternative has been read as far as a test of flags could go.
  const isInBrackets = wants('"+"') && wants('"-"') && !wants("Word");
  const options = wants('"include"')
    ? ["a rule or another declaration"]
    : wants('"@"')
      ? ["an item", ...expected.filter((label) => /^"(\||;|\)|=>|->)"$/.test(label))]
      : expected.map((label) => tokenWords[label] ?? label).filter((label) => !/^[A-Z]/.test(label));
  const hint =
    found === null
      ? null
      : isInBrackets
        ? `Flags are tested as [+Flag] or [-Flag]. ${patternHint}`
        : /^\[\s*[+-]\s*[\p{L}_]/u.test(text.slice(offset, offset + 20))
          ? "Flags are tested at the start of an alternative, and set right after the name of a rule."
          : (hintForCode(text, offset, wants) ?? hintFor(found, wants));
  return `Unexpected ${what}; expected ${series(options, "or")}.${hint ? `\n${hint}` : ""}`;
}

/** For JavaScript where a declaration is due. Its first word has been read as the name of a rule. */
function hintForCode(text: string, offset: number, wants: (label: string) => boolean): string | null {
  const line = text.slice(text.lastIndexOf("\n", offset - 1) + 1, offset);
  const isCode = wants('"include"')
    ? /^%?\{/.test(text.slice(offset, offset + 2))
    : wants('"<"') && /(^|[;}])\s*(async|class|const|enum|export|function|interface|let|type|var)\s*$/.test(line);
  if (!isCode) return null;
  if (/^[\w$]+\s*=\s*\/[^/*]/.test(text.slice(offset)))
    return "Declare a pattern as `token Name = /…/;`, or as a `fragment` for other patterns to use.";
  return 'A grammar holds code only in its actions. Move this to a module, and `import { … } from "./helpers.js";`.';
}

function hintFor(found: string, wants: (label: string) => boolean): string | null {
  const amongItems = wants('"@"');
  if (amongItems && found === "{") {
    return "Write `=> { … }` for an action, `do { … }` for one in mid-rule, or `*` for a repetition.";
  }
  if (amongItems && found === "=") return "Is a `;` missing at the end of the rule before?";
  if (amongItems && /^\/(\s.*\s\/|$)/.test(found) && wants('"|"')) return "Alternatives are separated by `|`.";
  // After a label, `@` or `!` too.
  if ((amongItems || (wants("Quoted") && wants("Word") && !wants('"}"'))) && /^[/[]/.test(found)) return patternHint;
  if (amongItems && /^([|;)]|=>|->)$/.test(found)) return "Write `()` for an alternative that matches nothing.";
  if (wants("Word") && (found === "has" || found === "do")) return `\`${found}\` cannot be used as a name.`;
  if (wants('"("') && wants('"{"')) return "An action is `=> (expression)` or `=> { statements }`.";
  return null;
}
