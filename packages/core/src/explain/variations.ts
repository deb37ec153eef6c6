// Generates random parses that resemble a given one: a piece of it in another context, with other pieces replaced.
// These are the texts that a fix made for the given one is likeliest to harm. The seed is fixed, so reports never vary.
import { endOfInput } from "../grammar/model.ts";
import type { LookaheadSearch } from "../lr/decide.ts";
import { isCall, startsOf } from "../net/model.ts";
import { addTo, getOrAdd, joined, minBy, range } from "../support/collections.ts";
import type { Deriver } from "./derivations.ts";
import type { Extent } from "./matches.ts";
import { branch, type Tree, tokensOf } from "./simulate.ts";

/** The tree of a whole text, and the index of its entry. */
export interface Parse {
  tree: Tree;
  entry: number;
}

/** Gives about `count` variations of a parse, most of them in the pieces that touch `focus`. */
export type Varier = (parse: Parse, focus: Extent, count: number) => (() => Parse)[];

interface Edge {
  from: number;
  symbol: number;
  to: number;
}

/** A subtree, its offset, and a function that gives the whole tree with it replaced. */
interface Piece {
  tree: Tree;
  from: number;
  replace(by: Tree): Tree;
}

/** How many tokens a replaced piece may have beyond the fewest possible. */
const maxExtraTokens = 6;
const maxDepth = 100;
/** How many matches are generated for each variation. Empty ones cost no tokens, so nothing else bounds them. */
const maxMatches = 500;

