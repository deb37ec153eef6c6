// A whole parse in the grammar's own terms: every match of a rule, and every site of the source that it passes.
// Fixes are tried on these, which is far quicker than building the edited grammar.
import { isItem } from "../grammar/exprs.ts";
import type { Alternative, Expr, Sequence } from "../grammar/model.ts";
import { LimitExceeded } from "../limits.ts";
import type { LookaheadSearch } from "../lr/decide.ts";
import { type Production, type Step, stepsOf } from "../net/bnf.ts";
import type { Flow, FlowNode } from "../net/flow.ts";
import type { Guides } from "../net/guides.ts";
import { getOrAdd, numbering } from "../support/collections.ts";
import { sourceKey } from "./edits.ts";
import { isSameSymbol, type Match, type Part } from "./matches.ts";
import { branch, leaf as leafTree, type Tree } from "./simulate.ts";

/**
 * A point of an alternative: `before` or `after` an item, where an option or a repetition `stops` or goes round `again`,
 * or all of an alternative, of the rule or of a group, that is `empty`.
 */
export interface Site {
  kind: "before" | "after" | "stops" | "again" | "empty";
  expr: Expr;
  alternative: Alternative;
  /** What comes next, in the flow graph that the grammar's guide sets are for. */
  next: FlowNode;
  /** The same in each instance of a template. */
  key: number;
}

export interface NestedPart extends Part {
  /** Null for a token. */
  match: NestedMatch | null;
}

export interface NestedMatch extends Match {
  parts: NestedPart[];
}

export interface Derivation {
  tokens: number[];
  root: NestedMatch;
  /** Each before those inside it. */
  matches: NestedMatch[];
  /** For each offset into the tokens, the sites that are passed there, in order. */
  sites: Site[][];
}

export interface Deriver {
  /** Throws `LimitExceeded` for a tree that is too large to be an example, as does `derive`. */
  shortest(symbol: number): Tree;
  derive(tree: Tree): Derivation;
}

const maxDepth = 500;
const maxMatches = 5_000;

/** A child of a match. Equal helpers are shared, so unless it is `exact` the leaf may be another alternative's. */
interface Child {
  leaf: Part["leaf"];
  exact: boolean;
  tree: Tree;
}

function fits({ leaf, exact }: Child, expr: Expr): boolean {
  if (exact || expr === leaf) return expr === leaf;
  if (expr.kind !== "token" && expr.kind !== "rule") return false;
  const roleOf = (own: Part["leaf"]) => (own.kind === "rule" ? JSON.stringify(own.role) : "");
  return isSameSymbol(leaf, expr) && roleOf(leaf) === roleOf(expr);
}

/** Gives the sites that a path through the alternative passes, if it reads these children. */
function siteFinder(
  alternative: Alternative,
  flow: Flow,
  keyOf: (name: string) => number,
): (children: Child[]) => Site[] {
  const site = (kind: Site["kind"], expr: Expr, next: FlowNode): Site => ({
    kind,
    expr,
    alternative,
    next,
    key: keyOf(`${kind} ${sourceKey(expr.place)}`),
  });
  const onBranch = new Map<FlowNode, (Site | null)[]>();
  for (const [expr, { enter, again, afterSeparator }] of flow.choices) {
    if (expr.kind === "group") {
      const emptySite = ({ elements }: Sequence, branch: number) =>
        elements.some((element) => isItem(element) && element.expr.kind !== "nothing")
          ? null
          : site("empty", elements.at(-1)!.expr, enter!.branches[branch]);
      onBranch.set(enter!, expr.alternatives.map(emptySite));
      continue;
    }
    for (const choice of [enter, again, afterSeparator]) {
      if (!choice) continue;
      const [leaves, goesOn] = choice.branches;
      onBranch.set(choice, [site("stops", expr, leaves), choice === again ? site("again", expr, goesOn) : null]);
    }
  }
  const aroundStep = new Map<FlowNode, Site[]>();

  interface Path {
    node: FlowNode;
    read: number;
    sites: Site[];
    before: Path | null;
  }
  return (children) => {
    const seen = Array.from({ length: children.length + 1 }, () => new Set<FlowNode>());
    const pending: Path[] = [{ node: flow.start, read: 0, sites: [], before: null }];
    for (;;) {
      const path = pending.pop()!;
      const { node, read } = path;
      if (seen[read].has(node)) continue;
      seen[read].add(node);
      if (node.kind === "choice") {
        node.branches.forEach((next, index) => {
          const passed = onBranch.get(node)?.[index];
          pending.push({ node: next, read, sites: passed ? [passed] : [], before: path });
        });
      } else if (node.kind === "step") {
        const { expr, next } = node;
        if (expr.kind === "restriction" || expr.kind === "do")
          pending.push({ node: next, read, sites: [], before: path });
        else if (read < children.length && fits(children[read], expr)) {
          const sites = getOrAdd(aroundStep, node, () => [site("before", expr, node), site("after", expr, next)]);
          pending.push({ node: next, read: read + 1, sites, before: path });
        }
      } else if (read === children.length) {
        const steps: Site[][] = [];
        for (let step: Path | null = path; step; step = step.before) steps.push(step.sites);
        const sites = steps.reverse().flat();
        return sites.length ? sites : [site("empty", alternative.elements.at(-1)!.expr, node)];
      }
    }
  };
}

