// The trees of an example in the grammar's own terms: alternatives and their items, without the helpers.
import { exprsIn } from "../grammar/exprs.ts";
import type { Alternative, Leaf } from "../grammar/model.ts";
import { stepsOf } from "../net/bnf.ts";
import type { ProductionNet } from "../net/productions.ts";
import type { Tree } from "./simulate.ts";
import type { Example, Reading } from "./trace.ts";

/** Counted in tokens. */
export interface Extent {
  from: number;
  to: number;
}

/** What one token or reference of an alternative matched. */
export interface Part extends Extent {
  leaf: Leaf;
}

export interface Match extends Extent {
  alternative: Alternative;
  parts: Part[];
}

/** Where two readings differ. */
export interface Contrast {
  /** For each reading, the matches around the choice, from the innermost to the first that the two have in common. */
  chains: [Match[], Match[]];
  /** In each reading, the match that ends at the point, or the innermost one that goes on over it. */
  conflicting: [Match, Match];
}

export function isSameExtent(a: Extent, b: Extent): boolean {
  return a.from === b.from && a.to === b.to;
}

export function isSameSymbol(a: Leaf, b: Leaf): boolean {
  if (a.kind === "rule") return b.kind === "rule" && a.rule === b.rule;
  return b.kind === "token" && a.tokens.join() === b.tokens.join();
}

export function leavesOf(alternative: Alternative): Leaf[] {
  return exprsIn(alternative).filter((expr) => expr.kind === "token" || expr.kind === "rule");
}

function partsOf(net: ProductionNet, node: Tree, from: number): Part[] {
  if (node.item < 0) return [];
  const steps = stepsOf(net.items[node.item].point.label.production);
  let to = from;
  return node.children.flatMap((child, index) => {
    const step = steps[index];
    to += child.length;
    return step.kind === "helper"
      ? partsOf(net, child, to - child.length)
      : { leaf: step, from: to - child.length, to };
  });
}

function matchOf(net: ProductionNet, node: Tree, from: number): Match {
  const { alternative } = net.items[node.item].point.label.production;
  const own = leavesOf(alternative);
  const direct = stepsOf(net.items[node.item].point.label.production);
  // Equal helpers are shared, so the items of one may be those of another alternative.
  const ownLeaf = (leaf: Leaf) =>
    own.includes(leaf) ? leaf : (own.find((other) => isSameSymbol(leaf, other) && !direct.includes(other)) ?? leaf);
  const parts = partsOf(net, node, from).map((part) => ({ ...part, leaf: ownLeaf(part.leaf) }));
  return { alternative, parts, from, to: from + node.length };
}

/** The matches of rules around what the action made, innermost first. */
function matchesAround(net: ProductionNet, { tree, made }: Reading): Match[] {
  const find = (node: Tree, from: number): Match[] | null => {
    let inner: Match[] | null = node === made ? [] : null;
    for (let index = 0, at = from; !inner && index < node.children.length; at += node.children[index++].length) {
      inner = find(node.children[index], at);
    }
    const isRule = node.item >= 0 && net.items[node.item].point.label.nonterminal?.rule;
    return inner && isRule ? [...inner, matchOf(net, node, from)] : inner;
  };
  // Only the end of input lies outside the entry's match.
  return find(tree, 0) ?? [matchOf(net, tree, 0)];
}

export function contrast(net: ProductionNet, { readings, point, ambiguous }: Example): Contrast {
  const [first, second] = readings.map(({ tokens }) => tokens);
  const differing = first.findIndex((token, index) => token !== second[index]);
  const parting = differing < 0 ? first.length : differing;
  const whole = readings.map((reading) => matchesAround(net, reading));
  const [a, b] = whole.map((chain, side) => {
    // Two texts are followed as far as where they part.
    const reach = Math.min(parting, readings[side].tokens.length - 1);
    const last = chain.findIndex((match) =>
      whole[1 - side].some(
        (other) =>
          other.alternative.rule === match.alternative.rule &&
          other.from === match.from &&
          (ambiguous ? other.to === match.to : match.to > reach),
      ),
    );
    return chain.slice(0, last < 0 ? undefined : last + 1);
  });
  const goesOn = readings[1].action > 0 && b.find(({ from }) => from < point);
  return { chains: [a, b], conflicting: [a[0], goesOn || b[0]] };
}

/** Whether two matches of one rule end together but began apart, so that two paths meet in one state of its machine. */
export function converges({ conflicting: [a, b] }: Contrast): boolean {
  return a.alternative.rule === b.alternative.rule && a.to === b.to && a.from !== b.from;
}

/**
 * Where one reading goes on with an operator: the two items of the other reading between which the point lies. In `A =
 * E "-" N`, whatever `E` ends with conflicts with an infix "-", but the mistake is between `E` and "-".
 */
export function itemBoundary({ chains, conflicting: [ending, continuing] }: Contrast): [Part, Part] | null {
  const point = ending.to;
  const over = chains[0].find(({ to }) => to > point);
  if (!over || over.alternative === continuing.alternative) return null;
  if (continuing.to === point || continuing.parts[0]?.to !== point) return null;
  const before = over.parts.find(({ from, to }) => from < point && to === point);
  const after = over.parts.find(({ from, to }) => from === point && to > point);
  return before?.leaf.kind === "rule" && after ? [before, after] : null;
}
