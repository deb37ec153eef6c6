// Reads the patterns of token declarations, following `{Fragment}` references.
import type { Report } from "../diagnostics.ts";
import { LimitExceeded, limits, Refusal } from "../limits.ts";
import { compilePattern, type Pattern } from "../scanner/pattern.ts";
import { literalRegex, readRegex, type Regex } from "../scanner/regex.ts";
import { placeOf, type SourceFile } from "../source.ts";
import type { TokenDeclaration } from "../syntax/notation.generated.js";
import { unquote } from "../syntax/strings.ts";
import { type Names, reportUndefined } from "./names.ts";

export interface PatternReader {
  /** Null after reporting why there is no pattern. */
  compile(node: TokenDeclaration, file: SourceFile): { regex: Regex; pattern: Pattern } | null;
  /** Reports the faults of a fragment, which may be empty and needs no automaton. */
  check(node: TokenDeclaration, file: SourceFile): void;
  used: Set<string>;
}

export function patternReader({ definitions }: Names, report: Report): PatternReader {
  const used = new Set<string>();
  const placeholder = literalRegex("?", false);
  let expansions = 0;

  const read = (node: TokenDeclaration, file: SourceFile, open: TokenDeclaration[]): Regex => {
    const { value } = node;
    if (value.type === "Literal") return literalRegex(unquote(value, file, report), value.caseless !== null);
    if (value.type !== "Pattern") return placeholder;
    return readRegex(placeOf(file, value), (name, place) => {
      const found = definitions.get(name);
      used.add(name);
      if (++expansions > limits.patternSize || open.length > limits.nesting / 10) {
        throw new LimitExceeded(place, "This pattern has too many fragments within fragments.");
      }
      if (!found) {
        reportUndefined(name, place, definitions.keys(), report);
      } else if (found.node.type === "RuleDeclaration") {
        report("bad-reference", place, `${name} is a rule. A pattern can only use fragments and tokens.`);
      } else if (found.node.value.type !== "Pattern" && found.node.value.type !== "Literal") {
        report("bad-reference", place, `${name} has no pattern.`);
      } else if (found.node === node || open.includes(found.node)) {
        report("cycle", place, `${name} is part of its own pattern. Use a rule for what nests.`);
      } else {
        return read(found.node, found.file, [...open, node]);
      }
      return placeholder;
    });
  };

  const reporting = <T>(work: () => T): T | null => {
    expansions = 0;
    try {
      return work();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      report(error.code, error.place, error.message);
      return null;
    }
  };

  return {
    used,
    check: (node, file) => void reporting(() => read(node, file, [])),
    compile(node, file) {
      const place = placeOf(file, node.value);
      const regex = reporting(() => read(node, file, []));
      const pattern = regex && reporting(() => compilePattern(regex, place));
      if (!pattern) return null;
      if (pattern.dfa.states[0].accepts) {
        const advice = "Make it match at least one character (`+` for `*`), and put any `?` in the rule.";
        report("empty-token", place, `${node.name.text} can match the empty string.\n${advice}`);
        return null;
      }
      if (!pattern.dfa.states.some(({ accepts }) => accepts)) {
        report("bad-pattern", place, `${node.name.text} matches no text at all.`);
        return null;
      }
      return { regex, pattern };
    },
  };
}
