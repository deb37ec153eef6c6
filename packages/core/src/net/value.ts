// How values are built, as plain data that is the same for every engine. The emitter prints it.
import type { Action, Capture, ConstantField, Expr, Grammar, Shape } from "../grammar/model.ts";
import { hasChildren } from "../grammar/nodes.ts";

/** `Source` is how an engine names what it has matched: a stack slot, or a local variable. */
export type Value<Source> =
  | { kind: "null" }
  | { kind: "constant"; value: ConstantField["value"] }
  | { kind: "source"; source: Source }
  | { kind: "array"; parts: Part<Source>[] }
  | { kind: "object"; fields: [string, Value<Source>][] }
  | { kind: "node"; type: string; fields: [string, Value<Source>][]; span: Source; nullable: boolean; settles: boolean }
  /** `args` has the labels that the action does not mention too, so that an edit to it leaves the value as it is. */
  | { kind: "action"; action: Action; args: [label: string, Value<Source>][]; span: Source }
  | { kind: "general"; goal: number; span: Source }
  /** An entry of `$span`. That of an `optional` item is null if it matched no text. */
  | { kind: "span"; span: Source; optional: boolean };

export interface Part<Source> {
  value: Value<Source>;
  /** The value is an array whose elements are meant. */
  spread: boolean;
}

export function arrayOf<Source>(values: Value<Source>[]): Value<Source> {
  return { kind: "array", parts: values.map((value) => ({ value, spread: false })) };
}

/** A value for each of these labels, and for `$span` if the action has that. */
export function argumentsOf<Source>(
  action: Action,
  labels: Capture[],
  valueOf: (capture: Capture) => Value<Source>,
): [string, Value<Source>][] {
  const args = labels
    .filter(({ spansOf }) => !spansOf)
    .map((own): [string, Value<Source>] => [own.label!, valueOf(own)]);
  const spansOf = action.captures.at(-1)?.spansOf;
  if (spansOf)
    args.push(["$span", { kind: "object", fields: spansOf.map(({ label, span }) => [label!, valueOf(span!)]) }]);
  return args;
}

export function spanValue<Source>(item: Expr, span: Source): Value<Source> {
  return { kind: "span", span, optional: item.kind === "optional" || (item.kind === "nothing" && !!item.absent) };
}

/** The value of a sequence, given those of its captures. */
export function shapeValue<Source>(
  shape: Shape,
  grammar: Grammar,
  valueOf: (capture: Capture) => Value<Source>,
  span: Source,
): Value<Source> {
  const { captures } = shape;
  switch (shape.kind) {
    case "null":
      return { kind: "null" };
    case "single":
      return valueOf(captures[0]);
    case "tuple":
      return arrayOf(captures.map(valueOf));
    case "object":
      return { kind: "object", fields: captures.map((capture) => [capture.label!, valueOf(capture)]) };
    case "action":
      return { kind: "action", action: shape.action, args: argumentsOf(shape.action, captures, valueOf), span };
    case "general":
      return { kind: "general", goal: shape.goal, span };
    case "node": {
      const fields = grammar.nodes.get(shape.type)!.map(({ name, alwaysArray }): [string, Value<Source>] => {
        if (name === "children" && hasChildren(shape)) return [name, arrayOf(captures.map(valueOf))];
        const constant = shape.constants.find((own) => own.name === name);
        if (constant) return [name, { kind: "constant", value: constant.value }];
        const capture = captures.find(({ label }) => label === name);
        return [name, capture ? valueOf(capture) : alwaysArray ? arrayOf([]) : { kind: "null" }];
      });
      return { kind: "node", type: shape.type, fields, span, nullable: shape.nullable, settles: shape.settles };
    }
  }
}

/** The text of a token that can only be spelt one way, which then needs no substring of the input. */
export function constantText(tokens: number[], { lexicon }: Grammar): string | null {
  const { literal } = lexicon.tokens[tokens[0]];
  if (lexicon.lexer) return null;
  return tokens.every((id) => lexicon.tokens[id].literal === literal) && literal && !literal.caseless
    ? literal.text
    : null;
}
