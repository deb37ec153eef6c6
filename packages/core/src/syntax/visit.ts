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
    if (element.type === "Reference") enterAll(element.args, depth + 1);
    else if (element.type === "Group") element.alternatives.forEach(({ elements }) => enterAll(elements, depth + 1));
    else if ("item" in element) enter(element.item, depth + 1);
  };
  const enterAll = (elements: Element[], depth: number): void => {
    for (let index = 0; index < elements.length; index++) enter(elements[index], depth);
  };
  alternatives.forEach(({ elements }) => enterAll(elements, 0));
}
