// Reads the patterns of token declarations, following `{Fragment}` references.
import type { Report } from "../diagnostics.ts";
import { LimitExceeded, limits, Refusal } from "../limits.ts";
import { characterClass } from "../scanner/classes.ts";
import { chainPattern, compilePattern, type Pattern } from "../scanner/pattern.ts";
import { literalRegex, readRegex, type Regex } from "../scanner/regex.ts";
import { placeOf, type SourceFile, textAt } from "../source.ts";
import { getOrAdd } from "../support/collections.ts";
import { Recent } from "../support/recent.ts";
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

/** By file and source. A pattern never changes once it is made. */
const compiled = new Recent<Pattern>(100_000, ({ dfa }) => 10 + dfa.states.length);

export function literalPattern({ text, caseless }: { text: string; caseless: boolean }, file: SourceFile): Pattern {
  return getOrAdd(compiled, `${file.name}\0${+caseless}${text}`, () =>
    chainPattern([...text].map((character) => characterClass(character.codePointAt(0)!, caseless).set)),
  );
}

export function patternReader({ definitions }: Names, report: Report): PatternReader {
  const used = new Set<string>();
  const placeholder = literalRegex("?", false);
  let expansions = 0;
  /** The texts that the pattern at hand was read from: its own, and then each fragment's. */
  let sources: string[] = [];

  const read = (node: TokenDeclaration, file: SourceFile, open: TokenDeclaration[]): Regex => {
    const { value } = node;
    sources.push(textAt(placeOf(file, value)));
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
      sources.push("");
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
      sources = [file.name];
      const regex = reporting(() => read(node, file, []));
      const key = JSON.stringify(sources);
      const pattern = regex && reporting(() => getOrAdd(compiled, key, () => compilePattern(regex, place)));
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
