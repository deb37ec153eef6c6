// What the action of a lexer's rule does with its match.
import { unique } from "@gramloom/core/internals";
import type { ReturnStatement } from "acorn";
import { readStatements } from "../jison/script.ts";
import type { Code, Note, Spec, Sym } from "../model.ts";
import { unescaped } from "../read.ts";
import type { LexerRule } from "./rules.ts";

export type Meaning =
  | { kind: "skip" }
  /** `rewrite` is the code that runs before the token is returned, and may change `yytext`. */
  | { kind: "token"; symbol: Sym; rewrite: Code | null }
  /** It returns the token that is named by its text. */
  | { kind: "itself" }
  /** It reports a mistake or returns a token that no rule knows, and text that no token matches is an error anyway. */
  | { kind: "error" }
  | { kind: "unknown"; reason: string };

const entersState: Meaning = { kind: "unknown", reason: "it changes the start condition or the input" };
const unclear: Meaning = { kind: "unknown", reason: "its action computes which token it is" };

/** Without its strings and comments. */
export function bareC(code: string): string {
  return code.replace(/'(?:[^'\\]|\\.)+'|"(?:[^"\\]|\\.)*"|\/\/.*|\/\*[^]*?\*\//g, (text) =>
    text[0] === "'" ? text : " ",
  );
}

export function meaningOfC({ action, pattern, place }: LexerRule, spec: Spec, note: Note): Meaning {
  const code = bareC(action.text);
  const changesState = /\b(BEGIN|REJECT|yy_(push|pop)_state|yymore|yyless|unput|(yy)?input)\b/.test(code);
  const returned = [...code.matchAll(/\breturn\b((?:'(?:[^'\\]|\\.)+'|[^;])*)/g)].map(([, value]) => value);
  if (!returned.length) {
    if (changesState) return entersState;
    const written = pattern === "<<EOF>>" ? pattern : place.file.text.slice(pattern.start, pattern.end);
    const isCatchAll = written === ".";
    // `"/*" { comment(); }` leaves it to the function to read the rest.
    if (/^"[^"\s\\]+"$/.test(written) && /\b(?!if\b)\w+\s*\(/.test(code))
      note(
        place,
        "Only this text itself is skipped. If its action read on from there, make the pattern match that too.",
      );
    return {
      kind:
        /\b(throw|yyterminate)\b/.test(code) || (isCatchAll && /error|print|exit|abort/i.test(code)) ? "error" : "skip",
    };
  }
  const tokensIn = (value: string) =>
    (value.match(/'(?:[^'\\]|\\.)+'|\w+/g) ?? []).flatMap((word) => {
      const name = word.replace(/^make_/, "");
      const keys = word[0] === "'" ? [`'${unescaped(word.slice(1, -1))}`] : [name, name.replace(spec.tokenPrefix, "")];
      return keys
        .flatMap((key) => spec.symbols.get(key) ?? [])
        .filter(({ isRule, name: own }) => !isRule && own !== "error");
    });
  const symbols = unique(returned.flatMap(tokensIn));
  if (!symbols.length) {
    if (returned.some((value) => /^[\s(]*(\(\w+\)\s*)?(\*\s*yytext|yytext\s*\[\s*0\s*\])[\s)]*$/.test(value)))
      return { kind: "itself" };
    return returned.every((value) => /^[\s(]*([\w:]+|'.+')[\s)]*$|YY(EOF|UNDEF|error)/.test(value))
      ? { kind: "error" }
      : unclear;
  }
  const symbol = symbols.at(-1)!;
  if (changesState) note(place, "This rule no longer changes the start condition or the input.");
  if (symbols.length > 1) note(place, `This rule chooses among tokens, and now always gives ${symbol.name}.`);
  return { kind: "token", symbol, rewrite: null };
}

export function meaningOfScript({ action, place }: LexerRule, spec: Spec, note: Note): Meaning {
  const script = readStatements(action);
  if (typeof script === "string") return { kind: "unknown", reason: `its action is not valid in a module (${script})` };
  const { statements, returns, variables, usesThis } = script;
  const usesLexer = usesThis || /\byy\s*\.\s*lexer\b|\byy_\b|\bYY_?STA(RT|TE)\b/.test(action.text);
  const values = returns.flatMap(({ argument }) => argument ?? []);
  if (!values.length) {
    if (usesLexer) return entersState;
    if (statements.some(({ type }) => type === "ThrowStatement")) return { kind: "error" };
    if (variables.length) note(place, "This text is skipped, but its action no longer runs.");
    return { kind: "skip" };
  }

  const last = statements.at(-1) as ReturnStatement;
  const isPlain = returns.length === 1 && returns[0] === last && !usesLexer;
  if (isPlain && statements.length === 1 && last.argument?.type === "Identifier" && last.argument.name === "yytext")
    return { kind: "itself" };
  const value = values.at(-1)!;
  if (value.type !== "Literal" || typeof value.value !== "string") return unclear;
  // Jison looks the name up as it is written, and then as JavaScript reads it.
  const symbol = spec.symbols.get(value.raw!.slice(1, -1)) ?? spec.symbols.get(value.value);
  if (!isPlain) note(place, `This rule's action is dropped, and it now always gives ${value.raw}.`);
  if (!symbol || symbol.isRule) return { kind: "error" };
  const rewrite = isPlain && statements.length > 1 ? { ...action, text: action.text.slice(0, last.start) } : null;
  return { kind: "token", symbol, rewrite };
}
