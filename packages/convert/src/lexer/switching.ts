// A Flex lexer with start conditions → a `lexer` declaration. Of its actions, that keeps the token and the switches.
import { getOrAdd } from "@gramloom/core/internals";
import { commentedOut } from "../comments.ts";
import { lexedTokens } from "../lexed-tokens.ts";
import type { Line, Note, Spec, Sym } from "../model.ts";
import { namer } from "../symbols.ts";
import { Untranslatable } from "./characters.ts";
import { bareC, meaningOfC } from "./meanings.ts";
import { translator } from "./patterns.ts";
import type { Lexer, LexerRule } from "./rules.ts";

const switchCall =
  /\bBEGIN\b[\s(]*(?<begin>\w+)[\s)]*|\byy_push_state\s*\(\s*(?<push>\w+)[^)]*\)|\b(?<pop>yy_pop_state)\s*\([^)]*\)|\byyless\s*\(\s*(?<keep>\d+)\s*\)|\b(?<more>yymore)\s*\(\s*\)/g;

/** The type of a token that no rule of the grammar takes. */
const mistake = "$mistake";

export function switchingLexer(
  lexer: Lexer,
  spec: Spec,
  note: Note,
): ReturnType<typeof lexedTokens> & { lines: Line[] } {
  const all = ["INITIAL", ...lexer.conditions.keys()];
  const { translate, fragments } = translator(lexer, namer(), note);
  const typeOf = tokenTypes(spec);
  const given = new Set<Sym>();

  const conditionsOf = ({ conditions, pattern }: LexerRule) =>
    all.filter((name) =>
      conditions
        ? conditions.includes(name) || conditions.includes("*")
        : pattern === "<<EOF>>" || !lexer.conditions.get(name),
    );
  const withFragments = (source: string): string =>
    source.replace(/\\u\{\w+\}|\\.|\[(?:\\.|[^\]\\])*\]|\{(\w+)\}/gs, (piece, name: string) =>
      fragments.has(name) ? `(?:${withFragments(fragments.get(name)!.source)})` : piece,
    );
  // In a condition whose rules collect their text, as for a string, the token that ends it covers all of that.
  const collecting = new Set(
    lexer.rules.flatMap((rule) => {
      const code = bareC(rule.action.text);
      return /\byytext\b/.test(code) && !/\breturn\b/.test(code) ? conditionsOf(rule) : [];
    }),
  );
  collecting.delete("INITIAL");

  function fieldsOf(rule: LexerRule): string[] {
    const { action, place, pattern } = rule;
    const code = bareC(action.text);
    const fields = new Map<string, string | number | boolean>();
    for (const { groups, index } of code.matchAll(switchCall)) {
      const [field, value] = Object.entries(groups!).find(([, own]) => own)!;
      const isTarget = field === "begin" || field === "push";
      if (/\b(if|switch|while|for)\b/.test(code.slice(0, index)))
        note(place, "Code in C decided whether this rule switches. Now it always does.");
      if (isTarget && value !== "0" && !all.includes(value))
        note(place, `${value} is no start condition, so this rule now switches to INITIAL.`);
      fields.set(field, isTarget ? (all.includes(value) ? value : "INITIAL") : field === "keep" ? Number(value) : true);
    }
    const rest = code.replace(switchCall, "");
    const switcher = rest.match(/\w+(?=\s*\()/g)?.find((name) => lexer.switchers.has(name));
    if (switcher) note(place, `${switcher} changes the start condition, which this rule no longer does.`);
    const meaning = meaningOfC({ ...rule, action: { ...action, text: rest } }, spec, note);
    if (meaning.kind === "unknown") throw new Untranslatable(meaning.reason);
    if (fields.get("keep") === 0 && fields.size === 1) throw new Untranslatable("it would match for ever");
    const target = fields.get("begin") ?? fields.get("push");
    const stays = fields.has("pop") ? [] : typeof target === "string" ? [target] : conditionsOf(rule);
    if (meaning.kind === "skip" && stays.length && stays.every((name) => collecting.has(name)))
      fields.set("more", true);
    if (meaning.kind === "itself") fields.set("isOwnType", true);
    if (meaning.kind === "token") given.add(meaning.symbol);
    if (meaning.kind === "token" && !meaning.symbol.isEnd) fields.set("type", typeOf(meaning.symbol));
    // At the end of input, a rule that gives no token may still report that a comment or a string is open.
    const isMistake =
      pattern === "<<EOF>>" ? meaning.kind !== "token" && /error|fatal/i.test(rest) : meaning.kind === "error";
    if (isMistake) fields.set("type", mistake);

    const forms = pattern === "<<EOF>>" ? [{ source: "$" }] : translate(pattern, place);
    const source = forms.map((form) => withFragments(form.source)).sort((a, b) => b.length - a.length);
    return [
      `in: ${JSON.stringify(conditionsOf(rule)).replaceAll(",", ", ")}`,
      `pattern: /${source.join("|")}/${lexer.isCaseless ? "i" : ""}uy`,
      ...[...fields].map(([field, value]) => `${field}: ${JSON.stringify(value)}`),
    ];
  }

  // A plain <<EOF>> applies only where there is none for the condition.
  const isLast = ({ pattern, conditions }: LexerRule) => pattern === "<<EOF>>" && !conditions;
  const rules = lexer.rules
    .toSorted((a, b) => +isLast(a) - +isLast(b))
    .map((rule): Line => {
      try {
        return { text: `    { ${fieldsOf(rule).join(", ")} },`, anchors: [rule.place] };
      } catch (error) {
        if (!(error instanceof Untranslatable)) throw error;
        note(rule.place, `This rule is dropped: ${error.message}.`);
        return { text: `    ${commentedOut(rule.place)}`, anchors: [rule.place] };
      }
    });

  const result = lexedTokens(spec, typeOf);
  const namesItself = rules.some(({ text }) => text.includes("isOwnType: true"));
  for (const symbol of result.tokens.spellings.keys()) {
    if (!given.has(symbol) && !symbol.isEnd && !(namesItself && symbol.text?.length === 1))
      note(symbol.place, "No rule of the lexer gives this token.");
  }
  const line = (text: string) => ({ text, anchors: [] });
  return { ...result, lines: [line(opening), ...rules, line(closing(lexer)), ...result.declarations.map(line)] };
}

