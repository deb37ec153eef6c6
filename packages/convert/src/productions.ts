// The rules of a yacc, Bison or Jison file as plain productions, the same that those tools make of them.
import { lineAndColumn, type Place, placeOf, plural, Refusal, textAt } from "@gramloom/core/internals";
import { declarationsIn, directiveOf } from "./declarations.ts";
import type { Code, Item, Note, Production, Spec, Sym } from "./model.ts";
import { codeIn } from "./read.ts";
import type * as Syntax from "./readers/rules.generated.js";
import { newSymbol, symbolOf } from "./symbols.ts";

export function addProductions(tree: Syntax.Yacc | Syntax.Jison, spec: Spec, note: Note): void {
  const { file, dialect, productions } = spec;
  const directives = declarationsIn(tree).map(directiveOf);
  const hasDefaultLevels = directives.lastIndexOf("no-default-prec") <= directives.lastIndexOf("default-prec");
  const ranked = new Set(spec.levels.flatMap(({ symbols }) => symbols));
  const rules = [...tree.rules].filter((node) => node.type === "Rule");
  if (!rules.length) throw new Refusal("syntax", { file, start: tree.end, end: tree.end }, "This file has no rules.");
  // Jison keeps all of a rule's alternatives together, and puts those that it makes up last.
  const firstHeads = new Map<Sym, number>();
  for (const { name } of rules) {
    const symbol = symbolOf(name, spec);
    if (dialect === "yacc" && symbol.isDeclared)
      throw new Refusal("duplicate-name", placeOf(file, name), `${name.text} is a token, so it cannot have rules.`);
    symbol.isRule = true;
    if (!firstHeads.has(symbol)) firstHeads.set(symbol, name.start);
  }
  const cActions: Place[] = [];

  /** Bison takes the last token's level, and Jison that of the first token that has one. */
  function defaultLevel(items: Item[]): Sym | undefined {
    const tokens = items.map(({ symbol }) => symbol).filter(({ isRule }) => !isRule);
    return dialect === "jison"
      ? tokens.find((token) => ranked.has(token))
      : hasDefaultLevels
        ? tokens.at(-1)
        : undefined;
  }

  function production(rule: Sym, items: Item[], place: Place, prec?: Sym): Production {
    const level = prec && (dialect === "yacc" || ranked.has(prec)) ? prec : defaultLevel(items);
    const order = dialect === "yacc" ? place.end : (firstHeads.get(rule) ?? file.text.length + place.start);
    const own = { level: level && ranked.has(level) ? level : null, head: null, action: null, remark: null };
    return { rule, items, place, order, isDropped: false, ...own };
  }

  const helperRule = (name: string, place: Place): Sym => ({ ...newSymbol(name, place), isRule: true });

  function itemsOf(node: Syntax.Item, helpers: Production[]): Item[] {
    const { value, suffix } = node;
    const place = placeOf(file, node);
    const alias = node.alias?.slice(1, -1).trim() ?? null;
    if ((suffix || value.type === "Group") && !directives.includes("ebnf"))
      throw new Refusal("syntax", place, "Groups, `*`, `+` and `?` need the declaration %ebnf.");
    const options =
      value.type === "Group"
        ? value.options.map((option) => option.flatMap((inner) => itemsOf(inner, helpers)))
        : [[{ symbol: symbolOf(value, spec), alias: suffix ? null : alias }]];
    const stem = options.flat().find(({ symbol }) => /^[a-z]/i.test(symbol.name))?.symbol.name ?? "item";
    const helper = (kind: string, bodies: (self: Item) => [Item[], string?][]): Item[] => {
      const self = { symbol: helperRule(`${stem}_${kind}`, place), alias: null };
      for (const [items, text] of bodies(self))
        helpers.push({ ...production(self.symbol, items, place), action: text ? { text, place } : null });
      return [{ ...self, alias }];
    };
    const body = options.length > 1 ? helper("choice", () => options.map((items) => [items])) : options[0];
    if (!suffix) return body;
    if (suffix === "?") return helper("option", () => [[[]], [body]]);
    return helper("list", (self) => [
      suffix === "*" ? [[], "$$ = [];"] : [body, "$$ = [$1];"],
      [[self, ...body], "$1.push($2);"],
    ]);
  }

  function alternative(rule: Sym, node: Syntax.Alternative, helpers: Production[]): Production {
    const items: Item[] = [];
    let action: Code | null = null;
    let prec: Sym | undefined;
    for (const part of node.parts) {
      const place = placeOf(file, part);
      if (part.type === "Prec") prec = symbolOf(part.symbol, spec);
      if (part.type === "ForGlr")
        note(place, `${/^%[\w?-]+/.exec(textAt(place))![0]} is for GLR parsers, and is dropped.`);
      if (part.type === "Prec" || part.type === "ForGlr" || part.type === "Empty") continue;
      // An action with more after it is an empty rule to yacc, and conflicts come out the same only if that stays.
      if (action) {
        const symbol = helperRule(`${rule.name}_action`, action.place);
        const { line } = lineAndColumn(file.text, action.place.start);
        helpers.push({ ...production(symbol, [], action.place), remark: `the mid-rule action on line ${line}` });
        items.push({ symbol, alias: null });
      }
      action = part.type === "Item" ? null : codeIn(file, part);
      if (part.type === "Item") items.push(...itemsOf(part, helpers));
      else if (part.type === "Arrow") action = arrowAction(action!);
      else if (dialect === "yacc") cActions.push(place);
    }
    return { ...production(rule, items, placeOf(file, node), prec), action: dialect === "jison" ? action : null };
  }

  for (const { name, alternatives } of rules) {
    const helpers: Production[] = [];
    const own = alternatives.map((node) => alternative(symbolOf(name, spec), node, helpers));
    own[0].head = placeOf(file, name);
    // The rule for a mid-rule action comes just before its alternative, as nearly as that can be written.
    const isEarly = ({ order }: Production) => order < own[0].order;
    for (const each of [...helpers.filter(isEarly), ...own, ...helpers.filter((helper) => !isEarly(helper))])
      productions.push(each);
  }
  if (!spec.starts.length) spec.starts = [symbolOf(rules[0].name, spec)];
  if (cActions.length)
    note(
      cActions[0],
      `The code of ${plural(cActions.length, "action")} is dropped, from here on. The parser gives a syntax tree.`,
    );
  checkDefined(spec);
}

/** `-> value` sets `$$`. The assignment takes the room before the value, so that offsets stay true. */
function arrowAction({ text, place }: Code): Code {
  return { text: `$$=${text}`, place: { ...place, start: place.start - 3 } };
}

function checkDefined({ dialect, productions, starts }: Spec): void {
  const used = dialect === "yacc" ? productions.flatMap(({ items }) => items.map(({ symbol }) => symbol)) : [];
  const unknown = used.find(({ isRule, isDeclared }) => !isRule && !isDeclared);
  if (unknown)
    throw new Refusal("undefined-name", unknown.place, `${unknown.name} has no rules and is not declared as a token.`);
  const start = starts.find(({ isRule }) => !isRule);
  if (start)
    throw new Refusal(
      "undefined-name",
      start.place,
      `${start.name} has no rules, so the grammar cannot start with it.`,
    );
}
