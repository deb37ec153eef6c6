// Builds the grammar's machine net. A rule's machine is the position automaton of its regular expression. It is left
// nondeterministic, so that a path says which items matched; the constructions that need sets of positions make them as
// they go.
// Breveglieri, Crespi Reghizzi and Morzenti, "Parsing methods streamlined", Definition 2.1, whose machines are deterministic.
import type { Alternative, Grammar, Leaf, Rule, RuleLeaf } from "../grammar/model.ts";
import { getOrAdd, reachable } from "../support/collections.ts";
import { buildNet } from "./build.ts";
import { type FlowNode, flowOf, isMidAction, successors } from "./flow.ts";
import { entryGoals, type Goal } from "./goals.ts";
import type { Arc, Net, Point, Skeleton } from "./model.ts";
import { type Ending, resuming, epsilonPathFinder } from "./epsilon-paths.ts";

export interface Position {
  /** What was read last. Null at the start of a machine, after a mid-rule action, and in a goal's machine. */
  leaf: Leaf | null;
  /** Null at the start of a machine, and in a goal's machine. */
  alternative: Alternative | null;
  /** For each arc of the point, the branches of the flow graph that it takes. */
  branches: number[][];
  /** For each exit of the point, how the alternative ends there. A goal's machine has none. */
  endings: Ending[];
}

/** Each nonterminal has one start, which no edge enters. */
export type MachineNet = Net<Position>;

function pointAfter(leaf: Leaf | null, alternative: Alternative | null): Point<Position> {
  return { label: { leaf, alternative, branches: [], endings: [] }, arcs: [], exits: [] };
}

function link(from: Point<Position>, arc: Arc<Position>, branches: number[]): void {
  from.arcs.push(arc);
  from.label.branches.push(branches);
}

export function machineNet(grammar: Grammar, goals: Goal[] = []): MachineNet {
  const pathsFrom = epsilonPathFinder();
  const machine = (rule: Rule | null): Skeleton<Position> => ({ rule, starts: [pointAfter(null, null)] });
  const machines = new Map(grammar.rules.map((rule) => [rule, machine(rule)]));
  const call = ({ rule, role }: RuleLeaf) => ({
    callee: machines.get(rule)!,
    role: rule.origin === "group" ? null : role,
  });

  /** As in cps.ts, all that comes before a mid-rule action is a machine of its own. */
  function addAlternative(alternative: Alternative, index: number): void {
    const { rule } = alternative;
    const { start } = flowOf(alternative);
    const nodes = [...reachable([start], successors)];
    const prefixes = new Map(nodes.filter(isMidAction).map((node) => [node, machine(null)]));

    const addPaths = ({ starts: [initial] }: Skeleton<Position>, target: FlowNode) => {
      const until = isMidAction(target) ? target.expr : null;
      const points = new Map<FlowNode, Point<Position>>();
      const pending: [Point<Position>, FlowNode][] = [[initial, start]];
      for (const [node, callee] of prefixes) {
        const to = pointAfter(null, alternative);
        link(initial, { restrictions: [], step: { callee, role: null }, to }, resuming);
        pending.push([to, node.next]);
      }
      for (const [point, from] of pending) {
        for (const { restrictions, branches, to } of pathsFrom(from, alternative)) {
          if (to === target) {
            point.exits.push({ restrictions, alternative: until || rule.origin === "group" ? null : index });
            point.label.endings.push({ alternative, branches, until });
          } else if (to.kind === "step" && (to.expr.kind === "token" || to.expr.kind === "rule")) {
            const leaf = to.expr;
            const next = getOrAdd(
              points,
              to,
              () => pending[pending.push([pointAfter(leaf, alternative), to.next]) - 1][0],
            );
            const step = leaf.kind === "token" ? { tokens: leaf.tokens } : call(leaf);
            link(point, { restrictions, step, to: next }, branches);
          }
        }
      }
    };
    for (const [node, prefix] of prefixes) addPaths(prefix, node);
    addPaths(
      machines.get(rule)!,
      nodes.find(({ kind }) => kind === "end")!,
    );
  }

  for (const rule of grammar.rules) rule.alternatives.forEach(addAlternative);
  const roots = [...entryGoals(grammar), ...goals].map(({ leaf, follow }) => {
    const root = machine(null);
    const [matched, followed] = [pointAfter(null, null), pointAfter(null, null)];
    link(root.starts[0], { restrictions: [], step: call(leaf), to: matched }, []);
    link(matched, { restrictions: [], step: { tokens: follow }, to: followed }, []);
    followed.exits.push({ restrictions: [], alternative: null });
    return root;
  });
  return buildNet(grammar, roots, goals);
}
