// An alternative → statements in its own shape, with `if` for its options and loops for its lists, that build its value
// in locals. An `ItemReader` says where the items come from and which way to go.
import { exprsIn, hasMidAction, hasPath, isBlankLeaf, sequenceHasPath } from "../../grammar/exprs.ts";
import { usesSpan } from "../../grammar/mid-actions.ts";
import type { Capture, Expr, Grammar, Leaf, MidAction, Restriction, Sequence } from "../../grammar/model.ts";
import type { Flow, FlowChoice } from "../../net/flow.ts";
import { argumentsOf, constantText, shapeValue, spanValue, type Value } from "../../net/value.ts";
import { block, quote } from "../code.ts";
import { printValue, type ValueContext } from "./print.ts";

export interface ItemReader {
  /** Statements that make sure that the leaf is there. */
  check(leaf: Leaf): string[];
  /** An expression that reads the leaf, or none if nothing is left to do. It gives the leaf's value, if that is `wanted`. */
  leaf(leaf: Leaf, wanted: boolean): string;
  restriction(restriction: Restriction): string[];
  /** Statements to run after a mid-rule action. */
  afterMidAction: string[];
  /** Statements to run whenever a list goes round again. */
  afterRound?: string[];
  /** A condition that holds if branch 1 is taken, or if it is not. */
  takes(choice: FlowChoice, taken: boolean): string;
  branch(choice: FlowChoice, bodies: string[][]): string[];
  /** Where the next item starts, and where the last one ended. */
  start: string;
  end: string;
  /** Counts of the empty nodes built so far, from which on they may lie in a node that starts here. */
  emptyCounts: string[];
  /** What `start` and `emptyCounts` were at the alternative's beginning, if its first items have been read already. */
  beginning?: { start: string; emptyCounts: string[] };
  /** Where an item starts and ends, if it is one of those. */
  placeOfRead?(item: Expr): { start: string; end: string } | undefined;
}

interface Span {
  start: string;
  nullable: boolean;
  emptyCounts: string[];
}

export interface Statements {
  lines: string[];
  /** An expression, to be evaluated once and right after the lines. */
  value: string;
}

