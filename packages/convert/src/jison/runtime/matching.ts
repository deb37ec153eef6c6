// Matches the rules of a Jison lexer against the text, and keeps count of lines and columns as Jison does.
import type { Location } from "./stack.ts";
import { type Matcher, matcherOf } from "./patterns.ts";

/** A name, or Jison's number for one, or with `%options token-stack` several, the last first. Nothing skips the text. */
export type Result = string | number | (string | number)[] | false | null | undefined;
export type Shared = Record<string, unknown> & {
  parser?: { parseError(message: string, hash: Record<string, unknown>): Result };
};
type Action = (this: Matching, yy: Shared, lexer: Matching, condition: string) => Result;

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
  /** Runs before each `action`. */
  beforeAction?: Action;
  rules: Rule[];
}

type Candidate = Matcher & Pick<Rule, "token" | "action">;

/** Jison's number for the end of input. */
export const endOfInput = 1;
const beyondAscii = 128;
/** After so many matches that lead no further, the lexer is taken to go round for ever. */
const maxIdleMatches = 10_000;

const lineEnd = /\r\n?|\n/g;
const beforeLineEnd = /[^\r\n]*/y;
const separatorOrEnd = /[\u2028\u2029]|$/;

function lineEndFrom(text: string, position: number): number {
  beforeLineEnd.lastIndex = position;
  beforeLineEnd.test(text);
  return beforeLineEnd.lastIndex;
}

export abstract class Matching {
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
  /** The first line end from where that was last looked for. Once `position` is past it, it is looked for again. */
  declare lineEnd: number;
  /** What to add to `position` for the place in `original`. */
  declare lag: number;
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
    this.candidates = new Map();
    this.matchers = [];
  }

  setInput(text: string, yy?: Shared): this {
    this.yy = yy ?? this.yy ?? {};
    this.original = this.text = this.lastText = text;
    this.position = this.lag = this.tokenStart = this.lastPosition = this.idleMatches = 0;
    this.leastLeft = text.length;
    this.lineEnd = -1;
    this.lastRule = null;
    this.conditionStack = ["INITIAL"];
    this.yytext = this.match = "";
    this.yyleng = this.yylineno = this.offset = 0;
    this.yylloc = { first_line: 1, first_column: 0, last_line: 1, last_column: 0 };
    if (this.options.ranges) this.yylloc.range = [0, 0];
    this.done = this._more = this._backtrack = false;
    return this;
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
    if (left < this.leastLeft) {
      this.leastLeft = left;
      this.idleMatches = 0;
    } else if (++this.idleMatches > maxIdleMatches) {
      throw new Error(`The lexer gets no further on line ${this.yylineno + 1}.`);
    }
    if (!this._more) {
      this.yytext = this.match = "";
      this.tokenStart = position + this.lag;
    }

    const condition = this.conditionStack[this.conditionStack.length - 1] || "INITIAL";
    const code = left ? text.charCodeAt(position) : beyondAscii;
    const rules = (this.candidates.get(condition) ?? this.sortRules(condition))[
      code < beyondAscii ? code : beyondAscii
    ];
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

  /** The rules of a start condition, by the next character. */
  sortRules(condition: string): Candidate[][] {
    const { rules, inclusive = [], exclusive = [] } = this.definition;
    if (!["INITIAL", ...inclusive, ...exclusive].includes(condition))
      throw new Error(`The lexer has no start condition ${condition}.`);
    const byCode = Array.from({ length: beyondAscii + 1 }, (): Candidate[] => []);
    rules.forEach(({ in: own, pattern, token, action }, index) => {
      if (own ? !own.includes(condition) && own[0] !== "*" : exclusive.includes(condition)) return;
      const rule = (this.matchers[index] ??= Object.assign(matcherOf(pattern), { token, action }));
      for (const first of rule.firsts) if (first < "\x80") byCode[first.charCodeAt(0)].push(rule);
      byCode[beyondAscii].push(rule);
    });
    this.candidates.set(condition, byCode);
    return byCode;
  }

  take(rule: Candidate, length: number): Result {
    const { text, position } = this;
    const end = position + length;
    const found = text.slice(position, end);
    const { last_line, last_column } = this.yylloc;
    if (position > this.lineEnd) this.lineEnd = lineEndFrom(text, position);
    const column = end > this.lineEnd ? this.passLines(found) : last_column + length;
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
    this.position = end;
    this._more = this._backtrack = false;
    if (!rule.action) return rule.token;

    const condition = this.conditionStack[this.conditionStack.length - 1];
    this.definition.beforeAction?.call(this, this.yy, this, condition);
    const token = rule.action.call(this, this.yy, this, condition);
    if (this.position < this.text.length) this.done = false;
    return token;
  }

  /** Counts the lines of a match, and gives the column at its end, where Jison stops at a line or paragraph separator. */
  passLines(found: string): number {
    let lineStart = 0;
    for (lineEnd.lastIndex = 0; lineEnd.test(found); lineStart = lineEnd.lastIndex) this.yylineno++;
    return found.slice(lineStart).search(separatorOrEnd);
  }

  abstract fail(reason: string): Result;
}
