// A value → an expression. Every engine's values are printed here.
import type { Value } from "../../net/value.ts";
import { printConstant, propertyKey, quote } from "../code.ts";
import type { Actions } from "./actions.ts";

/** How an engine reads what it has matched. */
export interface Sources<Source> {
  value(source: Source): string;
  start(span: Source): string;
  end(span: Source): string;
  /** Counts of empty nodes, from which on they may lie in the span. */
  emptyCounts(span: Source): string[];
}

export interface ValueContext {
  actions: Actions;
  typeKey: string;
  /** With the grammar's own lexer, the engines count tokens, and values need those places as offsets. */
  countsTokens: boolean;
  /** Whether some node may have to move the empty nodes at its start, so that these must be kept track of. */
  tracksEmptyNodes: boolean;
}

export function printValue<Source>(root: Value<Source>, sources: Sources<Source>, context: ValueContext): string {
  const startOf = (span: Source) =>
    context.countsTokens ? `$startOffset(${sources.start(span)}, ${sources.end(span)})` : sources.start(span);
  const endOf = (span: Source) => (context.countsTokens ? `$endOffset(${sources.end(span)})` : sources.end(span));
  const fieldsOf = (fields: [string, Value<Source>][]) =>
    fields.map(([name, value]) => `${propertyKey(name)}: ${print(value)}`);

  function print(value: Value<Source>): string {
    switch (value.kind) {
      case "null":
        return "null";
      case "constant":
        return printConstant(value.value);
      case "source":
        return sources.value(value.source);
      case "array":
        return `[${value.parts.map((part) => (part.spread ? "..." : "") + print(part.value)).join(", ")}]`;
      case "object":
        return `{ ${fieldsOf(value.fields).join(", ")} }`;
      case "action":
        return context.actions.call(
          value.action,
          value.action.captures.map(({ label }) => print(value.args.find(([own]) => own === label)![1])),
          () => startOf(value.span),
          () => endOf(value.span),
        );
      case "general":
        return `$generalValue(${value.goal}, ${sources.start(value.span)}, ${sources.end(value.span)})`;
      case "span": {
        const [start, end] = [startOf(value.span), endOf(value.span)];
        return value.optional ? `$spanOrNull(${start}, ${end})` : `{ start: ${start}, end: ${end} }`;
      }
      case "node": {
        const { type, span, fields, nullable, settles } = value;
        let node = `{ ${[`${propertyKey(context.typeKey)}: ${quote(type)}`, `start: ${startOf(span)}`, `end: ${endOf(span)}`, ...fieldsOf(fields)].join(", ")} }`;
        if (!context.tracksEmptyNodes) return node;
        if (settles)
          for (const emptyCount of sources.emptyCounts(span)) node = `$moveEmptyNodes(${node}, ${emptyCount})`;
        return nullable ? `$noteIfEmpty(${node})` : node;
      }
    }
  }
  return print(root);
}
