// The names of tokens and rules that messages use.
import type { Alternative, Lexicon } from "../../grammar/model.ts";
import { interner } from "../../support/collections.ts";
import { listOf } from "../code.ts";
import type { Linker } from "../link/linker.ts";

/** The type of the node that the alternative builds, or else the name of its rule. */
export function typeNameOf({ shape, rule }: Alternative): string {
  return shape.kind === "node" ? shape.type : rule.declaredName;
}

/** Gives the index in `ruleNames` of what some alternatives of one rule build. */
export function emitNames({ tokens }: Lexicon, linker: Linker): (alternatives: Alternative[]) => number {
  const names = interner<string>((name) => name);
  names.add("");
  linker.enable({
    manyTokens: tokens.length > 16,
    sharedLabels: new Set(tokens.map(({ label }) => label)).size < tokens.length,
  });
  linker.provide("errors", {
    ruleNames: () => listOf(names.values),
    tokenLabels: () => listOf(tokens.map(({ role, label, standIn }) => (role === "skip" || standIn ? "" : label))),
  });
  return (alternatives) => {
    const [{ rule }] = alternatives;
    const [type, other] = new Set(alternatives.map(typeNameOf));
    return rule.origin === "group" ? 0 : names.add(other ? rule.declaredName : type);
  };
}