export function structuredCode(
  alternative: Sequence,
  flow: Flow,
  reader: ItemReader,
  grammar: Grammar,
  context: ValueContext,
): Statements {
  const variables = new Map<Capture, string>();
  let count = 0;
  const fresh = (hint: string) => `${hint.replace(/[^a-z]/gi, "") || "value"}${++count}`;
  const startOf = ({ start, nullable }: Span, end = reader.end) => (nullable ? `Math.min(${start}, ${end})` : start);
  const variableOf = (capture: Capture): Value<string> => ({ kind: "source", source: variables.get(capture)! });
  const print = (value: Value<string>, span: Span, end = reader.end) =>
    printValue(
      value,
      { value: (name) => name, start: () => startOf(span, end), end: () => end, emptyCounts: () => span.emptyCounts },
      context,
    );

  function sequence(own: Sequence, wanted: boolean, enclosing: Span | null): Statements {
    const { elements, shape } = own;
    const lines: string[] = [];
    const declare = (hint: string, value: string, keyword = "const") => {
      const name = fresh(hint);
      lines.push(`${keyword} ${name} = ${value};`);
      return name;
    };
    const builds = wanted && shape !== null;
    const needsSpan =
      (builds &&
        (shape.kind === "node" || shape.kind === "general" || (shape.kind === "action" && usesSpan(shape.action)))) ||
      (!enclosing && hasSpanningAction(own));
    const beginning = enclosing ? undefined : reader.beginning;
    const span: Span = {
      start: needsSpan ? (beginning?.start ?? declare("start", reader.start)) : "",
      nullable: sequenceHasPath(own, isBlankLeaf),
      emptyCounts:
        builds && shape.kind === "node" && shape.settles && context.tracksEmptyNodes
          ? (beginning?.emptyCounts ?? reader.emptyCounts.map((emptyCount) => declare("emptyCount", emptyCount)))
          : [],
    };

    // A mid-rule action may read labels even where the value is not wanted.
    const captures = !shape
      ? []
      : shape.kind === "action" && !hasMidAction(own)
        ? shape.action.captures.filter(({ spansOf }) => !spansOf)
        : shape.captures.filter(({ label }) => wanted || label !== null);
    const isDirect = (capture: Capture) => !capture.many && elements.some((element) => element.capture === capture);
    for (const capture of captures) {
      const hint = capture.label ?? "item";
      variables.set(
        capture,
        isDirect(capture) ? fresh(hint) : capture.many ? declare(hint, "[]") : declare(hint, "null", "let"),
      );
    }
    for (const { span: places } of shape?.captures ?? [])
      if (places) variables.set(places, places.many ? declare("spans", "[]") : declare("span", "null", "let"));
    for (const { expr, capture } of elements) {
      const place =
        capture?.span && (reader.placeOfRead?.(expr) ?? { start: declare("from", reader.start), end: reader.end });
      const variable = capture && variables.get(capture);
      const read = statements(expr, !!variable, enclosing ?? span);
      for (const line of read.lines) lines.push(line);
      if (variable) lines.push(store(capture, read.value, captures.includes(capture)));
      if (!place) continue;
      const itemSpan = { start: place.start, nullable: hasPath(expr, isBlankLeaf), emptyCounts: [] };
      lines.push(store(capture.span!, print(spanValue(expr, ""), itemSpan, place.end), false));
    }
    if (!builds) return { lines, value: "null" };
    return { lines, value: print(shapeValue(shape, grammar, variableOf, ""), span) };
  }

  function store(capture: Capture, value: string, declares: boolean): string {
    const variable = variables.get(capture)!;
    return capture.many ? `${variable}.push(${value});` : `${declares ? "const " : ""}${variable} = ${value};`;
  }

  function statements(expr: Expr, wanted: boolean, span: Span): Statements {
    const { enter, again, afterSeparator } = flow.choices.get(expr) ?? {};
    const result = wanted && (enter ?? again) ? fresh(expr.kind === "repeat" ? "list" : "") : "null";
    const storing = ({ lines, value }: Statements) =>
      wanted ? [...lines, expr.kind === "repeat" ? `${result}.push(${value});` : `${result} = ${value};`] : lines;
    const declaration = wanted ? [expr.kind === "repeat" ? `const ${result} = [];` : `let ${result} = null;`] : [];
    switch (expr.kind) {
      case "nothing":
        return { lines: [], value: "null" };
      case "restriction":
        return { lines: reader.restriction(expr), value: "null" };
      case "do":
        return { lines: midAction(expr, span), value: "null" };
      case "token":
      case "rule": {
        const text = expr.kind === "token" ? constantText(expr.tokens, grammar) : null;
        const lines = reader.check(expr);
        if (wanted && text === null) return { lines, value: reader.leaf(expr, true) };
        const read = reader.leaf(expr, false);
        return { lines: read ? [...lines, `${read};`] : lines, value: text === null ? "null" : quote(text) };
      }
      case "optional":
        return {
          lines: [
            ...declaration,
            ...block(`if (${reader.takes(enter!, true)})`, storing(statements(expr.body, wanted, span))),
          ],
          value: result,
        };
      case "group":
        if (!enter) return sequence(expr.alternatives[0], wanted, span);
        return {
          lines: [
            ...declaration,
            ...reader.branch(
              enter,
              expr.alternatives.map((inner) => storing(sequence(inner, wanted, span))),
            ),
          ],
          value: result,
        };
      case "repeat": {
        const entered = enter && reader.takes(enter, true);
        const body = [...storing(statements(expr.body, wanted, span)), `if (${reader.takes(again!, false)}) break;`];
        body.push(...(reader.afterRound ?? []));
        if (expr.separator) for (const line of statements(expr.separator, false, span).lines) body.push(line);
        if (afterSeparator) body.push(`if (${reader.takes(afterSeparator, false)}) break;`);
        return {
          lines: [...declaration, ...block(entered ? `if (${entered}) for (;;)` : "for (;;)", body)],
          value: result,
        };
      }
    }
  }

  function midAction({ action }: MidAction, span: Span): string[] {
    const call: Value<string> = {
      kind: "action",
      action,
      args: argumentsOf(action, action.captures, variableOf),
      span: "",
    };
    return [`${print(call, { ...span, nullable: true })};`, ...reader.afterMidAction];
  }

  return sequence(alternative, true, null);
}

function hasSpanningAction(sequence: Sequence): boolean {
  return exprsIn(sequence).some((expr) => expr.kind === "do" && usesSpan(expr.action));
}