export function deriverOf(search: LookaheadSearch, guides: () => Guides): Deriver {
  const { net } = search.lalr;
  const yields = search.yields();
  const tooLarge = () => new LimitExceeded(net.grammar.entries[0].place, "This example is too large.");

  const shortestTrees = new Map<number, Tree>();
  const shortest = (symbol: number, depth = 0): Tree =>
    getOrAdd(shortestTrees, symbol, () => {
      if (symbol < net.terminals) return leafTree(yields, symbol);
      if (depth > maxDepth) throw tooLarge();
      const children: Tree[] = [];
      let item = yields.start[symbol];
      for (let step = yields.step[item]; step; step = yields.step[(item = step.to)])
        children.push(shortest(step.symbol, depth + 1));
      return branch(search, item, children);
    });
  const expanded = (tree: Tree) => (tree.item < 0 ? shortest(tree.symbol) : tree);

  const steps = new Map<Production, Step[]>();
  function addChildren({ item, children }: Tree, all: Child[]): Child[] {
    const { production, nonterminal } = net.items[item].point.label;
    const exact =
      nonterminal!.rule !== null || production.reduction.kind === "record" || production.reduction.kind === "build";
    getOrAdd(steps, production, () => stepsOf(production)).forEach((step, index) => {
      if (step.kind === "helper") addChildren(expanded(children[index]), all);
      else all.push({ leaf: step, exact, tree: expanded(children[index]) });
    });
    return all;
  }

  const finders = new Map<Alternative, ReturnType<typeof siteFinder>>();
  const keyOf = numbering<string>();
  const paths = new Map<number | string, Site[]>();
  const idOf = numbering<object>();
  function sitesOf({ item }: Tree, children: Child[]): Site[] {
    const { production } = net.items[item].point.label;
    const { alternative } = production;
    const find = () =>
      getOrAdd(finders, alternative, () => siteFinder(alternative, guides().flowOf(alternative), keyOf))(children);
    const hasHelpers = production.body.some(({ kind }) => kind === "helper");
    return getOrAdd(paths, hasHelpers ? `${item} ${children.map(({ leaf }) => idOf(leaf)).join()}` : item, find);
  }

  function derive(whole: Tree): Derivation {
    const tokens: number[] = [];
    const matches: NestedMatch[] = [];
    const sites: Site[][] = [[]];
    const visit = (tree: Tree, depth: number): NestedMatch => {
      if (depth > maxDepth || matches.length > maxMatches) throw tooLarge();
      const { alternative } = net.items[tree.item].point.label.production;
      const match: NestedMatch = { alternative, parts: [], from: tokens.length, to: tokens.length + tree.length };
      matches.push(match);
      const children = addChildren(tree, []);
      for (const site of sitesOf(tree, children)) {
        const from = tokens.length;
        sites[from].push(site);
        if (site.kind !== "before") continue;
        const child = children[match.parts.length].tree;
        if (child.item < 0) sites[tokens.push(child.symbol)] = [];
        const inner = child.item < 0 ? null : visit(child, depth + 1);
        match.parts.push({ leaf: site.expr as Part["leaf"], from, to: tokens.length, match: inner });
      }
      return match;
    };
    const root = visit(expanded(whole), 0);
    return { tokens, root, matches, sites };
  }

  return { shortest, derive };
}
