// A lexer with the fields and methods that the actions of a Jison lexer use.
import { type Matcher, matcherOf } from "./patterns.ts";

export interface Location {
  first_line: number;
  last_line: number;
  first_column: number;
  last_column: number;
  range?: [number, number];
}

/** A name, or Jison's number for one, or with `%options token-stack` several, the last first. Nothing skips the text. */
export type Result = string | number | (string | number)[] | false | null | undefined;
export type Shared = Record<string, unknown> & {
  parser?: { parseError(message: string, hash: Record<string, unknown>): Result };
};
type Action = (this: Lexer, yy: Shared, lexer: Lexer, condition: string) => Result;

interface Rule {
  /** The start conditions in which it applies, or `"*"`. By default, those that are not exclusive. */
  in?: string[];
  pattern: RegExp;
  /** A rule gives this token, or what its action returns. With neither it skips its text. */
  token?: string;
  action?: Action;
}

export interface Definition {
  options?: { flex?: boolean; ranges?: boolean; backtrack_lexer?: boolean };
  inclusive?: string[];
  exclusive?: string[];
  beforeAction?: Action;
  rules: Rule[];
}

type Candidate = Matcher & Pick<Rule, "token" | "action">;

/** Jison's number for the end of input. */
export const endOfInput = 1;
/** After so many matches that lead no further, the lexer is taken to go round for ever. */
const maxIdleMatches = 10_000;

export class Lexer {
  declare definition: Definition;
  declare options: NonNullable<Definition["options"]>;
  /** By start condition and by next ASCII character, the rules that may match. Other characters share the last entry. */
  declare candidates: Map<string, Candidate[][]>;
  declare matchers: Candidate[];

  declare yy: Shared;
  /** The text as it was given, and as it is now, which differs once `unput` has put other text before the rest. */
  declare original: string;
  declare text: string;
  declare position: number;
  /** Where in `original` the present token starts. */
  declare tokenStart: number;
  declare conditionStack: string[];
  declare yytext: string;
  declare match: string;
  declare yyleng: number;
  declare yylineno: number;
  declare yylloc: Location;
  declare offset: number;
  declare done: boolean;
  declare _more: boolean;
  declare _backtrack: boolean;
  /** What is needed to make the last match again. */
  declare lastRule: Candidate | null;
  declare lastText: string;
  declare lastPosition: number;
  /** The least that has been left of the text, and how many matches there have been since. */
  declare leastLeft: number;
  declare idleMatches: number;

  constructor(definition: Definition) {
    this.definition = definition;
    this.options = definition.options ?? {};
    const conditions = ["INITIAL", ...(definition.inclusive ?? []), ...(definition.exclusive ?? [])];
    this.candidates = new Map(conditions.map((condition) => [condition, []]));
    this.matchers = [];
  }

  setInput(text: string, yy?: Shared): this {
    this.yy = yy ?? this.yy ?? {};
    this.original = this.text = this.lastText = text;
    this.position = this.tokenStart = this.lastPosition = this.idleMatches = 0;
    this.leastLeft = text.length;
    this.lastRule = null;
    this.conditionStack = ["INITIAL"];
    this.yytext = this.match = "";
    this.yyleng = this.yylineno = this.offset = 0;
    this.yylloc = { first_line: 1, first_column: 0, last_line: 1, last_column: 0 };
    if (this.options.ranges) this.yylloc.range = [0, 0];
    this.done = this._more = this._backtrack = false;
    return this;
  }

  get EOF(): number {
    return endOfInput;
  }

  /** The rest of the text. */
  get _input(): string {
    return this.text.slice(this.position);
  }

  set _input(rest: string) {
    this.text = rest;
    this.position = 0;
  }

  /** Where in `original` the rest begins. */
  get consumed(): number {
    return Math.max(this.original.length - (this.text.length - this.position), 0);
  }

  get matched(): string {
    return this.original.slice(0, this.consumed);
  }

  /** The last match with its groups. Few actions want it, so it is only made when one does. */
  get matches(): RegExpExecArray | null {
    if (!this.lastRule) return null;
    this.lastRule.regex.lastIndex = 0;
    return this.lastRule.regex.exec(this.lastText.slice(this.lastPosition));
  }

  lex(): Result {
    let token: Result;
    do token = this.next();
    while (!token);
    return token;
  }

  /** Makes one match and runs its action. */
  next(): Result {
    if (this.done) return endOfInput;
    const { text, position } = this;
    const left = text.length - position;
    this.done = left === 0;
    this.idleMatches = left < this.leastLeft ? 0 : this.idleMatches + 1;
    this.leastLeft = Math.min(left, this.leastLeft);
    if (this.idleMatches > maxIdleMatches) throw new Error(`The lexer gets no further on line ${this.yylineno + 1}.`);
    if (!this._more) {
      this.yytext = this.match = "";
      this.tokenStart = this.consumed;
    }

    const rules = this.rulesFor(left ? Math.min(text.charCodeAt(position), 128) : 128);
    let best: Candidate | null = null;
    let longest = -1;
    for (let index = 0; index < rules.length; index++) {
      const rule = rules[index];
      const from = rule.needsRest ? 0 : position;
      rule.regex.lastIndex = from;
      if (!rule.regex.test(rule.needsRest ? text.slice(position) : text)) continue;
      const length = rule.regex.lastIndex - from;
      if (this.options.backtrack_lexer) {
        const before = Object.assign({}, this, { conditionStack: [...this.conditionStack] });
        const token = this.take(rule, length);
        if (token || !this._backtrack) return token;
        Object.assign(this, before);
      } else if (length > longest) {
        best = rule;
        longest = length;
        if (!this.options.flex) break;
      }
    }
    if (best) return this.take(best, longest);
    return left ? this.fail("Unrecognized text.") : endOfInput;
  }

