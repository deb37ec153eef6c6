import { LimitExceeded, limits } from "../limits.ts";
import { placeOf, type SourceFile } from "../source.ts";
import type { Alternative, Element } from "./notation.generated.js";

/** Calls `visit` on every element of these alternatives, nested ones included, in source order. */
export function visitElements(file: SourceFile, alternatives: Alternative[], visit: (element: Element) => void): void {
  const enter = (element: Element, depth: number): void => {
    if (depth > limits.nesting) {
      throw new LimitExceeded(placeOf(file, element), `This is nested more than ${limits.nesting} deep.`);
    }
    visit(element);
    for (const child of childrenOf(element)) enter(child, depth + 1);
  };
  for (const { elements } of alternatives) for (const element of elements) enter(element, 0);
}

function childrenOf(element: Element): Element[] {
  if (element.type === "Reference") return element.args;
  if (element.type === "Group") return element.alternatives.flatMap(({ elements }) => elements);
  return "item" in element ? [element.item] : [];
}
