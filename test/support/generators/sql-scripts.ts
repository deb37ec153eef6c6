// Random scripts in the language of examples/sql, with roughly the mix of reporting queries.
import { randomFrom } from "../random.ts";

const tables = ["customers", "orders", "order_items", "products", "suppliers", "regions", "payments", "events"];
const columns = ["id", "name", "total", "price", "quantity", "created_at", "status", "country", "first", '"unit cost"'];
const functions = ["sum", "avg", "min", "max", "lower", "coalesce", "round"];
const strings = ["'open'", "'shipped'", "'2024-01-01'", "'%phone%'", "'O''Neill'", "'Zürich'"];

export interface SqlScript {
  text: string;
  statements: number;
}

/** Whole statements, of at least `length` characters in all. The same seed gives the same text. */
export function generateSql(length: number, seed = 1): SqlScript {
  let isUpperCase = true;
  const below = randomFrom(seed);
  const pick = <T>(choices: T[]) => choices[below(choices.length)];
  const either = (...choices: (() => string)[]) => pick(choices)();
  const oneIn = (odds: number, make: () => string) => (below(odds) ? "" : make());
  const several = (most: number, make: () => string, separator = ", ") =>
    Array.from({ length: 1 + below(most) }, make).join(separator);
  const keyword = (...choices: string[]) => (isUpperCase ? pick(choices).toUpperCase() : pick(choices));
  const not = () => oneIn(3, () => keyword("not "));

  const column = () => oneIn(2, () => `${pick(tables)[0]}.`) + pick(columns);
  const constant = () =>
    either(
      () => `${below(1000)}`,
      () => `${below(100)}.${below(100)}`,
      () => pick(strings),
      () => pick(["?", "$1", ":since", keyword("null", "true")]),
    );
  const window = () => ` ${keyword("over (partition by")} ${column()} ${keyword("order by")} ${column()})`;

  function value(depth: number): string {
    if (depth <= 0 || below(2)) return either(column, column, constant);
    const inner = () => value(depth - 1);
    const branch = () => `${keyword("when")} ${condition(depth - 1)} ${keyword("then")} ${inner()}`;
    const binary = () => `${inner()} ${pick(["+", "-", "*", "/", "||"])} ${inner()}`;
    const call = () => `${pick(functions)}(${several(2, inner)})${oneIn(8, window)}`;
    return either(
      binary,
      binary,
      call,
      call,
      () => `-(${binary()})`,
      () => "count(*)",
      () => `${keyword("case")} ${several(2, branch, " ")} ${keyword("else")} ${inner()} ${keyword("end")}`,
      () => `${keyword("cast")}(${inner()} ${keyword("as")} decimal(10, 2))`,
      () => (below(3) ? column() : `(${select(depth - 2)})`),
    );
  }

  function condition(depth: number): string {
    const inner = () => value(depth - 1);
    const compare = () => `${inner()} ${pick(["=", "=", "<>", "<", "<=", ">", ">="])} ${inner()}`;
    if (depth <= 0) return compare();
    const joined = () => `${condition(depth - 1)} ${keyword("and", "and", "or")} ${condition(depth - 1)}`;
    return either(
      compare,
      joined,
      joined,
      () => `${not()}(${joined()})`,
      () => `${inner()} ${not()}${keyword("between")} ${inner()} ${keyword("and")} ${inner()}`,
      () => `${column()} ${not()}${keyword("in")} (${below(3) ? several(5, constant) : select(depth - 2)})`,
      () => `${column()} ${keyword("is")} ${not()}${keyword("null")}`,
      () =>
        below(3) ? `${column()} ${not()}${keyword("like")} ${pick(strings)}` : `${keyword("exists")} (${select(0)})`,
    );
  }

  function table(depth: number): string {
    const name = pick(tables);
    return `${depth > 1 && !below(8) ? `(${select(depth - 2)})` : name} ${name[0]}`;
  }

  function select(depth: number): string {
    const selected = () => value(depth - 1) + oneIn(3, () => ` ${keyword("as")} ${pick(columns)}`);
    const join = () =>
      `\n${keyword("join", "left join", "inner join", "full outer join")} ${table(depth)} ${keyword("on")} ${condition(0)}`;
    return [
      `${keyword("select", "select", "select distinct")} ${below(8) ? several(depth > 0 ? 6 : 1, selected) : pick(["*", "o.*"])}`,
      `\n${keyword("from")} ${table(depth)}`,
      oneIn(2, () => several(2, join, "")),
      below(5) ? `\n${keyword("where")} ${condition(depth)}` : "",
      oneIn(
        4,
        () =>
          `\n${keyword("group by")} ${several(3, column)}${oneIn(2, () => ` ${keyword("having")} ${condition(0)}`)}`,
      ),
    ].join("");
  }

  function statement(number: number): string {
    isUpperCase = below(3) > 0;
    const ordering = () => column() + oneIn(2, () => keyword(" asc", " desc", " desc nulls last"));
    return [
      oneIn(4, () => `-- Report ${number}\n`),
      oneIn(8, () => `${keyword("with")} recent ${keyword("as")} (${select(1)})\n`),
      select(3),
      oneIn(8, () => `\n${keyword("union", "union all", "intersect", "except")}\n${select(2)}`),
      oneIn(2, () => `\n${keyword("order by")} ${several(2, ordering)}`),
      oneIn(3, () => `\n${keyword("limit")} ${1 + below(100)}`),
      ";\n\n",
    ].join("");
  }

  const parts: string[] = [];
  for (let total = 0; total < length; total += parts.at(-1)!.length) parts.push(statement(parts.length + 1));
  return { text: parts.join(""), statements: parts.length };
}
