// The patterns of Flex and Jison → ours.
import {
  compilePattern,
  getOrAdd,
  limits,
  type Pattern,
  type Place,
  readRegex,
  Refusal,
  type Regex,
  searchProduct,
  sourceFile,
} from "@gramloom/core/internals";
import type { Note } from "../model.ts";
import { unescaped } from "../read.ts";
import type { Choice, Term } from "../readers/lexer.generated.js";
import { escapedCharacter, escapeText, translateClass, Untranslatable } from "./characters.ts";
import type { Lexer } from "./rules.ts";

export interface Translation {
  /** What stands between the slashes, but for a last `\b`. */
  source: string;
  /** Whether it ends in `\b`, as Jison makes every pattern do that ends in a letter or digit. */
  isBounded: boolean;
  /** Its text, if it matches only one. */
  literal: string | null;
  pattern: Pattern;
}

export interface Translator {
  /** A choice of literals gives one translation for each. Throws `Untranslatable`. */
  translate(pattern: Choice, place: Place): Translation[];
  /** The macros that have been translated, by their name as fragments. */
  fragments: Map<string, { source: string; place: Place }>;
}

export function translator(lexer: Lexer, claim: (name: string) => string, note: Note): Translator {
  const { dialect, macros, isCaseless, takesLongest } = lexer;
  const fragments: Translator["fragments"] = new Map();
  const fragmentNames = new Map<string, string>();
  const open: string[] = [];

  function compile(source: string): Pattern {
    let expansions = 0;
    const placeFor = (own: string) => {
      const text = `/${own}/${isCaseless ? "i" : ""}`;
      return { file: sourceFile("", text), start: 0, end: text.length };
    };
    const read = (own: string): Regex => {
      if (++expansions > limits.patternSize) throw new Untranslatable("its macros make it too large");
      return readRegex(placeFor(own), (name) => read(fragments.get(name)!.source));
    };
    try {
      return compilePattern(read(source), placeFor(source));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      throw new Untranslatable(error.message.split("\n")[0].replace(/^This/, "its").replace(/\.$/, ""));
    }
  }

  function fragment(name: string): string {
    const macro = macros.get(name);
    if (!macro) throw new Untranslatable(`there is no macro ${name}`);
    if (open.includes(name) || open.length >= limits.nesting / 10)
      throw new Untranslatable(`the macro ${name} is nested in itself, or too deeply`);
    return getOrAdd(fragmentNames, name, () => {
      open.push(name);
      const source = choice(macro.pattern.options, macro.place) + (endsInWord(macro.pattern.options) ? "\\b" : "");
      open.pop();
      const own = claim(name);
      fragments.set(own, { source, place: macro.place });
      return own;
    });
  }

  function textOf(atom: Term["atom"]): string | null {
    if (atom.type === "Gap") return "";
    if (atom.type === "Character") return ".^$".includes(atom.text) ? null : atom.text;
    if (atom.type === "Escape") return escapedCharacter(atom.text, dialect);
    if (atom.type !== "Quoted") return null;
    const inner = atom.text.slice(1, -1);
    // Jison knows few escapes in a string: to it `"\n"` is a backslash and a letter.
    return dialect === "yacc" ? unescaped(inner) : inner.replace(/\\(["'\\]|u[\da-fA-F]{4})/g, unescaped);
  }

  function atomOf(atom: Term["atom"], place: Place): string {
    const text = textOf(atom);
    if (text !== null) return escapeText(text);
    if (atom.type === "Class") return translateClass(atom.text, dialect);
    if (atom.type === "Reference") return `{${fragment(atom.text.slice(1, -1))}}`;
    if (atom.type === "Group") {
      if (/[a-z-]/.test(atom.opening)) throw new Untranslatable(`the flags of ${atom.opening} have no counterpart`);
      return `${atom.opening}${choice(atom.body.options, place)})`;
    }
    const written = "text" in atom ? atom.text : "";
    return dialect === "yacc" ? { ".": "[^\\n]", "^": "\\^", $: "\\$" }[written]! : written;
  }

  function term({ ahead, atom, quantifiers }: Term, place: Place): string {
    let source = atomOf(atom, place);
    for (const [index, quantifier] of quantifiers.entries()) {
      // Flex repeats a whole string, and has no lazy quantifiers.
      const needsGroup = dialect === "yacc" && (index > 0 || (atom.type === "Quoted" && textOf(atom)!.length !== 1));
      source = (needsGroup ? `(${source})` : source) + quantifier.replace(" ", "");
    }
    if (ahead && dialect === "yacc") throw new Untranslatable("its `/` stands in a choice, a group or a macro");
    return ahead ? `(?${ahead === "/" ? "=" : "!"}${source})` : source;
  }

  function choice(options: Term[][], place: Place): string {
    const sources = options.map((terms) => terms.map((own) => term(own, place)).join(""));
    return (dialect === "yacc" && sources.length > 1 ? longestFirst(sources, place) : sources).join("|");
  }

  /** Flex takes the longest of a choice and we take the first, so none may come before one that it can begin. */
  function longestFirst(sources: string[], place: Place): string[] {
    const dfas = new Map(sources.map((source) => [source, compile(source).dfa]));
    const begins = (short: string, long: string) => {
      const [a, b] = [dfas.get(long)!, dfas.get(short)!];
      return searchProduct([a, b], ([i, j]) => b.states[j]?.accepts && a.states[i].edges.length > 0);
    };
    const sorted: string[] = [];
    for (const source of sources) {
      const at = sorted.findIndex((other) => begins(other, source));
      if (at >= 0 && sorted.slice(at).some((other) => begins(source, other)))
        note(place, "Check this pattern: of its alternatives the first that matches is now taken, not the longest.");
      sorted.splice(at < 0 ? sorted.length : at, 0, source);
    }
    return sorted;
  }

  function endsInWord(options: Term[][]): boolean {
    const last = options.at(-1)!.findLast(({ atom }) => atom.type !== "Gap");
    if (takesLongest || !last || last.ahead || last.quantifiers.length) return false;
    const { atom } = last;
    return atom.type === "Escape" ? /^\\[^\Wrfntvsbxu0-7]$/.test(atom.text) : /\w$/.test(textOf(atom) ?? "");
  }

  const isBare = (own: Term | undefined, ...texts: string[]) =>
    !!own && !own.ahead && !own.quantifiers.length && "text" in own.atom && texts.includes(own.atom.text);

  /** Flex's `^`, `$` and `/` apply to the whole pattern. */
  function flexSource(options: Term[][], place: Place): string {
    const own = options.map((terms) => [...terms]);
    const before = isBare(own[0][0], "^") && own[0].shift() ? "(?<![^\\n])" : "";
    let after = isBare(own.at(-1)!.at(-1), "$") && own.at(-1)!.pop() ? "\\n" : "";
    const slash = own.length === 1 ? own[0].findIndex(({ ahead }) => ahead) : -1;
    if (slash >= 0) {
      const [first, ...rest] = own[0].splice(slash);
      after = first.ahead!.slice(1) + choice([[{ ...first, ahead: null }, ...rest]], place) + after;
    }
    const body = choice(own, place);
    return before + (own.length > 1 && before + after ? `(${body})` : body) + (after && `(?=${after})`);
  }

  function literalOf(terms: Term[]): string | null {
    const texts = terms.map(({ ahead, atom, quantifiers }) => (ahead || quantifiers.length ? null : textOf(atom)));
    return texts.includes(null) ? null : texts.join("");
  }

  return {
    fragments,
    translate(written, place) {
      open.length = 0;
      const options = written.options.map((terms) => [...terms]);
      // Jison matches against the rest of the text, where these two hold before any word.
      if (dialect === "jison") for (const terms of options) if (isBare(terms[0], "^", "\\b")) terms.shift();
      const isBounded =
        dialect === "jison" && (isBare(options.at(-1)!.at(-1), "\\b") ? !!options.at(-1)!.pop() : endsInWord(options));
      const [first] = options[0];
      // An empty match would not advance a lexer.
      if (options.flat().length === 1 && first?.quantifiers.join() === "*")
        options[0] = [{ ...first, quantifiers: ["+"] }];

      const literals = options.map(literalOf);
      const forms = literals.includes(null)
        ? [{ source: dialect === "yacc" ? flexSource(options, place) : choice(options, place), literal: null }]
        : literals.map((literal) => ({ source: escapeText(literal!), literal }));
      return forms.map((form, index) => {
        const pattern = compile(form.source);
        if (pattern.dfa.states[0].accepts) throw new Untranslatable("it can match the empty text");
        if (!pattern.first.length) throw new Untranslatable("it matches no text");
        return { ...form, pattern, isBounded: isBounded && index === forms.length - 1 };
      });
    },
  };
}
