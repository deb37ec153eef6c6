// The tables behind the exports for editors (runtime/src/editing). A bundle that imports none of them has none of these.
import type { Alternative, Token } from "../grammar/model.ts";
import { type Production, stepsOf } from "../net/bnf.ts";
import type { Net } from "../net/model.ts";
import { shortestRest, shortestYields } from "../net/yields.ts";
import type { Plan } from "../plan/model.ts";
import { groupBy, interner, minBy } from "../support/collections.ts";
import { listOf } from "./code.ts";
import type { Emitter } from "./module.ts";
import { packLists, packNumbers } from "./pack.ts";

export const editingExports = ["parseTree", "recover", "complete", "tokenize", "walk"];

/** A longer rest is left out, and a text that needs it cannot be finished. */
const longestRest = 200;

function kindOf({ role, keyword }: Token, isWord: boolean): number {
  return role === "unknown" ? 0 : keyword ? 1 : role === "literal" ? 2 : isWord ? 3 : role === "skip" ? 5 : 4;
}

function restFinder<Label>(net: Net<Label>): (item: number) => number[] {
  const yields = shortestYields(net);
  return (item) => (yields.ofItem[item] > longestRest ? [1] : shortestRest(yields, [item]));
}

export function emitEditing(
  { grammar, lr, graph, earley }: Plan,
  { linker, handles, context, matcher }: Emitter,
): void {
  const { tokens, word } = grammar.lexicon;
  const types = interner<string>((type) => type);
  types.add("");
  const typeOf = ({ shape, rule }: Alternative) =>
    rule.origin === "group" ? 0 : types.add(shape.kind === "node" ? shape.type : rule.declaredName);
  const endsInWord = (production: Production | null) => {
    const last = production && stepsOf(production).at(-1);
    return +(last?.kind === "token" && !!word && last.tokens.includes(word.id));
  };

  let reductionTypes: number[];
  if (earley) {
    reductionTypes = handles.endings.map(({ alternative, pauses }) => (pauses ? 0 : typeOf(alternative)));
    linker.constant("completions", () => {
      const restOf = restFinder(earley.net);
      return packLists(earley.net.items.map((_, item) => restOf(item)));
    });
  } else if (graph) {
    const finished = graph.net.items.map(({ exits, point: { label } }) => (exits.length ? label : null));
    reductionTypes = finished.map((dot) => (dot?.nonterminal?.rule ? typeOf(dot.production.alternative) : 0));
    linker.constant("endsInWord", () => packNumbers(finished.map((dot) => endsInWord(dot?.production ?? null))));
    linker.constant("completions", () => {
      const restOf = restFinder(graph.net);
      return packLists(graph.net.items.map((_, item) => restOf(item)));
    });
  } else {
    const { reductions, kernels, net, columns } = lr!.tables;
    reductionTypes = reductions.map(({ production, isRule }) => (isRule ? typeOf(production.alternative) : 0));
    linker.constant("endsInWord", () => packNumbers(reductions.map(({ production }) => endsInWord(production))));
    linker.constant("completions", () => {
      const restOf = restFinder(net);
      const wayOut = (item: number) => {
        const { symbol, point } = net.items[item];
        const rest = restOf(item);
        return [point.label.position, point.label.nonterminal ? columns[symbol] : 0, rest.length, ...rest];
      };
      const cheapest = (ways: number[][]) =>
        [...groupBy(ways, ([pops, column]) => `${pops} ${column}`).values()].flatMap((same) =>
          minBy(same, ({ length }) => length)!,
        );
      return packLists(kernels.map((kernel) => cheapest(kernel.map(wayOut))));
    });
  }

  const skips = tokens.filter(({ role }) => role === "skip");
  linker.constant("reductionTypes", () => packNumbers(reductionTypes));
  linker.constant("nodeTypes", () => listOf(types.values));
  linker.constant("leafTypes", () => {
    const others = [[1, "$Text"], ...skips.map(({ id, label }) => [id, label])].map(
      ([id, type]) => `${id}: ${JSON.stringify(type)}`,
    );
    return `/* @__PURE__ */ Object.assign([], $labels, { ${others.join(", ")} })`;
  });
  linker.constant("leafKinds", () => packNumbers(tokens.map((token) => kindOf(token, token === word))));
  linker.constant(
    "skips",
    () => `[${skips.flatMap((skip) => (skip.external ? [] : `[${skip.id}, ${matcher(skip)}]`)).join(", ")}]`,
  );
  linker.constant("longMatchers", () => {
    const long = tokens.filter(
      ({ role, literal, pattern }) => role !== "immediate" && !literal && pattern.first.length,
    );
    return `[${long.map(matcher).join(", ")}]`;
  });
  linker.constant("externalSkips", () => {
    const scanners = skips.flatMap(({ id, external }) =>
      external
        ? `[${id}, () => ${context.actions.call(
            external,
            [],
            () => "0",
            () => "0",
          )}]`
        : [],
    );
    return `[${scanners.join(", ")}]`;
  });
  linker.bind({ newGrower: earley ? "chartGrower" : graph ? "graphGrower" : "stackGrower" });
}
