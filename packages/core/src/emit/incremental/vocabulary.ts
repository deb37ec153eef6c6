// What an editor can learn from a grammar without annotations: the shape of its nodes, its blocks and its comments.
import { noToken } from "@gramloom/runtime";
import type { NodeTraits, Vocabulary } from "@gramloom/runtime/incremental";
import { exprsAtEnd, flatten, isItem } from "../../grammar/exprs.ts";
import type { Alternative, Expr, Grammar, Rule, Sequence } from "../../grammar/model.ts";
import { groupBy, unique } from "../../support/collections.ts";
import { typeNameOf } from "../errors/names.ts";
import { shortestText } from "../../explain/samples.ts";
import { commentMarks } from "./token-texts.ts";

/** A left-recursive rule that has no operators and only one type of node, as in `Items = Items Item | Item`. */
export function isListRule(rule: Rule): boolean {
  const recurs = (alternative: Alternative) =>
    exprsAtEnd(alternative, "left", () => false).some((expr) => expr.kind === "rule" && expr.rule === rule);
  return (
    rule.origin !== "group" &&
    rule.alternatives.some(recurs) &&
    rule.alternatives.every((own) => !own.level && !own.yaccLevel && typeNameOf(own) === rule.declaredName)
  );
}

export function grammarTraits(
  grammar: Grammar,
  nodeTypes: string[],
): Omit<Vocabulary, "tokens" | "runsOwnCode"> & { samples: Record<number, string> } {
  const { tokens, layout } = grammar.lexicon;
  const named = grammar.rules.filter(({ origin }) => origin !== "group").flatMap((rule) => rule.alternatives);
  const byType = groupBy(named, typeNameOf);
  const traitsOf = (name: string): NodeTraits => {
    const own = byType.get(name) ?? [];
    const blocks = new Map(own.flatMap((one) => keywordBlock(one, grammar)).map((block) => [block.join(" "), block]));
    return {
      name,
      passesOn: own.some(({ lone, shape }) => lone && shape.kind !== "node") || undefined,
      isList: unique(own.map(({ rule }) => rule)).some(isListRule) || undefined,
      blocks: blocks.size ? [...blocks.values()] : undefined,
    };
  };
  const patterns = tokens.filter(({ label, pattern }) => pattern.first.length && !label.startsWith('"'));
  return {
    nodes: nodeTypes.map(traitsOf),
    indent: layout?.indent?.id ?? noToken,
    dedent: layout?.dedent?.id ?? noToken,
    comments: commentMarks(tokens.filter(({ role }) => role === "skip").map(({ pattern }) => pattern.dfa)),
    samples: Object.fromEntries(patterns.map(({ id, pattern }) => [id, shortestText(pattern.dfa, 0) ?? ""])),
  };
}

function itemsOf({ elements }: Sequence): Expr[] {
  return elements.filter(isItem).map(({ expr }) => expr);
}

/** A keyword, a list somewhere after it, and a keyword that only tokens follow, as in `"while" Expr "do" Block "end"`. */
function keywordBlock(alternative: Alternative, { lexicon }: Grammar): string[][] {
  const keywordOf = (expr: Expr | undefined) => {
    const text = expr?.kind === "token" && lexicon.tokens[expr.tokens[0]].literal?.text;
    return text && /^\p{L}/u.test(text) ? [text] : [];
  };
  const isList = (expr: Expr) => expr.kind === "repeat" || (expr.kind === "rule" && isListRule(expr.rule));
  const holdsList = (expr: Expr) =>
    isList(expr) || (expr.kind === "rule" && flatten(expr.rule.alternatives.flatMap(itemsOf)).some(isList));
  const items = itemsOf(alternative);
  const first = items.findIndex((item) => keywordOf(item).length);
  const last = items.findLastIndex((item) => flatten([item]).some(({ kind }) => kind === "rule")) + 1;
  const inner = flatten(items.slice(first + 1, last));
  if (first < 0 || !keywordOf(items[last]).length || !inner.some(holdsList)) return [];

  // A clause may be a rule of its own, as in `Else = "else" Block`: it then ends with what the block itself holds.
  const held = new Set(inner.flatMap((expr) => (expr.kind === "rule" ? expr.rule : [])));
  const clauses = [...held].flatMap((rule) => {
    const own = itemsOf(rule.alternatives[0]);
    const [body] = flatten(own.slice(-1)).filter((expr) => expr.kind === "rule");
    return rule.alternatives.length === 1 && held.has(body?.rule) && body.rule !== rule ? keywordOf(own[0]) : [];
  });
  return [
    [...keywordOf(items[first]), ...keywordOf(items[last]), ...unique([...inner.flatMap(keywordOf), ...clauses])],
  ];
}
