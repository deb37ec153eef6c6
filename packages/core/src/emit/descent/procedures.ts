// The body of a rule's procedure: in the rule's own shape where it has been factored, and else as its machine.
import type { Procedure } from "../../ell/construct.ts";
import type { Factored } from "../../ell/factor.ts";
import type { Machine, Transition } from "../../ell/machine.ts";
import type { Alternative, Leaf, Rule, RuleLeaf, TokenLeaf } from "../../grammar/model.ts";
import { resuming } from "../../net/epsilon-paths.ts";
import { type FlowChoice, type FlowNode, type FlowStep, isMidAction } from "../../net/flow.ts";
import { constantText } from "../../net/value.ts";
import type { DescentPlan } from "../../plan/model.ts";
import { type Bits, bitsOf, membersOf } from "../../support/bits.ts";
import { block, indent } from "../code.ts";
import type { Emitter } from "../emitter.ts";
import { type ItemReader, structuredCode } from "../values/structured.ts";
import { fail, type TokenReading, widestOf } from "./reading.ts";

export interface ProcedureContext extends Emitter, TokenReading {
  plan: DescentPlan;
  call(reference: RuleLeaf): string;
}

/** How a part of a procedure begins and ends. */
interface Setting {
  /** The next token is one of these. */
  known: Bits;
  /** The variables that hold the items that have been read. */
  shared: string[];
  /** What is written before the value. */
  result: "return" | "left =";
}

export function procedureBody(rule: Rule, procedure: Procedure, context: ProcedureContext): string[] {
  const known = context.plan.guides.anyToken;
  if (procedure.kind === "machine") return machineBody(procedure.machine, context);
  if (procedure.kind === "factored")
    return factoredCode(rule, procedure.body, context, { known, shared: [], result: "return" });
  const first = factoredCode(rule, procedure.first, context, { known, shared: [], result: "left =" });
  const round = factoredCode(rule, procedure.round, context, {
    known: procedure.again,
    shared: ["left"],
    result: "left =",
  });
  return [
    ...beginningOf(round, context),
    "let left;",
    ...block("", first),
    ...block(`while (${context.test(procedure.again, true)})`, [...noting(round, "leftEnd", "$lastEnd"), ...round]),
    "return left;",
  ];
}

function mentions(lines: string[], variable: string): boolean {
  return lines.some((line) => new RegExp(`\\b${variable}\\b(?!:)`).test(line));
}

/** Declares the variable, if the code after it needs it. */
function noting(after: string[], variable: string, value: string): string[] {
  return mentions(after, variable) ? [`const ${variable} = ${value};`] : [];
}

/** Notes where a match begins, for code that runs once its first items have been read. */
function beginningOf(after: string[], { values }: ProcedureContext): string[] {
  return [
    ...noting(after, "start", "$tokenStart"),
    ...(values.tracksEmptyNodes ? ["const emptyCount = $emptyNodes.length;"] : []),
  ];
}

