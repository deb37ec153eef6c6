// The entry of the module that a converted Jison grammar runs on. The build bundles this folder as text, and
// `gramloom convert --out` writes that beside the grammar. Its listener's side is in runtime/src/lexer/jison-driver.ts.
import { Lexer } from "./lexer.ts";
import { endOfInput, type Result, type Shared } from "./matching.ts";
import { type Location, Stack } from "./stack.ts";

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
  /** Whether the actions use `@1`, `@$` or `$0`. */
  usesStack?: boolean;
}

/** The token for text that no rule matches. No symbol has a space in its name. */
const unmatched = "no match";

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
class Parse extends Stack {
  /** The last token that was shifted. */
  yytext = "";
  yyleng = 0;
  yylineno = 0;
  yylloc: Location;
  /** An action's `this`, but for `$` and `_$`. */
  self = {};
  result: unknown = undefined;
  defaultResult = true;

  outer: [Shared, Parse] = [yy, jison];
  parser: typeof parser = Object.create(parser);
  lexer: Lexer;
  /** Tokens that an action has returned together, the next last. */
  waiting: (string | number)[] = [];
  /** The one object that `next` gives, with the last token in it. */
  step = { done: false, value: { type: "", start: 0, end: 0, value: "" } };
  lexicalError: Error | null = null;

  constructor(text: string, context: Shared | undefined, { usesStack }: Settings) {
    super();
    if (!parser.lexer) throw new Error("This grammar has no lexer. Set parser.lexer to one.");
    this.lexer = Object.create(parser.lexer) as Lexer;
    this.parser.yy = context ?? {};
    // A spread that is then added to would get a new hidden class each time.
    const own: Shared = Object.assign({}, context);
    if (typeof own.parseError === "function") this.parser.parseError = own.parseError as typeof parser.parseError;
    this.lexer.setInput(text, own);
    own.lexer = this.lexer;
    own.parser = this.parser;
    this.yylloc = this.lexer.yylloc ??= {} as Location;
    if (usesStack) this.place(0, this.yylloc);
    else this.reduce = undefined;
    [yy, jison] = [own, this];
  }

  [Symbol.iterator](): this {
    return this;
  }

  next(): Parse["step"] {
    const { lexer, step } = this;
    let token = this.waiting.length ? this.waiting.pop() : this.lex();
    if (Array.isArray(token)) token = (this.waiting = token).pop();
    step.done = !token || token === endOfInput;
    const own = step.value;
    own.type = typeof token === "number" ? (parser.terminals_[token] ?? "") : (token as string);
    // Text that was put back has been in a token already, and a lexer of another make tells no places.
    const end = lexer.position + lexer.lag + (token === unmatched ? 1 : 0);
    own.start = lexer.tokenStart > own.end ? lexer.tokenStart : own.end;
    own.end = end > own.start ? end : own.start;
    own.value = lexer.yytext;
    return step;
  }

  /** Text that no rule matches is given as a token that no rule knows, so that the parser can say what it expected. */
  lex(): Result {
    if (this.lexicalError) return endOfInput;
    try {
      return this.lexer.lex();
    } catch (error) {
      const isLexical = error instanceof Error && "hash" in error && error.message.includes(". Unrecognized text.\n");
      if (!isLexical || this.parser.parseError !== throwUnlessRecoverable) throw error;
      this.lexicalError = error;
      return unmatched;
    }
  }

  return(): { done: true } {
    [yy, jison] = this.outer;
    return { done: true };
  }

  shift(slot: number, isRecovery: boolean): unknown {
    if (this.reduce) this.place(slot, this.lexer.yylloc);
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
