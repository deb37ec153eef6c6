// The tables of runtime/src/incremental. A bundle that does not import `incremental` has none of them.
import { ListStep } from "@gramloom/runtime";
import { exprsAtEnd, flatten } from "../../grammar/exprs.ts";
import type { Rule, Token } from "../../grammar/model.ts";
import type { LrTables } from "../../lr/tables.ts";
import { stepsOf } from "../../net/bnf.ts";
import type { Plan } from "../../plan/model.ts";
import { includes, unionOfAll } from "../../scanner/char-set.ts";
import { originalOf } from "../../scanner/gaps.ts";
import { partsOf } from "../../scanner/regex.ts";
import { range } from "../../support/collections.ts";
import { quote, tokenCode } from "../code.ts";
import type { Emitter } from "../emitter.ts";
import { packNumbers } from "../tables/pack.ts";
import { grammarTraits, isListRule } from "./vocabulary.ts";

export function emitIncremental({ grammar, lr, graph, earley }: Plan, nodeTypes: string[], emitter: Emitter): void {
  const { linker, hasCodedScanner } = emitter;
  const { tokens } = grammar.lexicon;
  const natives = tokens.filter(({ pattern }) => pattern.native && !pattern.withLookahead);
  const runsOwnCode = natives.length > 0 || tokens.some(({ external }) => external);
  const setter = (name: string, target: string) => ({
    code: () => `function $${name}(replacement) {\n  ${linker.resolve(target)} = replacement;\n}`,
  });
  const traits = () => JSON.stringify({ ...grammarTraits(grammar, nodeTypes), runsOwnCode });

  linker.enable({
    incremental: !!lr && !graph && !earley,
    tableScanner: !hasCodedScanner,
    nativePatterns: natives.length > 0,
  });
  linker.provide("incremental", {
    grammarTraits: { code: () => `function $grammarTraits() {\n  return JSON.parse(${quote(traits())});\n}` },
    originalTokens: () => packNumbers(tokens.map(({ id }) => originalOf(id, tokens).id)),
    firstNodeType: () => tokens.length,
    listSteps: () => packNumbers(listSteps(lr!.tables)),
    endsEarly: () => packNumbers(lr!.tables.reductions.map((own) => +endsEarly(own))),
    // A coded matcher passes each state at most once after its last match. A state reads up to two code units.
    scanMargin: () =>
      tokens
        .filter(({ literal }) => literal ?? hasCodedScanner)
        .reduce((most, { pattern }) => Math.max(most, 2 * pattern.dfa.states.length), 4),
    nativeTokens: () => `[${natives.map((token) => nativeToken(token, emitter)).join(", ")}]`,
    replaceScanText: setter("replaceScanText", "scanText"),
    replaceTrial: setter("replaceTrial", "canComeNext"),
  });
}

/** A list is the helper of a repetition, or a rule that `isListRule`. */
function listSteps({ reductions }: LrTables): number[] {
  const listRules = new Map<Rule, boolean>();
  const isList = (rule: Rule) => listRules.get(rule) ?? listRules.set(rule, isListRule(rule)).get(rule)!;
  const extending = reductions.map(({ production, isRule }) => {
    const { rule } = production.alternative;
    const [first] = stepsOf(production);
    if (!isRule) return production.reduction.kind === "append";
    return first?.kind === "rule" && first.rule === rule && isList(rule);
  });
  const columns = new Set(reductions.filter((_, index) => extending[index]).map(({ column }) => column));
  return reductions.map(({ column }, index) => {
    if (extending[index]) return ListStep.Extends;
    return columns.has(column) ? ListStep.Begins : ListStep.None;
  });
}

/** It is empty, or leaves out an option or a repetition of rules at the end of its alternative. */
function endsEarly({ production, isRule }: LrTables["reductions"][number]): boolean {
  const last = stepsOf(production).at(-1);
  if (!last || last.kind === "helper" || !isRule) return !last;
  const tails = exprsAtEnd(production.alternative, "right", () => false)
    .filter(({ kind }) => kind === "optional" || kind === "repeat")
    .map((tail) => flatten([tail]));
  return tails.some((tail) => tail.some(({ kind }) => kind === "rule") && !tail.includes(last));
}

function nativeToken(token: Token, { matcher }: Emitter): string {
  const parts = partsOf(token.regex!);
  const lookarounds = parts.flatMap((part) => (part.kind === "assertion" && part.body ? [part] : []));
  const inside = lookarounds.flatMap(({ body }) => partsOf(body!));
  // A back-reference reads what any group has matched.
  const readers = inside.some(({ kind }) => kind === "backreference") ? parts : inside;
  const read = unionOfAll(readers.flatMap((part) => (part.kind === "class" ? [part.class.set] : [])));
  const stops = quote(String.fromCharCode(...range(128).filter((code) => !includes(read, code))));
  const stopsFor = (looksBehind: boolean) =>
    lookarounds.some(({ source }) => source.startsWith("(?<") === looksBehind) ? stops : "null";
  const superset = matcher({ ...token, pattern: { ...token.pattern, native: null } });
  return `{ token: ${tokenCode(token)}, superset: ${superset}, ahead: ${stopsFor(false)}, behind: ${stopsFor(true)} }`;
}
