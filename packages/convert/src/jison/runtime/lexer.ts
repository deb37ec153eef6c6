// What the actions of a Jison lexer may call.
import { endOfInput, Matching, type Result } from "./matching.ts";

export class Lexer extends Matching {
  get EOF(): number {
    return endOfInput;
  }

  /** The rest of the text. */
  get _input(): string {
    return this.text.slice(this.position);
  }

  set _input(rest: string) {
    this.text = rest;
    this.lag = this.original.length - rest.length;
    this.lineEnd = -1;
    this.position = 0;
  }

  get matched(): string {
    return this.original.slice(0, Math.max(this.position + this.lag, 0));
  }

  /** The last match with its groups. Few actions want it, so it is only made when one does. */
  get matches(): RegExpExecArray | null {
    if (!this.lastRule) return null;
    this.lastRule.regex.lastIndex = 0;
    return this.lastRule.regex.exec(this.lastText.slice(this.lastPosition));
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
    if (/[\r\n]/.test(back)) this.lineEnd = -1;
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
    const { matched } = this;
    const past = matched.slice(0, Math.max(matched.length - this.match.length, 0));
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
