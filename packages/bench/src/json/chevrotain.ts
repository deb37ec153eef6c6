// As Chevrotain's performance guide advises: embedded actions, one parser instance, offsets only, cached alternatives.
import { createToken, EmbeddedActionsParser, type IOrAlt, type IToken, Lexer } from "chevrotain";
import type { Json } from "example-json/helpers";
import { escapedStringPattern, numberPattern, plainStringPattern, put, unescape, unquote } from "./shared.ts";

const Space = createToken({ name: "Space", pattern: /[ \t\n\r]+/, group: Lexer.SKIPPED });
const Text = createToken({ name: "Text", pattern: Lexer.NA });
const Plain = createToken({ name: "Plain", pattern: plainStringPattern, categories: Text });
const Escaped = createToken({ name: "Escaped", pattern: escapedStringPattern, categories: Text });
const Numeral = createToken({ name: "Numeral", pattern: numberPattern });
const fixed = ["{", "}", "[", "]", ",", ":", "true", "false", "null"].map((pattern) =>
  createToken({ name: pattern, pattern }),
);
const [OpenBrace, CloseBrace, OpenBracket, CloseBracket, Comma, Colon, True, False, Null] = fixed;
const tokens = [Space, Text, Plain, Escaped, Numeral, ...fixed];

const stringOf = ({ tokenType, image }: IToken) => (tokenType === Escaped ? unescape(image) : unquote(image));

class JsonParser extends EmbeddedActionsParser {
  private alternatives: IOrAlt<Json>[] | undefined;

  constructor() {
    super(tokens);
    this.performSelfAnalysis();
  }

  readonly value: () => Json = this.RULE("value", () =>
    this.OR(
      (this.alternatives ??= [
        { ALT: () => this.SUBRULE(this.object) },
        { ALT: () => this.SUBRULE(this.array) },
        { ALT: () => stringOf(this.CONSUME(Text)) },
        { ALT: () => +this.CONSUME(Numeral).image },
        { ALT: () => this.CONSUME(True) && true },
        { ALT: () => this.CONSUME(False) && false },
        { ALT: () => this.CONSUME(Null) && null },
      ]),
    ),
  );

  private readonly object: () => Json = this.RULE("object", () => {
    const object = {};
    this.CONSUME(OpenBrace);
    this.MANY_SEP({
      SEP: Comma,
      DEF: () => {
        const key = stringOf(this.CONSUME(Text));
        this.CONSUME(Colon);
        put(object, key, this.SUBRULE(this.value));
      },
    });
    this.CONSUME(CloseBrace);
    return object;
  });

  private readonly array: () => Json = this.RULE("array", () => {
    const array: Json[] = [];
    this.CONSUME(OpenBracket);
    this.MANY_SEP({ SEP: Comma, DEF: () => void array.push(this.SUBRULE(this.value)) });
    this.CONSUME(CloseBracket);
    return array;
  });
}

const lexer = new Lexer(tokens, { positionTracking: "onlyOffset" });
const parser = new JsonParser();

export default function parse(text: string): Json {
  const scanned = lexer.tokenize(text);
  parser.input = scanned.tokens;
  const value = parser.value();
  const [error] = [...scanned.errors, ...parser.errors];
  if (error) throw new SyntaxError(error.message);
  return value;
}
