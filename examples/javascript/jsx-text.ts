// The text of JSX: its character references, and the names in its tags.
import { characterEntitiesHtml4 } from "character-entities-html4";
import type { Node } from "./estree.ts";
import type { Fail } from "./late-checks.ts";

const entities = new Map([...Object.entries(characterEntitiesHtml4), ["apos", "'"]]);

export function decoded(text: string): string {
  return text.replace(/&(?:#(\d+|x[\da-fA-F]+)|(\w+));/g, (whole, number?: string, name?: string) => {
    const code = Number(`0${number}`);
    return code <= 0x10ffff ? String.fromCodePoint(code) : (entities.get(name ?? "") ?? whole);
  });
}

type Name =
  | { type: "JSXIdentifier"; name: string }
  | { type: "JSXNamespacedName"; namespace: Name; name: Name }
  | { type: "JSXMemberExpression"; object: Name; property: Name };

function spelling(name: Name): string {
  let members = "";
  let head = name;
  for (; head.type === "JSXMemberExpression"; head = head.object) members = `.${spelling(head.property)}${members}`;
  return (head.type === "JSXIdentifier" ? head.name : `${spelling(head.namespace)}:${spelling(head.name)}`) + members;
}

export function matched<Element extends Record<"openingElement" | "closingElement", (Node & { name: Name }) | null>>(
  element: Element,
  fail: Fail,
): Element {
  const name = spelling(element.openingElement!.name);
  const closing = element.closingElement!;
  return name === spelling(closing.name) ? element : fail(`Expected </${name}>`, closing);
}