export function varierOf(search: LookaheadSearch, { shortest }: Deriver): Varier {
  const { net, sets } = search.lalr;
  const yields = search.yields();
  const { tokens, word } = net.grammar.lexicon;
  const edgesOver = new Map<number, Edge[]>();
  const edgesInto = new Map<number, Edge[]>();
  const edgesFrom = net.items.map(({ edges }, from) =>
    joined(
      edges.map(({ slot, to }) => {
        // A soft keyword in the place of a name would only confuse.
        const hasWord = !isCall(net, slot) && !!word && net.slots[slot].includes(word.id);
        const symbols = hasWord ? net.slots[slot].filter((id) => !tokens[id].soft) : net.slots[slot];
        return symbols.map((symbol): Edge => ({ from, symbol, to }));
      }),
    ),
  );
  for (const edge of joined(edgesFrom)) {
    addTo(edgesOver, edge.symbol, edge);
    addTo(edgesInto, edge.to, edge);
  }
  /** For each nonterminal, the fewest calls that lead to it from an entry. */
  const depths = new Map(net.entries.map((symbol) => [symbol, 0]));
  const called = new Map<number, number[]>();
  for (const { from, symbol } of joined(edgesFrom))
    if (symbol >= net.terminals) addTo(called, net.items[from].symbol, symbol);
  for (const [symbol, depth] of depths)
    for (const callee of called.get(symbol) ?? []) if (!depths.has(callee)) depths.set(callee, depth + 1);

  const byFirstToken = new Map<number, ReturnType<typeof yieldsBeginningWith>>();
  const yieldsFrom = (token: number) => getOrAdd(byFirstToken, token, () => yieldsBeginningWith(token));

  /** The fewest tokens of a match that begins with this one, or Infinity. */
  function yieldsBeginningWith(token: number) {
    const [items, symbols] = [new Map<number, number>(), new Map([[token, 1]])];
    const ofItem = (item: number) => items.get(item) ?? Infinity;
    const ofSymbol = (symbol: number) => symbols.get(symbol) ?? Infinity;
    const ofEdge = ({ symbol, to }: Edge) =>
      Math.min(
        ofSymbol(symbol) + yields.ofItem[to],
        symbol >= net.terminals && !yields.ofSymbol[symbol] ? ofItem(to) : Infinity,
      );
    const stale = new Set(edgesOver.get(token));
    for (const edge of stale) {
      stale.delete(edge);
      const cost = ofEdge(edge);
      if (cost >= ofItem(edge.from)) continue;
      items.set(edge.from, cost);
      const { symbol } = net.items[edge.from];
      const isStart = !edgesInto.has(edge.from);
      if (isStart && cost >= ofSymbol(symbol)) continue;
      if (isStart) symbols.set(symbol, cost);
      for (const next of (isStart ? edgesOver.get(symbol) : edgesInto.get(edge.from)) ?? []) stale.add(next);
    }
    return { ofItem, ofSymbol, ofEdge };
  }

  return ({ tree: whole, entry }, focus, count) => {
    let [seed, generated] = [1, 0];
    const below = (limit: number) => (seed = (seed * 48271) % 0x7fffffff) % limit;
    const pick = <T>(values: T[]) => values[below(values.length)];
    /** How many more tokens than the fewest may still be spent. */
    let extra = 0;
    /** The token that should come next, until one has been generated. */
    let wanted: number | null = null;

    const canBegin = (item: number) => sets.first.has(item, wanted!);

    /** One of the options at random, among those that `extra` can pay for. They begin with `wanted` if any can. */
    function choose<T>(options: T[], plainCost: (option: T) => number, wantedCost: (option: T) => number): T {
      const cost = wanted !== null && options.some((option) => wantedCost(option) < Infinity) ? wantedCost : plainCost;
      const least = cost(minBy(options, cost)!);
      const chosen = pick(options.filter((option) => cost(option) - least <= extra));
      extra -= cost(chosen) - least;
      return chosen;
    }

    function finish(start: number, children: Tree[], depth: number): Tree {
      let item = start;
      while (edgesFrom[item].length) {
        const edge = choose(
          edgesFrom[item],
          ({ symbol, to }) => yields.ofSymbol[symbol] + yields.ofItem[to],
          (own) => yieldsFrom(wanted!).ofEdge(own),
        );
        children.push(generate(edge.symbol, depth + 1));
        item = edge.to;
      }
      return branch(search, item, children);
    }

    function generate(symbol: number, depth: number): Tree {
      const isSettled = wanted === null ? !extra : yieldsFrom(wanted).ofSymbol(symbol) === Infinity;
      if (symbol >= net.terminals && !isSettled && depth < maxDepth && ++generated < maxMatches * count) {
        const start = choose(
          startsOf(net, symbol),
          (item) => yields.ofItem[item],
          (item) => yieldsFrom(wanted!).ofItem(item),
        );
        return finish(start, [], depth);
      }
      if (yields.ofSymbol[symbol]) wanted = null;
      return shortest(symbol);
    }

    /** Wraps the piece in callers up to an entry: a few at random, and then along a shortest chain. */
    function embed(piece: Tree, next: number): Parse {
      [wanted, extra] = [next, below(3)];
      let tree = piece;
      for (let detours = 1 + below(4); !net.entries.includes(tree.symbol); detours--) {
        const callerOf = ({ from }: Edge) => net.items[from].symbol;
        const suits = (edge: Edge) =>
          canBegin(edge.to) || (sets.nullable[edge.to] && sets.follow.has(callerOf(edge), wanted!));
        const all = edgesOver.get(tree.symbol)!;
        const suited = wanted === null || detours < -20 ? [] : all.filter(suits);
        const edges = suited.length ? suited : all;
        const edge = detours > 0 ? pick(edges) : minBy(edges, (own) => depths.get(callerOf(own))!)!;
        const children = [tree];
        const stepInto = (item: number) => minBy(edgesInto.get(item) ?? [], ({ symbol }) => yields.ofSymbol[symbol]);
        for (let step = stepInto(edge.from); step; step = stepInto(step.from)) children.unshift(shortest(step.symbol));
        tree = finish(edge.to, children, 0);
      }
      return { tree: tree.children[0], entry: net.entries.indexOf(tree.symbol) };
    }

    /** The nonterminals of the tree that touch the extent. */
    function piecesOf(root: Tree, { from: first, to: last }: Extent): Piece[] {
      const pieces: Piece[] = [];
      const visit = (tree: Tree, from: number, replace: (by: Tree) => Tree) => {
        if (tree.symbol < net.terminals || from > last || from + tree.length < first) return;
        pieces.push({ tree, from, replace });
        let at = from;
        tree.children.forEach((child, index) => {
          visit(child, at, (by) => replace(branch(search, tree.item, tree.children.with(index, by))));
          at += child.length;
        });
      };
      visit(root, 0, (by) => by);
      return pieces;
    }

    function mutate(tree: Tree): Tree {
      const piece = pick(piecesOf(tree, { from: 0, to: Infinity }));
      const keepsFirst = piece.tree.length > 0 && below(2) === 0;
      [wanted, extra] = [keepsFirst ? tokensOf(yields, [piece.tree])[0] : null, below(maxExtraTokens + 1)];
      return piece.replace(generate(piece.tree.symbol, 0));
    }

    const text = tokensOf(yields, [whole]);
    const pieces = piecesOf(whole, focus);
    // Each piece with each production of its symbol. One that begins in the focus keeps its first token, since a fix is
    // likely to turn on that.
    const swaps = pieces.flatMap((piece) => {
      const first = piece.from >= focus.from && piece.tree.length ? text[piece.from] : null;
      const starts = startsOf(net, piece.tree.symbol).filter((start) => first === null || sets.first.has(start, first));
      return (starts.length > 1 ? starts : []).map((start) => () => {
        [wanted, extra] = [first, 0];
        return piece.replace(finish(start, [], 0));
      });
    });
    const someSwap = () => (swaps.length ? pick(swaps)() : whole);
    while (swaps.length > count / 2) swaps.splice(below(swaps.length), 1);
    const inAnotherContext = () => {
      const { tree, from } = pick(pieces);
      return embed(below(2) ? tree : mutate(tree), text[from + tree.length] ?? endOfInput);
    };
    return [
      ...swaps.map((swap) => () => ({ tree: swap(), entry })),
      ...range(count / 4).flatMap(() => [
        inAnotherContext,
        () => ({ tree: mutate(below(2) ? someSwap() : whole), entry }),
      ]),
    ];
  };
}
