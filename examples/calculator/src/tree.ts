import type { Expr } from "./calc.grammar";

function partsOf(node: Expr): [label: string, children: Expr[]] {
  switch (node.type) {
    case "Literal":
      return [node.digits, []];
    case "Constant":
      return [node.name, []];
    case "Negation":
      return ["-", [node.operand]];
    case "Binary":
      return [node.operator, [node.left, node.right]];
    case "Call":
      return [node.name, node.args];
  }
}

export function element(tag: string, className: string, ...children: (Node | string)[]): HTMLElement {
  const created = document.createElement(tag);
  created.className = className;
  created.append(...children);
  return created;
}

/** Nested lists, which the style sheet lays out as a tree. */
export function drawTree(node: Expr): HTMLElement {
  const [label, children] = partsOf(node);
  const box = element("span", `node ${node.type}`, label);
  box.title = `${node.type}, from ${node.start} to ${node.end}`;
  return element("li", "", box, children.length ? element("ul", "", ...children.map(drawTree)) : "");
}