  rulesFor(code: number): Candidate[] {
    const condition = this.conditionStack[this.conditionStack.length - 1] || "INITIAL";
    const byCode = this.candidates.get(condition);
    if (!byCode) throw new Error(`The lexer has no start condition ${condition}.`);
    return (byCode[code] ??= this.findRules(condition, code));
  }

  findRules(condition: string, code: number): Candidate[] {
    const { rules, exclusive = [] } = this.definition;
    return rules.flatMap(({ in: own, pattern, token, action }, index) => {
      if (own ? !own.includes(condition) && own[0] !== "*" : exclusive.includes(condition)) return [];
      const matcher = (this.matchers[index] ??= { ...matcherOf(pattern), token, action });
      return code === 128 || matcher.canBeginWith(String.fromCharCode(code)) ? matcher : [];
    });
  }

  take(rule: Candidate, length: number): Result {
    const { text, position } = this;
    const found = text.slice(position, position + length);
    const { last_line, last_column } = this.yylloc;
    let column = last_column;
    for (let at = position, step = 1; at < position + length; at++) {
      const code = text.charCodeAt(at);
      if (code === 10 || code === 13) {
        if (code === 13 || at === position || text.charCodeAt(at - 1) !== 13) this.yylineno++;
        column = 0;
        step = 1;
      } else {
        // On a match's later lines, Jison stops counting at a line or paragraph separator.
        if ((code | 1) === 0x2029 && column < at - position) step = 0;
        column += step;
      }
    }
    this.yylloc = {
      first_line: last_line,
      last_line: this.yylineno + 1,
      first_column: last_column,
      last_column: column,
    };
    this.yytext += found;
    this.match += found;
    this.yyleng = this.yytext.length;
    if (this.options.ranges) this.yylloc.range = [this.offset, (this.offset += this.yyleng)];
    this.lastRule = rule;
    this.lastText = text;
    this.lastPosition = position;
    this.position += length;
    this._more = this._backtrack = false;

    const condition = this.conditionStack[this.conditionStack.length - 1];
    this.definition.beforeAction?.call(this, this.yy, this, condition);
    const token = rule.action ? rule.action.call(this, this.yy, this, condition) : rule.token;
    if (this.position < this.text.length) this.done = false;
    return token;
  }

  input(): string | undefined {
    const character = this.text[this.position];
    if (character === undefined) return character;
    this.position++;
    this.yytext += character;
    this.match += character;
    this.yyleng++;
    this.offset++;
    if (character === "\n" || character === "\r") {
      this.yylineno++;
      this.yylloc.last_line++;
    } else {
      this.yylloc.last_column++;
    }
    if (this.yylloc.range) this.yylloc.range[1]++;
    return character;
  }

  /** The places come out as in Jison, which takes only one character off `match`, however many are put back. */
  unput(back: string): this {
    const { length } = back;
    if (this.text.endsWith(back, this.position)) this.position -= length;
    else this._input = back + this._input;
    const [lines, oldLines] = [back, this.match].map((own) => own.split(/\r\n?|\n/));
    const { first_line, first_column, range } = this.yylloc;
    const kept = (oldLines[oldLines.length - lines.length] ?? "").length - lines[0].length;
    this.yylineno -= lines.length - 1;
    this.yylloc = {
      first_line,
      last_line: this.yylineno + 1,
      first_column,
      last_column: kept + (lines.length === oldLines.length ? first_column : 0),
    };
    if (range) this.yylloc.range = [range[0], range[0] + this.yyleng - length];
    this.yytext = this.yytext.slice(0, Math.max(this.yytext.length - length, 0));
    this.yyleng = this.yytext.length;
    this.match = this.match.slice(0, -1);
    this.offset -= length;
    return this;
  }

  less(count: number): void {
    this.unput(this.match.slice(count));
  }

  more(): this {
    this._more = true;
    return this;
  }

  reject(): unknown {
    if (!this.options.backtrack_lexer) return this.fail("reject() needs %options backtrack_lexer.");
    this._backtrack = true;
    return this;
  }

  begin(condition: string): void {
    this.conditionStack.push(condition);
  }

  pushState(condition: string): void {
    this.begin(condition);
  }

  popState(): string | undefined {
    return this.conditionStack.length > 1 ? this.conditionStack.pop() : this.conditionStack[0];
  }

  topState(depth = 0): string {
    return this.conditionStack[this.conditionStack.length - 1 - Math.abs(depth)] ?? "INITIAL";
  }

  stateStackSize(): number {
    return this.conditionStack.length;
  }

  pastInput(): string {
    const past = this.matched.slice(0, Math.max(this.consumed - this.match.length, 0));
    return (past.length > 20 ? "..." : "") + past.slice(-20).replaceAll("\n", "");
  }

  upcomingInput(): string {
    const next = this.match + this._input.slice(0, Math.max(20 - this.match.length, 0));
    return (next.slice(0, 20) + (next.length > 20 ? "..." : "")).replaceAll("\n", "");
  }

  showPosition(): string {
    const past = this.pastInput();
    return `${past}${this.upcomingInput()}\n${"-".repeat(past.length)}^`;
  }

  fail(reason: string): Result {
    const message = `Lexical error on line ${this.yylineno + 1}. ${reason}\n${this.showPosition()}`;
    return this.parseError(message, { text: "", token: null, line: this.yylineno });
  }

  parseError(message: string, hash: Record<string, unknown>): Result {
    if (!this.yy.parser) throw new Error(message);
    return this.yy.parser.parseError(message, hash);
  }
}
