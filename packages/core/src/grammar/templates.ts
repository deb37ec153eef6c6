// Template arguments. One is kept as syntax with its scope, and resolved afresh wherever its parameter is used.
import type { SourceFile } from "../source.ts";
import type { Alternative, Element, Item, Setting } from "../syntax/notation.generated.js";

export interface Scope {
  file: SourceFile;
  /** Null stands for any argument, while a template that nothing uses is checked. */
  args: Map<string, Argument | null>;
}

export interface Argument {
  item: Item;
  scope: Scope;
  /** The argument with parameters replaced. Equal texts make the same instance. */
  text: string;
}

export const lists = new Map<string, { min: 0 | 1; trailing: boolean }>([
  ["list", { min: 0, trailing: false }],
  ["list1", { min: 1, trailing: false }],
  ["trailingList", { min: 0, trailing: true }],
  ["trailingList1", { min: 1, trailing: true }],
]);

export function argumentOf(item: Item, scope: Scope): Argument {
  const passedOn =
    item.type === "Reference" &&
    !item.args.length &&
    !item.bounds.length &&
    !item.settings.length &&
    scope.args.get(item.name.text);
  return passedOn || { item, scope, text: printElement(item, scope) };
}

function printElement(element: Element, scope: Scope): string {
  const print = (inner: Element) => printElement(inner, scope);
  switch (element.type) {
    case "Literal":
      return element.quoted + (element.caseless ?? "");
    case "Reference": {
      const argument = scope.args.get(element.name.text);
      const isCompound = argument?.item.type === "Labelled" || argument?.item.type === "Picked";
      const name = isCompound ? `(${argument.text})` : (argument?.text ?? element.name.text);
      const args = element.args.length ? `<${element.args.map(print).join(", ")}>` : "";
      return (
        name +
        args +
        printBrackets(
          element.settings,
          element.bounds.map(({ text }) => text),
        )
      );
    }
    case "Suffixed":
      return print(element.item) + element.suffix;
    case "Labelled":
      return `${element.label.text}:${print(element.item)}`;
    case "Picked":
      return `@${print(element.item)}`;
    case "Group":
      return `(${element.alternatives.map((alternative) => printAlternative(alternative, scope)).join(" | ")})`;
    case "Lookahead":
      return element.sign + print(element.item);
    case "Gap":
      return element.text;
    case "AnyWord":
      return "$word";
    case "EndOfInput":
      return "$eof";
    case "MidAction":
      return `do ${printCode(element.start, scope)}`;
  }
}

function printBrackets(settings: Setting[], bounds: string[] = []): string {
  const all = [...settings.map(({ sign, name }) => sign + name.text), ...bounds];
  return all.length ? `[${all.join(", ")}]` : "";
}

export function printAlternative({ guards, elements, node, constants, action }: Alternative, scope: Scope): string {
  const items = elements.map((element) => printElement(element, scope)).join(" ");
  const fields = constants.map(
    ({ name, value }) => `${name.text}: ${value.type === "String" ? value.quoted : value.text}`,
  );
  return (
    (guards.length ? `${printBrackets(guards)} ` : "") +
    items +
    (node
      ? ` -> ${node.text}${fields.length ? ` { ${fields.join(", ")} }` : ""}`
      : action
        ? ` => ${printCode(action.start, scope)}`
        : "")
  );
}

/** Code is told apart by where it stands, since the same text may mean other imports. `displayName` hides this. */
function printCode(start: number, scope: Scope): string {
  return `…\0${scope.file.name}:${start}\0`;
}

export function displayName(text: string): string {
  return text.replace(/\0[^\0]*\0/g, "");
}
