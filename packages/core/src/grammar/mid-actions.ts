// Mid-rule actions, as the engines see them.
import { getOrAdd } from "../support/collections.ts";
import { allExprs } from "./exprs.ts";
import type { Action, Element, Grammar, MidAction } from "./model.ts";
import { emptyRule, rewriteGrammar } from "./rewrite.ts";

export function usesSpan({ mentions }: Action): boolean {
  return ["$start", "$end", "$text", "$fail"].some((name) => mentions.has(name));
}

/** Whether a mid-rule action needs to know how the part before it was matched. */
export function looksBack(action: Action): boolean {
  return action.captures.length > 0 || usesSpan(action);
}

export function midActionsOf(grammar: Grammar): MidAction[] {
  return allExprs(grammar).filter((expr) => expr.kind === "do");
}

/** The same for every use of a template. */
export function placeKey({ place }: Pick<MidAction, "place">): string {
  return `${place.file.name}:${place.start}`;
}

/**
 * An action that looks at nothing before it is just an empty rule. The others stay, and cut their alternative in two,
 * as the parser must know there how the first part was matched. Those that are not `kept` are dropped.
 */
export function placeMidActions(grammar: Grammar, kept: (action: MidAction) => boolean = () => true): Grammar {
  if (!midActionsOf(grammar).length) return grammar;
  const emptyRules = new Map<string, Element>();
  return rewriteGrammar(grammar, {
    element(element, { rule }) {
      const { expr } = element;
      if (expr.kind !== "do") return [element];
      if (!kept(expr)) return [];
      if (looksBack(expr.action)) return [element];
      return [getOrAdd(emptyRules, placeKey(expr), () => emptyRule(rule, expr.action))];
    },
  });
}