/** A character is its own type, as `return *yytext` needs. Other tokens go by their names. */
function tokenTypes({ symbols }: Spec): (symbol: Sym) => string {
  const types = new Map<Sym, string>();
  const taken = new Set<string>();
  const typeOf = (symbol: Sym) =>
    getOrAdd(types, symbol, () => {
      let type = symbol.name || "_";
      while (taken.has(type)) type += "_";
      taken.add(type);
      return type;
    });
  for (const [key, symbol] of symbols) if (key[0] === "'") typeOf(symbol);
  return typeOf;
}

const opening = `lexer (function* (text: string) {
  // A rule may give a \`type\`, \`begin\`, \`push\` or \`pop\` a start condition, \`keep\` only the first characters of its match,
  // or leave its text to the next token with \`more\`.
  const rules: any[] = [`;

function closing({ hasDefaultRule }: Lexer): string {
  return `  ];
  const stack = ["INITIAL"];
  for (let at = 0, start = 0, isLast = false; !isLast; ) {
    // The longest match wins, and then the first rule.
    let rule: any = ${hasDefaultRule ? "{}" : `at < text.length ? { type: "${mistake}" } : {}`};
    let end = -1;
    for (const own of rules) {
      own.pattern.lastIndex = at;
      if (!own.in.includes(stack.at(-1)) || !own.pattern.test(text) || own.pattern.lastIndex <= end) continue;
      rule = own;
      end = own.pattern.lastIndex;
    }
    isLast = at === text.length;
    const type = rule.isOwnType ? text[at] : rule.type;
    at = Math.min(end < 0 ? at + 1 : Math.min(end, at + (rule.keep ?? Infinity)), text.length);
    if (rule.pop && stack.length > 1) stack.pop();
    if (rule.push) stack.push(rule.push);
    if (rule.begin) stack[stack.length - 1] = rule.begin;
    if (type) yield { type, start, end: at };
    if (!rule.more) start = at;
  }
});`;
}
