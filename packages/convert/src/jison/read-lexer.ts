// A Jison lexer → its rules with just the regular expressions that Jison makes of them, slips and all.
import { getOrAdd, limits, type Place, Refusal, textAt } from "@gramloom/core/internals";
import type { Code } from "../model.ts";
import { type Word, wordsIn } from "./lexer-words.ts";

export interface JisonLexer {
  options: Set<string>;
  /** The start conditions, and for each whether it is exclusive. */
  conditions: Map<string, boolean>;
  macros: Map<string, string>;
  rules: JisonRule[];
  /** The `%{ … %}`, which Jison runs before every action. */
  prologues: Code[];
  epilogue: Code | null;
}

export interface JisonRule {
  conditions: string[] | null;
  /** The source of a RegExp, with macros still in it. */
  pattern: string;
  action: Code;
  place: Place;
  comments: Place[];
}

export function emptyLexer(): JisonLexer {
  return { options: new Set(), conditions: new Map(), macros: new Map(), rules: [], prologues: [], epilogue: null };
}

export function readJisonLexer(source: Place): JisonLexer {
  const lexer = emptyLexer();
  const words = wordsIn(source);
  let next = words.next().value;
  const take = (): Word => {
    const taken = next;
    next = words.next().value;
    return taken;
  };
  const isAt = (kind: Word["kind"], text = next.text) => next.kind === kind && next.text === text;
  const refuse = (expected: string) => {
    const found = isAt("end") ? "end of the lexer" : JSON.stringify(textAt(next.place).split("\n")[0]);
    return new Refusal("syntax", next.place, `Unexpected ${found}; expected ${expected}.`);
  };

  /** Null if none begins here. */
  function term(depth: number): string | null {
    if (depth > limits.nesting) throw new Refusal("limit", next.place, "This is nested too deeply.");
    if (isAt("sign", "/") || isAt("sign", "/!")) {
      const sign = take().text === "/" ? "=" : "!";
      const ahead = term(depth + 1);
      if (ahead === null) throw refuse("a pattern");
      return `(?${sign}${ahead})`;
    }
    if (!isAt("atom") && !isAt("opening")) return null;
    const first = take();
    let text = first.text;
    if (first.kind === "opening") {
      text += choice(depth + 1);
      if (!isAt("sign", ")")) throw refuse('")"');
      text += take().text;
    }
    while (isAt("quantifier")) text += take().text;
    return text;
  }

  function choice(depth: number): string {
    let text = "";
    for (let piece; (piece = isAt("sign", "|") ? take().text : term(depth)) !== null;) text += piece;
    return text;
  }

  function takeOptions(): void {
    while (isAt("declaration") && next.text.startsWith("%options")) lexer.options = new Set(namesIn(take()));
  }

  /** One that ends in a letter or digit ends at a word's end, unless the longest match wins. */
  function pattern(): string {
    const text = choice(0);
    takeOptions();
    const endsInWord = /\w$/.test(text) && !/\\([rfntvsb]|c[A-Z]|x[\dA-F]{2}|u[\da-fA-F]{4}|[0-7]{1,3})$/.test(text);
    return endsInWord && !lexer.options.has("flex") ? `${text}\\b` : text;
  }

  for (takeOptions(); !isAt("sign", "%%"); takeOptions()) {
    if (!isAt("name") && !isAt("code") && !isAt("declaration")) throw refuse('a macro, a declaration or "%%"');
    const word = take();
    // Of two definitions, Jison keeps the first.
    const macro = word.kind === "name" ? pattern() : null;
    if (macro !== null) getOrAdd(lexer.macros, word.text, () => macro);
    else if (word.kind === "code") lexer.prologues.unshift(word);
    else for (const name of namesIn(word)) getOrAdd(lexer.conditions, name, () => word.text[1] === "x");
  }
  take();
  while (!isAt("end") && !isAt("rest")) {
    const { place, comments } = next;
    const conditions = isAt("conditions") ? take().text.split(",") : null;
    const text = pattern();
    const hasEmptyBraces = isAt("sign", "{") && take() && isAt("sign", "}");
    if (!isAt("code") && !hasEmptyBraces) throw refuse("a space and an action");
    const action = { place: next.place, text: hasEmptyBraces ? "" : next.text };
    take();
    lexer.rules.push({ conditions, pattern: text, action, place, comments });
  }
  if (isAt("rest")) lexer.epilogue = next;
  return lexer;
}

function namesIn({ text }: Word): string[] {
  return text.split(/\s+/).slice(1).filter(Boolean);
}

const maxPatternLength = 1_000_000;

/** The rule's pattern with its macros put in, in the plain way of Jison: wherever their names stand in braces. */
export function regexOf({ pattern, place }: JisonRule, { macros, options }: JisonLexer): RegExp {
  let length = 0;
  const expand = (source: string, open: string[]): string => {
    if ((length += source.length + 1) > maxPatternLength || open.length > limits.nesting)
      throw new Refusal("limit", place, "The macros make this pattern too large.");
    return source.replace(/\{([^{}]+)\}/g, (written, name: string) => {
      if (open.includes(name)) throw new Refusal("bad-pattern", place, `The macro ${name} is nested in itself.`);
      return macros.has(name) ? `(${expand(macros.get(name)!, [...open, name])})` : written;
    });
  };
  const source = expand(pattern, []);
  try {
    return new RegExp(source, options.has("case-insensitive") ? "i" : "");
  } catch (error) {
    throw new Refusal("bad-pattern", place, `This pattern is not valid: ${String(error).replace(/^[^]*: /, "")}.`);
  }
}