function factoredCode(rule: Rule, root: Factored, context: ProcedureContext, setting: Setting): string[] {
  const {
    plan: { guides },
    test,
    branch,
    grammar,
  } = context;
  const guide = (node: FlowNode) => guides.guide(node, rule);
  const check = ({ tokens }: TokenLeaf, possible: Bits) =>
    possible & ~bitsOf(tokens) ? [`if (${test(bitsOf(tokens), false)}) ${fail}`] : [];

  /** A branch that is not tested for gets the tokens that no branch wants, and fails on them itself. */
  const untested = (choice: FlowChoice) => {
    const [leaves, enters] = choice.branches.map((node) => membersOf(guide(node)).length);
    return choice.branches.length > 2 ? widestOf(choice.branches.map(guide)) : +(enters > leaves);
  };

  /** For each leaf, the tokens that the tests before it let through. */
  function arrivals(from: FlowNode, known: Bits): Map<Leaf, Bits> {
    const possible = new Map<FlowNode, Bits>();
    const pending: [FlowNode, Bits][] = [[from, known]];
    for (const [node, arriving] of pending) {
      const all = (possible.get(node) ?? 0n) | arriving;
      if (possible.get(node) === all) continue;
      possible.set(node, all);
      if (node.kind === "step")
        pending.push([node.next, node.expr.kind === "token" || node.expr.kind === "rule" ? guides.anyToken : all]);
      if (node.kind !== "choice") continue;
      const otherwise = untested(node);
      node.branches.forEach((next, index) => pending.push([next, index === otherwise ? all : all & guide(next)]));
    }
    return new Map(
      [...possible].flatMap(([node, tokens]) =>
        node.kind === "step" && node.expr.kind === "token" ? [[node.expr, tokens]] : [],
      ),
    );
  }

  function rest(alternative: Alternative, from: FlowNode, known: Bits, shared: string[]): string[] {
    const possible = arrivals(from, known);
    const taken = new Map(shared.map((value, index) => [alternative.elements[index].expr, value]));
    const reader: ItemReader = {
      check: (leaf) => (leaf.kind === "token" && !taken.has(leaf) ? check(leaf, possible.get(leaf)!) : []),
      leaf(leaf, wanted) {
        if (taken.has(leaf)) return wanted ? taken.get(leaf)! : "";
        return leaf.kind === "token" ? context.shift([leaf], wanted) : context.call(leaf);
      },
      restriction: (own) => [
        `if (${own.forbidden ? test(bitsOf(own.forbidden), true) : test(guides.allowedBy(own), false)}) ${fail}`,
      ],
      afterMidAction: [],
      takes: (choice, entering) =>
        untested(choice) === 1 ? test(guide(choice.branches[0]), !entering) : test(guide(choice.branches[1]), entering),
      branch: (choice, bodies) =>
        branch(
          bodies.map((body, index) => ({ guide: guide(choice.branches[index]), body })),
          untested(choice),
        ),
      start: "$tokenStart",
      end: "$lastEnd",
      emptyCounts: ["$emptyNodes.length"],
      beginning: shared.length ? { start: "start", emptyCounts: ["emptyCount"] } : undefined,
      placeOfRead(item) {
        const name = taken.get(item);
        return name ? { start: name === shared[0] ? "start" : `${name}Start`, end: `${name}End` } : undefined;
      },
    };
    const { lines, value } = structuredCode(alternative, guides.flowOf(alternative), reader, grammar, context.values);
    return [...lines, `${setting.result} ${value};`];
  }

  function code(factored: Factored, known: Bits, shared: string[]): string[] {
    if (factored.kind === "rest") return rest(factored.alternative, factored.from, known, shared);
    if (factored.kind === "choice") {
      const otherwise = widestOf(factored.cases.map((own) => own.guide));
      const cases = factored.cases.map((own, index) => ({
        guide: own.guide,
        body: code(own.body, index === otherwise ? known : own.guide, shared),
      }));
      return branch(cases, otherwise);
    }
    const leaves = factored.steps.map(({ expr }) => expr as Leaf);
    const [leaf] = leaves;
    const name = `shared${shared.length + 1}`;
    const after = code(factored.next, guides.anyToken, [...shared, name]);
    const wanted = mentions(after, name) && !(leaf.kind === "token" && constantText(leaf.tokens, grammar) !== null);
    const read = leaf.kind === "token" ? context.shift(leaves, wanted) : context.call(leaf);
    return [
      ...(shared.length ? [] : beginningOf(after, context)),
      ...(leaf.kind === "token" ? check(leaf, known) : []),
      ...noting(after, `${name}Start`, "$tokenStart"),
      wanted ? `const ${name} = ${read};` : `${read};`,
      ...noting(after, `${name}End`, "$lastEnd"),
      ...after,
    ];
  }

  return code(root, setting.known, setting.shared);
}

/** The items go on a stack, and the path through the rule is read backwards from them at its end. */
function machineBody(machine: Machine, context: ProcedureContext): string[] {
  const { handles } = context;
  const transitionCode = ({ departures, target }: Transition): string[] => {
    const [departure] = departures;
    const { to } = departure;
    const trace = `$traceHandle(matches, 1, ${departure.itemIndex});`;
    const reduce = () =>
      `$reduceMatches(matches, 1, ${handles.ending({ ...departure, until: isMidAction(to) ? to.expr : null })});`;
    const jump = [`state = ${target};`, "continue;"];
    if (to.kind !== "step") return [trace, `return ${reduce()}`];
    if (to.expr.kind === "do")
      return [
        trace,
        reduce(),
        `matches.branchIds[1] = ${handles.move([{ itemIndex: 0, branches: resuming }])};`,
        ...jump,
      ];
    const leaves = departures.map((own) => (own.to as FlowStep).expr as Leaf);
    const read = to.expr.kind === "rule" ? context.call(to.expr) : context.shift(leaves, false);
    return [
      `$pushMatch(matches, $tokenStart, $emptyNodeCount(), ${read}, $lastEnd, ${handles.move(departures)});`,
      ...jump,
    ];
  };
  const cases = machine.flatMap((transitions, state) => [
    `case ${state}:`,
    ...indent(
      context.branch(
        transitions.map((transition) => ({ guide: transition.guide, body: transitionCode(transition) })),
        -1,
      ),
    ),
  ]);
  return ["const matches = $newMatchStack($lastEnd);", ...block("for (let state = 0; ; ) switch (state)", cases)];
}
