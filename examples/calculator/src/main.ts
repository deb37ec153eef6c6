import * as initial from "./calc.grammar";
import { evaluate, Mistake } from "./evaluate.ts";
import { drawTree, element } from "./tree.ts";

const input = document.querySelector("input")!;
const [value, problem, tree] = ["value", "problem", "tree"].map((id) => document.getElementById(id)!);
let grammar = initial;

function update(): void {
  const text = input.value;
  for (const part of [value, problem, tree]) part.replaceChildren();
  try {
    const root = grammar.default.parse(text);
    tree.append(drawTree(root));
    value.append(String(Number(evaluate(root).toPrecision(12))));
  } catch (error) {
    const { message, start, end } = asMistake(error);
    const marked = element("mark", "", text.slice(start, end) || " ");
    problem.append(element("pre", "", text.slice(0, start), marked, text.slice(end)), element("p", "", message));
  }
  input.ariaInvalid = String(problem.hasChildNodes());
}

function asMistake(error: unknown): Mistake {
  if (error instanceof Mistake) return error;
  if (!(error instanceof grammar.ParseError)) return new Mistake(String(error), 0, input.value.length);
  return new Mistake(`${error.reason}.`, error.offset, error.end);
}

input.addEventListener("input", update);
for (const button of document.querySelectorAll("button")) {
  button.addEventListener("click", () => {
    input.value = button.textContent;
    update();
  });
}
update();

import.meta.hot?.accept("./calc.grammar", (next) => {
  // There is no module while the grammar has errors.
  if (next) grammar = next as unknown as typeof initial;
  update();
});
