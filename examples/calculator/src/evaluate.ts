import type { Expr } from "./calc.grammar";

/** A mistake at a place in the text. */
export class Mistake extends Error {
  start: number;
  end: number;

  constructor(message: string, start: number, end: number) {
    super(message);
    this.start = start;
    this.end = end;
  }
}

const operators = {
  "+": (a: number, b: number) => a + b,
  "-": (a: number, b: number) => a - b,
  "*": (a: number, b: number) => a * b,
  "/": (a: number, b: number) => a / b,
  "^": (a: number, b: number) => a ** b,
};
const constants = new Map(Object.entries({ pi: Math.PI, e: Math.E }));
const { abs, cos, log, max, min, sin, sqrt } = Math;
const functions = new Map<string, (...args: number[]) => number>(
  Object.entries({ abs, cos, log, max, min, sin, sqrt }),
);

function lookUp<Value>(known: Map<string, Value>, kind: string, name: string, start: number): Value {
  const value = known.get(name);
  if (value !== undefined) return value;
  throw new Mistake(`There is no ${kind} ${name}. Try ${[...known.keys()].join(", ")}.`, start, start + name.length);
}

// `Expr` is generated from the grammar, so TypeScript knows each case's fields and notices a missing case.
export function evaluate(node: Expr): number {
  switch (node.type) {
    case "Literal":
      return Number(node.digits);
    case "Constant":
      return lookUp(constants, "constant", node.name, node.start);
    case "Negation":
      return -evaluate(node.operand);
    case "Binary":
      return operators[node.operator](evaluate(node.left), evaluate(node.right));
    case "Call":
      return lookUp(functions, "function", node.name, node.start)(...node.args.map(evaluate));
  }
}
