// A command language in which many statements call one expression rule with attributes. How an expression can go on
// depends on its attributes, so LR has several states after each call, which Recur and Return make one.
import { randomFrom } from "../random.ts";

const times = (count: number, make: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => make(index));

export function commandGrammar(commands: number): string {
  return String.raw`skip Space = /\s+/;
word Name = /[a-z]\w*/;
token Num = /\d+/;
attribute target, callable, constant;
precedence { right assign; left sum; left product; prefix sign; postfix suffix; }

Script = commands:(@Command ";")*;
Command =
    "let" name:Expr[sum] "=" value:Expr -> Let
  | "on" event:Constant "(" parameter:Name ")" -> On
  | ${times(commands, (index) => `"do${index}" subject:Expr "with" value:Expr ("if" test:Expr)? -> Do${index}`).join("\n  | ")};
Constant = Expr[constant];
Expr =
    name:Name has target has callable -> Variable
  | value:Num has constant -> Number
  | "(" @Expr ")" has callable
  | object:Expr "." name:Name %suffix has target has callable -> Member
  | callee:Expr[callable] "(" arguments:list<Expr, ","> ")" %suffix has callable -> Call
  | "-" operand:Expr %sign has constant if operand -> Negation
  | left:Expr operator:("*" | "/") right:Expr %product -> Binary
  | left:Expr operator:("+" | "-") right:Expr %sum -> Binary
  | left:Expr[target] "=" right:Expr %assign -> Assignment;
`;
}

export function commandScript(commands: number, lines: number): string {
  const random = randomFrom(1);
  const pick = (options: string[]) => options[random(options.length)];
  const operand = () => pick(["x", "y.z", "1", "-2", "f(x, 3)", "(x = 4)", "a.b(c).d"]);
  const expr = () => times(1 + random(3), operand).join(pick([" + ", " * ", " - "]));
  return times(
    lines,
    () => `do${random(commands)} ${expr()} with ${expr()}${random(2) ? ` if ${expr()}` : ""};\n`,
  ).join("");
}
