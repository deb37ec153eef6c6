// The entry of the module that a converted Jison grammar runs on. The build bundles this folder as text, and
// `gramloom convert --out` writes that beside the grammar. Its listener's side is in runtime/src/lexer/jison-driver.ts.
import { endOfInput, Lexer, type Location, type Result, type Shared } from "./lexer.ts";

export { Lexer };

interface Mistake {
  expected: string[];
  isRecoverable: boolean;
  isFollowUp: boolean;
  describe(): Error;
}

/** What `parseError` is told of a mistake. */
type Hash = Record<string, unknown>;

interface Settings {
  /** The tokens, by the numbers that Jison gave them. */
  terminals: Record<number, string>;
  /** Whether the actions use `@1` or `@$`. */
  locations?: boolean;
}

/** What Jison's `parseError` does unless it is replaced. */
function throwUnlessRecoverable(message: string, hash: Hash): Result {
  if (!hash.recoverable) throw Object.assign(new Error(message), { hash });
  return undefined;
}

/** What the code of a Jison file knows by these two names. */
export const parser = {
  yy: {} as Shared,
  lexer: undefined as Lexer | undefined,
  terminals_: {} as Settings["terminals"],
  symbols_: {} as Record<string, number>,
  trace(): void {},
  parseError: throwUnlessRecoverable,
  Parser,
};

export function Parser(this: { yy: Shared }): void {
  this.yy = {};
}
Parser.prototype = parser;

/** Those of the parse in progress, for the grammar's actions. */
export let yy: Shared;
export let jison: Parse;

/** One parse: it gives the parser its tokens, and hears from it of each shift, reduction and mistake. */
class Parse {
  /** The last token that was shifted. */
  yytext = "";
  yyleng = 0;
  yylineno = 0;
  yylloc: Location;
  /** `@$` */
  location: Location | null = null;
  /** An action's `this`, but for `$` and `_$`. */
  self = {};
  result: unknown = undefined;
  defaultResult = true;

  outer: [Shared, Parse] = [yy, jison];
  parser: typeof parser = Object.create(parser);
  lexer: Lexer;
  /** The parser's stack of values and the places beside it, and where the alternative that is being reduced begins. */
  values: unknown[] = [];
  locations: Location[] | null;
  slot = 0;
  /** Tokens that an action has returned together, the next last. */
  waiting: (string | number)[] = [];
  /** The one object that `next` gives, with the last token in it. */
  step = { done: false, value: { type: "", start: 0, end: 0, value: "" } };
  lexicalError: Error | null = null;
  length: number;

  constructor(text: string, context: Shared | undefined, { locations }: Settings) {
    if (!parser.lexer) throw new Error("This grammar has no lexer. Set parser.lexer to one.");
    this.length = text.length;
    this.lexer = Object.create(parser.lexer) as Lexer;
    this.parser.yy = context ?? {};
    const own: Shared = { ...context };
    if (typeof own.parseError === "function") this.parser.parseError = own.parseError as typeof parser.parseError;
    this.lexer.setInput(text, own);
    own.lexer = this.lexer;
    own.parser = this.parser;
    this.yylloc = this.lexer.yylloc ??= {} as Location;
    this.locations = locations ? [this.yylloc] : null;
    [yy, jison] = [own, this];
  }

  [Symbol.iterator](): this {
    return this;
  }

  next(): Parse["step"] {
    const { lexer, step } = this;
    let token = this.waiting.pop() ?? this.lex();
    if (Array.isArray(token)) token = (this.waiting = token).pop();
    step.done = !token || token === endOfInput;
    const own = step.value;
    own.type = typeof token === "number" ? (parser.terminals_[token] ?? "") : (token as string);
    // Text that was put back has been in a token already, and a lexer of another make tells no places.
    own.start = Math.max(own.end, lexer.tokenStart ?? 0);
    own.end = Math.min(Math.max(own.start, lexer.consumed ?? 0) + (this.lexicalError ? 1 : 0), this.length);
    own.value = lexer.yytext;
    return step;
  }

