// Under `option conflicts = yacc` tokens have levels too, and a level may go by the name of any token on it.
import type { Report } from "../diagnostics.ts";
import { type Place, placeOf, type SourceFile, textAt } from "../source.ts";
import { didYouMean } from "../support/text.ts";
import type { TokenName } from "../syntax/notation.generated.js";
import { literalKey, readLiteral } from "./lexicon.ts";
import { type Declared, ofType } from "./load.ts";
import type { Level, Lexicon } from "./model.ts";
import type { Names } from "./names.ts";

export interface YaccLevels {
  /** Reports a name that is on no level. */
  of(name: TokenName, file: SourceFile): Level | undefined;
  ofTokens(lexicon: Lexicon): Map<number, Level>;
}

function levelLines(declarations: Declared[]) {
  return ofType(declarations, "PrecedenceDeclaration").flatMap(({ node, file }) =>
    node.levels.map((line) => ({ line, file })),
  );
}

export function yaccLevelsOf(declarations: Declared[], { definitions }: Names, report: Report): YaccLevels {
  // A literal and its other names are one token, so they have one key.
  const keyOf = (name: TokenName, file: SourceFile): string => {
    if (name.type === "Literal") return `"${literalKey(readLiteral(name, file, report))}`;
    const found = definitions.get(name.text);
    if (found?.node.type !== "TokenDeclaration") return name.text;
    const { kind, immediate, value } = found.node;
    return kind === "token" && !immediate && value.type === "Literal" ? keyOf(value, found.file) : name.text;
  };

  const levels = new Map<string, Level>();
  const spellings: string[] = [];
  levelLines(declarations).forEach(({ line, file }, rank) => {
    for (const name of line.names) {
      const place = placeOf(file, name);
      const [key, spelling] = [keyOf(name, file), textAt(place)];
      // A name that is written twice has been reported with all the other names.
      const isReported = name.type === "Name" && spellings.includes(spelling);
      if (!levels.has(key)) levels.set(key, { rank, kind: line.kind });
      else if (!isReported) report("duplicate-name", place, `${spelling} is on a level already.`);
      spellings.push(spelling);
    }
  });

  return {
    of(name, file) {
      const level = levels.get(keyOf(name, file));
      const place = placeOf(file, name);
      const spelling = textAt(place);
      if (!level) {
        const hint = name.type === "Name" ? didYouMean(spelling, spellings) : "";
        report("undefined-name", place, `${spelling} is not in the precedence block.${hint}`);
      }
      return level;
    },
    ofTokens: ({ tokens }) =>
      new Map(
        tokens.flatMap(({ id, role, literal, name }) => {
          const level = levels.get(role === "literal" ? `"${literalKey(literal!)}` : (name ?? ""));
          return level ? [[id, level]] : [];
        }),
      ),
  };
}

export function refuseYaccLevels(declarations: Declared[], report: Report): void {
  for (const { line, file } of levelLines(declarations)) {
    const literal = line.names.find(({ type }) => type === "Literal");
    if (literal) reportNeedsYacc("A literal names a level", placeOf(file, literal), report);
    if (line.kind === "level") reportNeedsYacc("A level can do without an associativity", placeOf(file, line), report);
  }
}

export function reportNeedsYacc(what: string, place: Place, report: Report): void {
  report("syntax", place, `${what} only under \`option conflicts = yacc;\`.`);
}