  /** Text that no rule matches is given as a token that no rule knows, so that the parser can say what it expected. */
  lex(): Result {
    try {
      return this.lexer.lex();
    } catch (error) {
      const isLexical = error instanceof Error && "hash" in error && error.message.includes(". Unrecognized text.\n");
      if (!isLexical || this.parser.parseError !== throwUnlessRecoverable) throw error;
      this.lexicalError = error;
      return " ";
    }
  }

  return(): { done: true } {
    [yy, jison] = this.outer;
    return { done: true };
  }

  shift(slot: number, isRecovery: boolean): unknown {
    if (this.locations) {
      this.keepLocation();
      this.locations[slot] = this.lexer.yylloc;
    }
    if (!isRecovery) this.discard();
    return this.lexer.yytext;
  }

  /** Takes over what the lexer says of its token, when the parser shifts it or passes over it. */
  discard(): void {
    const { lexer } = this;
    this.yytext = lexer.yytext;
    this.yyleng = lexer.yyleng;
    this.yylineno = lexer.yylineno;
    this.yylloc = lexer.yylloc;
  }

  reduce(slot: number, count: number, values: unknown[]): void {
    if (this.locations) {
      this.keepLocation();
      // An empty alternative has the place of the symbol before it.
      const last = this.locations[slot + count - 1];
      const first = count ? this.locations[slot] : last;
      const { first_line, first_column } = first;
      this.location = { first_line, last_line: last.last_line, first_column, last_column: last.last_column };
      if (this.lexer.options?.ranges) this.location.range = [first.range![0], last.range![1]];
    }
    this.slot = slot;
    this.values = values;
  }

  /** The last action may have changed `@$`, so that goes on the stack only now. */
  keepLocation(): void {
    if (this.location) this.locations![this.slot] = this.location;
    this.location = null;
  }

  /** `@1`, `@2` and so on. */
  at(position: number): Location {
    return this.locations![this.slot + position - 1];
  }

  /** `$0`, `$-1` and so on. */
  value(position: number): unknown {
    return this.values[this.slot + position - 1];
  }

  /** An action's `return`, which ends the parse unless its value is undefined. */
  finish(result: unknown): unknown {
    return (this.result = result);
  }

  error(mistake: Mistake): void {
    const { lexer, lexicalError, step } = this;
    if (lexicalError) throw Object.assign(mistake.describe(), { hash: (lexicalError as { hash?: object }).hash });
    if (mistake.isFollowUp) return;
    const token = step.done ? endOfInput : step.value.type;
    const expected = mistake.expected.sort((a, b) => parser.symbols_[a] - parser.symbols_[b]).map((own) => `'${own}'`);
    const hash: Hash = { text: lexer.match, token, line: lexer.yylineno, loc: this.yylloc, expected };
    if ("error" in parser.symbols_) hash.recoverable = mistake.isRecoverable;
    if (this.parser.parseError === throwUnlessRecoverable) {
      if (mistake.isRecoverable) return;
      throw Object.assign(mistake.describe(), { hash });
    }
    const detail = lexer.showPosition
      ? `\n${lexer.showPosition()}\nExpecting ${expected.join(", ")}, got '${token}'`
      : ` Unexpected ${step.done ? "end of input" : `'${token}'`}`;
    this.parser.parseError(`Parse error on line ${this.yylineno + 1}:${detail}`, hash);
  }
}

/** The function for the grammar's `lexer` declaration. Its `context` is Jison's `parser.yy`. */
export function tokenSource(settings: Settings): (text: string, context?: Shared) => Parse {
  parser.terminals_ = settings.terminals;
  for (const [number, name] of Object.entries(settings.terminals)) parser.symbols_[name] = Number(number);
  return (text, context) => new Parse(text, context, settings);
}
